"""The Bessel functions and the Matern correlation for JAX: real arrays, under any transformation.

They are computed on the CPU. Derivatives in x nest to any depth. Those in the order go to the
second for K and Matern and to the first for I, and any other raises an error.
"""

from functools import cache, partial
from typing import Any, NamedTuple

import jax
import jax.numpy as jnp
import numpy as np
from jax.custom_derivatives import SymbolicZero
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
    """An array, and if it is a Python number, the two halves of that double's bits."""

    array: Any
    bits: Any = None

    @property
    def exact(self) -> Any:
        return self.array if self.bits is None else self.bits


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


@partial(jax.custom_jvp, nondiff_argnums=(0, 1))
def _evaluate(f: Partial, dtype: Any, v: _Operand, x: _Operand) -> jax.Array:
    """Nothing is broadcast, so one order stays one."""
    result = jax.ShapeDtypeStruct(jnp.broadcast_shapes(v.array.shape, x.array.shape), dtype)
    if f in KERNELS and _has_handler():
        outputs = _by_handler(KERNELS[f].ufunc, [result] * KERNELS[f].outputs, v.exact, x.exact)
        value = f.from_kernel(outputs, v.array, x.array, jnp.where)
    else:
        on_host = partial(_on_host, f, dtype)
        value = jax.pure_callback(on_host, result, v.exact, x.exact, vmap_method="expand_dims")
    # Under shard_map this tells JAX that the result differs between devices if an input does.
    return jnp.where(jnp.isnan(v.array) & jnp.isnan(x.array) & False, 0, value)


@partial(_evaluate.defjvp, symbolic_zeros=True)
def _differentiate(f: Partial, dtype: Any, primals: Any, tangents: Any) -> tuple[Any, Any]:
    change = sum(
        _evaluate(f.dx() if in_x else f.dv(__name__), dtype, *primals) * step.array.astype(dtype)
        for in_x, step in enumerate(tangents)
        if not isinstance(step.array, SymbolicZero)
    )
    return _evaluate(f, dtype, *primals), change


@partial(jax.jit, static_argnums=(0, 1))
def _compiled(name: str, dtype: Any, *operands: _Operand) -> jax.Array:
    # With the same rank, the axes that vmap adds line up.
    rank = max(jnp.ndim(each.array) for each in operands)
    working = np.dtype(np.float64 if dtype == np.float64 else np.float32)

    def prepared(array: Any, bits: Any) -> _Operand:
        own = np.float64 if array.dtype == np.float64 else working
        lifted = None if bits is None else bits.reshape((1,) * rank + (2,))
        return _Operand(jnp.array(array, own, ndmin=rank), lifted)

    return _evaluate(Partial(name), working, *(prepared(*each) for each in operands)).astype(dtype)


def _operand(given: Any) -> _Operand:
    if isinstance(given, int | float):
        return _Operand(float(given), np.array([given], np.float64).view(np.uint32))
    return _Operand(given)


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
