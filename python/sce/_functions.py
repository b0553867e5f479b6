"""The functions that take a count beside their arrays, and so are not ufuncs themselves."""

import math
import operator
from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from sce import _ufuncs

# Each costs n + 1 values of K. Beyond this the weights of the outer ones would underflow.
DERIVATIVES = range(1001)
SERIES = {2: _ufuncs.series2, 4: _ufuncs.series4, 6: _ufuncs.series6, 8: _ufuncs.series8}


def one_of(allowed: Sequence[int], value: Any, requirement: str) -> int:
    try:
        whole = int(value) if isinstance(value, float) and value % 1 == 0 else operator.index(value)
    except TypeError:
        whole = None
    if whole is None or whole not in allowed:
        raise ValueError(f"{requirement}, not {value!r}")
    return whole


def kvp(v: ArrayLike, z: ArrayLike, n: int = 1) -> Any:
    """The n-th derivative of K_v(z) in z, for n from 0 to 1000.

    >>> print(f"{kvp(0, 1.0):.12g} {kvp(0, 1.0, n=2):.12g}")
    -0.601907230197 1.02293166844
    """
    n = one_of(DERIVATIVES, n, f"kvp: n must be a whole number from 0 to {DERIVATIVES[-1]}")
    if n == 0:
        return _ufuncs.kv(v, z)
    order = v if hasattr(v, "__array_ufunc__") else np.asarray(v)  # SciPy's result types
    first = _ufuncs.kv_prime(order, z)
    if n == 1:
        return first
    # DLMF 10.29.5, at orders that single precision has not rounded.
    wide = np.multiply(order, np.ones(()), dtype=np.float64)
    with np.errstate(all="ignore"):
        total: Any = sum(
            (-1) ** n * math.comb(n, k) / 2**n * _ufuncs.kv(wide + (2 * k - n), z)
            for k in range(n + 1)
        )
        # A DataFrame has a type for each column.
        return total.astype(first.dtype if hasattr(first, "dtype") else first.dtypes)


def series(v: ArrayLike, z: ArrayLike, m: int = 2) -> Any:
    """Steinbock and Katzav's approximation to K_v(z), of order m = 2, 4, 6 or 8.

    There is no fallback: it is NaN at v = 0 and for Re z < 0.

    >>> print(f"{series(2, 5.0, m=4):.4g}")
    0.005309
    """
    return SERIES[one_of(list(SERIES), m, "series: m must be 2, 4, 6 or 8")](v, z)
