# Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
"""The Bessel and Airy functions and the Matern correlation for JAX.

Derivatives in the argument nest to any depth. At a real argument, those in the order go to the
second for K and Matern and to the first for I. Any other raises an error.
"""

from sce._in_jax import Array, Operand, call
from sce._partials import Partial, derivatives, sequence

__all__ = [
    "airy",
    "airye",
    "h1vp",
    "h2vp",
    "hankel1",
    "hankel1_sequence",
    "hankel1e",
    "hankel1e_sequence",
    "hankel2",
    "hankel2_sequence",
    "hankel2e",
    "hankel2e_sequence",
    "i0",
    "i0e",
    "i1",
    "i1e",
    "iv",
    "iv_ratio",
    "iv_sequence",
    "ive",
    "ive_sequence",
    "ivp",
    "j0",
    "j1",
    "jv",
    "jv_sequence",
    "jve",
    "jve_sequence",
    "jvp",
    "k0",
    "k0e",
    "k1",
    "k1e",
    "kv",
    "kv_dv",
    "kv_ratio",
    "kv_sequence",
    "kve",
    "kve_sequence",
    "kvp",
    "log_iv",
    "log_iv_gradient",
    "log_kv",
    "log_kv_gradient",
    "log_kv_hessian",
    "matern",
    "matern_complement",
    "matern_gradient",
    "matern_hessian",
    "matern_of_square",
    "spherical_h1n",
    "spherical_h1n_sequence",
    "spherical_h2n",
    "spherical_h2n_sequence",
    "spherical_in",
    "spherical_jn",
    "spherical_jn_sequence",
    "spherical_kn",
    "spherical_yn",
    "spherical_yn_sequence",
    "y0",
    "y1",
    "yv",
    "yv_sequence",
    "yve",
    "yve_sequence",
    "yvp",
]


def kv(v: Operand, z: Operand) -> Array:
    """K_v(z), on the principal branch. The sign of a zero imaginary part chooses the side of the
    cut.

    >>> tuple(kv(1, 1).shape)
    ()
    """
    return call(Partial("kv"), v, z)


def kv_sequence(v: Operand, z: Operand, count: int) -> Array:
    """kv(v + k, z) for k below count, along axis 0.

    >>> tuple(kv_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "kv", v, z, count)


def kve(v: Operand, z: Operand) -> Array:
    """e^z K_v(z).

    >>> tuple(kve(1, 1).shape)
    ()
    """
    return call(Partial("kve"), v, z)


def kve_sequence(v: Operand, z: Operand, count: int) -> Array:
    """kve(v + k, z) for k below count, along axis 0.

    >>> tuple(kve_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "kve", v, z, count)


def kvp(v: Operand, z: Operand, n: int = 1) -> Array:
    """The n-th derivative of kv.

    >>> tuple(kvp(1, 1).shape)
    ()
    """
    return call(Partial("kv", 0, derivatives("kvp", n)), v, z)


def log_kv(v: Operand, z: Operand) -> Array:
    """ln K_v(z): continuous for Re z >= 0, and the principal logarithm of K for Re z < 0.

    >>> tuple(log_kv(1, 1).shape)
    ()
    """
    return call(Partial("log_kv"), v, z)


def kv_ratio(v: Operand, x: Operand) -> Array:
    """K_{v+1}(x) / K_v(x).

    >>> tuple(kv_ratio(1, 1).shape)
    ()
    """
    return call(Partial("kv_ratio"), v, x)


def kv_dv(v: Operand, x: Operand) -> Array:
    """dK_v(x) / dv.

    >>> tuple(kv_dv(1, 1).shape)
    ()
    """
    return call(Partial("kv", 1), v, x)


def log_kv_gradient(v: Operand, x: Operand) -> tuple[Array, ...]:
    """ln K_v(x) with its derivatives in v and x, in one pass.

    >>> tuple(log_kv_gradient(1, 1)[0].shape)
    ()
    """
    return (
        call(Partial("log_kv", 0, 0), v, x),
        call(Partial("log_kv", 1, 0), v, x),
        call(Partial("log_kv", 0, 1), v, x),
    )


def log_kv_hessian(v: Operand, x: Operand) -> tuple[Array, ...]:
    """ln K_v(x) with its first and second derivatives in v and x.

    >>> tuple(log_kv_hessian(1, 1)[0].shape)
    ()
    """
    return (
        call(Partial("log_kv", 0, 0), v, x),
        call(Partial("log_kv", 1, 0), v, x),
        call(Partial("log_kv", 0, 1), v, x),
        call(Partial("log_kv", 2, 0), v, x),
        call(Partial("log_kv", 1, 1), v, x),
        call(Partial("log_kv", 0, 2), v, x),
    )


