# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
"""The modified Bessel function K and the Matern covariance, fast and accurate.

`from sce import kv` replaces `from scipy.special import kv`. The optional modules `sce.numba`,
`sce.jax` and `sce.torch` bring the functions to those packages.
"""

from sce import _core
from sce._functions import kvp, series
from sce._ufuncs import (
    k0,
    k0e,
    k1,
    k1e,
    kn,
    kv,
    kv_dv,
    kv_ratio,
    kve,
    log_kv,
    log_kv_gradient,
    matern,
    matern_complement,
    matern_gradient,
)

__version__ = f"{_core.version // 10000}.{_core.version // 100 % 100}.{_core.version % 100}"

__all__ = [
    "k0",
    "k0e",
    "k1",
    "k1e",
    "kn",
    "kv",
    "kv_dv",
    "kv_ratio",
    "kve",
    "kvp",
    "log_kv",
    "log_kv_gradient",
    "matern",
    "matern_complement",
    "matern_gradient",
    "series",
]
