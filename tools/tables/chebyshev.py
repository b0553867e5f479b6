"""The matrices that take a function's values over an octave to its piecewise polynomials.

The first gives Chebyshev's coefficients on [1, 2], and the second expands each T_k on each
subinterval: see arithmetic/interpolation.ipp.
"""

from dataclasses import dataclass
from functools import partial

import mpmath as mp

from emit import Real, array, chebyshev_nodes, fit, header, on_grid

NODES = 24


@dataclass(frozen=True)
class Layout:
    name: str
    subintervals: int  # to an octave
    terms: int
    chebyshev_terms: int  # those that matter at this accuracy

    @property
    def reach(self) -> Real:
        return mp.mpf(0.5) / self.subintervals

    def centre(self, subinterval: int) -> Real:
        return 1 + (2 * subinterval + 1) * self.reach


FULL = Layout("full", 8, 12, NODES)
SINGLE = Layout("single", 32, 4, 13)


def chebyshev(k: int, centre: Real, t: Real = 0) -> Real:
    return mp.cos(k * mp.acos(2 * (centre + t) - 3))


def expansions(layout: Layout) -> str:
    def coefficients(k: int, subinterval: int) -> list[Real]:
        t_k = partial(chebyshev, k, layout.centre(subinterval))
        c, _ = fit(t_k, -layout.reach, layout.reach, layout.terms - 1)
        return [on_grid(each, 150) for each in c]  # which leaves zeros exact

    return array(
        "[k][m][subinterval] is the coefficient of t^m in T_k, economised where k is too high.",
        f"double {layout.name}_expansions"
        f"[{layout.chebyshev_terms}][{layout.terms}][{layout.subintervals}]",
        (
            list(zip(*(coefficients(k, subinterval) for subinterval in range(layout.subintervals))))
            for k in range(layout.chebyshev_terms)
        ),
    )


def generate() -> str:
    nodes = [mp.mpf(float(x)) for x in reversed(chebyshev_nodes(1, 2, NODES))]
    inverse = mp.matrix([[chebyshev(k, x) for k in range(NODES)] for x in nodes]) ** -1
    columns = [[inverse[k, j] for k in range(NODES)] for j in range(NODES)]
    return header(
        "chebyshev",
        [
            array("Chebyshev's nodes on [1, 2].", f"double octave_nodes[{NODES}]", nodes),
            array(
                "[j][0][k] + [j][1][k] is the weight of node j in the coefficient of T_k. "
                "The first "
                "is a multiple of 2^-26.",
                f"double node_weights[{NODES}][2][{NODES}]",
                ([[on_grid(w, 26) for w in c], [w - on_grid(w, 26) for w in c]] for c in columns),
            ),
            expansions(FULL),
            expansions(SINGLE),
        ],
    )
