"""K and the Matern correlation for JAX: real arrays, under jit, vmap and grad.

They are computed on the CPU. A second derivative raises an error.
"""

from functools import partial
from typing import Any

import jax
import jax.numpy as jnp
import numpy as np
from jax.custom_derivatives import SymbolicZero
from jax.typing import ArrayLike

from sce._partials import partials_of, value_of

__all__ = ["kv", "kve", "log_kv", "matern"]


def _on_host(function: Any, count: int, v: jax.Array, x: jax.Array) -> Any:
    """function(v, x), which gives `count` arrays. Nothing is broadcast, so one order stays one."""
    dtype = x.dtype

    def rounded(v: Any, x: Any) -> list[Any]:
        with np.errstate(all="ignore"):
            return [each.astype(dtype) for each in function(np.asarray(v), np.asarray(x))]

    result = jax.ShapeDtypeStruct(jnp.broadcast_shapes(v.shape, x.shape), dtype)
    return jax.pure_callback(rounded, [result] * count, v, x, vmap_method="expand_dims")


@partial(jax.custom_jvp, nondiff_argnums=(0,))
def _value(name: str, v: jax.Array, x: jax.Array) -> jax.Array:
    return _on_host(lambda v, x: [value_of(name, v, x)], 1, v, x)[0]


@partial(jax.custom_jvp, nondiff_argnums=(0,))
def _partials(name: str, v: jax.Array, x: jax.Array) -> Any:
    return _on_host(partial(partials_of, name), 2, v, x)


@partial(_value.defjvp, symbolic_zeros=True)
def _first_derivative(name: str, primals: Any, tangents: Any) -> tuple[jax.Array, jax.Array]:
    terms = zip(_partials(name, *primals), tangents)
    change = sum(slope * step for slope, step in terms if not isinstance(step, SymbolicZero))
    return _value(name, *primals), change


@_partials.defjvp
def _second_derivative(name: str, primals: Any, tangents: Any) -> None:
    raise NotImplementedError(f"sce.jax.{name} has first derivatives only")


def _call(name: str, v: ArrayLike, x: ArrayLike) -> jax.Array:
    dtype = jnp.result_type(v, x, float)
    if jnp.issubdtype(dtype, jnp.complexfloating):
        raise TypeError(f"sce.jax.{name} takes real arrays, not {dtype}")
    # With the same rank, the axes that vmap adds line up.
    rank = max(jnp.ndim(v), jnp.ndim(x))
    return _value(name, jnp.array(v, dtype, ndmin=rank), jnp.array(x, dtype, ndmin=rank))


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
    """The Matern correlation. Its derivative in x is 0 at x = 0, for every v.

    >>> print(f"{jax.grad(matern, argnums=1)(0.5, 1.0):.4f}")
    -0.3679
    """
    return _call("matern", v, x)
