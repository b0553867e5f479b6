"""The partial derivatives that the library has no kernel for, from those that it has.

Each function takes flat arrays of doubles, and gives d^(a+b) f / dv^a dx^b. The sign is -1 for K
and 1 for I.
"""

import math

import numpy as np

from sce import _ufuncs
from sce._functions import DERIVATIVES_OF
from sce._taylor import Array, exp_from_one, last_derivative, log_from_one, product, quotient

# The recurrences cancel by (2 x)^b in a scaled function or a logarithm. From here on the asymptotic
# solution of Riccati's equation is the better, and this many steps take it to its least error.
FAR_ARGUMENT = 20
MOST_STEPS = 30
AT_ONCE = 4096  # points, so that the series stay in the cache


def _order_series(sign: int, a: int, v: Array, x: Array) -> Array:
    """ln K or ln I less its value, as a series in the order."""
    series = np.zeros((a + 1, 1, len(x)))
    if a == 1:
        series[1, 0] = (_ufuncs.log_kv_gradient if sign < 0 else _ufuncs.log_iv_gradient)(v, x)[1]
    elif a == 2:
        _, dv, _, dvv, _, _ = _ufuncs.log_kv_hessian(v, x)
        series[1:, 0] = dv, dvv / 2
    return series


def _in_order(name: str, a: int, v: Array, x: Array) -> Array:
    """Of any function but a logarithm or Matern's, for b = 0."""
    value: Array = getattr(_ufuncs, name)(v, x)
    if a == 0:
        return value
    if name.startswith("k"):
        return value * last_derivative(exp_from_one(_order_series(-1, a, v, x)))
    order = np.where(v > -1, v, -v)
    slope = getattr(_ufuncs, name)(order, x) * _ufuncs.log_iv_gradient(order, x)[1]
    slope[(x == 0) & (order > 0)] = 0
    # DLMF 10.27.2, with the angle reduced exactly.
    whole = np.round(order)
    angle, weight = np.pi * (order - whole), 2 * (1 - 2 * (whole % 2))
    k, k_slope = _ufuncs.kv(order, x), _ufuncs.kv_dv(order, x)
    k_part = np.cos(angle) * k + np.where(angle == 0, 0, np.sin(angle) / np.pi * k_slope)
    mirrored: Array = -slope - weight * k_part * (np.exp(-x) if name == "ive" else 1)
    return np.where(v > -1, slope, mirrored)


def _by_recurrence(name: str, a: int, b: int, v: Array, x: Array) -> Array:
    """Of K, I, J or Y itself. The last two have no derivative in the order."""
    if a == 0 and b > 0:
        return DERIVATIVES_OF[f"{name}p"].nth(v, x, b)  # type: ignore[no-any-return]
    weight = (-0.5 if name == "kv" else 0.5) ** b  # DLMF 10.29.5
    terms = (math.comb(b, k) * _in_order(name, a, v + (2 * k - b), x) for k in range(b + 1))
    return weight * sum(terms, np.zeros_like(x))


def _by_product_rule(sign: int, name: str, a: int, b: int, v: Array, x: Array) -> Array:
    rate = -sign * np.where(x < 0, -1.0, 1.0)
    terms = [
        math.comb(b, k) * rate ** (b - k) * _by_recurrence(name[:2], a, k, v, x)
        for k in range(b + 1)
    ]
    return np.sum(terms, axis=0) * np.exp(rate * x)  # type: ignore[no-any-return]


def _without_power(sign: int, a: int, b: int, v: Array, x: Array) -> Array:
    """x^(-sign v) times K or I, over its value at x, as a series in v and x (DLMF 10.29.4)."""
    series = np.zeros((a + 1, b + 1, len(x)))
    series[0, 0] = 1
    own = _order_series(sign, a, v, x)
    ratios: list[Array] = []
    ratios_over_2x: list[Array] = []
    for k in range(1, b + 1):
        ratios += [_ufuncs.iv_ratio(v + k - 1, x) if sign > 0 else _ufuncs.kv_ratio(k - 1 - v, x)]
        # Below this x the ratio of I is x / (2 v + 2 k) to all the bits, and may underflow.
        is_linear = (sign > 0) & (x < 1e-100)
        ratios_over_2x += [np.where(is_linear, 1 / (4 * (v + k)), ratios[-1] / (2 * x))]
        weight = exp_from_one(_order_series(sign, a, v + sign * k, x) - own)[:, 0]
        for more in range(min(k, b - k) + 1):
            size = math.prod(ratios_over_2x[:more] + ratios[more:])
            series[:, k + more] += weight * size * sign**k * math.comb(k, more) / math.factorial(k)
    return series


def _log_near(sign: int, a: int, b: int, v: Array, x: Array) -> Array:
    of_power = sign * (v, 1, 0)[a] * -math.factorial(b - 1) / (-x) ** b
    rest = last_derivative(log_from_one(_without_power(sign, a, b, v, x)))
    pole = np.where((v, 1, 0)[a] == 0, 0, of_power)
    return np.where(np.isinf(pole), pole, rest + pole)


