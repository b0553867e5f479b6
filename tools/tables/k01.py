"""log2 K_0 and log2 K_1 as piecewise polynomials: see src/arithmetic/piecewise-inl.hpp.

A row holds short heads of c_0 and c_1, then their tails, then c_2, c_3, ...
"""

import flint
import mpmath as mp

from emit import Real, array, constant, fit, header, on_grid, power_of_two

LOWEST_OCTAVE = -40
PIECES = 197  # four to an octave, up to x = 640, where K is still far from underflow
DEGREE = 13


def log2_k(order: int, x: Real) -> Real:
    # Arb's series cancels by 2 x / ln 2 bits; from x = 100 on it sums the asymptotic one.
    with flint.ctx.workprec(200 + (int(3 * x) if x < 100 else 0)):
        logarithm = flint.arb(x).bessel_k(order).log()
        assert logarithm.rad() < 2.0**-130
        return mp.mpf(logarithm.mid()) / mp.ln2


def piece(order: int, index: int) -> tuple[list[Real], Real]:
    scale = mp.mpf(2) ** (LOWEST_OCTAVE + index // 4)
    centre = 1 + (index % 4 + mp.mpf(0.5)) / 4
    c, error = fit(lambda t: log2_k(order, scale * (centre + t)), -0.125, 0.125, DEGREE)
    heads = [on_grid(c[0], 30), on_grid(c[1], 30)]
    return [*heads, c[0] - heads[0], c[1] - heads[1], *c[2:]], error


def generate() -> str:
    pieces = [piece(order, index) for order in (0, 1) for index in range(PIECES)]
    return header(
        "k01",
        [
            constant(
                "The first piece starts at 2 to this power.", "int k01_lowest_octave", LOWEST_OCTAVE
            ),
            constant("Pieces for each order.", "int k01_pieces", PIECES),
            array(
                f"Order 0, then order 1; error {power_of_two(max(error for _, error in pieces))}.",
                f"double k01_rows[{2 * PIECES}][{DEGREE + 3}]",
                (row for row, _ in pieces),
            ),
        ],
    )
