# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
"""The ufuncs, made here so that their documentation is in Python."""

import numpy as np

from sce._pickling import make_ufunc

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

log_kv_hessian: np.ufunc = make_ufunc(
    "log_kv_hessian",
    """ln K_v(x) and its derivatives, as six arrays: the value, dv, dx, dvv, dvx and dxx.

>>> print(*(f"{each:.6g}" for each in log_kv_hessian(0.5, 2.0)[2::3]))
-1.25 0.125
""",
)

kve_dv: np.ufunc = make_ufunc(
    "kve_dv",
    """The derivative of kve(v, x) in v.""",
)

kve_dx: np.ufunc = make_ufunc(
    "kve_dx",
    """The derivative of kve(v, x) in x.""",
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

matern_hessian: np.ufunc = make_ufunc(
    "matern_hessian",
    """matern(v, x) and its derivatives, as six arrays: the value, dv, dx, dvv, dvx and dxx.

At x = 0 they are the limits from the right, which may be infinite for v <= 1.

>>> print(*(f"{each:.6g}" for each in matern_hessian(1.5, 2.0)[2::3]))
-0.270671 0.135335
""",
)

iv: np.ufunc = make_ufunc(
    "iv",
    """The modified Bessel function of the first kind, I_v(z), for real v and real or complex z.

For real z < 0 it is NaN unless v is whole.

>>> print(f"{iv(1.3, 0.7):.12g}")
0.230819284242
""",
)

ive: np.ufunc = make_ufunc(
    "ive",
    """exp(-|Re z|) I_v(z), which stays in range as z grows.

>>> print(f"{ive(1.3, 1e12):.12g}")
3.98942280401e-07
""",
)

iv_prime: np.ufunc = make_ufunc(
    "iv_prime",
    """dI_v(z) / dz.""",
)

log_iv: np.ufunc = make_ufunc(
    "log_iv",
    """ln I_v(x), also where I is out of range, for x >= 0 and v whole or above -1.

>>> print(f"{log_iv(1000, 1.0):.12g}")
-6605.2751093
""",
)

iv_ratio: np.ufunc = make_ufunc(
    "iv_ratio",
    """I_{v+1}(x) / I_v(x), for x >= 0 and v whole or above -1.

>>> print(f"{iv_ratio(0.5, 100.0):.12g}")
0.99
""",
)

log_iv_gradient: np.ufunc = make_ufunc(
    "log_iv_gradient",
    """ln I_v(x) and its derivatives in v and x, as three arrays.

>>> print(*(f"{each:.6g}" for each in log_iv_gradient(1.5, 2.0)))
0.0948311 -0.842215 1.11111
""",
)

ive_dx: np.ufunc = make_ufunc(
    "ive_dx",
    """The derivative of ive(v, x) in x.""",
)

sph_in: np.ufunc = make_ufunc(
    "sph_in",
    """i_n(z).""",
)

sph_in_prime: np.ufunc = make_ufunc(
    "sph_in_prime",
    """di_n(z) / dz.""",
)

jv: np.ufunc = make_ufunc(
    "jv",
    """The Bessel function of the first kind, J_v(z), for real v and real or complex z.

For real z < 0 it is NaN unless v is whole.

>>> print(f"{jv(1.3, 0.7):.12g}")
0.207493319353
""",
)

jve: np.ufunc = make_ufunc(
    "jve",
    """exp(-|Im z|) J_v(z).

>>> print(f"{jve(1.3, 2 + 900j):.9g}")
0.0132750545+0.000573101956j
""",
)

jv_prime: np.ufunc = make_ufunc(
    "jv_prime",
    """dJ_v(z) / dz.""",
)

yv: np.ufunc = make_ufunc(
    "yv",
    """The Bessel function of the second kind, Y_v(z), for real v and real or complex z.

It is NaN for real z < 0.

>>> print(f"{yv(1.3, 0.7):.12g}")
-1.38526297432
""",
)

yve: np.ufunc = make_ufunc(
    "yve",
    """exp(-|Im z|) Y_v(z).

>>> print(f"{yve(1.3, 2 + 900j):.9g}")
-0.000573101956+0.0132750545j
""",
)

yv_prime: np.ufunc = make_ufunc(
    "yv_prime",
    """dY_v(z) / dz.""",
)

hankel1: np.ufunc = make_ufunc(
    "hankel1",
    """The Hankel function H1_v(z) = J_v(z) + i Y_v(z).

>>> print(f"{hankel1(1.3, 0.7):.9g}")
0.207493319-1.38526297j
""",
)

hankel1e: np.ufunc = make_ufunc(
    "hankel1e",
    """exp(-i z) H1_v(z).

>>> print(f"{hankel1e(1.3, 7.0):.9g}")
-0.277825432-0.122818408j
""",
)

hankel1_prime: np.ufunc = make_ufunc(
    "hankel1_prime",
    """dH1_v(z) / dz.""",
)

hankel2: np.ufunc = make_ufunc(
    "hankel2",
    """The Hankel function H2_v(z) = J_v(z) - i Y_v(z).

>>> print(f"{hankel2(1.3, 0.7):.9g}")
0.207493319+1.38526297j
""",
)

hankel2e: np.ufunc = make_ufunc(
    "hankel2e",
    """exp(i z) H2_v(z).

>>> print(f"{hankel2e(1.3, 7.0):.9g}")
-0.277825432+0.122818408j
""",
)

hankel2_prime: np.ufunc = make_ufunc(
    "hankel2_prime",
    """dH2_v(z) / dz.""",
)

sph_jn: np.ufunc = make_ufunc(
    "sph_jn",
    """j_v(z) = sqrt(pi / (2 z)) J_{v+1/2}(z), for a whole v >= 0.""",
)

sph_jn_prime: np.ufunc = make_ufunc(
    "sph_jn_prime",
    """dj_v(z) / dz.""",
)

sph_yn: np.ufunc = make_ufunc(
    "sph_yn",
    """y_v(z) = sqrt(pi / (2 z)) Y_{v+1/2}(z), for a whole v >= 0.""",
)

sph_yn_prime: np.ufunc = make_ufunc(
    "sph_yn_prime",
    """dy_v(z) / dz.""",
)

spherical_h1n: np.ufunc = make_ufunc(
    "spherical_h1n",
    """The spherical Hankel function sqrt(pi / (2 z)) H1_{v+1/2}(z).

>>> print(f"{spherical_h1n(2, 3.0):.9g}")
0.298637497-0.267038335j
""",
)

spherical_h2n: np.ufunc = make_ufunc(
    "spherical_h2n",
    """The spherical Hankel function sqrt(pi / (2 z)) H2_{v+1/2}(z).

>>> print(f"{spherical_h2n(2, 3.0):.9g}")
0.298637497+0.267038335j
""",
)

airy_ai: np.ufunc = make_ufunc(
    "airy_ai",
    """Ai(z).""",
)

airy_ai_scaled: np.ufunc = make_ufunc(
    "airy_ai_scaled",
    """Ai(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0.""",
)

airy_ai_prime: np.ufunc = make_ufunc(
    "airy_ai_prime",
    """Ai'(z).""",
)

airy_ai_prime_scaled: np.ufunc = make_ufunc(
    "airy_ai_prime_scaled",
    """Ai'(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0.""",
)

airy_bi: np.ufunc = make_ufunc(
    "airy_bi",
    """Bi(z).""",
)

airy_bi_scaled: np.ufunc = make_ufunc(
    "airy_bi_scaled",
    """Bi(z) exp(-|Re 2/3 z^(3/2)|).""",
)

airy_bi_prime: np.ufunc = make_ufunc(
    "airy_bi_prime",
    """Bi'(z).""",
)

airy_bi_prime_scaled: np.ufunc = make_ufunc(
    "airy_bi_prime_scaled",
    """Bi'(z) exp(-|Re 2/3 z^(3/2)|).""",
)

airy: np.ufunc = make_ufunc(
    "airy",
    """Airy's functions and their derivatives, (Ai, Ai', Bi, Bi'), for real or complex z.

>>> print(*(f"{each:.10g}" for each in airy(-2.0)))
0.2274074282 0.6182590207 -0.412302588 0.2787951669
""",
)

airye: np.ufunc = make_ufunc(
    "airye",
    """Airy's functions and their derivatives without their exponentials.

With zeta = 2/3 z^(3/2), Ai and Ai' are multiplied by exp(zeta), and Bi and Bi' by
exp(-|Re zeta|). At a real z < 0 the first two are NaN, since their factor is complex.

>>> print(*(f"{each:.10g}" for each in airye(1e6)))
0.00892062058 -8.920620582 0.01784124116 17.84124116
""",
)

ai_zero: np.ufunc = make_ufunc(
    "ai_zero",
    """The zeros of Ai, which are negative, counted from 1.""",
)

aip_zero: np.ufunc = make_ufunc(
    "aip_zero",
    """The zeros of Ai', which are negative, counted from 1.""",
)

bi_zero: np.ufunc = make_ufunc(
    "bi_zero",
    """The zeros of Bi, which are negative, counted from 1.""",
)

bip_zero: np.ufunc = make_ufunc(
    "bip_zero",
    """The zeros of Bi', which are negative, counted from 1.""",
)

jv_zero: np.ufunc = make_ufunc(
    "jv_zero",
    """The positive zeros of J_v, counted from 1.""",
)

yv_zero: np.ufunc = make_ufunc(
    "yv_zero",
    """The positive zeros of Y_v, counted from 1.""",
)

jvp_zero: np.ufunc = make_ufunc(
    "jvp_zero",
    """The positive zeros of J'_v for v >= 0, counted from 1.""",
)

yvp_zero: np.ufunc = make_ufunc(
    "yvp_zero",
    """The positive zeros of Y'_v for v >= 0, counted from 1.""",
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

i0: np.ufunc = make_ufunc(
    "i0",
    """I_0(x), for real x.

>>> print(f"{i0(1.0):.12g}")
1.26606587775
""",
)

i0e: np.ufunc = make_ufunc(
    "i0e",
    """exp(-|x|) I_0(x), for real x.

>>> print(f"{i0e(1.0):.12g}")
0.465759607594
""",
)

i1: np.ufunc = make_ufunc(
    "i1",
    """I_1(x), for real x.

>>> print(f"{i1(1.0):.12g}")
0.565159103992
""",
)

i1e: np.ufunc = make_ufunc(
    "i1e",
    """exp(-|x|) I_1(x), for real x.

>>> print(f"{i1e(1.0):.12g}")
0.20791041535
""",
)

j0: np.ufunc = make_ufunc(
    "j0",
    """J_0(x), for real x.

>>> print(f"{j0(1.0):.12g}")
0.765197686558
""",
)

j1: np.ufunc = make_ufunc(
    "j1",
    """J_1(x), for real x.

>>> print(f"{j1(1.0):.12g}")
0.440050585745
""",
)

y0: np.ufunc = make_ufunc(
    "y0",
    """Y_0(x), for real x.

>>> print(f"{y0(1.0):.12g}")
0.0882569642157
""",
)

y1: np.ufunc = make_ufunc(
    "y1",
    """Y_1(x), for real x.

>>> print(f"{y1(1.0):.12g}")
-0.7812128213
""",
)

yn: np.ufunc = make_ufunc(
    "yn",
    """Y_n(x) for a whole order and real x. Any other order is truncated, with a warning.

>>> print(f"{yn(2, 1.0):.12g}")
-1.65068260682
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

sph_kn: np.ufunc = make_ufunc(
    "sph_kn",
    """A part of spherical_kn.""",
)

sph_kn_prime: np.ufunc = make_ufunc(
    "sph_kn_prime",
    """A part of spherical_kn.""",
)

kv_derivative: np.ufunc = make_ufunc(
    "kv_derivative",
    """The n-th derivative of kv in z, for n >= 1.""",
)

iv_derivative: np.ufunc = make_ufunc(
    "iv_derivative",
    """The n-th derivative of iv in z, for n >= 1.""",
)

jv_derivative: np.ufunc = make_ufunc(
    "jv_derivative",
    """The n-th derivative of jv in z, for n >= 1.""",
)

yv_derivative: np.ufunc = make_ufunc(
    "yv_derivative",
    """The n-th derivative of yv in z, for n >= 1.""",
)

hankel1_derivative: np.ufunc = make_ufunc(
    "hankel1_derivative",
    """The n-th derivative of hankel1 in z, for n >= 1.""",
)

hankel2_derivative: np.ufunc = make_ufunc(
    "hankel2_derivative",
    """The n-th derivative of hankel2 in z, for n >= 1.""",
)
