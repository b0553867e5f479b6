"""ln(e^x K_v(x)) as polynomials in v and u = ln(x / 2), on rectangles: see k/real/patches.ipp.

A patch is interpolated at Chebyshev's nodes, and the products T_i T_j that its row has no place for
are dropped. Each octave of v + 1/4 is cut into strips along x, and each strip into 2, 4 or 8
patches, in the way that needs the fewest.

The values come from the trapezoid rule on DLMF 10.32.9, which at all of a patch's nodes is one
product of matrices. Arb's own K then checks each patch as it is stored.
"""

import itertools
from dataclasses import dataclass
from functools import cache

import flint
import numpy as np
from flint import arb, arb_mat
from numpy.polynomial.chebyshev import chebvander
from numpy.polynomial.polynomial import polyval2d
from numpy.typing import NDArray

from emit import Real, constant, header, large_array, power_of_two

ORDERS = 32
OFFSET = 0.25  # the cells of v are eighths of an octave of v + OFFSET
OCTAVES = 7
LOWEST_OCTAVE = -15
EDGES = [m * 2.0**e for e in range(LOWEST_OCTAVE, 6) for m in (1.0, 1.5)] + [64.0]
# Powers of a = v - v0 that go with each four powers of t = u - u0.
POWERS = (14, 12, 8, 4)
SINGLE_POWERS = (10, 6, 2)
ORDER_NODES, LOG_NODES = 16, 19
GRID = np.cos(np.linspace(0, np.pi, 25))


@cache
def nodes(count: int) -> list[Real]:
    return [(arb(2 * n + 1) / (2 * count)).cos_pi() for n in range(count)]


@cache
def transform(count: int) -> Real:
    """From values at Chebyshev's nodes to Chebyshev's coefficients."""
    return arb_mat(
        [[x.chebyshev_t(k) * min(k + 1, 2) / count for x in nodes(count)] for k in range(count)]
    ).mid()


@cache
def trapezoid_nodes() -> list[Real]:
    return [(k + arb(0.5)) / 16 for k in range(360)]


@dataclass(frozen=True)
class Interval:
    low: float
    high: float

    def at(self, place: Real) -> Real:
        return (arb(self.low) + self.high) / 2 + (arb(self.high) - self.low) / 2 * place

    @property
    def centre(self) -> float:
        return round((self.low + self.high) * 2**9) / 2**10

    def powers(self, count: int) -> Real:
        """[m][k] is the coefficient of (y - centre)^m in T_k on this interval."""
        reach = self.at(1) - self.at(0)
        place = flint.arb_poly([(self.centre - self.at(0)) / reach, 1 / reach])
        rows = [flint.arb_poly([1]), place]
        while len(rows) < count:
            rows.append(2 * place * rows[-1] - rows[-2])
        return arb_mat([[row[m] for row in rows] for m in range(count)])


@cache
def order_factors(orders: Interval) -> Real:
    rows = [[(orders.at(a) * s).cosh() / 16 for s in trapezoid_nodes()] for a in nodes(ORDER_NODES)]
    return arb_mat(rows).mid()


@cache
def argument_factors(logs: Interval) -> Real:
    xs = [2 * logs.at(t).exp() for t in nodes(LOG_NODES)]
    exponents = [[x * (1 - s.cosh()) for x in xs] for s in trapezoid_nodes()]
    return arb_mat([[y.exp() if y > -2000 else 0 for y in row] for row in exponents]).mid()


def as_floats(matrix: Real) -> NDArray[np.float64]:
    return np.array([float(c) for c in matrix.entries()]).reshape(ORDER_NODES, LOG_NODES)


def places(powers: tuple[int, ...]) -> NDArray[np.bool_]:
    kept = np.zeros((ORDER_NODES, LOG_NODES), bool)
    for block, count in enumerate(powers):
        kept[:count, 4 * block : 4 * block + 4] = True
    return kept


def masked(matrix: Real, kept: NDArray[np.bool_]) -> Real:
    return arb_mat(
        ORDER_NODES, LOG_NODES, [c if keep else 0 for c, keep in zip(matrix.entries(), kept.flat)]
    )


def on_grid(series: NDArray[np.float64]) -> NDArray[np.float64]:
    return chebvander(GRID, ORDER_NODES - 1) @ series @ chebvander(GRID, LOG_NODES - 1).T


@cache
def differentiation() -> Real:
    """[j][k] is the coefficient of T_k in the derivative of T_j."""
    every = range(LOG_NODES)
    return arb_mat(
        [[j * min(k + 1, 2) if k < j and (j - k) % 2 else 0 for k in every] for j in every]
    )


@cache
def integration() -> Real:
    """Its inverse, with no constant term."""
    result = arb_mat(LOG_NODES, LOG_NODES)
    for k in range(LOG_NODES - 1):
        result[k, k + 1] = arb(1) / ((k + 1) * min(k + 1, 2))
        if k > 1:
            result[k, k - 1] = arb(-1) / (2 * (k - 1))
    return result


