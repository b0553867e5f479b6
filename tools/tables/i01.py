"""ln I_0, ln I_1 and ln I_2 as piecewise polynomials, on the subintervals of K's."""

from functools import partial

import flint
import mpmath as mp

from emit import Real, header
from k01 import LOWEST_OCTAVE, SUBINTERVALS
from piecewise import tables


def logarithm(order: int, x: Real) -> Real:
    with flint.ctx.workprec(200):
        result = flint.arb(x).bessel_i(order).log()
        assert result.rad() < 2.0**-130
        return mp.mpf(result.mid())


def generate() -> str:
    functions = [partial(logarithm, order) for order in range(3)]
    return header(
        "i01", tables("i01", "I_0, I_1, then I_2", functions, LOWEST_OCTAVE, SUBINTERVALS)
    )
