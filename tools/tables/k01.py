"""ln K_0, ln K_1 and ln(-K_1') as piecewise polynomials: see src/methods/piecewise-inl.hpp."""

import flint
import mpmath as mp

from emit import Real, array, constant, fit, header, on_grid, power_of_two
from pieces import FINE

LOWEST_OCTAVE = -40
PIECES = 394  # up to x = 640, where K is still far from underflow


def logarithm(which: int, x: Real) -> Real:
    # Arb's series cancels by 2 x / ln 2 bits; from x = 100 on it sums the asymptotic one.
    with flint.ctx.workprec(200 + (int(3 * x) if x < 100 else 0)):
        at = flint.arb(x)
        result = (at.bessel_k(which) if which < 2 else at.bessel_k(0) + at.bessel_k(1) / at).log()
        assert result.rad() < 2.0**-130
        return mp.mpf(result.mid())


def piece(which: int, index: int) -> tuple[list[Real], Real]:
    scale = mp.mpf(2) ** (LOWEST_OCTAVE + index // FINE.pieces)
    centre, reach = FINE.centre(index % FINE.pieces), FINE.reach
    c, error = fit(lambda t: logarithm(which, scale * (centre + t)), -reach, reach, FINE.terms - 1)
    heads = [on_grid(c[0], 30), on_grid(c[1], 30)]
    return [*heads, c[0] - heads[0], c[1] - heads[1], *c[2:6], 0, 0, *c[6:]], error


def generate() -> str:
    pieces = [piece(which, index) for which in range(3) for index in range(PIECES)]
    return header(
        "k01",
        [
            constant(
                "The first piece starts at 2 to this power.", "int k01_lowest_octave", LOWEST_OCTAVE
            ),
            constant("Pieces for each function.", "int k01_pieces", PIECES),
            array(
                f"K_0, K_1, then -K_1'; error {power_of_two(max(error for _, error in pieces))}.",
                f"double k01_rows[{3 * PIECES}][16]",
                (row for row, _ in pieces),
            ),
        ],
    )
