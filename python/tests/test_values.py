"""Values against mpmath, and special values and types against SciPy."""

from pathlib import Path

import mpmath as mp
import numpy as np
import pytest
import scipy.special

import sce

SHARED = ("kv", "kve", "kn", "k0", "k1", "k0e", "k1e", "kvp")
EPS = np.finfo(float).eps


def matern(v, x):
    return 2 * (x / 2) ** v * mp.besselk(v, x) / mp.gamma(v)


def log_k(v, x):
    return mp.log(mp.besselk(v, x))


def gradient_of(f):
    return lambda v, x: [f(v, x), mp.diff(f, (v, x), (1, 0)), mp.diff(f, (v, x), (0, 1))]


TRUTHS = {
    "kv": mp.besselk,
    "kve": lambda v, z: mp.besselk(v, z) * mp.exp(z),
    "kvp": lambda v, z: -(mp.besselk(v - 1, z) + mp.besselk(v + 1, z)) / 2,
    "log_kv": log_k,
    "kv_ratio": lambda v, x: mp.besselk(v + 1, x) / mp.besselk(v, x),
    "kv_dv": lambda v, x: mp.diff(mp.besselk, (v, x), (1, 0)),
    "matern": matern,
    "matern_complement": lambda v, x: 1 - matern(v, x),
    "matern_gradient": gradient_of(matern),
    "log_kv_gradient": gradient_of(log_k),
}


def true_values(f, *columns, dtype=float):
    with mp.workdps(40):
        rows = zip(*(column.tolist() for column in columns))
        return np.array([f(*map(mp.mpmathify, row)) for row in rows], dtype=dtype).T


def points(dtype, count=20):
    random = np.random.default_rng(1)
    return (random.uniform(*span, count).astype(dtype) for span in ((0.1, 3.5), (0.05, 9)))


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("name", TRUTHS)
def test_real_values(name, dtype):
    v, x = points(dtype)
    computed = np.array(getattr(sce, name)(v, x))
    eps = np.finfo(dtype).eps
    assert computed.dtype == dtype
    slack = 32 * eps if "log" in name or "gradient" in name else 0
    np.testing.assert_allclose(computed, true_values(TRUTHS[name], v, x), 8 * eps, slack)


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("name", ["kv", "kve", "kvp", "log_kv"])
def test_complex_values(name, dtype):
    v, size = points(dtype)
    z = -size * np.exp(1j * np.linspace(-1.5, 1.5, 20, dtype=dtype))
    computed = getattr(sce, name)(v, z)
    assert computed.dtype == z.dtype
    truth = true_values(TRUTHS[name], v, z, dtype=complex)
    np.testing.assert_allclose(computed, truth, 16 * np.finfo(dtype).eps)


@pytest.mark.parametrize("order", [0, 1])
def test_fixed_orders(order):
    _, x = points(float)
    for suffix, name in (("", "kv"), ("e", "kve")):
        truth = true_values(TRUTHS[name], np.full(20, order), x)
        np.testing.assert_allclose(getattr(sce, f"k{order}{suffix}")(x), truth, 2 * EPS)


def test_whole_orders():
    n = np.arange(1100) % 7 - 3
    assert np.array_equal(sce.kn(n, 0.7), np.resize(sce.kn(n[:7].repeat(9), 0.7)[::9], 1100))
    truth = true_values(mp.besselk, n[:7], np.full(7, 0.7))
    np.testing.assert_allclose(sce.kn(n[:7], 0.7), truth, 2 * EPS)
    with pytest.warns(RuntimeWarning, match="truncated"):
        assert sce.kn(1.7, 0.7) == sce.kn(1, 0.7)


@pytest.mark.parametrize("n", [0, 2, 3, 7.0])
def test_higher_derivatives(n):
    for z in (0.7, 1 + 2j):
        truth = mp.diff(lambda t: mp.besselk(1.3, t), z, int(n))
        assert sce.kvp(1.3, z, n) == pytest.approx(complex(truth), rel=1e-14)


@pytest.mark.parametrize("m", [2, 4, 6, 8])
def test_the_series_is_the_papers(m):
    def columns(name):
        rows = np.loadtxt(Path(__file__).parents[2] / "test/data" / name, delimiter=",", skiprows=1)
        return rows[rows[:, 0] == m, 1:].T

    v, x, _, k = columns("sce_real.csv")
    assert len(k) > 0
    np.testing.assert_allclose(sce.series(v, x, m), k, 1e-10)
    v, x, y, _, _, real, imaginary = columns("sce_complex.csv")
    np.testing.assert_allclose(sce.series(v, x + 1j * y, m), real + 1j * imaginary, 1e-10)
    assert np.isnan([sce.series(0, 1.0, m), sce.series(1, -1 + 1j, m)]).all()