def matern(v: Operand, x: Operand) -> Array:
    """The Matern correlation 2^(1-v) x^v K_v(x) / Gamma(v), for v > 0 and x >= 0.

    >>> tuple(matern(1, 1).shape)
    ()
    """
    return call(Partial("matern"), v, x)


def matern_complement(v: Operand, x: Operand) -> Array:
    """1 - matern(v, x), accurate as x goes to 0: the variogram.

    >>> tuple(matern_complement(1, 1).shape)
    ()
    """
    return call(Partial("matern_complement"), v, x)


def matern_gradient(v: Operand, x: Operand) -> tuple[Array, ...]:
    """matern(v, x) with its derivatives in v and x. At x = 0 that in x may be -infinity, with no
    error.

    >>> tuple(matern_gradient(1, 1)[0].shape)
    ()
    """
    return (
        call(Partial("matern", 0, 0), v, x),
        call(Partial("matern", 1, 0), v, x),
        call(Partial("matern", 0, 1), v, x),
    )


def matern_hessian(v: Operand, x: Operand) -> tuple[Array, ...]:
    """matern(v, x) with its first and second derivatives. At x = 0 some may be infinite, with no
    error.

    >>> tuple(matern_hessian(1, 1)[0].shape)
    ()
    """
    return (
        call(Partial("matern", 0, 0), v, x),
        call(Partial("matern", 1, 0), v, x),
        call(Partial("matern", 0, 1), v, x),
        call(Partial("matern", 2, 0), v, x),
        call(Partial("matern", 1, 1), v, x),
        call(Partial("matern", 0, 2), v, x),
    )


def iv(v: Operand, z: Operand) -> Array:
    """I_v(z), on the principal branch. For real z < 0 the order must be whole.

    >>> tuple(iv(1, 1).shape)
    ()
    """
    return call(Partial("iv"), v, z)


def iv_sequence(v: Operand, z: Operand, count: int) -> Array:
    """iv(v + k, z) for k below count, along axis 0.

    >>> tuple(iv_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "iv", v, z, count)


def ive(v: Operand, z: Operand) -> Array:
    """e^-|Re z| I_v(z).

    >>> tuple(ive(1, 1).shape)
    ()
    """
    return call(Partial("ive"), v, z)


def ive_sequence(v: Operand, z: Operand, count: int) -> Array:
    """ive(v + k, z) for k below count, along axis 0.

    >>> tuple(ive_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "ive", v, z, count)


def ivp(v: Operand, z: Operand, n: int = 1) -> Array:
    """The n-th derivative of iv.

    >>> tuple(ivp(1, 1).shape)
    ()
    """
    return call(Partial("iv", 0, derivatives("ivp", n)), v, z)


def log_iv(v: Operand, x: Operand) -> Array:
    """ln I_v(x), for x >= 0 and an order that is whole or above -1.

    >>> tuple(log_iv(1, 1).shape)
    ()
    """
    return call(Partial("log_iv"), v, x)


def iv_ratio(v: Operand, x: Operand) -> Array:
    """I_{v+1}(x) / I_v(x), for x >= 0 and an order that is whole or above -1.

    >>> tuple(iv_ratio(1, 1).shape)
    ()
    """
    return call(Partial("iv_ratio"), v, x)


def log_iv_gradient(v: Operand, x: Operand) -> tuple[Array, ...]:
    """ln I_v(x) with its derivatives in v and x, in one pass.

    >>> tuple(log_iv_gradient(1, 1)[0].shape)
    ()
    """
    return (
        call(Partial("log_iv", 0, 0), v, x),
        call(Partial("log_iv", 1, 0), v, x),
        call(Partial("log_iv", 0, 1), v, x),
    )


def spherical_in(n: Operand, z: Operand, derivative: bool = False) -> Array:
    """sce.spherical_in. It is NaN unless n is whole.

    >>> tuple(spherical_in(1, 1).shape)
    ()
    """
    return call(Partial("spherical_in", 0, int(derivative)), n, z)


def jv(v: Operand, z: Operand) -> Array:
    """J_v(z), on the principal branch. For real z < 0 the order must be whole.

    >>> tuple(jv(1, 1).shape)
    ()
    """
    return call(Partial("jv"), v, z)


def jv_sequence(v: Operand, z: Operand, count: int) -> Array:
    """jv(v + k, z) for k below count, along axis 0.

    >>> tuple(jv_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "jv", v, z, count)


def jve(v: Operand, z: Operand) -> Array:
    """e^-|Im z| J_v(z).

    >>> tuple(jve(1, 1).shape)
    ()
    """
    return call(Partial("jve"), v, z)


def jve_sequence(v: Operand, z: Operand, count: int) -> Array:
    """jve(v + k, z) for k below count, along axis 0.

    >>> tuple(jve_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "jve", v, z, count)


