"""The constants that J and Y need to twice a double's precision, beside their zeros."""

import mpmath as mp

from emit import Real, array, doubles, fit, header, power_of_two

TERMS = 13


def even(square: Real) -> Real:
    mu = mp.sqrt(square)
    return (mp.rgamma(1 + mu) + mp.rgamma(1 - mu)) / 2


def odd(square: Real) -> Real:
    mu = mp.sqrt(square)
    return (mp.rgamma(1 + mu) - mp.rgamma(1 - mu)) / (2 * mu) if mu else +mp.euler


def generate() -> str:
    halves = [fit(f, mp.mpf(0), mp.mpf(0.25), TERMS - 1) for f in (even, odd)]
    return header(
        "beside_zero",
        [
            array(
                "pi / 2, as the sum of three doubles.",
                "double long_half_pi[3]",
                doubles(mp.pi / 2, 3),
            ),
            array(
                "The even half of 1 / Gamma(1 + mu), and its odd half over mu, in powers of "
                "mu^2 <= 1/4 with double-double coefficients; error "
                f"{power_of_two(max(error for _, error in halves))}.",
                f"double reciprocal_gamma_halves[2][{TERMS}][2]",
                ([doubles(c, 2) for c in coefficients] for coefficients, _ in halves),
            ),
        ],
    )
