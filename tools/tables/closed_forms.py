"""K's closed forms at half-integer orders, and its polynomials at integer orders.

See k/real/half_integer.ipp and k/real/integer.ipp.
"""

from math import factorial

from emit import array, constant, header

HALF_INTEGER_ORDERS = 6
LARGEST_INTEGER_ORDER = 20  # up to which the coefficients are exact in a double


def padded(row: list[float], length: int) -> list[float]:
    return row + [0] * (length - len(row))


def of_k(n: int) -> list[float]:
    """DLMF 10.49.12."""
    return [factorial(n + k) / (factorial(k) * factorial(n - k) * 2**k) for k in range(n + 1)]


def of_descent(n: int) -> list[float]:
    return [a + (k - 0.5) * b for k, (a, b) in enumerate(zip([*of_k(n), 0], [0, *of_k(n)]))]


def of_matern(n: int) -> list[float]:
    return [*padded([c / of_k(n)[n] for c in reversed(of_k(n))], 6), 2 if n >= 4 else 1e300]


def integer_polynomials() -> list[list[float]]:
    rows = [padded([1.0], LARGEST_INTEGER_ORDER)] * 2
    for n in range(2, LARGEST_INTEGER_ORDER + 1):
        rows.append([a + (n - 1) * b for a, b in zip(rows[-2], [0, *rows[-1]])])
    return rows


def generate() -> str:
    return header(
        "closed_forms",
        [
            constant(
                "The orders 1/2, 3/2, ...", "std::size_t half_integer_orders", HALF_INTEGER_ORDERS
            ),
            array(
                "[0][n][k] is the coefficient of x^-k in K, [1][n][k] in -K', and [2][n][k] that "
                "of x^k in the Matern function. [2][n][6] is the x above which its terms of degree "
                "4 and 5 weigh too much for an uncompensated sum.",
                f"double half_integer_coefficients[3][{HALF_INTEGER_ORDERS}][8]",
                (
                    [padded(f(n), 8) for n in range(HALF_INTEGER_ORDERS)]
                    for f in (of_k, of_descent, of_matern)
                ),
            ),
            constant(
                "The last row below.", "std::size_t largest_integer_order", LARGEST_INTEGER_ORDER
            ),
            array(
                "[n][k] is the coefficient of w^k in A + B. One has the even powers, and the "
                "other the odd.",
                f"double integer_coefficients[{LARGEST_INTEGER_ORDER + 1}]"
                f"[{LARGEST_INTEGER_ORDER}]",
                integer_polynomials(),
            ),
        ],
    )
