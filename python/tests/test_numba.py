"""Compiled code gets the ufuncs' own values and types."""

import warnings

import numpy as np
import pytest

import sce

numba = pytest.importorskip("numba")


@pytest.mark.parametrize(
    "name", [name for name in sce.__all__ if "zeros" not in name and name != "patch_scipy"]
)
def test_each_function(name):
    f = getattr(sce, name)
    if name.endswith("_sequence"):
        compiled = numba.njit(lambda z, count: f(1, z, count))
        for z in (0.7, -1.0, 1 - 2j):
            assert compiled(z, 4).dtype == f(1, z, 4).dtype
            np.testing.assert_array_equal(compiled(z, 4), f(1, z, 4))
        with pytest.raises(ValueError, match=name):
            compiled(0.7, -1)
    elif getattr(f, "nin", 2) == 1:
        compiled = numba.njit(lambda x: f(x))
        for x in (0.7, 1 - 2j) if "airy" in name else (0.7,):
            assert compiled(x) == f(x)
    else:
        compiled = numba.njit(lambda v, x: f(v, x))
        for x in (0.7, 0.0, -1.0):
            np.testing.assert_array_equal(compiled(2, x), f(2, x))


ROW = np.linspace(0.1, 9, 70)


@pytest.mark.parametrize(
    "v, z",
    [
        (1.3, ROW),
        (ROW, 1 - 2j),
        (ROW[:3, None], ROW),
        (ROW[:6].reshape(2, 1, 3), ROW[:4, None]),
        (np.arange(35), ROW[::2]),
        (ROW.astype(np.float32), ROW.astype(np.float32)),
        (2, np.asfortranarray(ROW.reshape(7, 10))),
        (np.array(1.3), np.array(0.7)),
        (1.3, ROW[:0]),
    ],
)
def test_arrays_broadcast(v, z):
    found, expected = numba.njit(lambda v, z: sce.jv(v, z))(v, z), sce.jv(v, z)
    assert np.shape(found) == expected.shape
    assert np.asarray(found).dtype == expected.dtype
    np.testing.assert_allclose(found, expected, 8 * np.finfo(expected.dtype).eps)


@pytest.mark.parametrize(
    "f",
    [
        lambda x: sce.k0(x),
        lambda x: sce.airy(x),
        lambda x: sce.matern_hessian(1.3, x),
        lambda x: sce.hankel1(0, x),
        lambda x: sce.kvp(1.3, x, 2),
        lambda x: sce.spherical_jn(np.arange(70), x, True),
        lambda x: sce.yv_sequence(0.5, x.reshape(7, 10), 3),
    ],
)
def test_each_kind_of_function_on_an_array(f):
    np.testing.assert_array_equal(numba.njit(f)(ROW), f(ROW))


def test_arrays_that_do_not_broadcast():
    with pytest.raises(ValueError, match="shape"):
        numba.njit(lambda x: sce.kv(x[:3], x))(ROW)


def test_types():
    compiled = numba.njit(lambda v, z: sce.kv(v, z))
    single = (np.float32(1.3), np.float32(0.7))
    for arguments in ((1, 2), (1.3, 1 - 2j), single, (single[0], np.complex64(1j))):
        assert compiled(*arguments) == sce.kv(*arguments)
    assert numba.njit(lambda x: sce.kv(1.3, x))(single[1]) == sce.kv(1.3, float(single[1]))
    with pytest.raises(numba.TypingError):
        compiled(1j, 1.0)


def test_counts():
    derivative = numba.njit(lambda n: sce.kvp(1.3, 0.7, n))
    for n in (0, 1, 2, 5):
        assert derivative(n) == pytest.approx(sce.kvp(1.3, 0.7, n), rel=1e-15)
    series = numba.njit(lambda m: sce.series(1.3, 0.7, m))
    assert [series(m) for m in (2, 4, 6, 8)] == [sce.series(1.3, 0.7, m) for m in (2, 4, 6, 8)]
    for compiled in (derivative, series):
        with pytest.raises(ValueError, match="must be"):
            compiled(-1)


def test_a_parallel_loop():
    @numba.njit(parallel=True)
    def total(x):
        result = 0.0
        for i in numba.prange(len(x)):
            result += sce.matern(1.3, x[i])
        return result

    x = np.linspace(0, 9, 1000)
    assert total(x) == pytest.approx(sce.matern(1.3, x).sum(), rel=1e-13)


def test_a_truncated_order_warns_or_raises():
    compiled = numba.njit(lambda v: sce.kn(v, 1.0))
    with pytest.warns(RuntimeWarning, match="truncated"):
        assert compiled(1.5) == sce.k1(1.0)
    with pytest.warns(RuntimeWarning, match="truncated"):
        assert compiled(np.array([1.5])) == sce.k1(1.0)
    with warnings.catch_warnings(), pytest.raises(RuntimeWarning, match="truncated"):
        warnings.simplefilter("error")
        compiled(1.5)
