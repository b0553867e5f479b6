"""H in e^x K_a(x) sqrt(2 x / pi) = 1 + (a^2 - 1/4) H / x, for 0 <= a <= 1, on subintervals of x.

H is interpolated at Chebyshev's nodes in s = a^2 and in t = 1 / x less the subinterval's centre. The
products T_j(s) T_k(t) that do not matter are dropped, which leaves a triangle of coefficients.
"""

import flint
import mpmath as mp

from emit import Real, array, chebyshev_nodes, constant, header, on_grid, power_of_two

LOWEST_OCTAVE = -2
EDGES = [0.25, 0.5, 1, 2, 4, 8, 48]
LENGTHS = [
    20,
    19,
    18,
    15,
    14,
    11,
    9,
    7,
    5,
    4,
    3,
]  # of the polynomial in t, for each power of s - 1/2


def bracket(s: Real, w: Real) -> Real:
    with flint.ctx.workprec(500):
        x = 1 / flint.arb(w)
        scaled = x.bessel_k(flint.arb(s).sqrt(), scaled=True) * (2 * x / flint.arb.pi()).sqrt()
        return mp.mpf((scaled - 1).mid()) / ((s - 0.25) * w)


def chebyshev_powers(count: int, slope: Real, offset: Real) -> list[list[Real]]:
    """[k][m] is the coefficient of u^m in T_k(slope u + offset)."""
    rows = [[1] + [0] * count, [offset, slope] + [0] * (count - 1)]
    while len(rows) < count:
        last, shifted = rows[-1], [0, *rows[-1]]
        rows.append([2 * (offset * a + slope * b) - c for a, b, c in zip(last, shifted, rows[-2])])
    return rows


def transform(count: int) -> Real:
    """From values at Chebyshev's nodes to Chebyshev's coefficients."""
    angles = [mp.mpf(2 * n + 1) / (2 * count) for n in range(count)]
    return mp.matrix(
        [[mp.cospi(k * a) * min(k + 1, 2) / count for a in angles] for k in range(count)]
    )


def subinterval(low: float, high: float) -> tuple[list[Real], Real]:
    centre = on_grid((1 / mp.mpf(low) + 1 / mp.mpf(high)) / 2, 8)
    reach = max(1 / mp.mpf(low) - centre, centre - 1 / mp.mpf(high))
    squares, offsets = chebyshev_nodes(0, 1, 12), chebyshev_nodes(-reach, reach, 26)
    values = mp.matrix([[bracket(s, centre + t) for t in offsets] for s in squares])
    series = transform(len(squares)) * values * transform(len(offsets)).T
    in_s, in_t = chebyshev_powers(len(LENGTHS), 2, 0), chebyshev_powers(LENGTHS[0], 1 / reach, 0)
    kept = [(j, k) for j, length in enumerate(LENGTHS) for k in range(length)]
    c = {(i, m): sum(series[j, k] * in_s[j][i] * in_t[k][m] for j, k in kept) for i, m in kept}

    def error(s: Real, t: Real) -> Real:
        fitted = sum(each * (s - 0.5) ** i * t**m for (i, m), each in c.items())
        return abs((fitted - bracket(s, centre + t)) * (s - 0.25) * (centre + t))

    worst = max(error(mp.mpf(s), reach * t) for s in (1e-9, 0.6, 0.999) for t in (-1, 0.1, 1))
    head = on_grid(c[0, 0], 30)
    return [centre, head, c[0, 0] - head, *list(c.values())[1:]], worst


def generate() -> str:
    subintervals = [subinterval(low, high) for low, high in zip(EDGES, EDGES[1:])]
    return header(
        "base_orders",
        [
            constant(
                "Each subinterval is an octave from 2 to this power on, but the last ends at 48.",
                "int base_lowest_octave",
                LOWEST_OCTAVE,
            ),
            array(
                "Terms in t for each power of s - 1/2.",
                f"std::uint8_t base_lengths[{len(LENGTHS)}]",
                LENGTHS,
            ),
            array(
                "The centre, the head of the constant, then the coefficients by power of s and "
                "of t; "
                f"error {', '.join(power_of_two(error) for _, error in subintervals)}.",
                f"double base_subintervals[{len(subintervals)}][{2 + sum(LENGTHS)}]",
                (row for row, _ in subintervals),
            ),
        ],
    )
