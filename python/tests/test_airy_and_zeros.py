"""Airy's functions and the zeros: values against mpmath, and conventions against SciPy."""

import pickle

import mpmath as mp
import numpy as np
import pytest
import scipy.special
from truths import EPS

import sce

OF_AN_ORDER = ("jn_zeros", "jnp_zeros", "yn_zeros", "ynp_zeros", "jnyn_zeros")


def true_four(z, scaled):
    with mp.workdps(40):
        z = mp.mpmathify(z)
        zeta = 2 * z * mp.sqrt(z) / 3
        factors = (mp.exp(zeta), mp.exp(-abs(zeta.real))) if scaled else (1, 1)
        return [
            complex(f(z, k) * s) for f, s in zip((mp.airyai, mp.airybi), factors) for k in (0, 1)
        ]


@pytest.mark.parametrize("length", [1, 100])
@pytest.mark.parametrize("name", ["airy", "airye"])
def test_values(name, length):
    for z in (0.0, 0.7, 12.5, 90.0, 1 - 2j, -3 + 0.5j, 7 + 1j, -20 - 30j):
        found = np.array(getattr(sce, name)(np.full(length, z)))[:, -1]
        np.testing.assert_allclose(found, true_four(z, name == "airye"), 12 * EPS)


def test_where_scipy_is_wrong():
    for z in (-2e6, -1014845.6628180958, complex(-2, -0.0)):
        heights = abs(z) ** np.array([-0.25, 0.25, -0.25, 0.25])
        assert (abs(np.array(sce.airy(z)) - true_four(z, False)) < 4 * EPS * heights).all()
    assert sce.jn_zeros(4000, 5)[4] == pytest.approx(4100.840971761544472, rel=EPS)
    assert sce.ynp_zeros(280, 2)[1] == pytest.approx(301.6238208274876108, rel=EPS)


@pytest.mark.parametrize("name", ["airy", "airye"])
def test_types_and_special_values_are_scipys(name):
    ours, theirs = getattr(sce, name), getattr(scipy.special, name)
    for z in (2, 2.0, 1j, *(np.ones(2, code) for code in "ilfdFD")):
        assert [f.dtype for f in ours(z)] == [f.dtype for f in theirs(z)]
    x = np.resize([-3.5, -0.0, np.nan, 50], 64)
    with np.errstate(all="raise"):
        np.testing.assert_allclose(ours(x), theirs(x), 1e-12)
        assert np.isnan(ours(-1e300)).all()
    assert pickle.loads(pickle.dumps(ours)) is ours


def test_an_overflow_spares_the_other_outputs():
    for x in (200.0, np.full(40, 200.0)):
        assert np.array(sce.airy(x)).reshape(4, -1)[:, -1].tolist() == [0, 0, np.inf, np.inf]


def test_outputs_may_be_views_or_the_input():
    x = np.linspace(-20, 20, 5001)
    expected = sce.airy(x)
    table = np.zeros((len(x), 3))
    found = sce.airy(x, out=(table[:, 0], x, table[:, 1], table[:, 2]))
    np.testing.assert_array_equal(found, expected)


@pytest.mark.parametrize("v", [0.3, 1, 7.5])
def test_zeros(v):
    truths = [(mp.besseljzero, 0), (mp.besseljzero, 1), (mp.besselyzero, 0), (mp.besselyzero, 1)]
    for name, found, (f, derivative) in zip(OF_AN_ORDER, sce.jnyn_zeros(v, 30), truths):
        np.testing.assert_array_equal(getattr(sce, name)(v, 30), found)
        with mp.workdps(25):
            truth = [float(f(v, m, derivative)) for m in (1, 2, 30)]
        np.testing.assert_allclose(found[[0, 1, 29]], truth, EPS)


def test_the_counting_is_scipys():
    for name in OF_AN_ORDER:
        for n in (0, 1, -3, 20.0):
            np.testing.assert_allclose(
                getattr(sce, name)(n, 6), getattr(scipy.special, name)(n, 6), 1e-11
            )
    for name in ("ai_zeros", "bi_zeros"):
        np.testing.assert_allclose(getattr(sce, name)(40), getattr(scipy.special, name)(40), 1e-9)
    np.testing.assert_allclose(sce.jn_zeros(-0.5, 3), np.pi * np.array([0.5, 1.5, 2.5]), 2 * EPS)
    assert sce.jn is sce.jv


@pytest.mark.parametrize("name", OF_AN_ORDER)
def test_bad_arguments(name):
    for n, nt in ((1, 0), (1, -2), (1, 2.5), (1, [3]), ([1], 3), (np.nan, 3), (np.inf, 3), (1j, 3)):
        with pytest.raises(ValueError, match=name):
            getattr(sce, name)(n, nt)
    if name not in ("jn_zeros", "yn_zeros"):
        with pytest.raises(ValueError, match=r"-0\.5"):
            getattr(sce, name)(-0.5, 3)
