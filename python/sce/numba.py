"""Lets code compiled by Numba call sce's functions. Numba imports this by itself.

>>> import numba, sce
>>> print(f"{numba.njit(lambda x: sce.kv(1.3, x))(0.7):.12g}")
1.42326134231

Compiled code runs the ufunc's own loops, on scalars or on arrays, so the values are the ufunc's.
Numba has no weak scalars, however: a Python number counts as 64 bits wide. So `kv(1.3, x)` on a
float32 gives a float64, where the ufunc gives a float32.
"""

from typing import Any

import numpy as np
from llvmlite import binding, ir
from numba import from_dtype, types
from numba.core import cgutils
from numba.core.typing.templates import infer, infer_global, make_overload_template
from numba.extending import intrinsic, overload, register_jitable
from numba.np.numpy_support import as_dtype

from sce import _core, _functions, _grids, _numba_arrays, _sequences, _ufuncs

__all__: list[str] = []

_BOOL = ir.IntType(8)
_LOOP = ir.FunctionType(_BOOL, [cgutils.voidptr_t] * 4)
# From the outputs in one array to the result, by their number.
_SPLITS = {
    1: lambda f: f[0],
    3: lambda f: (f[0], f[1], f[2]),
    4: lambda f: (f[0], f[1], f[2], f[3]),
    6: lambda f: (f[0], f[1], f[2], f[3], f[4], f[5]),
}
binding.add_symbol("sce_warn_of_truncation", _core.warning_address())


def _init() -> None:
    """Numba's entry point. Importing this module has done the work."""


def _warn(context: Any, builder: Any, name: str) -> None:
    """Warns of a truncated order, and raises the warning if the filters make it an error."""
    signature = ir.FunctionType(_BOOL, [cgutils.voidptr_t])
    warn = cgutils.get_or_insert_function(builder.module, signature, "sce_warn_of_truncation")
    passed = builder.call(warn, [context.insert_const_string(builder.module, name)])
    with builder.if_then(cgutils.is_false(builder, passed)):
        message = f"{name}: the order was truncated to an integer"
        context.call_conv.return_user_exc(builder, RuntimeWarning, (message,))


def _element(argument: Any) -> Any:
    return argument.dtype if isinstance(argument, types.Array) else argument


def _has_array(*arguments: Any) -> bool:
    return any(isinstance(each, types.Array) for each in arguments)


def _as_type(dtype: type, argument: Any) -> Any:
    """The conversion of a scalar, or of an array."""
    if _has_array(argument):
        return register_jitable(lambda array: np.asarray(array, dtype))
    return register_jitable(lambda number: dtype(number))


def _loop_for(ufunc: np.ufunc, arguments: tuple[Any, ...]) -> int | None:
    """The loop that takes these types as they are, or else the first that loses nothing."""
    arguments = tuple(map(_element, arguments))
    if not all(isinstance(each, types.Number | types.Boolean) for each in arguments):
        return None
    for casting in ("no", "safe"):
        for index, codes in enumerate(ufunc.types):
            pairs = zip(arguments, codes)
            if all(np.can_cast(as_dtype(each), code, casting) for each, code in pairs):
                return index
    return None


def _intrinsic_for(ufunc: np.ufunc, index: int) -> Any:
    """A compiled call of one loop, which takes its inputs as a tuple."""
    operands = [from_dtype(np.dtype(code)) for code in ufunc.types[index].replace("->", "")]
    inputs, outputs = operands[: ufunc.nin], operands[ufunc.nin :]
    result = outputs[0] if len(outputs) == 1 else types.Tuple(outputs)
    # By name and not by address, so that the caller can be cached on disk.
    symbol = f"sce_loop_{ufunc.__name__}_{index}"

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        given = zip(cgutils.unpack_tuple(builder, arguments[0]), signature.args[0], inputs)
        slots = [cgutils.alloca_once_value(builder, context.cast(builder, *each)) for each in given]
        slots += [cgutils.alloca_once(builder, context.get_value_type(each)) for each in outputs]
        pointers = [builder.bitcast(slot, cgutils.voidptr_t) for slot in slots]
        length, steps = [cgutils.intp_t(1)], [cgutils.intp_t(0)] * len(slots)
        arrays = [
            cgutils.alloca_once_value(builder, cgutils.pack_array(builder, items))
            for items in (pointers, length, steps)
        ]
        truncated = builder.call(
            cgutils.get_or_insert_function(builder.module, _LOOP, symbol),
            [
                *(builder.bitcast(each, cgutils.voidptr_t) for each in arrays),
                cgutils.voidptr_t(None),
            ],
        )
        with cgutils.if_unlikely(builder, cgutils.is_true(builder, truncated)):
            _warn(context, builder, ufunc.__name__)
        values = [builder.load(slot) for slot in slots[ufunc.nin :]]
        return values[0] if len(values) == 1 else context.make_tuple(builder, result, values)

    return intrinsic(lambda context, arguments: (result(arguments), generate))


