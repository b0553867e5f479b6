"""Truncated Taylor series in two variables, at many points.

A series is an array whose entry [a, b, n] is the coefficient of s^a t^b at point n.
"""

import math
from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]


def product(first: Array, second: Array) -> Array:
    rows, columns, _ = first.shape
    result = np.zeros_like(first)
    for a, b in np.ndindex(rows, columns):
        result[a:, b:] += first[a, b] * second[: rows - a, : columns - b]
    return result


def quotient(numerator: Array, denominator: Array) -> Array:
    rows, columns, _ = numerator.shape
    rest, result = numerator.copy(), np.empty_like(numerator)
    for a, b in np.ndindex(rows, columns):
        result[a, b] = rest[a, b] / denominator[0, 0]
        rest[a:, b:] -= result[a, b] * denominator[: rows - a, : columns - b]
    return result


def _power_series(coefficient: Callable[[int], float], series: Array) -> Array:
    """The sum of coefficient(k) times the k-th power of the series less its constant."""
    change = series.copy()
    change[0, 0] = 0
    result = np.zeros_like(series)
    for k in range(sum(series.shape[:2]) - 2, -1, -1):
        result = product(result, change)
        result[0, 0] = coefficient(k)
    return result


def exp_from_one(series: Array) -> Array:
    """The exponential of the series less its constant."""
    return _power_series(lambda k: 1 / math.factorial(k), series)


def log_from_one(series: Array) -> Array:
    """The logarithm of a series whose constant is 1."""
    return _power_series(lambda k: k and -((-1) ** k) / k, series)


def last_derivative(series: Array) -> Array:
    """The derivative that the last coefficient stands for."""
    rows, columns, _ = series.shape
    return series[-1, -1] * math.factorial(rows - 1) * math.factorial(columns - 1)  # type: ignore[no-any-return]
