"""ln I_0, ln I_1, ln I_2 and ln I_1' as piecewise polynomials, on the subintervals of K's."""

from functools import partial

import flint
import mpmath as mp

from emit import Real, header
from k01 import LOWEST_OCTAVE, SUBINTERVALS
from piecewise import tables


def logarithm(orders: tuple[int, ...], x: Real) -> Real:
    """Of the mean of I over these orders, which for 0 and 2 is the derivative of I_1."""
    with flint.ctx.workprec(200):
        total = sum((flint.arb(x).bessel_i(n) for n in orders), flint.arb(0))
        result = (total / len(orders)).log()
        assert result.rad() < 2.0**-130
        return mp.mpf(result.mid())


def generate() -> str:
    functions = [partial(logarithm, orders) for orders in ((0,), (1,), (2,), (0, 2))]
    return header(
        "i01", tables("i01", "I_0, I_1, I_2, then I_1'", functions, LOWEST_OCTAVE, SUBINTERVALS)
    )
