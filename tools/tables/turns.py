"""The digits of 1 / (2 pi) and of 2 pi, in base 2^24, for reducing any built-in number exactly."""

import mpmath as mp

from emit import Real, array, header

BITS = 24
# The largest exponent of a long double, and the seven digits that its widest form reads past that.
COUNT = 16384 // BITS + 8


def digits(value: Real, count: int) -> list[int]:
    whole = int(mp.floor(mp.ldexp(value, BITS * count)))
    return [whole >> (BITS * (count - 1 - j)) & (2**BITS - 1) for j in range(count)]


def generate() -> str:
    with mp.workprec(BITS * COUNT + 64):
        inverse, turn = digits(1 / (2 * mp.pi), COUNT), digits(2 * mp.pi / 2**BITS, 7)
    return header(
        "turns",
        [
            array("1 / (2 pi), after the point.", f"std::uint32_t inverse_turn[{COUNT}]", inverse),
            array("2 pi / 2^24, likewise.", "std::uint32_t turn[7]", turn),
        ],
    )
