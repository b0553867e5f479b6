"""Where the two power series of K are small corrections to its leading term, and sin(pi mu).

K = T (F(-v) + R F(v)), with T = Gamma(v) (2 / x)^v / 2, F(a) = 0F1(; 1 + a; x^2 / 4) and
R = -pi / (4 v sin(pi v) T^2). The kernel forms F(-v) - 1 and R F(v) in plain doubles, so each must
be small, for K and for both its derivatives. They are large near an integer, where they cancel.
"""

import mpmath as mp

from emit import Real, array, constant, fit, header, large_array, power_of_two

ORDER_LIMIT = 32
TABLED_ORDERS = 9  # the limit is the same at all higher ones
BUCKETS = 32  # to a unit of v
TERMS = 8  # of F, which serve up to x = 1/2
LARGEST_SHARE = 0.1  # of K or K': rounding then costs under 0.3 ulp
LARGEST_ORDER_SHARE = 0.35  # of dK/dv, which may err by several ulp


def corrections(v: Real, x: Real) -> tuple[Real, Real]:
    y = x * x / 4
    first = sum(y**k / (mp.factorial(k) * mp.rf(1 - v, k)) for k in range(1, 4))
    if v > TERMS + 0.5:  # the second series is below the last bit
        return first, mp.mpf(0)
    return first, mp.gamma(-v) / mp.gamma(v) * y**v * (1 + y / (1 + v))


def is_small(v: Real, x: Real) -> bool:
    step = mp.mpf(2) ** -20
    parts = corrections(v, x)
    by_x = [(b - a) / step for a, b in zip(parts, corrections(v, x * (1 + step)), strict=True)]
    by_v = [(b - a) / step for a, b in zip(parts, corrections(v + step, x), strict=True)]
    slopes = [a - b / v for a, b in zip(parts, by_x, strict=True)]

    def size(pair: tuple[Real, Real] | list[Real]) -> Real:
        return abs(pair[0]) + 1.5 * abs(pair[1])  # the second passes through more roundings

    return bool(
        max(size(parts) / (1 + sum(parts)), size(slopes) / abs(1 + sum(slopes))) < LARGEST_SHARE
        and sum(parts) > -1
        and size(by_v) < LARGEST_ORDER_SHARE * (mp.log(2 / x) + mp.digamma(v))
    )


def limit(bucket: int) -> float:
    ends = [mp.mpf(bucket + end) / BUCKETS for end in (0, 1)]
    if ends[0] < 0.125 or any(v == int(v) and v <= TERMS for v in ends):
        return 0.0
    candidates = (m * 2.0**e for e in range(-2, -40, -1) for m in (2, 1.75, 1.5, 1.25))
    with mp.workprec(64):
        return next(x for x in candidates if all(is_small(v, mp.mpf(x)) for v in ends))


def generate() -> str:
    sine, error = fit(lambda square: mp.sincpi(mp.sqrt(square)), mp.mpf(0), mp.mpf(0.25), 9)
    limits = [limit(bucket) for bucket in range(ORDER_LIMIT * BUCKETS)]
    assert len(set(limits[TABLED_ORDERS * BUCKETS :])) == 1
    return header(
        "small_argument",
        [
            constant("Entries to a unit of v.", "int small_argument_buckets", BUCKETS),
            constant(
                "The last entry serves from here on.", "double small_argument_orders", TABLED_ORDERS
            ),
            large_array(
                "The series serve below this x.",
                f"double small_argument_limits[{TABLED_ORDERS * BUCKETS + 1}]",
                limits[: TABLED_ORDERS * BUCKETS + 1],
            ),
            array(
                f"sin(pi mu) / (pi mu) in powers of mu^2 <= 1/4; error {power_of_two(error)}.",
                "double sinc_pi[10]",
                sine,
            ),
        ],
    )
