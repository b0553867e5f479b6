"""The Bessel functions and the Matern correlation for JAX: real arrays, under any transformation.

They are computed on the CPU. Derivatives in x nest to any depth. Those in the order go to the
second for K and Matern and to the first for I, and any other raises an error.
"""

from collections.abc import Sequence
from functools import cache, partial
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax.extend.core import Primitive
from jax.interpreters import ad, batching, mlir
from jax.typing import ArrayLike

from sce import _core
from sce._partials import KERNELS, Partial

__all__ = [
    "iv",
    "ive",
    "jv",
    "kv",
    "kve",
    "log_iv",
    "log_kv",
    "matern",
    "matern_complement",
    "yv",
]

_HANDLER = "sce_bessel"


class _Operand(NamedTuple):
    """An array, and what a kernel reads for it.

    That is the array itself, or for a Python number the two halves of that double's bits.
    """

    array: Any
    exact: Any


def _by_handler(ufunc: str, results: list[Any], v: Any, x: Any) -> Any:
    return jax.ffi.ffi_call(_HANDLER, results, vmap_method="expand_dims")(v, x, function=ufunc)


@cache
def _has_handler() -> bool:
    """Whether XLA takes the handler. It is offered once the backend runs, which it cannot harm."""
    if jax.default_backend() != "cpu":
        return False
    number = jax.ShapeDtypeStruct((), np.float32)
    try:
        jax.ffi.register_ffi_target(_HANDLER, _core.xla_handler(), platform="cpu")
        jax.jit(partial(_by_handler, "kv", [number])).lower(number, number).compile()
    except (AttributeError, RuntimeError, TypeError):
        return False
    return True


def _on_host(f: Partial, dtype: Any, *operands: Any) -> Any:
    arrays = map(np.asarray, operands)
    v, x = (a.copy().view(np.float64)[..., 0] if a.dtype == np.uint32 else a for a in arrays)
    return f.at(v, x, dtype)


def _compute(like: Any, *arrays: Any, f: Partial, is_native: bool) -> jax.Array:
    """Nothing is broadcast, so one order stays one."""
    v, x = _paired(arrays)
    result = jax.ShapeDtypeStruct(like.shape, like.dtype)
    if is_native:
        outputs = _by_handler(KERNELS[f].ufunc, [result] * KERNELS[f].outputs, v.exact, x.exact)
        return f.from_kernel(outputs, v.array, x.array, jnp.where)
    on_host = partial(_on_host, f, like.dtype)
    return jax.pure_callback(on_host, result, v.exact, x.exact, vmap_method="expand_dims")


def _paired(arrays: Sequence[Any]) -> tuple[_Operand, _Operand]:
    return _Operand(*arrays[:2]), _Operand(*arrays[2:])


def _evaluate(f: Partial, dtype: Any, v: _Operand, x: _Operand) -> jax.Array:
    # It has the result's type, which under shard_map says between which devices the result differs.
    like = (jnp.isnan(v.array) & jnp.isnan(x.array)).astype(dtype)
    return _partial.bind(like, *v, *x, f=f, is_native=f in KERNELS and _has_handler())


def _differentiate(primals: Any, tangents: Any, f: Partial, **_: Any) -> tuple[Any, Any]:
    dtype, operands = primals[0].dtype, _paired(primals[1:])
    value = _evaluate(f, dtype, *operands)
    changes = [
        _evaluate(f.dx() if in_x else f.dv(__name__), dtype, *operands) * step.array.astype(dtype)
        for in_x, step in enumerate(_paired(tangents[1:]))
        if not isinstance(step.array, ad.Zero)
    ]
    return value, sum(changes[1:], changes[0])


def _batch(arrays: Any, axes: Any, f: Partial, **_: Any) -> tuple[Any, int]:
    like, *leading = (
        each[None] if axis is None else jnp.moveaxis(each, axis, 0)
        for each, axis in zip(arrays, axes)
    )
    return _evaluate(f, like.dtype, *_paired(leading)), 0


