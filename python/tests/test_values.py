"""Values against mpmath, and special values and types against SciPy."""

from pathlib import Path

import mpmath as mp
import numpy as np
import pytest
import scipy.special
from truths import EPS, HANKEL_TRUTHS, TRUTHS, true_values

import sce

# test_airy_and_zeros.py has the rest.
SHARED = [
    name
    for name in sce.__all__
    if hasattr(scipy.special, name) and "airy" not in name and "zeros" not in name and name != "jn"
]
OF_K = ("kv", "kve", "kn", "k0", "k1", "k0e", "k1e", "kvp")
OF_ONE_ORDER = [name for name in SHARED if getattr(getattr(sce, name), "nin", 2) == 1]
COMPLEX = [name for name in [*TRUTHS, *HANKEL_TRUTHS] if name in SHARED or name == "log_kv"]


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
    slack = 32 * eps if "log" in name or "gradient" in name else eps if name[0] in "jy" else 0
    if "hessian" in name:
        slack = max(32 * eps, 1e-12)
    truth = true_values(TRUTHS[name], v, x)
    np.testing.assert_allclose(computed, truth, max(8 * eps, slack), slack)


@pytest.mark.parametrize("dtype", [np.float32, np.float64])
@pytest.mark.parametrize("name", COMPLEX)
def test_complex_values(name, dtype):
    v, size = points(dtype)
    z = -size * np.exp(1j * np.linspace(-1.5, 1.5, 20, dtype=dtype))
    computed = getattr(sce, name)(v, z)
    assert computed.dtype == z.dtype
    truth = true_values((TRUTHS | HANKEL_TRUTHS)[name], v, z, dtype=complex)
    np.testing.assert_allclose(computed, truth, 16 * np.finfo(dtype).eps)


@pytest.mark.parametrize("name", OF_ONE_ORDER)
def test_fixed_orders(name):
    _, x = points(float)
    truth = true_values(TRUTHS[f"{name[0]}v{name[2:]}"], np.full(20, int(name[1])), x)
    np.testing.assert_allclose(getattr(sce, name)(x), truth, 2 * EPS, EPS * (name[0] in "jy"))


@pytest.mark.parametrize("letter", "ijky")
def test_spherical_functions(letter):
    ours, cylinder = getattr(sce, f"spherical_{letter}n"), TRUTHS[f"{letter}v"]
    for n in (0, 1, 4):

        def f(z, n=n):
            return cylinder(n + 0.5, z) * mp.sqrt(mp.pi / 2) / mp.sqrt(z)

        for z in (0.7, -2.5, 3 - 1j, -1 + 2j):
            with mp.workdps(40):
                assert ours(n, z) == pytest.approx(complex(f(z)), rel=1e-14, abs=0)
                slope = complex(mp.diff(f, z))
                assert ours(n, z, derivative=True) == pytest.approx(slope, rel=1e-14, abs=0)
    assert np.isnan(ours(-1, 1.0))


def test_whole_orders():
    n = np.arange(1100) % 7 - 3
    assert np.array_equal(sce.kn(n, 0.7), np.resize(sce.kn(n[:7].repeat(9), 0.7)[::9], 1100))
    truth = true_values(mp.besselk, n[:7], np.full(7, 0.7))
    np.testing.assert_allclose(sce.kn(n[:7], 0.7), truth, 2 * EPS)
    with pytest.warns(RuntimeWarning, match="truncated"):
        assert sce.kn(1.7, 0.7) == sce.kn(1, 0.7)


@pytest.mark.parametrize("n", [0, 2, 3, 7.0])
def test_higher_derivatives(n):
    functions = {"kvp": mp.besselk, "ivp": mp.besseli, "jvp": mp.besselj, "yvp": mp.bessely}
    for name, f in (functions | {"h1vp": mp.hankel1, "h2vp": mp.hankel2}).items():
        for z in (0.7, 1 + 2j):
            truth = mp.diff(f, (1.3, z), (0, int(n)))
            assert getattr(sce, name)(1.3, z, n) == pytest.approx(complex(truth), rel=1e-14)


