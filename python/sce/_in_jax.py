"""One primitive of JAX for every partial derivative, with its rules for each transformation."""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any, NamedTuple, TypeAlias

import jax
import jax.numpy as jnp
import numpy as np
from jax.extend.core import Primitive
from jax.interpreters import ad, batching, mlir
from jax.typing import ArrayLike

from sce import _core, _gpu
from sce._partials import Partial

Array: TypeAlias = jax.Array
Operand: TypeAlias = ArrayLike

_MODULE = "sce.jax"
_HANDLER = "sce_bessel"
_PLATFORMS = {"cpu": "cpu", "cuda": "CUDA"}  # by their names in JAX and in XLA


class _Operand(NamedTuple):
    """An array, and what a kernel reads for it.

    That is the array itself, or for a Python number the two halves of that double's bits.
    """

    array: Any
    exact: Any


def _by_handler(job: str, results: list[Any], v: Any, x: Any) -> Any:
    return jax.ffi.ffi_call(_HANDLER, results, vmap_method="expand_dims")(v, x, function=job)


def _takes_handler(platform: str) -> bool:
    """It is offered once the backend runs, which it cannot harm."""
    try:
        on_device = jax.sharding.SingleDeviceSharding(jax.local_devices(backend=platform)[0])
        number = jax.ShapeDtypeStruct((), np.float32, sharding=on_device)
        handler = _core.xla_handler() if platform == "cpu" else _gpu.xla_handler()
        jax.ffi.register_ffi_target(_HANDLER, handler, platform=_PLATFORMS[platform])
        jax.jit(partial(_by_handler, "kv", [number])).lower(number, number).compile()
    except (AttributeError, RuntimeError, TypeError):
        return False
    return True


@cache
def _native_platforms() -> tuple[str, ...]:
    """Those on which XLA takes our handler."""
    return tuple(filter(_takes_handler, _PLATFORMS if _gpu.HAS_KERNELS else ["cpu"]))


def _on_host(f: Partial, dtype: Any, *operands: Any) -> Any:
    arrays = map(np.asarray, operands)
    v, x = (a.copy().view(np.float64)[..., 0] if a.dtype == np.uint32 else a for a in arrays)
    return f.at(v, x, dtype)


def _spread(each: _Operand, shape: tuple[int, ...]) -> Any:
    """A GPU's kernel reads one element or all."""
    return each.exact if each.array.size == 1 else jnp.broadcast_to(each.exact, shape)


def _compute(
    platform: str | None, like: Any, *arrays: Any, f: Partial, native: Sequence[str]
) -> jax.Array:
    """One order stays one."""
    v, x = _paired(arrays)
    result = jax.ShapeDtypeStruct(like.shape, like.dtype)
    is_complex = like.dtype.kind == "c"
    kernel = _gpu.kernel_of(f, is_complex) if platform == "cuda" else f.kernel(is_complex)
    if kernel is None or platform not in native:
        on_host = partial(_on_host, f, like.dtype)
        return jax.pure_callback(on_host, result, v.exact, x.exact, vmap_method="expand_dims")
    inputs = [_spread(each, like.shape) if platform == "cuda" else each.exact for each in (v, x)]
    outputs = _by_handler(kernel.job, [result] * kernel.outputs, *inputs)
    return f.from_kernel(kernel, outputs, v.array, x.array, jnp.where)


def _paired(arrays: Sequence[Any]) -> tuple[_Operand, _Operand]:
    return _Operand(*arrays[:2]), _Operand(*arrays[2:])


def _evaluate(f: Partial, dtype: Any, v: _Operand, x: _Operand) -> jax.Array:
    # It has the result's type, which under shard_map says between which devices the result differs.
    like = (jnp.isnan(v.array) & jnp.isnan(x.array)).astype(dtype)
    if f.terms:
        like = jnp.broadcast_to(like, (*like.shape[:-1], f.terms))
    return _partial.bind(like, *v, *x, f=f, native=_native_platforms())