def jvp(v: Operand, z: Operand, n: int = 1) -> Array:
    """The n-th derivative of jv.

    >>> tuple(jvp(1, 1).shape)
    ()
    """
    return call(Partial("jv", 0, derivatives("jvp", n)), v, z)


def yv(v: Operand, z: Operand) -> Array:
    """Y_v(z), on the principal branch.

    >>> tuple(yv(1, 1).shape)
    ()
    """
    return call(Partial("yv"), v, z)


def yv_sequence(v: Operand, z: Operand, count: int) -> Array:
    """yv(v + k, z) for k below count, along axis 0.

    >>> tuple(yv_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "yv", v, z, count)


def yve(v: Operand, z: Operand) -> Array:
    """e^-|Im z| Y_v(z).

    >>> tuple(yve(1, 1).shape)
    ()
    """
    return call(Partial("yve"), v, z)


def yve_sequence(v: Operand, z: Operand, count: int) -> Array:
    """yve(v + k, z) for k below count, along axis 0.

    >>> tuple(yve_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "yve", v, z, count)


def yvp(v: Operand, z: Operand, n: int = 1) -> Array:
    """The n-th derivative of yv.

    >>> tuple(yvp(1, 1).shape)
    ()
    """
    return call(Partial("yv", 0, derivatives("yvp", n)), v, z)


def hankel1(v: Operand, z: Operand) -> Array:
    """H1_v(z) = J_v(z) + i Y_v(z). A real z < 0 is above the cut.

    >>> tuple(hankel1(1, 1).shape)
    ()
    """
    return call(Partial("hankel1"), v, z)


def hankel1_sequence(v: Operand, z: Operand, count: int) -> Array:
    """hankel1(v + k, z) for k below count, along axis 0.

    >>> tuple(hankel1_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "hankel1", v, z, count)


def hankel1e(v: Operand, z: Operand) -> Array:
    """e^(-i z) H1_v(z).

    >>> tuple(hankel1e(1, 1).shape)
    ()
    """
    return call(Partial("hankel1e"), v, z)


def hankel1e_sequence(v: Operand, z: Operand, count: int) -> Array:
    """hankel1e(v + k, z) for k below count, along axis 0.

    >>> tuple(hankel1e_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "hankel1e", v, z, count)


def h1vp(v: Operand, z: Operand, n: int = 1) -> Array:
    """The n-th derivative of hankel1.

    >>> tuple(h1vp(1, 1).shape)
    ()
    """
    return call(Partial("hankel1", 0, derivatives("h1vp", n)), v, z)


def hankel2(v: Operand, z: Operand) -> Array:
    """H2_v(z) = J_v(z) - i Y_v(z). A real z < 0 is above the cut.

    >>> tuple(hankel2(1, 1).shape)
    ()
    """
    return call(Partial("hankel2"), v, z)


def hankel2_sequence(v: Operand, z: Operand, count: int) -> Array:
    """hankel2(v + k, z) for k below count, along axis 0.

    >>> tuple(hankel2_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "hankel2", v, z, count)


def hankel2e(v: Operand, z: Operand) -> Array:
    """e^(i z) H2_v(z).

    >>> tuple(hankel2e(1, 1).shape)
    ()
    """
    return call(Partial("hankel2e"), v, z)


def hankel2e_sequence(v: Operand, z: Operand, count: int) -> Array:
    """hankel2e(v + k, z) for k below count, along axis 0.

    >>> tuple(hankel2e_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "hankel2e", v, z, count)


def h2vp(v: Operand, z: Operand, n: int = 1) -> Array:
    """The n-th derivative of hankel2.

    >>> tuple(h2vp(1, 1).shape)
    ()
    """
    return call(Partial("hankel2", 0, derivatives("h2vp", n)), v, z)


def spherical_jn(n: Operand, z: Operand, derivative: bool = False) -> Array:
    """sce.spherical_jn. It is NaN unless n is whole.

    >>> tuple(spherical_jn(1, 1).shape)
    ()
    """
    return call(Partial("spherical_jn", 0, int(derivative)), n, z)


def spherical_jn_sequence(v: Operand, z: Operand, count: int) -> Array:
    """spherical_jn(v + k, z) for k below count, along axis 0.

    >>> tuple(spherical_jn_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "spherical_jn", v, z, count)


def spherical_yn(n: Operand, z: Operand, derivative: bool = False) -> Array:
    """sce.spherical_yn. It is NaN unless n is whole.

    >>> tuple(spherical_yn(1, 1).shape)
    ()
    """
    return call(Partial("spherical_yn", 0, int(derivative)), n, z)


def spherical_yn_sequence(v: Operand, z: Operand, count: int) -> Array:
    """spherical_yn(v + k, z) for k below count, along axis 0.

    >>> tuple(spherical_yn_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "spherical_yn", v, z, count)


