"""The Maclaurin series of Airy's functions (DLMF 9.4.1 to 9.4.4)."""

import mpmath as mp

from emit import array, constant, doubles, header

TERMS = 60


def generate() -> str:
    value, slope = mp.airyai(0), -mp.airyai(0, 1)
    series = ((value, 2), (slope, 4), (value / 2, 5), (slope, 1))
    rows = [
        [
            doubles(first / (9**k * mp.factorial(k) * mp.rf(mp.mpf(thirds) / 3, k)), 2)
            for first, thirds in series
        ]
        for k in range(TERMS)
    ]
    return header(
        "airy_series",
        [
            constant("sqrt 3.", "double root_three[2]", doubles(mp.sqrt(3), 2)),
            constant(
                "1 / (2 sqrt(pi)).", "double airy_amplitude[2]", doubles(0.5 / mp.sqrt(mp.pi), 2)
            ),
            array(
                "Ai = f - g and Bi = sqrt 3 (f + g). [0] has the heads of the coefficients of t^3k "
                "in f, g / t, f' / t^2 and g', from its place 4 k on, and [1] has their tails.",
                f"double airy_series[2][{4 * TERMS}]",
                ([each[part] for row in rows for each in row] for part in range(2)),
            ),
        ],
    )
