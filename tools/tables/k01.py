"""ln K_0, ln K_1 and ln(-K_1') as piecewise polynomials: see arithmetic/piecewise.ipp."""

from functools import partial

import flint
import mpmath as mp

from emit import Real, header
from piecewise import tables

LOWEST_OCTAVE = -15
SUBINTERVALS = 194  # up to x = 640, where K is still far from underflow


def logarithm(which: int, x: Real) -> Real:
    # Arb's series cancels by 2 x / ln 2 bits; from x = 100 on it sums the asymptotic one.
    with flint.ctx.workprec(200 + (int(3 * x) if x < 100 else 0)):
        at = flint.arb(x)
        result = (at.bessel_k(which) if which < 2 else at.bessel_k(0) + at.bessel_k(1) / at).log()
        assert result.rad() < 2.0**-130
        return mp.mpf(result.mid())


def generate() -> str:
    functions = [partial(logarithm, which) for which in range(3)]
    return header(
        "k01", tables("k01", "K_0, K_1, then -K_1'", functions, LOWEST_OCTAVE, SUBINTERVALS)
    )