@pytest.mark.parametrize(
    ("v", "z"),
    [
        (300.3, 301.5),
        (45.1, 44),
        (100.2, 76.15),
        (127.7, 140 + 1j),
        (20.2, 25),
        (1e-12, 0.01),
        (3, 1e-3),
        (-7.3, 9),
    ],
)
def test_higher_derivatives_where_one_formula_cancels(v, z):
    """The truth is DLMF 10.6.7 and 10.29.5, with digits to spare."""
    rules = [("jvp", mp.besselj, z, -1, 1), ("h1vp", mp.hankel1, z, -1, 1)]
    rules += [("ivp", mp.besseli, 1j * z, 1, 1), ("kvp", mp.besselk, 1j * z, 1, -1)]
    for name, f, at, sign, direction in rules:
        with mp.workdps(70):
            values = {k: f(mp.mpf(v) + k, at) for k in range(-20, 21)}
            for n in (2, 9, 20):
                terms = (sign**k * mp.binomial(n, k) * values[2 * k - n] for k in range(n + 1))
                truth = complex(mp.fsum(terms) * (direction / 2) ** n)
                assert getattr(sce, name)(v, at, n) == pytest.approx(truth, rel=1e-10, abs=0), name


def test_signed_zeros():
    assert np.signbit([sce.j1(-0.0), sce.i1(-0.0), sce.jv(-1, 0.0), sce.i1e(-0.0)]).all()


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
@pytest.mark.parametrize("name", OF_K)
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


@pytest.mark.parametrize("name", sorted(set(SHARED) - set(OF_K)))
def test_the_other_special_values_are_scipys_where_it_has_one(name):
    x = np.array([0, -0.0, -1.5, np.nan, np.inf, -np.inf, 1e4])
    orders = [0, 1, 2] if name.endswith("n") else [0, 1, 2, -1, 0.5, 2.5]
    for call in [(x,)] if name in OF_ONE_ORDER else [(v, x) for v in orders]:
        with np.errstate(all="raise"):
            ours = getattr(sce, name)(*call)
        with np.errstate(all="ignore"):
            theirs = getattr(scipy.special, name)(*call)
        known = ~np.isnan(theirs) | np.isnan(x) | ((x == -1.5) & np.isrealobj(theirs))
        np.testing.assert_allclose(ours[known], theirs[known], 1e-10, err_msg=str(call))


@pytest.mark.parametrize("name", [*TRUTHS, "series"])
def test_no_input_warns(name):
    random = np.random.default_rng(2)
    for dtype in (np.float32, np.float64):
        v, x = np.frombuffer(random.bytes(8000), dtype).reshape(2, -1)
        v, x = (np.where(np.isnan(each), dtype(np.nan), each) for each in (v, x))
        with np.errstate(all="raise"):
            values = np.atleast_2d(getattr(sce, name)(v, x))[0]
        has_parity = (v == np.floor(v)) & (name in ("iv", "ive", "ivp", "jv", "jve", "jvp"))
        assert np.isnan(values[(x < 0) & ~has_parity]).all()


def test_where_scipy_is_wrong():
    assert sce.kv(200, 4.3) == pytest.approx(float(mp.besselk(200, 4.3)), rel=EPS)
    assert sce.kv(1, 700) == pytest.approx(float(mp.besselk(1, 700)), rel=EPS, abs=0)
    assert sce.kv(1, 1e-305) == pytest.approx(1e305, rel=EPS)
    assert sce.kve(0.5, 2e9) == pytest.approx(np.sqrt(np.pi / 4e9), rel=2 * EPS, abs=0)
    assert sce.kv(1, complex(-1, -0.0)) == np.conj(sce.kv(1, complex(-1, 0.0)))
    assert sce.kv(1, complex(-1, -0.0)).imag > 0
    assert np.isnan(sce.kv(np.nan, 0))
    assert sce.iv(0, 713) == pytest.approx(float(mp.besseli(0, 713)), rel=EPS)
    assert sce.hankel1(1, 2e-32).real == pytest.approx(1e-32, rel=EPS, abs=0)
    assert (sce.kv(1, 0j), sce.kv(np.inf, 1), sce.kve(1, np.inf)) == (np.inf, np.inf, 0)


@pytest.mark.parametrize("name", SHARED)
def test_result_types_are_scipys(name):
    reals = [2, 2.0, True, *(np.ones(2, code) for code in "bhilefd")]
    takes_complex = name in COMPLEX or "spherical" in name
    arguments = reals + ([1j, np.ones(2, "F"), np.ones(2, "D")] if takes_complex else [])
    calls = [(z,) if name in OF_ONE_ORDER else (v, z) for v in reals for z in arguments]
    for call in calls:
        # SciPy itself fails on these.
        suspect = call[0] if name.endswith("vp") else call[-1] if "spherical" in name else 0
        if np.asarray(suspect).dtype != bool:
            expected = getattr(scipy.special, name)(*call).dtype
            # SciPy 1.18 gives float32 here. Ours stay those of 1.17.
            is_narrow = np.asarray(call[-1]).itemsize < 4
            if is_narrow and (name in OF_ONE_ORDER or name == "spherical_kn"):
                expected = expected if scipy.__version__ < "1.18" else np.float64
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
