"""Hankel's amplitudes P, Q, R and S for |mu| <= 1/2 and x >= 8: see jy/hankel_form.ipp.

Each is a Chebyshev series in mu^2 and 1 / x^2, cut to a staircase and then written in powers.
"""

from itertools import product

import flint
import mpmath as mp

from emit import Real, array, chebyshev_nodes, constant, header, interpolate, power_of_two

LEAST_ARGUMENT = 8
# The powers of mu^2, and those of 1 / x^2 in the first row; each further row has two fewer.
STAIRCASES = {"amplitudes": (8, 15), "single_amplitudes": (5, 9)}
ENDS = (mp.mpf(1) / 4, mp.mpf(1) / LEAST_ARGUMENT**2)
NODES = (11, 21)


def amplitudes(square: Real, u: Real) -> list[Real]:
    """(P - 1) / u, Q x, (R - 1) / u and S x, for u = 1 / x^2."""
    with flint.ctx.workprec(900):
        mu, x = flint.acb(flint.arb(square).sqrt()), flint.acb(1 / flint.arb(u).sqrt())
        here, above = (x.bessel_j(v) + 1j * x.bessel_y(v) for v in (mu, mu + 1))
        pi = flint.acb.pi()
        wave = (2 / (pi * x)).sqrt() * (1j * (x - (mu / 2 + 0.25) * pi)).exp()
        pairs = here / wave, (mu / x * here - above) / (1j * wave)
        parts = [part for z in pairs for part in ((z.real - 1) * x.real**2, z.imag * x.real)]
        assert all(part.rad() < 2.0**-130 for part in parts)
        return [mp.mpf(part.mid()) for part in parts]


def basis(axis: int, degree: int) -> list[Real]:
    """The powers in Chebyshev's polynomial."""
    nodes = chebyshev_nodes(0, ENDS[axis], degree + 1)
    return interpolate(nodes, [mp.chebyt(degree, 2 * t / ENDS[axis] - 1) for t in nodes])


def weights(axis: int, degree: int) -> list[Real]:
    count = NODES[axis]
    share = mp.mpf(2 if degree else 1) / count
    return [share * mp.cospi(mp.mpf(degree * (2 * k + 1)) / (2 * count)) for k in range(count)]


def table(name: str, rows: int, length: int, values: list[list[Real]]) -> list[str]:
    places = [(j, k) for j in range(rows) for k in range(length - 2 * j)]
    c = {place: [mp.mpf(0)] * 4 for place in places}
    for j, k in places:
        weight = [a * b for a, b in product(weights(0, j), weights(1, k))]
        terms = [mp.fdot(weight, column) for column in zip(*values)]
        for (m, a), (n, b) in product(enumerate(basis(0, j)), enumerate(basis(1, k))):
            c[m, n] = [old + term * a * b for old, term in zip(c[m, n], terms)]

    def error(square: Real, u: Real) -> Real:
        fitted = [sum(c[j, k][f] * square**j * u**k for j, k in places) for f in range(4)]
        scales = [u, mp.sqrt(u)] * 2
        return max(abs(a - b) * s for a, b, s in zip(fitted, amplitudes(square, u), scales))

    checks = product(*([end * (k + 0.001) / 8.001 for k in range(9)] for end in ENDS))
    return [
        constant("The powers of mu^2.", f"std::size_t {name}_rows", rows),
        constant("The powers of 1 / x^2 in the first row.", f"std::size_t {name}_terms", length),
        array(
            f"Row j has the {length} - 2 j coefficients of mu^2j / x^2k, each for (P - 1) x^2, "
            f"Q x, (R - 1) x^2 and S x; error {power_of_two(max(error(*p) for p in checks))}.",
            f"double {name}[{len(places)}][4]",
            (c[place] for place in places),
        ),
    ]


def generate() -> str:
    grid = [chebyshev_nodes(0, ENDS[axis], NODES[axis]) for axis in (0, 1)]
    values = [amplitudes(*point) for point in product(*grid)]
    blocks = [constant("The least x.", "double least_wave_argument", LEAST_ARGUMENT)]
    for name, size in STAIRCASES.items():
        blocks += table(name, *size, values)
    return header("amplitudes", blocks)
