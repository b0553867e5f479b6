# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
"""The ufuncs, made here so that their documentation is in Python."""

import numpy as np

from sce._core import make_ufunc

kv: np.ufunc = make_ufunc(
    "kv",
    """The modified Bessel function of the second kind, K_v(z), for real v and real or complex z.

It is infinite at 0 and NaN for real z < 0. The sign of a zero imaginary part chooses the
side of the cut along the negative axis.

>>> print(f"{kv(1.3, 0.7):.12g}")
1.42326134231
""",
)

kve: np.ufunc = make_ufunc(
    "kve",
    """exp(z) K_v(z), which stays in range as z grows.

>>> print(f"{kve(1.3, 1e12):.12g}")
1.25331413732e-06
""",
)

kv_prime: np.ufunc = make_ufunc(
    "kv_prime",
    """dK_v(z) / dz.""",
)

log_kv: np.ufunc = make_ufunc(
    "log_kv",
    """ln K_v(z), also where K is out of range.

It is continuous for Re z >= 0, and the principal logarithm for Re z < 0.

>>> print(f"{log_kv(1000, 1.0):.12g}")
6597.67420634
""",
)

kv_ratio: np.ufunc = make_ufunc(
    "kv_ratio",
    """K_{v+1}(x) / K_v(x), for real x.

>>> print(f"{kv_ratio(0.5, 4.0):.12g}")
1.25
""",
)

kv_dv: np.ufunc = make_ufunc(
    "kv_dv",
    """The derivative of K_v(x) in the order, for real x.

>>> print(f"{kv_dv(1.0, 1.0):.12g}")
0.421024438241
""",
)

log_kv_gradient: np.ufunc = make_ufunc(
    "log_kv_gradient",
    """ln K_v(x) and its derivatives in v and x, as three arrays, for real x.

>>> print(*(f"{each:.6g}" for each in log_kv_gradient(1.5, 2.0)))
-1.71532 0.597885 -1.41667
""",
)

matern: np.ufunc = make_ufunc(
    "matern",
    """The Matern correlation 2^(1-v) x^v K_v(x) / Gamma(v), for v > 0 and x >= 0.

>>> print(f"{matern(0.5, 1.0):.12g}")
0.367879441171
""",
)

matern_complement: np.ufunc = make_ufunc(
    "matern_complement",
    """1 - matern(v, x), accurate as x goes to 0: the variogram.

>>> print(f"{matern_complement(1.5, 1e-10):.12g}")
4.99999999967e-21
""",
)

matern_gradient: np.ufunc = make_ufunc(
    "matern_gradient",
    """matern(v, x) and its derivatives in v and x, as three arrays.

At x = 0 the last is 0 for v > 1/2, -1 at v = 1/2, and -inf below.

>>> print(*(f"{each:.6g}" for each in matern_gradient(1.5, 2.0)))
0.406006 0.22793 -0.270671
""",
)

kn: np.ufunc = make_ufunc(
    "kn",
    """K_n(x) for a whole order and real x. Any other order is truncated, with a warning.

>>> print(f"{kn(2, 1.0):.12g}")
1.62483889864
""",
)

k0: np.ufunc = make_ufunc(
    "k0",
    """K_0(x), for real x.

>>> print(f"{k0(1.0):.12g}")
0.421024438241
""",
)

k1: np.ufunc = make_ufunc(
    "k1",
    """K_1(x), for real x.

>>> print(f"{k1(1.0):.12g}")
0.601907230197
""",
)

k0e: np.ufunc = make_ufunc(
    "k0e",
    """exp(x) K_0(x), for real x.

>>> print(f"{k0e(1.0):.12g}")
1.14446307981
""",
)

k1e: np.ufunc = make_ufunc(
    "k1e",
    """exp(x) K_1(x), for real x.

>>> print(f"{k1e(1.0):.12g}")
1.63615348626
""",
)

series2: np.ufunc = make_ufunc(
    "series2",
    """The series of order 2.""",
)

series4: np.ufunc = make_ufunc(
    "series4",
    """The series of order 4.""",
)

series6: np.ufunc = make_ufunc(
    "series6",
    """The series of order 6.""",
)

series8: np.ufunc = make_ufunc(
    "series8",
    """The series of order 8.""",
)