# A primitive keeps its rules inside lax.scan, where JAX drops those of a custom_jvp.
_partial = Primitive("sce_partial")
_partial.def_impl(_compute)
_partial.def_abstract_eval(lambda like, *_, **__: like)
mlir.register_lowering(_partial, mlir.lower_fun(_compute, multiple_results=False))
ad.primitive_jvps[_partial] = _differentiate
batching.primitive_batchers[_partial] = _batch


@partial(jax.jit, static_argnums=(0, 1))
def _compiled(name: str, dtype: Any, *operands: _Operand) -> jax.Array:
    # With the same rank, the axes that vmap adds line up.
    rank = max(jnp.ndim(each.array) for each in operands)
    working = np.dtype(np.float64 if dtype == np.float64 else np.float32)

    def prepared(given: Any, bits: Any) -> _Operand:
        is_wide = jnp.result_type(given) == np.float64
        array = jnp.array(given, np.float64 if is_wide else working, ndmin=rank)
        return _Operand(array, array if bits is None else bits.reshape((1,) * rank + (2,)))

    return _evaluate(Partial(name), working, *(prepared(*each) for each in operands)).astype(dtype)


def _operand(given: Any) -> _Operand:
    if isinstance(given, int | float):
        return _Operand(float(given), np.array([given], np.float64).view(np.uint32))
    return _Operand(given, None)


def _call(name: str, v: ArrayLike, x: ArrayLike) -> jax.Array:
    dtype = jnp.result_type(v, x, float)
    if dtype.kind == "c":
        raise TypeError(f"sce.jax.{name} takes real arrays, not {dtype}")
    return _compiled(name, dtype, _operand(v), _operand(x))


def kv(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """K_v(x).

    >>> print(f"{jax.grad(kv, argnums=1)(0.5, 1.0):.4f}")
    -0.6916
    """
    return _call("kv", v, x)


def kve(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """exp(x) K_v(x).

    >>> print(f"{jax.grad(kve, argnums=1)(0.5, 1.0):.4f}")
    -0.6267
    """
    return _call("kve", v, x)


def log_kv(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """ln K_v(x).

    >>> print(f"{jax.grad(log_kv, argnums=1)(0.5, 1.0):.4f}")
    -1.5000
    """
    return _call("log_kv", v, x)


def matern(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """The Matern correlation. At x = 0 a derivative in x that does not exist counts as 0.

    >>> print(f"{jax.grad(matern, argnums=1)(0.5, 1.0):.4f}")
    -0.3679
    """
    return _call("matern", v, x)


def matern_complement(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """1 - matern(v, x), which keeps its digits at small x.

    >>> print(f"{jax.grad(matern_complement, argnums=1)(0.5, 1.0):.4f}")
    0.3679
    """
    return _call("matern_complement", v, x)


def iv(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """I_v(x).

    >>> print(f"{jax.grad(iv, argnums=1)(0.5, 1.0):.4f}")
    0.7624
    """
    return _call("iv", v, x)


def ive(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """exp(-|x|) I_v(x).

    >>> print(f"{jax.grad(ive, argnums=1)(0.5, 1.0):.4f}")
    -0.0645
    """
    return _call("ive", v, x)


def log_iv(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """ln I_v(x).

    >>> print(f"{jax.grad(log_iv, argnums=1)(0.5, 1.0):.4f}")
    0.8130
    """
    return _call("log_iv", v, x)


def jv(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """J_v(x).

    >>> print(f"{jax.grad(jv, argnums=1)(0.5, 1.0):.4f}")
    0.0954
    """
    return _call("jv", v, x)


def yv(v: ArrayLike, x: ArrayLike) -> jax.Array:
    """Y_v(x).

    >>> print(f"{jax.grad(yv, argnums=1)(0.5, 1.0):.4f}")
    0.8869
    """
    return _call("yv", v, x)
