"""Debye's polynomials, and the zero of his exponent."""

from fractions import Fraction

import mpmath as mp

from emit import array, constant, doubles, header

TERMS = 16


def polynomials(count: int) -> list[list[Fraction]]:
    """P_0 to P_count, where U_k(p) = p^k P_k(p^2), by DLMF 10.41.9."""
    result = [[Fraction(1)]]
    for k in range(1, count + 1):
        padded = [Fraction(0), *result[-1], Fraction(0)]
        result.append(
            [
                (2 * m - 1) * ((2 * m - 1) * padded[j + 1] - (2 * m - 5) * padded[j]) / (8 * m)
                for j, m in enumerate(range(k, 3 * k + 1, 2))
            ]
        )
    return result


def generate() -> str:
    p = polynomials(TERMS)
    limit = mp.findroot(lambda t: mp.asinh(1 / t) - mp.hypot(1, t), 0.66)
    return header(
        "debye",
        [
            array(
                "[j][k - 1] is the coefficient of q^j in P_k(q).",
                f"double debye_coefficients[{TERMS + 1}][{TERMS}]",
                (
                    [float(p[k][j]) if j <= k else 0 for k in range(1, TERMS + 1)]
                    for j in range(TERMS + 1)
                ),
            ),
            array(
                "The same, times k + 2 j.",
                f"double weighted_debye_coefficients[{TERMS + 1}][{TERMS}]",
                (
                    [float(p[k][j] * (k + 2 * j)) if j <= k else 0 for k in range(1, TERMS + 1)]
                    for j in range(TERMS + 1)
                ),
            ),
            array(
                "[0][k - 1] is P_k(1), and [1][k - 1] is k times that.",
                f"double stirling_coefficients[2][{TERMS}]",
                ([float(sum(p[k]) * k**n) for k in range(1, TERMS + 1)] for n in (0, 1)),
            ),
            constant(
                "The x / v at which g(x / v) = eta / v vanishes: Laplace's limit.",
                "double laplace_limit[4]",
                doubles(limit, 4),
            ),
            constant(
                "g' there.", "double laplace_slope[2]", doubles(-mp.hypot(1, limit) / limit, 2)
            ),
            constant(
                "g'' / 2 there.",
                "double laplace_curvature",
                1 / (2 * limit**2 * mp.hypot(1, limit)),
            ),
        ],
    )
