"""Each function in mpmath."""

import mpmath as mp
import numpy as np

EPS = np.finfo(float).eps


def matern(v, x):
    return 2 * (x / 2) ** v * mp.besselk(v, x) / mp.gamma(v)


def log_k(v, x):
    return mp.log(mp.besselk(v, x))


def log_i(v, x):
    return mp.log(mp.besseli(v, x))


def derivatives_of(f, count):
    steps = [(0, 0), (1, 0), (0, 1), (2, 0), (1, 1), (0, 2)][:count]
    return lambda v, x: [mp.diff(f, (v, x), step) for step in steps]


def prime_of(f, coupling):
    return lambda v, z: (f(v - 1, z) + coupling * f(v + 1, z)) / 2


TRUTHS = {
    "kv": mp.besselk,
    "kve": lambda v, z: mp.besselk(v, z) * mp.exp(z),
    "kvp": lambda v, z: -prime_of(mp.besselk, 1)(v, z),
    "log_kv": log_k,
    "kv_ratio": lambda v, x: mp.besselk(v + 1, x) / mp.besselk(v, x),
    "kv_dv": lambda v, x: mp.diff(mp.besselk, (v, x), (1, 0)),
    "matern": matern,
    "matern_complement": lambda v, x: 1 - matern(v, x),
    "matern_gradient": derivatives_of(matern, 3),
    "matern_hessian": derivatives_of(matern, 6),
    "log_kv_gradient": derivatives_of(log_k, 3),
    "log_kv_hessian": derivatives_of(log_k, 6),
    "iv": mp.besseli,
    "ive": lambda v, z: mp.besseli(v, z) * mp.exp(-abs(z.real)),
    "ivp": prime_of(mp.besseli, 1),
    "log_iv": log_i,
    "iv_ratio": lambda v, x: mp.besseli(v + 1, x) / mp.besseli(v, x),
    "log_iv_gradient": derivatives_of(log_i, 3),
    "jv": mp.besselj,
    "jve": lambda v, z: mp.besselj(v, z) * mp.exp(-abs(z.imag)),
    "jvp": prime_of(mp.besselj, -1),
    "yv": mp.bessely,
    "yve": lambda v, z: mp.bessely(v, z) * mp.exp(-abs(z.imag)),
    "yvp": prime_of(mp.bessely, -1),
}
HANKEL_TRUTHS = {
    "hankel1": mp.hankel1,
    "hankel1e": lambda v, z: mp.hankel1(v, z) * mp.exp(-1j * z),
    "h1vp": prime_of(mp.hankel1, -1),
    "hankel2": mp.hankel2,
    "hankel2e": lambda v, z: mp.hankel2(v, z) * mp.exp(1j * z),
    "h2vp": prime_of(mp.hankel2, -1),
}


def spherical(f):
    return lambda n, z: f(n + 0.5, z) * mp.sqrt(mp.pi / 2) / mp.sqrt(z)


def airy(f, derivative, factor=lambda zeta: 1):
    return lambda _, z: f(z, derivative) * factor(2 * z * mp.sqrt(z) / 3)


# Those that the frameworks have beside the others.
MORE_TRUTHS = {
    "matern_of_square": lambda v, s: matern(v, mp.sqrt(s)),
    "spherical_jn": spherical(mp.besselj),
    "spherical_yn": spherical(mp.bessely),
    "spherical_in": spherical(mp.besseli),
    "spherical_kn": spherical(mp.besselk),
    "spherical_h1n": spherical(mp.hankel1),
    "spherical_h2n": spherical(mp.hankel2),
}
for count, mark in enumerate(["", "p"]):
    MORE_TRUTHS |= {
        f"ai{mark}": airy(mp.airyai, count),
        f"ai{mark}e": airy(mp.airyai, count, mp.exp),
        f"bi{mark}": airy(mp.airybi, count),
        f"bi{mark}e": airy(mp.airybi, count, lambda zeta: mp.exp(-abs(zeta.real))),
    }
ALL_TRUTHS = TRUTHS | HANKEL_TRUTHS | MORE_TRUTHS


def true_values(f, *columns, dtype=float):
    with mp.workdps(40):
        rows = zip(*(column.tolist() for column in columns))
        return np.array([f(*map(mp.mpmathify, row)) for row in rows], dtype=dtype).T


def true_partial(name, a, b, v, x, digits=30):
    """Differentiated a times in v and b times in x."""
    with mp.workdps(digits):
        return float(mp.diff(ALL_TRUTHS[name], (mp.mpf(v), mp.mpf(x)), (a, b)).real)
