"""McMahon's expansions of the zeros of cylinder functions and of their derivatives (DLMF 10.21.19
and 10.21.20), by reverting the series of their phases in exact arithmetic."""

import flint
import mpmath as mp

from emit import Real, array, constant, header, interpolate

TERMS = 8


def hankel_terms(square: flint.fmpq, of_derivative: bool) -> list[flint.fmpq]:
    """a_k or b_k at v^2 = square (DLMF 10.17.1 and 10.17.8)."""
    a = [flint.fmpq(1)]
    for k in range(1, 2 * TERMS + 2):
        a.append(a[-1] * (4 * square - (2 * k - 1) ** 2) / (8 * k))
    if not of_derivative:
        return a
    return [a[0], *(a[k - 1] * (4 * square + 4 * k * k - 1) / (8 * k) for k in range(1, len(a)))]


def corrections(square: int, of_derivative: bool) -> list[Real]:
    """The coefficients of 1 / beta, 1 / beta^3, ... in x - beta, where beta = x + atan(Q / P)."""
    terms = hankel_terms(flint.fmpq(square), of_derivative)
    flint.ctx.cap = len(terms)
    p, q = (
        flint.fmpq_series([c * (-1) ** (k // 2) * int(k % 2 == odd) for k, c in enumerate(terms)])
        for odd in (0, 1)
    )
    y = flint.fmpq_series([0, 1])  # 1 / x
    phase = (q / p).atan()
    shift = -phase((y / (1 + y * phase)).reversion())
    return [mp.mpf(int(c.p)) / int(c.q) for c in (shift[2 * k + 1] for k in range(TERMS))]


def polynomials(of_derivative: bool) -> list[list[Real]]:
    squares = range(TERMS + 1)
    values = [corrections(square, of_derivative) for square in squares]
    nodes = [mp.mpf(square) for square in squares]
    return [
        interpolate(nodes[: k + 2], [row[k] for row in values[: k + 2]]) + [0] * (TERMS - 1 - k)
        for k in range(TERMS)
    ]


def generate() -> str:
    return header(
        "mcmahon",
        [
            constant("The terms after beta.", "std::size_t mcmahon_terms", TERMS),
            array(
                "[0][k][j] is the coefficient of v^2j / beta^(2k + 1) for a cylinder function, and "
                "[1][k][j] that for its derivative.",
                f"double mcmahon[2][{TERMS}][{TERMS + 1}]",
                (polynomials(prime) for prime in (False, True)),
            ),
        ],
    )
