"""The spherical functions j_n and y_n, for n <= 4, as rows for arithmetic/taylor_rows.ipp."""

import flint
import mpmath as mp

from emit import Real, constant, doubles, fit, header, large_array, power_of_two

LOWEST_OCTAVE = -4
CELL_BITS = 3
CELLS = 64  # up to x = 16
ORDERS = 5
TERMS = 14


def value(kind: str, n: int, x: Real) -> Real:
    with flint.ctx.workprec(250):
        at = flint.arb(x)
        result = getattr(at, f"bessel_{kind}")(n + 0.5) * (flint.arb.pi() / (2 * at)).sqrt()
        assert result.rad() < abs(result) * 2.0**-130
        return mp.mpf(result.mid())


def row(kind: str, n: int, cell: int) -> tuple[list[Real], Real]:
    """The error is relative to the first two terms."""
    octave, place = divmod(cell, 2**CELL_BITS)
    reach = mp.mpf(2) ** (LOWEST_OCTAVE + octave - CELL_BITS - 1)
    centre = reach * (2 ** (CELL_BITS + 1) + 2 * place + 1)
    c, error = fit(lambda t: value(kind, n, centre + t), -reach, reach, TERMS - 1)
    (c0, c0_low), (c1, c1_low) = doubles(c[0], 2), doubles(c[1], 2)
    entries = [c0, c1, c0_low, c1_low, *c[2:6], *c[12:], *c[6:12]]
    return entries, error / (abs(c[0]) + abs(c[1]) * reach)


def generate() -> str:
    rows = [[[row(kind, n, cell) for cell in range(CELLS)] for n in range(ORDERS)] for kind in "jy"]
    error = max(error for kind in rows for order in kind for _, error in order)
    return header(
        "spherical",
        [
            constant(
                "The first cell starts at 2 to this power.",
                "int spherical_lowest_octave",
                LOWEST_OCTAVE,
            ),
            constant(
                "An octave has 2 to this power of cells.", "int spherical_cell_bits", CELL_BITS
            ),
            constant("The cells for each function.", "int spherical_cells", CELLS),
            large_array(
                f"j and then y, at each order; relative error {power_of_two(error)}.",
                f"double spherical_rows[2][{ORDERS}][{CELLS}][16]",
                ([[entries for entries, _ in order] for order in kind] for kind in rows),
            ),
        ],
    )
