"""The derivatives that JAX and PyTorch are given, against mpmath."""

import itertools

import numpy as np
import pytest
from truths import EPS, true_partial

from sce._partials import ORDER_DERIVATIVES, Partial

each_function = pytest.mark.parametrize("name", ORDER_DERIVATIVES)


def partial(name, a, b, v, x):
    return float(Partial(name, a, b).at(np.array(float(v)), np.array(float(x)), float))


@each_function
def test_first_derivatives(name):
    far = [1e5, 1e12] if name in ("kve", "ive", "log_kv", "log_iv") else []
    steps = [(0, 1), (1, 0)][: 1 + min(1, ORDER_DERIVATIVES[name])]
    for (a, b), v, x in itertools.product(steps, [0.01, 0.5, 1.3, 40.3], [1e-3, 0.7, 9, 33, *far]):
        truth = true_partial(name, a, b, v, x, 60)
        scale = partial(name, 0, 0, v, x) / v if (name, a) == ("matern", 1) else 0
        expected = pytest.approx(truth, rel=16 * EPS, abs=16 * EPS * scale)
        assert partial(name, a, b, v, x) == expected, (a, v, x)


def test_the_scaled_slopes_at_order_zero():
    for name in ("kve", "ive"):
        truth = true_partial(name, 0, 1, 0, 1e5)
        assert partial(name, 0, 1, 0, 1e5) == pytest.approx(truth, rel=16 * EPS, abs=0)


@each_function
def test_deeper_derivatives(name):
    for a, b in itertools.product(range(ORDER_DERIVATIVES[name] + 1), range(4)):
        for v, x in [(1.3, 0.7), (2.75, 25)] if a + b > 1 else []:
            truth = true_partial(name, a, b, v, x, 25 if x > 1 else 20)
            assert partial(name, a, b, v, x) == pytest.approx(truth, rel=1e-11, abs=0), (a, b, v, x)


@pytest.mark.parametrize("name", ["kv", "kve", "log_kv", "iv", "ive"])
def test_negative_orders(name):
    for (a, b), v, x in itertools.product([(1, 0), (1, 1), (0, 2)], [-0.4, -2.3], [1.5, 30]):
        truth = true_partial(name, a, b, v, x)
        assert partial(name, a, b, v, x) == pytest.approx(truth, rel=1e-11, abs=0), (a, b, v, x)


def test_matern_at_zero_distance():
    assert [partial("matern", 0, b, 2.5, 0) for b in range(5)] == pytest.approx(
        [1, 0, -1 / 3, 0, 1]
    )
    assert partial("matern", 1, 2, 5, 0) == pytest.approx(1 / 32)
    assert partial("matern_complement", 0, 2, 0.3, 0) == 0


@pytest.mark.parametrize("x", [0, 1e-320, 1e-200])
def test_log_iv_at_zero(x):
    """ln I_0 = x^2 / 4 - x^4 / 64 + x^6 / 576 - ..."""
    found = [partial("log_iv", 0, b, 0, x) for b in range(1, 7)]
    assert found == pytest.approx([0, 1 / 2, 0, -3 / 8, 0, 5 / 4], rel=4 * EPS, abs=1e-199)
    assert partial("log_iv", 0, 2, 1.5, x) == -np.inf
