"""The expansions of Airy's functions for a large argument (DLMF 9.7.2), and their zeros (9.9)."""

import mpmath as mp

from emit import Real, array, constant, header, interpolate, power_of_two

PAIRS = 9  # of an even and an odd term
LISTED_ZEROS = 32
FITTED_AT = (33, 40, 60, 200)
# Each function's zeros, its derivative, and the shift of the index in t.
KINDS = ((mp.airyaizero, 0, 1), (mp.airyaizero, 1, 3), (mp.airybizero, 0, 3), (mp.airybizero, 1, 1))


def coefficient(k: int, of_derivative: bool) -> Real:
    u = mp.fprod(range(2 * k + 1, 6 * k, 2)) / (mp.mpf(216) ** k * mp.factorial(k))
    return u * (6 * k + 1) / (1 - 6 * k) if of_derivative else u


def excess_of_zero(kind: int, m: int) -> tuple[Real, Real]:
    """1 / t^2, and the excess of the zero's size over t^(2/3), relative to that."""
    zero, derivative, shift = KINDS[kind]
    t = 3 * mp.pi * (4 * m - shift) / 8
    return 1 / t**2, -zero(m, derivative) / mp.cbrt(t) ** 2 - 1


def fit_of_zeros(kind: int) -> tuple[list[Real], Real]:
    points = [excess_of_zero(kind, m) for m in FITTED_AT]
    c = interpolate([u for u, _ in points], [excess / u for u, excess in points])
    checks = [excess_of_zero(kind, m) for m in (34, 36, 48, 90, 1000)]
    return c, max(abs(u * mp.polyval(c[::-1], u) - excess) for u, excess in checks)


def generate() -> str:
    fits = [fit_of_zeros(kind) for kind in range(len(KINDS))]
    indices = range(1, LISTED_ZEROS + 1)
    return header(
        "airy_expansions",
        [
            constant("The terms of each parity.", "std::size_t airy_pairs", PAIRS),
            array(
                "[0] has u_k and [1] has v_k: first for k = 2, 4, ..., then for k = 1, 3, ...",
                f"double airy_expansions[2][2][{PAIRS}]",
                (
                    [[coefficient(2 * j + first, prime) for j in range(PAIRS)] for first in (2, 1)]
                    for prime in (False, True)
                ),
            ),
            constant("The zeros that are listed.", "std::size_t listed_airy_zeros", LISTED_ZEROS),
            array(
                "The first zeros of Ai, Ai', Bi and Bi'.",
                f"double airy_zeros[4][{LISTED_ZEROS}]",
                ([zero(m, derivative) for m in indices] for zero, derivative, _ in KINDS),
            ),
            array(
                "The later ones are -t^(2/3) (1 + p(1 / t^2) / t^2). These are the coefficients of "
                f"p; error {power_of_two(max(error for _, error in fits))}.",
                f"double airy_zero_fits[4][{len(FITTED_AT)}]",
                (c for c, _ in fits),
            ),
        ],
    )