def _constant(v: _Operand) -> _Operand:
    return _Operand(*map(jax.lax.stop_gradient, v))


def _differentiate(primals: Any, tangents: Any, f: Partial, **_: Any) -> tuple[Any, Any]:
    dtype, operands = primals[0].dtype, _paired(primals[1:])
    is_complex = dtype.kind == "c"
    dv, dz = (each.array for each in _paired(tangents[1:]))
    value = _evaluate(f, dtype, *operands)
    changes = []
    if not isinstance(dv, ad.Zero):
        changes += [_evaluate(f.dv(_MODULE, is_complex), dtype, *operands) * dv.astype(dtype)]
    if not isinstance(dz, ad.Zero):
        changes += [_evaluate(f.dz(_MODULE), dtype, *operands) * dz.astype(dtype)]
        if rate := f.rate(is_complex):
            turn = _evaluate(rate, dtype, _constant(operands[0]), operands[1]) * dz.astype(dtype)
            changes += [1j * value * turn.imag]
    return value, sum(changes[1:], changes[0])


def _batch(arrays: Any, axes: Any, f: Partial, **_: Any) -> tuple[Any, int]:
    like, *leading = (
        each[None] if axis is None else jnp.moveaxis(each, axis, 0)
        for each, axis in zip(arrays, axes)
    )
    return _evaluate(f, like.dtype, *_paired(leading)), 0


_bound = jax.jit(
    lambda *arrays, **job: _partial.bind(*arrays, **job), static_argnames=("f", "native")
)


def _without_jit(*arrays: Any, **job: Any) -> jax.Array:
    with jax.disable_jit(False):
        return _bound(*arrays, **job)


# A primitive keeps its rules inside lax.scan, where JAX drops those of a custom_jvp.
_partial: Any = Primitive("sce_partial")
_partial.def_impl(_without_jit)
_partial.def_abstract_eval(lambda like, *_, **__: like)
for _platform in (None, *_PLATFORMS):
    _lowering = mlir.lower_fun(partial(_compute, _platform), multiple_results=False)
    mlir.register_lowering(_partial, _lowering, platform=_platform)
ad.primitive_jvps[_partial] = _differentiate
batching.primitive_batchers[_partial] = _batch


@partial(jax.jit, static_argnums=(0, 1))
def _compiled(f: Partial, dtype: Any, *operands: _Operand) -> jax.Array:
    # With the same rank, the axes that vmap adds line up.
    rank = max(jnp.ndim(each.array) for each in operands)
    is_double = dtype in (np.float64, np.complex128)
    letters = "FD" if dtype.kind == "c" else "fd"

    def prepared(given: Any, bits: Any, types: str) -> _Operand:
        is_wide = is_double or jnp.result_type(given) in (np.float64, np.complex128)
        array = jnp.array(given, types[is_wide], ndmin=rank)
        array = array[..., None] if f.terms else array
        has_bits = bits is not None and types == "fd"
        return _Operand(array, bits.reshape((1,) * array.ndim + (2,)) if has_bits else array)

    v, z = prepared(*operands[0], "fd"), prepared(*operands[1], letters)
    result = _evaluate(f, np.dtype(letters[is_double]), v, z).astype(dtype)
    return jnp.moveaxis(result, -1, 0) if f.terms else result


def _operand(given: Any) -> _Operand:
    if isinstance(given, int | float):
        return _Operand(float(given), np.array([given], np.float64).view(np.uint32))
    return _Operand(given, None)


def call(f: Partial, v: Operand, z: Operand) -> Array:
    if jnp.iscomplexobj(v):
        raise TypeError(f"{_MODULE}.{f.name} takes a real order")
    dtype = jnp.result_type(v, z, complex if f.traits.is_complex_valued else float)
    if dtype.kind == "c":
        f.check_argument(_MODULE, dtype)
    return _compiled(f, dtype, _operand(v), _operand(z))
