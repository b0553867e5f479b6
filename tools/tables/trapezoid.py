"""The trapezoid rule's nodes, and for each cell of the (v, x) plane the step and window it needs.

K_v(x) = int_0^inf exp(-x cosh u) cosh(v u) du. With step h the midpoint rule errs by
2 |K_{v + 2 pi i / h}(x)|, which Arb gives; the dropped tails are summed directly. Both are held to
the tolerance at a cell's corners, for K and for the integrand of K'.
"""

import itertools
import math
from dataclasses import dataclass
from functools import cache

import flint
import mpmath as mp
import numpy as np
from emit import array, constant, header, words
from numpy.typing import NDArray

ORDER_LIMIT = 48
LOWEST_OCTAVE = -14
# Two cells to an octave, up to x = 48.
EDGES = [m * 2.0**e for e in range(LOWEST_OCTAVE, 6) for m in (1.0, 1.5)]
# In units of ln 2 / 128, so that v u is exact in base 2 for a short v.
STEPS = [13, 15, 17, 19, 22, 25, 28, 31, 33, 35, 38, 42, 47, 53, 57, 62, 68]
WIDEST_VECTOR = 8
FINE_BITS = 59
COARSE_BITS = 29


@dataclass(frozen=True)
class Cell:
    level: int
    first: int
    count: int


def spacing(level: int) -> float:
    return STEPS[level] * math.log(2) / 128


@cache
def coarsest_level(order: int, x: float, bits: int) -> int:
    with flint.ctx.workprec(400):
        exact = flint.acb(x).bessel_k(order)
        for level in reversed(range(len(STEPS))):
            alias = flint.acb(x).bessel_k(flint.acb(order, 2 * math.pi / spacing(level)))
            if abs(alias / exact) * 2 < 2.0**-bits:
                return level
    raise ValueError(f"no step is fine enough at v = {order}, x = {x}")


def log2_terms(order: int, x: float, level: int) -> tuple[NDArray[np.float64], NDArray[np.float64]]:
    """log2 of exp(v u - x cosh u), and cosh u, at the nodes."""
    u = (np.arange(400) + 0.5) * spacing(level)
    return (order * u - x * np.cosh(u)) / math.log(2), np.cosh(u)


def window(order: int, x: float, level: int, bits: int) -> tuple[int, int]:
    exponents, cosh = log2_terms(order, x, level)
    terms = np.exp2(exponents - exponents.max())
    below = 2 * np.cumsum(terms) / terms.sum()  # twice, for the mirror nodes
    above = np.cumsum((terms * cosh)[::-1])[::-1] / (terms * cosh).sum()
    return int((below < 2.0**-bits).sum()), int((above >= 2.0**-bits).sum())


def make_cell(order: int, column: int, bits: int) -> Cell:
    corners = list(itertools.product((order, order + 1), EDGES[column : column + 2]))
    level = min(coarsest_level(v + 1, x, bits) for v, x in corners)
    windows = [window(v, x, level, bits + 1) for v, x in corners]
    first = min(low for low, _ in windows)
    count = max(high for _, high in windows) - first
    for v, x in corners:
        exponents = log2_terms(v, x, level)[0][first : first + count + WIDEST_VECTOR - 1]
        # What the kernel relies on: no term leaves the range, and the middle one is near the peak.
        assert exponents.max() < 940 and (bits == COARSE_BITS or exponents.min() > -900)
        assert exponents.max() - exponents[count // 2] < 36
    return Cell(level, first, count)


def generate() -> str:
    grid = list(itertools.product(range(ORDER_LIMIT), range(len(EDGES) - 1)))
    tiers = {bits: [make_cell(v, column, bits) for v, column in grid] for bits in (FINE_BITS, COARSE_BITS)}

    levels, heads, tails = [], [], []
    for level, step in enumerate(STEPS):
        ends = [c.first + c.count for cells in tiers.values() for c in cells if c.level == level]
        weight = mp.log(step * mp.ln2 / 256, 2)
        weight_head = mp.nint(weight * 2**32) / 2**32
        levels.append([step / 128, weight_head, weight - weight_head, len(heads)])
        length = -(-(max(ends) + WIDEST_VECTOR - 1) // WIDEST_VECTOR) * WIDEST_VECTOR
        for k in range(length):
            head, tail = words(mp.cosh((2 * k + 1) * step * mp.ln2 / 256) / mp.ln2, 2)
            heads.append(head)
            tails.append(tail)

    def cell_table(name: str, bits: int) -> str:
        return array(
            f"For an error of 2^-{bits}, by floor(v), then by the half octave of x.",
            f"trapezoid_cell trapezoid_{name}_cells[{len(grid)}]",
            ([c.level, c.first, c.count] for c in tiers[bits]),
        )

    return header(
        "trapezoid",
        [
            constant("The cells cover v and x below this.", "int trapezoid_limit", ORDER_LIMIT),
            constant("And x from 2 to this power.", "int trapezoid_lowest_octave", LOWEST_OCTAVE),
            constant("Cells for each order.", "int trapezoid_columns", len(EDGES) - 1),
            "struct trapezoid_level {\n"
            "  double step;         // h / ln 2\n"
            "  double weight_head;  // log2(h / 2), a multiple of 2^-32\n"
            "  double weight_tail;\n"
            "  std::int64_t offset;  // of its nodes\n"
            "};",
            "struct trapezoid_cell {\n"
            "  std::uint8_t level;\n  std::uint8_t first;\n  std::uint8_t count;\n};",
            array("The steps.", f"trapezoid_level trapezoid_levels[{len(levels)}]", levels),
            array("cosh((k + 1/2) h) / ln 2.", f"double trapezoid_cosh[{len(heads)}]", heads),
            array("Their low words.", f"double trapezoid_cosh_tails[{len(tails)}]", tails),
            cell_table("fine", FINE_BITS),
            cell_table("coarse", COARSE_BITS),
        ],
    )
