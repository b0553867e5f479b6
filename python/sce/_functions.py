"""The functions that take a count or a flag beside their arrays, and so are not ufuncs."""

import operator
from collections.abc import Sequence
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from sce import _ufuncs

# Each may cost n + 1 values. Beyond this the weights of the outer ones would underflow.
DERIVATIVES = range(1001)
SERIES = {2: _ufuncs.series2, 4: _ufuncs.series4, 6: _ufuncs.series6, 8: _ufuncs.series8}

jn = _ufuncs.jv  # SciPy's other name for it


def one_of(allowed: Sequence[int], value: Any, requirement: str) -> int:
    try:
        whole = int(value) if isinstance(value, float) and value % 1 == 0 else operator.index(value)
    except TypeError:
        whole = None
    if whole is None or whole not in allowed:
        raise ValueError(f"{requirement}, not {value!r}")
    return whole


class Derivatives(NamedTuple):
    """The ufuncs of a function, of its first derivative, and of its n-th in double precision."""

    function: np.ufunc
    prime: np.ufunc
    nth: np.ufunc


DERIVATIVES_OF = {
    "kvp": Derivatives(_ufuncs.kv, _ufuncs.kv_prime, _ufuncs.kv_derivative),
    "ivp": Derivatives(_ufuncs.iv, _ufuncs.iv_prime, _ufuncs.iv_derivative),
    "jvp": Derivatives(_ufuncs.jv, _ufuncs.jv_prime, _ufuncs.jv_derivative),
    "yvp": Derivatives(_ufuncs.yv, _ufuncs.yv_prime, _ufuncs.yv_derivative),
    "h1vp": Derivatives(_ufuncs.hankel1, _ufuncs.hankel1_prime, _ufuncs.hankel1_derivative),
    "h2vp": Derivatives(_ufuncs.hankel2, _ufuncs.hankel2_prime, _ufuncs.hankel2_derivative),
}


def count_requirement(name: str) -> str:
    return f"{name}: n must be a whole number from 0 to {DERIVATIVES[-1]}"


def _derivative(name: str, v: ArrayLike, z: ArrayLike, n: int) -> Any:
    n = one_of(DERIVATIVES, n, count_requirement(name))
    rule = DERIVATIVES_OF[name]
    if n == 0:
        return rule.function(v, z)
    order = v if hasattr(v, "__array_ufunc__") else np.asarray(v)  # SciPy's result types
    first = rule.prime(order, z)
    if n == 1:
        return first
    result = rule.nth(order, z, n)
    with np.errstate(all="ignore"):
        # A DataFrame has a type for each column.
        return result.astype(first.dtype if hasattr(first, "dtype") else first.dtypes)


def kvp(v: ArrayLike, z: ArrayLike, n: int = 1) -> Any:
    """The n-th derivative of K_v(z) in z, for n from 0 to 1000.

    >>> print(f"{kvp(0, 1.0, n=2):.6g}")
    1.02293
    """
    return _derivative("kvp", v, z, n)


def ivp(v: ArrayLike, z: ArrayLike, n: int = 1) -> Any:
    """The n-th derivative of I_v(z) in z, for n from 0 to 1000.

    >>> print(f"{ivp(0, 1.0, n=2):.6g}")
    0.700907
    """
    return _derivative("ivp", v, z, n)


def jvp(v: ArrayLike, z: ArrayLike, n: int = 1) -> Any:
    """The n-th derivative of J_v(z) in z, for n from 0 to 1000.

    >>> print(f"{jvp(0, 1.0, n=2):.6g}")
    -0.325147
    """
    return _derivative("jvp", v, z, n)


def yvp(v: ArrayLike, z: ArrayLike, n: int = 1) -> Any:
    """The n-th derivative of Y_v(z) in z, for n from 0 to 1000.

    >>> print(f"{yvp(0, 1.0, n=2):.6g}")
    -0.86947
    """
    return _derivative("yvp", v, z, n)


def h1vp(v: ArrayLike, z: ArrayLike, n: int = 1) -> Any:
    """The n-th derivative of H1_v(z) in z, for n from 0 to 1000.

    >>> print(f"{h1vp(0, 1.0, n=2):.6g}")
    -0.325147-0.86947j
    """
    return _derivative("h1vp", v, z, n)


def h2vp(v: ArrayLike, z: ArrayLike, n: int = 1) -> Any:
    """The n-th derivative of H2_v(z) in z, for n from 0 to 1000.

    >>> print(f"{h2vp(0, 1.0, n=2):.6g}")
    -0.325147+0.86947j
    """
    return _derivative("h2vp", v, z, n)


def _spherical(ufunc: np.ufunc, n: ArrayLike, z: ArrayLike) -> Any:
    n, z = np.asarray(n, np.int64), np.asarray(z)
    if z.dtype != np.float32:
        return ufunc(n, z)
    # As in SciPy, only k_n has real results in single precision. Beside a scalar n, NumPy 1 would
    # widen those too.
    is_k = ufunc.__name__.startswith("sph_kn")
    return ufunc(n, z, dtype=z.dtype) if is_k else ufunc(n, z.astype(float))


def spherical_jn(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The spherical Bessel function j_n(z) for a whole n >= 0, or its derivative.

    >>> print(f"{spherical_jn(1, 2.0):.12g}")
    0.43539777498
    """
    return _spherical(_ufuncs.sph_jn_prime if derivative else _ufuncs.sph_jn, n, z)


def spherical_yn(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The spherical Bessel function y_n(z) for a whole n >= 0, or its derivative.

    >>> print(f"{spherical_yn(1, 2.0):.12g}")
    -0.350612004276
    """
    return _spherical(_ufuncs.sph_yn_prime if derivative else _ufuncs.sph_yn, n, z)


def spherical_in(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The modified spherical Bessel function i_n(z) for a whole n >= 0, or its derivative.

    >>> print(f"{spherical_in(1, 2.0):.12g}")
    0.97438274358
    """
    return _spherical(_ufuncs.sph_in_prime if derivative else _ufuncs.sph_in, n, z)


def spherical_kn(n: ArrayLike, z: ArrayLike, derivative: bool = False) -> Any:
    """The modified spherical Bessel function k_n(z) for a whole n >= 0, or its derivative.

    >>> print(f"{spherical_kn(1, 2.0):.12g}")
    0.159438124345
    """
    return _spherical(_ufuncs.sph_kn_prime if derivative else _ufuncs.sph_kn, n, z)


def series(v: ArrayLike, z: ArrayLike, m: int = 2) -> Any:
    """Steinbock and Katzav's approximation to K_v(z), of order m = 2, 4, 6 or 8.

    There is no fallback: it is NaN at v = 0 and for Re z < 0.

    >>> print(f"{series(2, 5.0, m=4):.4g}")
    0.005309
    """
    return SERIES[one_of(list(SERIES), m, "series: m must be 2, 4, 6 or 8")](v, z)
