"""The gamma function: its even and odd halves near 1, and its logarithm from 1/8 to 52."""

import mpmath as mp

from emit import Real, array, doubles, fit, header, large_array, on_grid, power_of_two


def even(square: Real) -> Real:
    mu = mp.sqrt(square)
    return (1 - square) * (mp.gamma(1 + mu) + mp.gamma(1 - mu)) / 2


def odd(square: Real) -> Real:
    mu = mp.sqrt(square)
    return (1 - square) * (mp.gamma(1 + mu) - mp.gamma(1 - mu)) / (2 * mu) if mu else -mp.euler


def log_gamma_subinterval(index: int) -> tuple[list[Real], Real]:
    width = mp.mpf(2) ** (index // 8 - 3) / 8
    centre = (8 + index % 8 + mp.mpf(0.5)) * width
    c, error = fit(lambda t: mp.loggamma(centre + t), -width / 2, width / 2, 11)
    return [
        centre,
        0,
        on_grid(c[0], 24),
        c[0] - on_grid(c[0], 24),
        *doubles(c[1], 2),
        *c[2:],
    ], error


def generate() -> str:
    halves = [fit(f, mp.mpf(0), mp.mpf(0.25), 11) for f in (even, odd)]
    subintervals = [log_gamma_subinterval(index) for index in range(69)]
    return header(
        "gamma",
        [
            array(
                "(1 - mu^2) times the even half of Gamma(1 + mu), and times its odd half over mu, "
                "in powers of mu^2 <= 1/4 with double-double coefficients; error "
                f"{power_of_two(max(error for _, error in halves))}.",
                "double gamma_halves[2][12][2]",
                ([doubles(c, 2) for c in coefficients] for coefficients, _ in halves),
            ),
            large_array(
                "ln Gamma(v) on eight subintervals to an octave from v = 1/8: the centre v0, a "
                "gap, then the coefficients in v - v0, the first two in double-double; error "
                f"{power_of_two(max(error for _, error in subintervals))}.",
                "double log_gamma_subintervals[69][16]",
                (row for row, _ in subintervals),
            ),
        ],
    )