def _on_arrays(ufunc: np.ufunc, index: int) -> Any:
    codes, inputs, outputs = ufunc.types[index], ufunc.nin, ufunc.nout
    first, second, third, result = (
        np.dtype(codes[k]).type for k in (0, min(1, inputs - 1), inputs - 1, -1)
    )

    @intrinsic
    def loop(context: Any) -> Any:
        def generate(context: Any, builder: Any, *_: Any) -> Any:
            symbol = f"sce_loop_{ufunc.__name__}_{index}"
            function = cgutils.get_or_insert_function(builder.module, _LOOP, symbol)
            return builder.bitcast(function, cgutils.voidptr_t)

        return types.voidptr(), generate

    @intrinsic
    def warn(context: Any) -> Any:
        return types.none(), lambda context, builder, *_: _warn(context, builder, ufunc.__name__)

    split = register_jitable(_SPLITS[outputs])

    def compiled(*arguments: Any) -> Any:
        a = np.asarray(arguments[0], first)
        padded = arguments + (0, 0)
        b, c = np.asarray(padded[1], second), np.asarray(padded[2], third)
        out = np.empty((outputs,) + np.broadcast_shapes(a.shape, b.shape, c.shape), result)
        if _numba_arrays.run(loop(), a, b, c, inputs, out):
            warn()
        return split(out)

    return compiled


def _register(ufunc: np.ufunc) -> None:
    for index in range(ufunc.ntypes):
        address = _core.loop_address(ufunc.__name__, index)
        binding.add_symbol(f"sce_loop_{ufunc.__name__}_{index}", address)

    def implementation(*arguments: Any) -> Any:
        index = _loop_for(ufunc, arguments) if len(arguments) == ufunc.nin else None
        if index is None:
            return None
        if _has_array(*arguments):
            return _on_arrays(ufunc, index)
        call = _intrinsic_for(ufunc, index)

        def compiled(*arguments: Any) -> Any:
            return call(arguments)

        return compiled

    # Under the ufunc's own key, Numba would fuse a call on arrays into a loop of scalar calls.
    template = make_overload_template(lambda: ufunc, implementation, {}, True, "never")
    infer_global(ufunc, types.Function(infer(template)))


for _each in vars(_ufuncs).values():
    if isinstance(_each, np.ufunc):
        _register(_each)

_MOST_DERIVATIVES = _functions.DERIVATIVES[-1]


def _register_derivative(name: str) -> None:
    function, prime, nth = _functions.DERIVATIVES_OF[name]
    requirement = _functions.count_requirement(name)

    @overload(getattr(_functions, name))
    def implementation(v: Any, z: Any, n: Any = 1) -> Any:
        # Arrays of two precisions could not share the result's type.
        widened = _as_type(np.float64, v)
        order = widened if _has_array(v, z) else register_jitable(lambda v: v)

        def derivative(v: Any, z: Any, n: Any = 1) -> Any:
            if not 0 <= n <= _MOST_DERIVATIVES or n % 1 != 0:
                raise ValueError(requirement)
            if n == 1:
                return prime(order(v), z)
            return function(widened(v), z) if n == 0 else nth(v, z, np.int64(n))

        return derivative


def _register_spherical(letter: str) -> None:
    function, prime = (getattr(_ufuncs, f"sph_{letter}n{suffix}") for suffix in ("", "_prime"))

    @overload(getattr(_functions, f"spherical_{letter}n"))
    def implementation(n: Any, z: Any, derivative: Any = False) -> Any:
        whole = _as_type(np.int64, n)

        def spherical(n: Any, z: Any, derivative: Any = False) -> Any:
            return prime(whole(n), z) if derivative else function(whole(n), z)

        return spherical


def _grid_function(name: str, is_complex: bool) -> Any:
    """By name, as a loop is."""
    symbol = f"sce_grid_{name}_{is_complex:d}"
    binding.add_symbol(symbol, _core.grid_addresses(name)[is_complex])
    array = types.CPointer(types.complex128 if is_complex else types.float64)
    signature = types.void(types.uintp, types.float64, types.uintp, array, array)
    return types.ExternalFunction(symbol, signature)


def _register_sequence(name: str) -> None:
    requirement = _grids.count_requirement(name)
    is_mirrored = name in _grids.MIRRORED

    @overload(getattr(_sequences, f"{name}_sequence"))
    def implementation(v: Any, z: Any, count: Any) -> Any:
        real = types.Integer | types.Float
        if not (
            isinstance(v, real)
            and isinstance(_element(z), types.Number)
            and isinstance(count, real)
        ):
            return None
        result = _grids.result_type(name, as_dtype(_element(z))).type
        is_complex = issubclass(result, np.complexfloating)
        work = np.complex128 if is_complex or is_mirrored else np.float64
        fill = _grid_function(name, work is np.complex128)
        convert = register_jitable(
            (lambda out: out)
            if result is work
            else (lambda out: out.astype(result))
            if is_complex
            else (lambda out: out.real.astype(result))
        )

        def sequence(v: Any, z: Any, count: Any) -> Any:
            if count < 0 or count % 1 != 0:
                raise ValueError(requirement)
            # The arguments lie behind the terms, so that one array outlives the call.
            points = np.asarray(z)
            terms = np.empty((int(count) + 1,) + points.shape, work)
            terms[-1:] = points
            fill(int(count), v, points.size, terms[-1:].ctypes, terms.ctypes)
            return convert(terms[:-1])

        return sequence


for _name in vars(_sequences):
    if _name.endswith("_sequence"):
        _register_sequence(_name.removesuffix("_sequence"))
for _name in _functions.DERIVATIVES_OF:
    _register_derivative(_name)
for _letter in "ijky":
    _register_spherical(_letter)


@overload(_functions.series)
def _series(v: Any, z: Any, m: Any = 2) -> Any:
    def of_order(v: Any, z: Any, m: Any = 2) -> Any:
        if m == 2:
            return _ufuncs.series2(v, z)
        if m == 4:
            return _ufuncs.series4(v, z)
        if m == 6:
            return _ufuncs.series6(v, z)
        if m == 8:
            return _ufuncs.series8(v, z)
        raise ValueError("series: m must be 2, 4, 6 or 8")

    return of_order
