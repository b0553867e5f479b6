"""I and K at the orders 0 and 1 for a complex argument: see methods/solutions/orders_01.ipp.

The series' three members are the function at the orders 0 and 1, and the derivative at the order 1.
"""

from collections.abc import Callable

import flint
import mpmath as mp

from emit import Real, array, constant, header, power_of_two

TERMS = 11  # of each power series
# The least |w| of each pair of sums, and their number of poles.
SUMS = {"": (1.25, 16), "far_": (12, 8)}
BITS = 600
Amplitude = Callable[[flint.acb], flint.acb]


def series(member: int) -> list[list[Real]]:
    """The coefficients of w^2k in A and in B (DLMF 10.25.2 and 10.31.1)."""
    n = min(member, 1)
    a, b = [], []
    for k in range(TERMS):
        term = 1 / (mp.mpf(2) ** (2 * k + n) * mp.factorial(k) * mp.factorial(k + n))
        weight = mp.ln2 + (mp.digamma(k + 1) + mp.digamma(k + n + 1)) / 2
        power = 2 * k + 1 if member == 2 else 1
        a.append(term * power)
        b.append(term * (power * weight - (member == 2)))
    return [a, b]


def amplitude(order: int, sign: int) -> Amplitude:
    """D - 1 for a sign of 1, and E - 1 for -1. On the cut, E is the limit from below."""

    def excess(w: flint.acb) -> flint.acb:
        z = w if sign > 0 else -w.conjugate()
        with flint.ctx.workprec(BITS):
            for bits in (BITS, 3 * BITS):  # Arb's power series cancels at a large z
                flint.ctx.prec = bits
                f = z.bessel_k(order, scaled=True) * z.sqrt() * (2 / flint.acb.pi()).sqrt() - 1
                if f.rad() < 2.0**-150:
                    break
        assert f.rad() < 2.0**-150
        return (f if sign > 0 else f.conjugate()).mid()

    return excess


def border(radius: float, count: int) -> list[flint.acb]:
    """Points on the edge of the first quadrant outside the disc, where the error is greatest."""
    shares = [mp.sin(mp.pi / 2 * (k + 0.5) / count) ** 2 for k in range(count)]
    points = [radius * mp.expjpi(s / 2) for s in shares]
    points += [radius * axis / s**2 for s in shares for axis in (1, 1j)]
    return [flint.acb(complex(w)) for w in points]


def least_squares(rows: list[list[flint.acb]], values: list[flint.acb]) -> list[flint.acb]:
    matrix = flint.acb_mat(rows)
    adjoint = matrix.conjugate().transpose()
    right = adjoint * flint.acb_mat([[value] for value in values])
    return [c.mid() for c in (adjoint * matrix).solve(right, algorithm="approx").entries()]


def poles_for(points: list[flint.acb], values: list[flint.acb], count: int) -> list[complex]:
    """Those of a near-best p / q, by Sanathanan and Koerner's iteration on p - f q = 0."""
    lower = [flint.acb(0)] * count
    for _ in range(6):
        weights = [1 / abs(flint.acb_poly([*lower, 1])(w)).mid() for w in points]
        rows = [
            [w**k * weight for k in range(count)] + [-f * w**k * weight for k in range(count)]
            for w, f, weight in zip(points, values, weights)
        ]
        targets = [f * w**count * weight for w, f, weight in zip(points, values, weights)]
        lower = least_squares(rows, targets)[count:]
    roots = flint.acb_poly([*lower, 1]).roots(tol=1e-30)
    return sorted((-complex(root) for root in roots), key=abs)


def pole_sum(
    order: int, sign: int, radius: float, count: int
) -> tuple[list[complex], list[complex], float]:
    """The t_j and c_j of the sum of c_j / (w + t_j), and its error. D's are real."""
    f = amplitude(order, sign)
    points = border(radius, 60)
    if sign > 0:
        points += [w.conjugate() for w in points]
    values = [f(w) for w in points]
    poles = [t.real if sign > 0 else t for t in poles_for(points, values, count)]
    residues = least_squares([[(1 / (w + t)).mid() for t in poles] for w in points], values)
    error = max(
        float(abs(sum(c / (w + t) for c, t in zip(residues, poles)) - f(w)))
        for w in border(radius, 97)
    )
    return poles, [complex(c) for c in residues], error


def sums(prefix: str, radius: float, count: int) -> list[str]:
    with flint.ctx.workprec(BITS):
        decay = [pole_sum(order, 1, radius, count) for order in (0, 1)]
        growth = [pole_sum(order, -1, radius, count) for order in (0, 1)]
    return [
        constant("The least |w| of the next two tables.", f"double {prefix}radius_01", radius),
        array(
            f"For each order, D's t_j and c_j; error {power_of_two(max(e for *_, e in decay))}.",
            f"double {prefix}decay_01[2][2][{count}]",
            ([[each.real for each in row] for row in (t, c)] for t, c, _ in decay),
        ),
        array(
            "For each order, the real and the imaginary parts of E's t_j, and then of its c_j; "
            f"error {power_of_two(max(e for *_, e in growth))}.",
            f"double {prefix}growth_01[2][4][{count}]",
            (
                [
                    [getattr(each, part) for each in row]
                    for row in (t, c)
                    for part in ("real", "imag")
                ]
                for t, c, _ in growth
            ),
        ),
    ]


def generate() -> str:
    blocks = [
        array(
            "For each member, A and B.", f"double series_01[3][2][{TERMS}]", map(series, range(3))
        )
    ]
    for prefix, size in SUMS.items():
        blocks += sums(prefix, *size)
    return header("orders_01", blocks)
