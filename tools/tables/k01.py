"""ln K_0, ln K_1 and ln(-K_1') as piecewise polynomials: see expansions/piecewise.ipp."""

import flint
import mpmath as mp

from chebyshev import FULL
from emit import Real, constant, fit, header, large_array, on_grid, power_of_two

LOWEST_OCTAVE = -15
SUBINTERVALS = 194  # up to x = 640, where K is still far from underflow


def logarithm(which: int, x: Real) -> Real:
    # Arb's series cancels by 2 x / ln 2 bits; from x = 100 on it sums the asymptotic one.
    with flint.ctx.workprec(200 + (int(3 * x) if x < 100 else 0)):
        at = flint.arb(x)
        result = (at.bessel_k(which) if which < 2 else at.bessel_k(0) + at.bessel_k(1) / at).log()
        assert result.rad() < 2.0**-130
        return mp.mpf(result.mid())


def subinterval(which: int, index: int) -> tuple[list[Real], Real]:
    scale = mp.mpf(2) ** (LOWEST_OCTAVE + index // FULL.subintervals)
    centre, reach = FULL.centre(index % FULL.subintervals), FULL.reach
    c, error = fit(lambda t: logarithm(which, scale * (centre + t)), -reach, reach, FULL.terms - 1)
    heads = [on_grid(c[0], 30), on_grid(c[1], 30)]
    return [*heads, c[0] - heads[0], c[1] - heads[1], *c[2:6], 0, 0, *c[6:]], error


def generate() -> str:
    subintervals = [
        subinterval(which, index) for which in range(3) for index in range(SUBINTERVALS)
    ]
    return header(
        "k01",
        [
            constant(
                "The first subinterval starts at 2 to this power.",
                "int k01_lowest_octave",
                LOWEST_OCTAVE,
            ),
            constant("Subintervals for each function.", "int k01_subintervals", SUBINTERVALS),
            large_array(
                "K_0, K_1, then -K_1'; error "
                f"{power_of_two(max(error for _, error in subintervals))}.",
                f"double k01_rows[{3 * SUBINTERVALS}][16]",
                (row for row, _ in subintervals),
            ),
        ],
    )