def spherical_h1n(v: Operand, z: Operand) -> Array:
    """h1_v(z) = sqrt(pi / (2 z)) H1_{v+1/2}(z), for any real v.

    >>> tuple(spherical_h1n(1, 1).shape)
    ()
    """
    return call(Partial("spherical_h1n"), v, z)


def spherical_h1n_sequence(v: Operand, z: Operand, count: int) -> Array:
    """spherical_h1n(v + k, z) for k below count, along axis 0.

    >>> tuple(spherical_h1n_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "spherical_h1n", v, z, count)


def spherical_h2n(v: Operand, z: Operand) -> Array:
    """h2_v(z) = sqrt(pi / (2 z)) H2_{v+1/2}(z), for any real v.

    >>> tuple(spherical_h2n(1, 1).shape)
    ()
    """
    return call(Partial("spherical_h2n"), v, z)


def spherical_h2n_sequence(v: Operand, z: Operand, count: int) -> Array:
    """spherical_h2n(v + k, z) for k below count, along axis 0.

    >>> tuple(spherical_h2n_sequence(1, 1, 2).shape)
    (2,)
    """
    return sequence(call, "spherical_h2n", v, z, count)


def airy(z: Operand) -> tuple[Array, ...]:
    """Ai, Ai', Bi and Bi' at once.

    >>> tuple(airy(1)[0].shape)
    ()
    """
    return (
        call(Partial("ai"), 0, z),
        call(Partial("aip"), 0, z),
        call(Partial("bi"), 0, z),
        call(Partial("bip"), 0, z),
    )


def airye(z: Operand) -> tuple[Array, ...]:
    """The four scaled functions at once.

    >>> tuple(airye(1)[0].shape)
    ()
    """
    return (
        call(Partial("aie"), 0, z),
        call(Partial("aipe"), 0, z),
        call(Partial("bie"), 0, z),
        call(Partial("bipe"), 0, z),
    )


def spherical_kn(n: Operand, z: Operand, derivative: bool = False) -> Array:
    """sce.spherical_kn. It is NaN unless n is whole.

    >>> tuple(spherical_kn(1, 1).shape)
    ()
    """
    return call(Partial("spherical_kn", 0, int(derivative)), n, z)


def matern_of_square(v: Operand, x: Operand) -> Array:
    """matern(v, sqrt(x)), for a squared distance x. At 0 an infinite derivative counts as 0.

    >>> tuple(matern_of_square(1, 1).shape)
    ()
    """
    return call(Partial("matern_of_square"), v, x)


def k0(x: Operand) -> Array:
    """kv(0, x).

    >>> tuple(k0(1).shape)
    ()
    """
    return call(Partial("kv"), 0, x)


def k1(x: Operand) -> Array:
    """kv(1, x).

    >>> tuple(k1(1).shape)
    ()
    """
    return call(Partial("kv"), 1, x)


def k0e(x: Operand) -> Array:
    """kve(0, x).

    >>> tuple(k0e(1).shape)
    ()
    """
    return call(Partial("kve"), 0, x)


def k1e(x: Operand) -> Array:
    """kve(1, x).

    >>> tuple(k1e(1).shape)
    ()
    """
    return call(Partial("kve"), 1, x)


def i0(x: Operand) -> Array:
    """iv(0, x).

    >>> tuple(i0(1).shape)
    ()
    """
    return call(Partial("iv"), 0, x)


def i0e(x: Operand) -> Array:
    """ive(0, x).

    >>> tuple(i0e(1).shape)
    ()
    """
    return call(Partial("ive"), 0, x)


def i1(x: Operand) -> Array:
    """iv(1, x).

    >>> tuple(i1(1).shape)
    ()
    """
    return call(Partial("iv"), 1, x)


def i1e(x: Operand) -> Array:
    """ive(1, x).

    >>> tuple(i1e(1).shape)
    ()
    """
    return call(Partial("ive"), 1, x)


def j0(x: Operand) -> Array:
    """jv(0, x).

    >>> tuple(j0(1).shape)
    ()
    """
    return call(Partial("jv"), 0, x)


def j1(x: Operand) -> Array:
    """jv(1, x).

    >>> tuple(j1(1).shape)
    ()
    """
    return call(Partial("jv"), 1, x)


def y0(x: Operand) -> Array:
    """yv(0, x).

    >>> tuple(y0(1).shape)
    ()
    """
    return call(Partial("yv"), 0, x)


def y1(x: Operand) -> Array:
    """yv(1, x).

    >>> tuple(y1(1).shape)
    ()
    """
    return call(Partial("yv"), 1, x)