class Patch:
    def __init__(self, orders: Interval, logs: Interval) -> None:
        self.orders, self.logs = orders, logs
        values = (order_factors(orders) * argument_factors(logs)).entries()
        logarithms = arb_mat(ORDER_NODES, LOG_NODES, [k.log() for k in values])
        self.series = transform(ORDER_NODES) * logarithms * transform(LOG_NODES).transpose()

        # The derivative is cut and then integrated. Cutting the series itself would leave an error
        # whose derivative is hundreds of times as large.
        slope = self.series * differentiation()
        kept = np.roll(places(POWERS), -1, axis=1) & (np.arange(LOG_NODES) < LOG_NODES - 1)
        self.slope_error = np.where(kept, 0, as_floats(slope)) / float(logs.at(1) - logs.at(0))
        self.cut = masked(slope, kept) * integration()
        for i in range(POWERS[0]):
            self.cut[i, 0] = self.series[i, 0]
        x = 2 * np.exp([float(logs.at(g)) for g in GRID])
        self.rate = x - on_grid(as_floats(slope)) / float(logs.at(1) - logs.at(0))  # -x K' / K

    def fits(self) -> bool:
        # The small orders are the common ones, and should nearly always be rounded correctly.
        tolerance = 2 ** (-57 if self.orders.low < 3.7 else -55.8)
        error = on_grid(as_floats(self.series - self.cut))
        slope_error = error - on_grid(self.slope_error) / self.rate
        return bool(np.abs(error).max() < tolerance and np.abs(slope_error).max() < 2**-55.3)

    def row(self) -> tuple[list[float], float]:
        """With the error of its first terms alone."""
        c = self.orders.powers(ORDER_NODES) * self.cut
        c *= self.logs.powers(LOG_NODES).transpose()
        heads = []
        for place in ((0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (0, 2)):
            heads.append(round(float(c[place]) * 2**10) / 2**10)
            c[place] -= heads[-1]
        rest = as_floats(c)
        lines = [
            rest[:count, 4 * block : 4 * block + 4].ravel() for block, count in enumerate(POWERS)
        ]
        a, t = np.meshgrid(
            *([float(i.at(g)) - i.centre for g in GRID] for i in (self.orders, self.logs))
        )
        single_error = np.abs(polyval2d(a, t, np.where(places(SINGLE_POWERS), 0, rest))).max()
        return [self.orders.centre, self.logs.centre, *heads, *np.concatenate(lines)], single_error

    def error_of(self, row: list[float]) -> float:
        """Against Arb, at the corners."""
        worst = 0.0
        exponents = [(0, 0), (1, 0), (0, 1), (1, 1), (2, 0), (0, 2)]
        exponents += [
            (i, 4 * b + j) for b, n in enumerate(POWERS) for i in range(n) for j in range(4)
        ]
        for v, u in itertools.product(
            (self.orders.low, self.orders.high), (self.logs.low, self.logs.high)
        ):
            with flint.ctx.workprec(500):
                true = (2 * arb(u).exp()).bessel_k(arb(v), scaled=True).log()
            a, t = arb(v) - row[0], arb(u) - row[1]
            fitted = sum(c * a**i * t**j for c, (i, j) in zip(row[2:], exponents, strict=True))
            worst = max(worst, float(abs(fitted - true).upper()))
        return worst


@cache
def log_edge(edge: int) -> float:
    return float((arb(EDGES[edge]) / 2).log())


@cache
def patch(octave: int, parts: int, part: int, first: int, end: int) -> Patch:
    low, high = (OFFSET * (2**octave * (1 + n / parts) - 1) for n in (part, part + 1))
    high = ORDERS if high == ORDERS - OFFSET else high
    return Patch(Interval(low, high), Interval(log_edge(first), log_edge(end)))


def strips(octave: int) -> list[tuple[int, int, int]]:
    """Each one's number of patches, first edge and last edge."""
    columns = len(EDGES) - 1
    best: dict[int, list[tuple[int, int, int]]] = {columns: []}
    ends = dict.fromkeys((2, 4, 8), columns)
    for first in reversed(range(columns)):
        for parts in ends:
            ends[parts] = min(ends[parts], first + 12)
            while ends[parts] > first and not all(
                patch(octave, parts, part, first, ends[parts]).fits() for part in range(parts)
            ):
                ends[parts] -= 1
        choices = (
            [(parts, first, end), *best[end]]
            for parts in ends
            for end in range(first + 1, ends[parts] + 1)
        )
        best[first] = min(choices, key=lambda choice: sum(strip[0] for strip in choice))
    return best[0]


def generate() -> str:
    cells = np.zeros((8 * OCTAVES + 1, 64), int)
    rows: list[list[float]] = []
    errors, single_errors = [], []
    with flint.ctx.workprec(128):
        for octave in range(OCTAVES):
            for parts, first, end in strips(octave):
                for part, among in enumerate(np.split(8 * octave + np.arange(8), parts)):
                    cells[among, first:end] = len(rows) * (1 + sum(POWERS) // 2)
                    each = patch(octave, parts, part, first, end)
                    row, single_error = each.row()
                    rows.append(row)
                    errors.append(each.error_of(row))
                    single_errors.append(single_error)
    cells[-1] = cells[-2]
    return header(
        "patches",
        [
            constant("The patches cover v below this.", "int patch_orders", ORDERS),
            constant("And x from 2 to this power.", "int patch_lowest_octave", LOWEST_OCTAVE),
            constant("Half an octave of x to a column.", "int patch_columns", len(EDGES) - 1),
            constant(
                "Along x.",
                "int most_patches_of_an_order",
                max(len(set(each[: len(EDGES) - 1])) for each in cells),
            ),
            large_array(
                "Where a cell's row starts, in eights: "
                f"by the eighth of an octave of v + {OFFSET}, then by 64 columns.",
                f"std::uint16_t patch_starts[{cells.size}]",
                map(int, cells.flat),
            ),
            large_array(
                f"Error at the corners {power_of_two(max(errors))}, and "
                f"{power_of_two(max(single_errors))} in single precision.",
                f"double patch_rows[{len(rows) * len(rows[0])}]",
                itertools.chain(*rows),
            ),
        ],
    )