@pytest.mark.parametrize("length", [1, 1000])
@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("name", SHARED)
def test_special_values_are_scipys_and_silent(name, dtype, length):
    far = [] if name.endswith("e") else [1e4, np.inf]
    for v in [] if name[1].isdigit() else [0, 1, 3]:
        for x in [0, -0.0, -1, -np.inf, np.nan, *far]:
            arguments = [np.full(length, each, dtype) for each in (v, x)]
            with np.errstate(all="raise"):
                ours = getattr(sce, name)(*arguments)
            np.testing.assert_array_equal(ours, getattr(scipy.special, name)(*arguments))
    if name[1].isdigit():
        x = np.array([0, -1, np.nan, *far] * length, dtype)
        with np.errstate(all="raise"):
            ours = getattr(sce, name)(x)
        np.testing.assert_array_equal(ours, getattr(scipy.special, name)(x))


@pytest.mark.parametrize("name", [*TRUTHS, "series"])
def test_no_input_warns(name):
    random = np.random.default_rng(2)
    for dtype in (np.float32, np.float64):
        v, x = np.frombuffer(random.bytes(8000), dtype).reshape(2, -1)
        v, x = (np.where(np.isnan(each), dtype(np.nan), each) for each in (v, x))
        with np.errstate(all="raise"):
            values = np.atleast_2d(getattr(sce, name)(v, x))[0]
        assert np.array_equal(np.isnan(values[x < 0]), x[x < 0] < 0)


def test_where_scipy_is_wrong():
    assert sce.kv(200, 4.3) == pytest.approx(float(mp.besselk(200, 4.3)), rel=EPS)
    assert sce.kv(1, 700) == pytest.approx(float(mp.besselk(1, 700)), rel=EPS, abs=0)
    assert sce.kv(1, 1e-305) == pytest.approx(1e305, rel=EPS)
    assert sce.kve(0.5, 2e9) == pytest.approx(np.sqrt(np.pi / 4e9), rel=2 * EPS, abs=0)
    assert sce.kv(1, complex(-1, -0.0)) == np.conj(sce.kv(1, complex(-1, 0.0)))
    assert sce.kv(1, complex(-1, -0.0)).imag > 0
    assert np.isnan(sce.kv(np.nan, 0))
    assert (sce.kv(1, 0j), sce.kv(np.inf, 1), sce.kve(1, np.inf)) == (np.inf, np.inf, 0)


@pytest.mark.parametrize("name", SHARED)
def test_result_types_are_scipys(name):
    reals = [2, 2.0, True, *(np.ones(2, code) for code in "bhilefd")]
    arguments = reals + ([1j, np.ones(2, "F"), np.ones(2, "D")] if name.startswith("kv") else [])
    calls = [(z,) if name[1].isdigit() else (v, z) for v in reals for z in arguments]
    for call in calls:
        if name != "kvp" or np.asarray(call[0]).dtype != bool:
            expected = getattr(scipy.special, name)(*call).dtype
            assert getattr(sce, name)(*call).dtype == expected, call


def test_bad_arguments():
    for call in (
        lambda: sce.kv(1j, 1),
        lambda: sce.kv("1", 1),
        lambda: sce.kv(1, np.array([None])),
        lambda: sce.matern(1, 1j),
        lambda: sce.k0(1j),
        lambda: sce.kvp(1j, 1, 2),
    ):
        with pytest.raises(TypeError):
            call()
    for n in (-1, 1.5, "1", None, 10**9, np.nan):
        with pytest.raises(ValueError, match=f"n must be .*, not {n!r}"):
            sce.kvp(1, 1, n)
    with pytest.raises(ValueError, match="m must be 2, 4, 6 or 8, not 3"):
        sce.series(1, 1, 3)


def test_each_part_on_the_cut():
    assert sce.kv(20, -0.25 + 0j).imag == pytest.approx(
        -1.1208529683338246e-36, rel=16 * EPS, abs=0
    )
    assert sce.log_kv(9, -0.3 + 0j).imag == -np.pi
    assert sce.log_kv(9, complex(-0.3, -0.0)).imag == np.pi


def test_the_error_states_of_numpy_and_scipy_have_no_effect():
    with np.errstate(all="raise"), scipy.special.errstate(all="raise"):
        np.testing.assert_array_equal(sce.kv(200, [0, -1, 1, 1e4]), [np.inf, np.nan, np.inf, 0])
