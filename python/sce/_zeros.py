"""The first zeros of a function, under SciPy's names and with its checks of the arguments."""

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from sce import _ufuncs

Zeros = NDArray[np.float64]


def _number(name: str, what: str, value: Any) -> float:
    if not np.isscalar(value) or isinstance(value, str | bytes | complex | np.complexfloating):
        raise ValueError(f"{name}: {what} must be a real scalar, not {value!r}")
    if not math.isfinite(number := float(value)):
        raise ValueError(f"{name}: {what} must be finite, not {value!r}")
    return number


def _indices(name: str, nt: int) -> Zeros:
    count = _number(name, "nt", nt)
    if count < 1 or count % 1 != 0:
        raise ValueError(f"{name}: nt must be a positive integer, not {nt!r}")
    return np.arange(1.0, count + 1)


def _order(name: str, n: float, takes_negative: bool = False) -> float:
    """A negative whole order has the zeros of its absolute value."""
    v = _number(name, "the order", n)
    if v % 1 == 0:
        return abs(v)
    if v < 0 and not takes_negative:
        raise ValueError(f"{name}: an order that is not whole must be positive, not {n!r}")
    return v


def _zeros(name: str, ufunc: np.ufunc, n: float, nt: int, takes_negative: bool = False) -> Zeros:
    zeros: Zeros = ufunc(_order(name, n, takes_negative), _indices(name, nt))
    return zeros


def jn_zeros(n: float, nt: int) -> Zeros:
    """The first nt positive zeros of J_n, for any real order n.

    >>> print(*(f"{x:.10g}" for x in jn_zeros(0, 3)))
    2.404825558 5.52007811 8.653727913
    """
    return _zeros("jn_zeros", _ufuncs.jv_zero, n, nt, takes_negative=True)


def yn_zeros(n: float, nt: int) -> Zeros:
    """The first nt positive zeros of Y_n, for any real order n.

    >>> print(*(f"{x:.10g}" for x in yn_zeros(0.5, 2)))
    1.570796327 4.71238898
    """
    return _zeros("yn_zeros", _ufuncs.yv_zero, n, nt, takes_negative=True)


def jnp_zeros(n: float, nt: int) -> Zeros:
    """The first nt positive zeros of J'_n, for an order that is whole or positive.

    >>> print(*(f"{x:.10g}" for x in jnp_zeros(0, 2)))
    3.83170597 7.01558667
    """
    return _zeros("jnp_zeros", _ufuncs.jvp_zero, n, nt)


def ynp_zeros(n: float, nt: int) -> Zeros:
    """The first nt positive zeros of Y'_n, for an order that is whole or positive.

    >>> print(*(f"{x:.10g}" for x in ynp_zeros(0, 2)))
    2.197141326 5.429681041
    """
    return _zeros("ynp_zeros", _ufuncs.yvp_zero, n, nt)


def jnyn_zeros(n: float, nt: int) -> tuple[Zeros, Zeros, Zeros, Zeros]:
    """The first nt positive zeros of J_n, J'_n, Y_n and Y'_n, for a whole or positive order.

    >>> print(*(f"{x[0]:.10g}" for x in jnyn_zeros(1, 1)))
    3.83170597 1.841183781 2.197141326 3.683022857
    """
    at = _order("jnyn_zeros", n), _indices("jnyn_zeros", nt)
    return _ufuncs.jv_zero(*at), _ufuncs.jvp_zero(*at), _ufuncs.yv_zero(*at), _ufuncs.yvp_zero(*at)


def ai_zeros(nt: int) -> tuple[Zeros, Zeros, Zeros, Zeros]:
    """The first nt zeros a of Ai and a' of Ai', and then the values Ai(a') and Ai'(a).

    >>> print(*(f"{x[0]:.10g}" for x in ai_zeros(1)))
    -2.33810741 -1.018792972 0.535656656 0.7012108227
    """
    m = _indices("ai_zeros", nt)
    a, of_prime = _ufuncs.ai_zero(m), _ufuncs.aip_zero(m)
    return a, of_prime, _ufuncs.airy_ai(of_prime), _ufuncs.airy_ai_prime(a)


def bi_zeros(nt: int) -> tuple[Zeros, Zeros, Zeros, Zeros]:
    """The first nt zeros b of Bi and b' of Bi', and then the values Bi(b') and Bi'(b).

    >>> print(*(f"{x[0]:.10g}" for x in bi_zeros(1)))
    -1.173713223 -2.294439683 -0.4549443836 0.601957888
    """
    m = _indices("bi_zeros", nt)
    b, of_prime = _ufuncs.bi_zero(m), _ufuncs.bip_zero(m)
    return b, of_prime, _ufuncs.airy_bi(of_prime), _ufuncs.airy_bi_prime(b)
