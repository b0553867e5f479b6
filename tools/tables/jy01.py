"""J_0, J_1, J_2, Y_0 and Y_1 themselves as piecewise polynomials."""

from functools import partial

import flint
import mpmath as mp

from emit import Real, header
from piecewise import tables

LOWEST_OCTAVE = -10
SUBINTERVALS = 104  # up to x = 8


def value(kind: str, order: int, x: Real) -> Real:
    with flint.ctx.workprec(250):
        result = getattr(flint.arb(x), f"bessel_{kind}")(order)
        assert result.rad() < 2.0**-130
        return mp.mpf(result.mid())


def generate() -> str:
    functions = [partial(value, *each) for each in zip("jjjyy", (0, 1, 2, 0, 1))]
    contents = "J_0, J_1, J_2, Y_0, then Y_1"
    return header("jy01", tables("jy01", contents, functions, LOWEST_OCTAVE, SUBINTERVALS))