def _scaled_log_far(sign: int, a: int, b: int, v: Array, x: Array) -> Array:
    """The logarithm of the scaled function less its value, as a series in v and t = dx / x.

    With X = x (1 + t), its derivative u in ln X solves
        u^2 + 2 sign X u = v^2 - sign X - (1 + t) u'.
    Each of Newton's steps takes u' from the last, and so gains a factor of about X.
    """
    errors = np.cumprod((np.arange(MOST_STEPS) + b + 1) / (2 * x.min()))
    steps = min(MOST_STEPS, 2 + b.bit_length() + a + int(np.sum(errors > 1e-17)))
    line, given, u = np.zeros((3, a + 1, b + steps, len(x)))
    line[0, :2] = 1
    given[:, 0] = (v * v, 2 * v, np.ones_like(v))[: a + 1]
    given -= sign * x * line
    u[0, 0] = sign * v * v / (np.hypot(v, x) + x)
    for kept in range(b + steps - 1, b - 1, -1):
        weighted = u * np.arange(kept + 1)[:, None]
        u = u[:, :kept]
        known = given[:, :kept] - weighted[:, 1:] - weighted[:, :-1]
        u = quotient(known + product(u, u), 2 * (u + sign * x * line[:, :kept]))
    in_x = quotient(u, line[:, :b]) / np.arange(1, b + 1)[:, None]
    return np.concatenate([_order_series(sign, a, v, x), in_x], axis=1)


def _scaled_or_log(name: str, a: int, b: int, v: Array, x: Array) -> Array:
    sign, is_log = -1 if "k" in name else 1, name.startswith("log")
    size = x if is_log or sign < 0 or a > 0 else np.abs(x)
    # Below the order -1, I has a share of K that is negligible only far out.
    far = (size >= FAR_ARGUMENT) & (size >= -2 * v)
    # K is even in the order. So is I without that share, and at a whole order.
    mirrored = (v < 0) & ((sign < 0) | (far & (v <= -1)) | ((a == 0) & (v == np.floor(v))))
    order = np.where(mirrored, -v, v)
    far |= mirrored & (size >= FAR_ARGUMENT)
    result = np.empty_like(x)
    near = (a, b, order[~far], x[~far])
    result[~far] = _log_near(sign, *near) if is_log else _by_product_rule(sign, name, *near)
    value = getattr(_ufuncs, name)(v, x)
    if far.any():
        series = _scaled_log_far(sign, a, b, order[far], size[far])
        rate = last_derivative(series if is_log else exp_from_one(series)) / x[far] ** b
        result[far] = np.where(np.isinf(x[far]), 0, rate if is_log else value[far] * rate)
    return np.where(np.isnan(value), np.nan, np.where(mirrored, (-1) ** a, 1) * result)


def _matern_at_zero(a: int, b: int, v: Array) -> Array:
    """From the term in x^b of its first series. A derivative that does not exist counts as 0."""
    term = np.zeros((a + 1, 1, len(v)))
    term[0] = math.factorial(b) if b % 2 == 0 else 0
    for k in range(1, b // 2 + 1):
        factor = np.array([k - v, -np.ones_like(v), np.zeros_like(v)])[: a + 1, None]
        term = quotient(term, 4 * k * factor)
    return np.where(2 * v > b, last_derivative(term), 0)


def _matern(a: int, b: int, v: Array, x: Array) -> Array:
    value, dv, _, dvv, _, _ = _ufuncs.matern_hessian(v, x)
    in_order = np.zeros((a + 1, b + 1, len(x)))
    in_order[:, 0] = (value, dv, dvv / 2)[: a + 1]
    result = last_derivative(product(in_order, _without_power(-1, a, b, v, x)))
    result = np.where(x == 0, _matern_at_zero(a, b, v), np.where(value == 0, 0, result))
    return np.where(np.isnan(value), np.nan, result)


def _of_few(name: str, a: int, b: int, v: Array, x: Array) -> Array:
    if name.startswith("matern"):
        return _matern(a, b, v, x) * (1 if name == "matern" else -1)
    if b == 0:
        return _in_order(name, a, v, x)
    return (_by_recurrence if len(name) == 2 else _scaled_or_log)(name, a, b, v, x)


def higher_partial(name: str, a: int, b: int, v: Array, x: Array) -> Array:
    """For arrays of any shapes that broadcast."""
    shape = np.broadcast_shapes(v.shape, x.shape)
    orders, arguments = (np.broadcast_to(each, shape).ravel() for each in (v, x))
    result = np.empty(len(arguments))
    with np.errstate(all="ignore"):
        for first in range(0, len(result), AT_ONCE):
            few = slice(first, first + AT_ONCE)
            result[few] = _of_few(name, a, b, orders[few], arguments[few])
    return result.reshape(shape)
