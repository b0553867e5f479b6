"""Fits of the solution of the paper's matching condition: w = -z1, and 1 / sigma0^2 - alpha."""

import math

import mpmath as mp

from emit import Real, array, chebyshev_nodes, constant, header, interpolate, power_of_two

LENGTH = 16
LOG_SUBINTERVALS = 10  # of two octaves each, from alpha = 2^-20 to 1
INVERSE_SUBINTERVALS = 4  # of 1 / alpha


def correction(m: int, alpha: Real, s: Real) -> Real:
    """1 + sum (-1)^n I_n / n! at x = 0, from the cumulants of H under each tilted Gaussian."""
    total = mp.mpf(0)
    for j in range(m + 1):
        cumulants = [-alpha * j * s - j * j * s / 2 - alpha] + [
            (-1) ** r * (1 + r * s * (alpha + j) ** 2) / 2 for r in range(2, m - j + 1)
        ]
        moments = [mp.mpf(1)]
        for n in range(1, m - j + 1):
            moments.append(mp.fdot(cumulants[:n], moments[::-1]) / n)
        weight = (-alpha * mp.exp((j - 1) * s / 2)) ** j / math.factorial(j)
        total += weight * sum((-1) ** n * moment for n, moment in enumerate(moments))
    return total


def solve(m: int, alpha: Real) -> tuple[Real, Real]:
    stirling = mp.loggamma(alpha) - (alpha - 0.5) * mp.log(alpha) + alpha - mp.log(2 * mp.pi) / 2

    def defect(s: Real) -> Real:
        return mp.log(alpha * s * correction(m, alpha, s) ** 2) + 1 - alpha * s - 2 * stirling

    low, high = 1 / (alpha + 4), min(1 / alpha, mp.mpf(50))
    for _ in range(12):
        middle = (low + high) / 2
        low, high = (middle, high) if defect(middle) < 0 else (low, middle)
    s = mp.findroot(defect, (low, high), tol=1e-60, verify=False)
    assert low <= s <= high

    def width_defect(t: Real) -> Real:
        return mp.log(alpha * s * 2 * (mp.expm1(t) - t) / t**2)

    t = mp.findroot(width_defect, -3 * mp.log(alpha * s), tol=1e-50)
    return t / s, 1 / s - alpha


def order_at(subinterval: int, t: Real) -> Real:
    """t runs over [-1/2, 1/2]."""
    if subinterval < LOG_SUBINTERVALS:
        return 4 ** (subinterval - LOG_SUBINTERVALS + 0.5 + t)
    return INVERSE_SUBINTERVALS / (subinterval - LOG_SUBINTERVALS + 0.5 + t)


def generate() -> str:
    nodes = chebyshev_nodes(-0.5, 0.5, LENGTH)
    table, worst = [], mp.mpf(0)
    for m in (2, 4, 6, 8):
        rows = []
        for subinterval in range(LOG_SUBINTERVALS + INVERSE_SUBINTERVALS):
            solutions = [solve(m, order_at(subinterval, t)) for t in nodes]
            rows.append([interpolate(nodes, values) for values in zip(*solutions, strict=True)])
            for c, exact in zip(
                rows[-1], solve(m, order_at(subinterval, mp.mpf(0.5))), strict=True
            ):
                worst = max(worst, abs(mp.polyval(c[::-1], 0.5) / exact - 1))
        table.append(rows)
    return header(
        "matching",
        [
            constant(
                "Subintervals of two octaves, below alpha = 1.",
                "int matching_log_subintervals",
                LOG_SUBINTERVALS,
            ),
            constant(
                "Equal subintervals of 1 / alpha above it.",
                "int matching_inverse_subintervals",
                INVERSE_SUBINTERVALS,
            ),
            array(
                "[M / 2 - 1][subinterval][w, or 1 / sigma0^2 - alpha], in "
                "powers of the distance from the "
                f"subinterval's centre over its width; relative error {power_of_two(worst)}.",
                f"double matching_fits[4][{LOG_SUBINTERVALS + INVERSE_SUBINTERVALS}][2][{LENGTH}]",
                table,
            ),
        ],
    )
