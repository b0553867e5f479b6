"""The derivatives that JAX and PyTorch are given, against mpmath."""

import itertools

import mpmath as mp
import numpy as np
import pytest
from truths import ALL_TRUTHS, EPS, true_partial

from sce._differentiable import TRAITS
from sce._partials import Partial

ORDER_DERIVATIVES = {name: each.order_derivatives for name, each in TRAITS.items()}
WITH_KERNELS = [
    "kv",
    "kve",
    "log_kv",
    "matern",
    "matern_complement",
    "iv",
    "ive",
    "log_iv",
    "jv",
    "yv",
]
REAL = [name for name, each in TRAITS.items() if not each.is_complex_valued]
COMPLEX = [name for name, each in TRAITS.items() if each.takes_complex]


def partial(name, a, b, v, x):
    return float(Partial(name, a, b).at(np.array(float(v)), np.array(float(x)), float))


@pytest.mark.parametrize("name", WITH_KERNELS)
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


@pytest.mark.parametrize("name", REAL)
def test_deeper_derivatives(name):
    for a, b in itertools.product(range(ORDER_DERIVATIVES[name] + 1), range(4)):
        for order, x in [(1.3, 0.7), (2.75, 25)] if a + b > (name in WITH_KERNELS) else []:
            v = round(order) if name.startswith("spherical") else order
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


@pytest.mark.parametrize("name", ["kve", "ive", "log_kv", "log_iv", "iv_ratio", "kv_ratio"])
def test_both_sides_of_hankels_expansion(name):
    points = [(0, 1e-5), (0, 59), (0, 61), (1.5, 1e9), (40, 399), (40, 401), (255, 3), (255, 5e4)]
    for b, (v, x) in itertools.product([1, 2, 3], points):
        truth = true_partial(name, 0, b, v, x, 40)
        assert partial(name, 0, b, v, x) == pytest.approx(truth, rel=1e-11, abs=0), (b, v, x)


@pytest.mark.parametrize(
    "name", ["aie", "aipe", "bie", "bipe", "ai", "bip", "spherical_jn", "spherical_in"]
)
def test_far_out_near_zero_and_below_it(name):
    points = (
        [1e-3]
        + ([1e4] if name.endswith("e") else [])
        + ([] if name[0] + name[-1] == "ae" else [-3])
    )
    for b, x in itertools.product([0, 1, 2, 3], points):
        truth = true_partial(name, 0, b, 1, x, 40)
        assert partial(name, 0, b, 1, x) == pytest.approx(truth, rel=1e-11, abs=0), (b, x)


def along(name, b, v, z, direction):
    """The b-th derivative along a line, by the frameworks' formula, where the rate is constant."""

    def at(f):
        return complex(f.at(np.array(float(v)), np.array(z), complex))

    rate = Partial(name).rate(True)
    turn = 1j * (at(rate) * direction).imag if rate else 0
    return sum(
        int(mp.binomial(b, k)) * at(Partial(name, 0, k)) * direction**k * turn ** (b - k)
        for k in range(b + 1)
    )


@pytest.mark.parametrize("name", COMPLEX)
def test_complex_arguments(name):
    v = 2 if name.startswith("spherical") else 1.3
    points = [0.3 + 0.2j, -2 - 3j, 9 - 1j]
    if name in ("kve", "ive", "jve", "yve", "aie", "bipe"):
        points += [-70 + 80j, 300 - 200j]
    most = 1 if name in ("bie", "bipe") else 3
    for b, z, direction in itertools.product(range(most + 1), points, [1, 1j]):
        with mp.workdps(20):
            truth = complex(
                mp.diff(lambda t, z=z, d=direction: ALL_TRUTHS[name](mp.mpf(v), z + t * d), 0, b)
            )
        size = abs(along(name, 0, v, z, 1) * z ** (b / 2)) if name in ("aie", "aipe") else 0
        expected = pytest.approx(truth, rel=1e-11, abs=64 * EPS * size)
        assert along(name, b, v, z, direction) == expected, (b, z)


@pytest.mark.parametrize(
    "name", ["kv", "kve", "iv", "ive", "jv", "yve", "hankel2e", "spherical_jn", "spherical_h1n"]
)
def test_a_sequence_is_its_terms(name):
    v = 0.0 if name.startswith("spherical") else 0.3
    arguments = [np.array([0.5 + 1j, -3 + 2j, 1e4 + 50j, 20j])[: 4 if name[-1] == "e" else 2]]
    arguments += [np.array([0.01, -2, 7, 90.0] + [0] * (name[0] != "k"))] if name in REAL else []
    for z in arguments:
        for a, b in itertools.product(
            range(1 + (ORDER_DERIVATIVES[name] > 0 and z.dtype == float)), range(3)
        ):
            found = Partial(name, a, b, 12).at(np.array([v]), z[:, None], z.dtype)
            terms = Partial(name, a, b).at(v + np.arange(12), z[:, None], z.dtype)
            np.testing.assert_allclose(found, terms, 1e-11, err_msg=str((a, b)))


def test_matern_of_square_at_zero_distance():
    """M = 1 - s / (4 (v - 1)) + s^2 / (32 (v - 1) (v - 2)) - ..."""
    assert partial("matern_of_square", 0, 1, 1.1, 0) == pytest.approx(-2.5)
    assert partial("matern_of_square", 1, 1, 1.5, 0) == pytest.approx(1)
    assert partial("matern_of_square", 0, 2, 3, 0) == pytest.approx(1 / 32)
    assert partial("matern_of_square", 0, 2, 1.5, 0) == partial("matern_of_square", 0, 1, 1, 0) == 0
