"""Taylor coefficients in zeta of the functions A_k, B_k, C_k, D_k of Olver's expansion.

A_k and B_k are DLMF 10.20.10 and 10.20.11, whose poles at zeta = 0 cancel. The coefficients come
from their values on a circle, and C_k and D_k from differentiating the expansion.
"""

import mpmath as mp

from debye import polynomials
from emit import Real, header, large_array

ORDERS = 5  # k < 5: the next term is under 2^-60 at order 32
LENGTH = 40  # the radius of convergence is 2.81, and |zeta| <= 1.2
SAMPLES = 128
RADIUS = mp.mpf(1) / 4


def odd_series(square: Real) -> Real:
    s = mp.sqrt(square)
    return (mp.atanh(s) - s) / s**3


def airy_constants(count: int) -> tuple[list[Real], list[Real]]:
    """u_k and v_k of DLMF 9.7.2."""
    u = [mp.rf(k + 0.5, 2 * k) / (54**k * mp.factorial(k)) for k in range(count)]
    return u, [-u[k] * (6 * k + 1) / (6 * k - 1) for k in range(count)]


def functions_at(zeta: Real) -> list[Real]:
    """A_0, ..., B_0, ..., and ln phi up to a constant, where phi is the expansion's prefactor."""

    def stretch(square: Real) -> Real:
        return mp.cbrt(3 * odd_series(square) / 2)

    square = mp.findroot(lambda q: q * stretch(q) ** 2 - zeta, 1.6 * zeta)
    p, root = 1 / mp.sqrt(square), mp.sqrt(square) * stretch(square)
    debye = [
        p**k * sum(mp.mpf(c.numerator) / c.denominator * p ** (2 * j) for j, c in enumerate(row))
        for k, row in enumerate(polynomials(2 * ORDERS))
    ]
    u, v = airy_constants(2 * ORDERS)

    def combination(constants: list[Real], n: int) -> Real:
        return sum((1.5 / root**3) ** j * constants[j] * debye[n - j] for j in range(n + 1))

    return [
        *(combination(v, 2 * k) for k in range(ORDERS)),
        *(-combination(u, 2 * k + 1) / root for k in range(ORDERS)),
        mp.log(stretch(square)) / 2,
    ]


def derivative(series: list[Real]) -> list[Real]:
    return [j * c for j, c in enumerate(series)][1:]


def generate() -> str:
    circle = [RADIUS * mp.expjpi(mp.mpf(2 * n + 1) / SAMPLES) for n in range(SAMPLES)]
    taylor = [
        [
            mp.re(sum(f / zeta**j for f, zeta in zip(values, circle, strict=True))) / SAMPLES
            for j in range(LENGTH + 1)
        ]
        for values in zip(*map(functions_at, circle), strict=True)
    ]
    a, b, chi = taylor[:ORDERS], taylor[ORDERS:-1], derivative(taylor[-1])

    def weighted_derivative(f: list[Real]) -> list[Real]:
        """(phi f)' / phi."""
        return [
            slope + sum(chi[i] * f[j - i] for i in range(j + 1))
            for j, slope in enumerate(derivative(f))
        ]

    def added(f: list[Real], g: list[Real]) -> list[Real]:
        return [f[j] + g[j] for j in range(LENGTH)]

    c = [added(weighted_derivative(a[k]), [0, *b[k]]) for k in range(ORDERS)]
    d = [a[0]] + [added(a[k], weighted_derivative(b[k - 1])) for k in range(1, ORDERS)]
    return header(
        "olver",
        [
            large_array(
                "[A, B, C or D][k][j] is the coefficient of zeta^j / v^2k.",
                f"double olver_coefficients[4][{ORDERS}][{LENGTH}]",
                (
                    [[mp.chop(x, 1e-40) for x in series[:LENGTH]] for series in family]
                    for family in (a, b, c, d)
                ),
            )
        ],
    )
