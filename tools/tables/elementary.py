"""Tables for the exponential, the logarithm, the arctangent, the sine and the cosine."""

import struct

import mpmath as mp

from emit import Real, array, constant, doubles, fit, header, large_array, on_grid, power_of_two


def exp2_entry(exponent: Real) -> list[float]:
    head = float(2**exponent)
    return [head, float(2**exponent / head - 1)]


def bits(value: float) -> int:
    return int(struct.unpack("<Q", struct.pack("<d", value))[0])


def exp2_slope(r: Real) -> Real:
    return mp.expm1(r * mp.ln2) / r if r != 0 else +mp.ln2


def log_entry(index: int) -> list[Real]:
    # Multiples of 2^-8, which makes m * inverse - 1 exact. The first is 1, for arguments near 1.
    inverse = 1 if index == 0 else on_grid(1 / (1 + (index + mp.mpf(0.5)) / 128), 8)
    head = on_grid(-mp.log(inverse), 42)
    return [inverse, head, *doubles(-mp.log(inverse) - head, 2)]


def generate() -> str:
    eighths = [exp2_entry(mp.mpf(j) / 8) for j in range(8)]
    heads = [bits(head) - (j << 49) for j, (head, _) in enumerate(eighths)]
    full, full_error = fit(exp2_slope, -mp.mpf(1) / 16, mp.mpf(1) / 16, 6)
    ln2_head = on_grid(mp.ln2, 42)
    return header(
        "elementary",
        [
            constant("ln 2 in double-double.", "double ln_two[2]", doubles(mp.ln2, 2)),
            constant(
                "ln 2 again, with a head whose product with a binary exponent is exact.",
                "double ln_two_short[3]",
                [ln2_head, *doubles(mp.ln2 - ln2_head, 2)],
            ),
            constant("1 / ln 2.", "double log2_e[2]", doubles(1 / mp.ln2, 2)),
            constant("pi / 2.", "double half_pi[2]", doubles(mp.pi / 2, 2)),
            constant("2 / pi.", "double two_over_pi[2]", doubles(2 / mp.pi, 2)),
            large_array(
                "2^(j / 128) = head (1 + tail).",
                "double exp2_steps[128][2]",
                (exp2_entry(mp.mpf(j) / 128) for j in range(128)),
            ),
            array(
                "The bits of the head of 2^(j / 8), less j 2^49.",
                "std::uint64_t exp2_heads[8]",
                heads,
            ),
            array("The relative tails.", "double exp2_tails[8]", (t for _, t in eighths)),
            array(
                "The upper and lower halves of the heads and the upper halves of the tails.",
                "std::uint32_t exp2_halves[3][8]",
                [
                    [head >> 32 for head in heads],
                    [head & 0xFFFFFFFF for head in heads],
                    [bits(tail) >> 32 for _, tail in eighths],
                ],
            ),
            array(
                f"(2^r - 1) / r on |r| <= 1/16; error {power_of_two(full_error)}.",
                "double exp2_full[7]",
                full,
            ),
            large_array(
                "For m in 1 + [j, j + 1) / 128: an inverse, then -ln of it in three doubles, the "
                "first a multiple of 2^-42.",
                "double log_steps[128][4]",
                map(log_entry, range(128)),
            ),
            array(
                "1 / (2 k + 3).",
                "double odd_reciprocals[8][2]",
                (doubles(mp.mpf(1) / (2 * k + 3), 2) for k in range(8)),
            ),
            large_array(
                "atan(j / 64).",
                "double atan_steps[65][2]",
                (doubles(mp.atan(mp.mpf(j) / 64), 2) for j in range(65)),
            ),
            large_array(
                "cos(pi j / 64) in double-double.",
                "double cos_steps[128][2]",
                (doubles(mp.cospi(mp.mpf(j) / 64), 2) for j in range(128)),
            ),
        ],
    )
