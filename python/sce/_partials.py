"""The first derivatives in v and x that sce.jax and sce.torch share, in double precision."""

from collections.abc import Callable

import numpy as np
from numpy.typing import ArrayLike, NDArray

from sce import _ufuncs

Array = NDArray[np.float64]

# From here on 1 + K' / K has lost more to cancellation, 2e-11, than its expansion leaves out.
LARGE_ARGUMENT = 1e5


def _kv(v: Array, x: Array) -> tuple[Array, Array]:
    return _ufuncs.kv_dv(v, x), _ufuncs.kv_prime(v, x)


def _log_kv(v: Array, x: Array) -> tuple[Array, Array]:
    _, dv, dx = _ufuncs.log_kv_gradient(v, x)
    return dv, dx


def _kve(v: Array, x: Array) -> tuple[Array, Array]:
    value = _ufuncs.kve(v, x)
    dv, dx = _log_kv(v, x)
    # The first terms of Debye's expansion, with the 1 taken out.
    r = np.hypot(v, x)
    sine, cosine = x / r, v / r
    far = -v / x * v / (r + x) - sine / r * (0.5 - (1 - 5 * cosine**2) / (8 * r))
    return value * dv, value * np.where(np.isfinite(x) & (x > LARGE_ARGUMENT), far, 1 + dx)


def _matern(v: Array, x: Array) -> tuple[Array, Array]:
    """A covariance matrix's diagonal stays at x = 0, so its slope there counts as 0."""
    value, dv, dx = _ufuncs.matern_gradient(v, x)
    return dv, np.where(x == 0, 0 * value, dx)


_RULES: dict[str, Callable[[Array, Array], tuple[Array, Array]]] = {
    "kv": _kv,
    "kve": _kve,
    "log_kv": _log_kv,
    "matern": _matern,
}


def value_of(name: str, v: ArrayLike, x: ArrayLike) -> Array:
    return np.asarray(getattr(_ufuncs, name)(v, x, dtype=np.float64))


def partials_of(name: str, v: ArrayLike, x: ArrayLike) -> tuple[Array, Array]:
    with np.errstate(all="ignore"):
        dv, dx = _RULES[name](np.asarray(v, np.float64), np.asarray(x, np.float64))
    return np.asarray(dv), np.asarray(dx)
