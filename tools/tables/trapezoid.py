"""The trapezoid rule's nodes, and for each cell of the (v, x) plane the step and window it needs.

K_v(x) = int_0^inf exp(-x cosh u) cosh(v u) du. With step h the midpoint rule errs by
2 |K_{v + 2 pi i / h}(x)|, which Arb gives; the dropped tails are summed directly. Both are held to
the tolerance at a cell's corners, for the integrand of K', which is the most demanding.
"""

import itertools
import math
from dataclasses import dataclass
from functools import cache

import flint
import mpmath as mp
import numpy as np
from numpy.typing import NDArray

from emit import array, constant, doubles, header, large_array

ORDER_LIMIT = 32
LOWEST_OCTAVE = -14
# Two cells to an octave, up to x = 48.
EDGES = [m * 2.0**e for e in range(LOWEST_OCTAVE, 6) for m in (1.0, 1.5)]
# In units of ln 2 / 128, so that v u is exact in base 2 for a short v.
STEPS = [15, 17, 19, 22, 25, 28, 31, 33, 35, 36, 38, 40, 42, 47, 53, 57, 62, 68]
WIDEST_VECTOR = 8
BITS = 57.5


@dataclass(frozen=True)
class Cell:
    level: int
    first: int
    count: int
    ceiling: int  # log2 of a bound on the sum


def spacing(level: int) -> float:
    return STEPS[level] * math.log(2) / 128


@cache
def coarsest_level(order: int, x: float) -> int:
    with flint.ctx.workprec(400):
        exact = flint.acb(x).bessel_k(order)
        for level in reversed(range(len(STEPS))):
            alias = flint.acb(x).bessel_k(flint.acb(order, 2 * math.pi / spacing(level)))
            if abs(alias / exact) * 2 < 2.0**-BITS:
                return level
    raise ValueError(f"no step is short enough at v = {order}, x = {x}")


def log2_terms(order: int, x: float, level: int) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """log2 of exp(v u - x cosh u), and cosh u, at the nodes."""
    u = (np.arange(400) + 0.5) * spacing(level)
    return (order * u - x * np.cosh(u)) / math.log(2), np.cosh(u)


def window(order: int, x: float, level: int) -> tuple[int, int]:
    exponents, cosh = log2_terms(order, x, level)
    terms = np.exp2(exponents - exponents.max())
    outer = terms * cosh
    below = 2 * np.cumsum(terms) / terms.sum()  # twice, for the mirror nodes
    above = np.cumsum(outer[::-1])[::-1] / outer.sum()
    return int((below < 2.0 ** -(BITS + 1)).sum()), int((above >= 2.0**-BITS).sum())


def make_cell(order: int, column: int) -> Cell:
    corners = list(itertools.product((order, order + 1), EDGES[column : column + 2]))
    level = min(coarsest_level(v + 1, x) for v, x in corners)
    windows = [window(v, x, level) for v, x in corners]
    first = min(low for low, _ in windows)
    count = max(high for _, high in windows) - first
    loaded = [
        log2_terms(v, x, level)[0][first : first + count + WIDEST_VECTOR - 1] for v, x in corners
    ]
    peaks = [exponents.max() for exponents in loaded]
    # What the compensated kernel relies on: no term underflows, and the sum is near its ceiling.
    assert min(exponents.min() for exponents in loaded) > -900
    assert max(peaks) - min(peaks) < 39
    return Cell(level, first, count, math.ceil(max(peaks)) + 4)


def generate() -> str:
    grid = list(itertools.product(range(ORDER_LIMIT), range(len(EDGES) - 1)))
    cells = [make_cell(v, column) for v, column in grid]

    levels, offsets = [], []
    heads: list[float] = []
    tails = []
    for level, step in enumerate(STEPS):
        ends = [c.first + c.count for c in cells if c.level == level]
        weight = mp.log(step * mp.ln2 / 256, 2)
        weight_head = mp.nint(weight * 2**32) / 2**32
        levels.append([step / 128, weight_head, weight - weight_head])
        offsets.append(len(heads))
        length = -(-(max(ends, default=0) + 2 * WIDEST_VECTOR - 1) // WIDEST_VECTOR) * WIDEST_VECTOR
        for k in range(length):
            head, tail = doubles(mp.cosh((2 * k + 1) * step * mp.ln2 / 256) / mp.ln2, 2)
            heads.append(head)
            tails.append(tail)

    return header(
        "trapezoid",
        [
            constant("The cells cover v below this.", "int trapezoid_orders", ORDER_LIMIT),
            constant("And x from 2 to this power.", "int trapezoid_lowest_octave", LOWEST_OCTAVE),
            constant("Cells for each order.", "int trapezoid_columns", len(EDGES) - 1),
            "struct trapezoid_level {\n"
            "  double step;         // h / ln 2\n"
            "  double weight_head;  // log2(h / 2), a multiple of 2^-32\n"
            "  double weight_tail;\n"
            "};",
            "struct alignas(8) trapezoid_cell {\n"
            "  std::uint16_t begin;   // in the tables of nodes\n"
            "  std::int16_t ceiling;  // the sum is below 2 to this power, and within 2^45 of it\n"
            "  std::uint8_t level;\n"
            "  std::uint8_t first;  // k at begin\n"
            "  std::uint8_t count;\n};",
            array("The steps.", f"trapezoid_level trapezoid_levels[{len(levels)}]", levels),
            large_array("cosh((k + 1/2) h) / ln 2.", f"double trapezoid_cosh[{len(heads)}]", heads),
            large_array("Their low parts.", f"double trapezoid_cosh_tails[{len(tails)}]", tails),
            large_array(
                f"For an error of 2^-{BITS}, by floor(v), then by the half octave of x.",
                f"trapezoid_cell trapezoid_cells[{len(grid)}]",
                ([offsets[c.level] + c.first, c.ceiling, c.level, c.first, c.count] for c in cells),
            ),
        ],
    )
