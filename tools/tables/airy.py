"""Olver's variable zeta, and Airy's functions at the nodes of their Taylor series."""

import mpmath as mp

from emit import Real, constant, doubles, fit, header, large_array, power_of_two
from olver import odd_series

STEPS = range(-42, 24)  # 1 - x / v, in 32nds
REACH = 104  # Airy's argument, in eighths


def zeta_rate(gap: Real) -> Real:
    """zeta / gap, at x / v = 1 - gap (DLMF 10.20.2)."""
    square = gap * (2 - gap)
    series = mp.re(odd_series(square)) if abs(square) > 1e-25 else mp.mpf(1) / 3
    return (2 - gap) * mp.cbrt(3 * series / 2) ** 2


def zeta_row(step: int) -> tuple[list[Real], Real]:
    reach = mp.mpf(1) / 64
    c, error = fit(lambda t: zeta_rate(2 * step * reach + t), -reach, reach, 13)
    return [*doubles(c[0], 2), *doubles(c[1], 2), *c[2:]], error


def generate() -> str:
    rows = [zeta_row(step) for step in STEPS]
    nodes = [mp.mpf(j) / 8 for j in range(-REACH, REACH + 1)]
    return header(
        "airy",
        [
            constant("The row of zeta_rows for x = v.", "int zeta_middle_row", -STEPS[0]),
            large_array(
                "zeta / d about each multiple of 1/32 in d = 1 - x / v, with the first two "
                f"coefficients in double-double; error {power_of_two(max(e for _, e in rows))}.",
                f"double zeta_rows[{len(rows)}][16]",
                (row for row, _ in rows),
            ),
            constant("The node at 0.", "int airy_middle_node", REACH),
            large_array(
                "Ai and Ai' in double-double at the multiples of 1/8; then the same for -Bi.",
                f"double airy_nodes[2][{len(nodes)}][4]",
                (
                    [[*doubles(sign * f(t), 2), *doubles(sign * f(t, 1), 2)] for t in nodes]
                    for sign, f in ((1, mp.airyai), (-1, mp.airybi))
                ),
            ),
        ],
    )
