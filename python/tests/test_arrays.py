"""What NumPy, and the packages built on it, expect of a ufunc."""

import multiprocessing
import os
import pickle
import subprocess
import sys
import sysconfig
import threading
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import sce

X = np.random.default_rng(1).uniform(0.01, 30, 20002)
V = np.random.default_rng(2).uniform(0.1, 3.5, 20002)


def assert_close(actual, expected):
    np.testing.assert_allclose(actual, expected, 4e-15, 4e-15)


def unaligned(x):
    copy = np.zeros(x.nbytes + 1, np.uint8)[1:].view(x.dtype)
    copy[:] = x
    return copy


@pytest.mark.parametrize("length", [2, 9, 4097, 10001])
@pytest.mark.parametrize(("f", "turn"), [(sce.kv, 1), (sce.kve, 1j), (sce.matern_gradient, 1)])
@pytest.mark.parametrize("one_order", [True, False])
def test_any_layout(f, turn, length, one_order):
    v, x = (1.3 if one_order else V[: 2 * length : 2]), (turn * X)[: 2 * length : 2]
    expected = np.array(f(np.copy(v), x.copy()))
    assert_close(expected[..., -1], f(np.ravel(v)[-1], x[-1]))
    assert_close(f(v, x), expected)
    assert_close(f(np.flip(v), x[::-1]), expected[..., ::-1])
    assert_close(f(v, unaligned(x)), expected)
    assert_close(f(v, x.astype(x.dtype.newbyteorder())), expected)
    # Outputs that are strided, interleaved, and in the first case the input itself.
    out = np.repeat(x, 4).reshape(-1, 4).T
    f(v, out[0], out=tuple(out[: f.nout]))
    assert_close(out[: f.nout], np.atleast_2d(expected))
    assert np.array_equal(out[3], x)


def test_a_strided_run_is_prepared_as_a_packed_one_is():
    assert np.array_equal(sce.kv(1.3, X[::2]), sce.kv(1.3, X[::2].copy()))


def test_broadcasting_out_and_where():
    table = sce.kv(V[:3, None], X[:400])
    assert_close(table[2], sce.kv(V[2], X[:400]))
    assert_close(sce.kv(V[:500], 0.7)[499], sce.kv(V[499], 0.7))
    out = np.full(400, -1.0)
    assert sce.kv(V[2], X[:400], out=out, where=X[:400] > 9) is out
    assert_close(out, np.where(X[:400] > 9, table[2], -1))


@pytest.mark.parametrize("length", [9, 10001])
@pytest.mark.parametrize("shift", [-3, -1, 0, 1])
@pytest.mark.parametrize("step", [1, 2])
@pytest.mark.parametrize("f", [sce.kv, sce.matern_complement, sce.kn])
def test_an_output_may_overlap_either_input(f, step, shift, length):
    v, x = np.ceil(V[:length]), X[:length].copy()
    x[::7], x[2::5] = 0, 1e-300  # these are computed again, after their neighbours
    for arguments, shared in (([v, x], 0), ([v, x], 1), ([2.0, x], 1)):
        expected = f(*arguments)
        memory = np.zeros(step * length + 4)
        out = memory[3 + shift :][:length]
        inside = memory[3::step][:length]
        inside[:] = arguments[shared]
        arguments[shared] = inside
        assert_close(f(*arguments, out=out), expected)


def test_lists_scalars_and_empty_arrays():
    assert isinstance(sce.kv(1, 2), np.float64)
    assert sce.kv([0, 1], [[2], [3]]).tolist() == [[sce.k0(x), sce.k1(x)] for x in (2, 3)]
    assert sce.kv(1, np.empty((0, 3))).shape == (0, 3)
    assert [each.size for each in sce.matern_gradient([], [])] == [0, 0, 0]


ALL = [f for f in vars(sce._ufuncs).values() if isinstance(f, np.ufunc)]
# Those whose results can be their arguments, and the others.
UFUNCS = [f for f in ALL if f"{'d' * f.nin}->{'d' * f.nout}" in f.types]
OF_MIXED_TYPES = [f for f in ALL if f not in UFUNCS and f.nin == 2]
BINARY = [f for f in UFUNCS if (f.nin, f.nout) == (2, 1)]
every_ufunc = pytest.mark.parametrize("f", UFUNCS, ids=lambda f: f.__name__)
truncating = pytest.mark.filterwarnings("ignore:[ky]n")


@truncating
@pytest.mark.parametrize("f", BINARY, ids=lambda f: f.__name__)
@pytest.mark.parametrize("length", [3, 40, 700])
def test_reduce_and_accumulate_see_each_result(f, length):
    x = 1 + X[: 9 * length].reshape(length, 9) / 30
    expected = x.copy()
    for i, j in np.ndindex(length - 1, 9):
        expected[i + 1, j] = f(expected[i, j], x[i + 1, j])
    np.testing.assert_array_equal(f.accumulate(x[:, 0]), expected[:, 0])
    np.testing.assert_array_equal(f.accumulate(x.T.copy(), axis=1), expected.T)
    np.testing.assert_array_equal(f.reduce(x[:, 0]), expected[-1, 0])
    np.testing.assert_array_equal(f.reduceat(x[:, 0], [0]), expected[-1:, 0])
    np.testing.assert_allclose(f.reduce(x[:3]), expected[2], 1e-12)


@truncating
def test_a_reduction_truncates_each_result():
    assert sce.kn.reduce([3.0, 1, 2]) == pytest.approx(305.538017682962, rel=1e-14)  # K_7(2)


@truncating
@every_ufunc
def test_at_sees_each_result(f):
    if f.nout > 1:
        with pytest.raises(ValueError, match="single output"):
            f.at(V.copy(), [0], 1.0)
        return
    indices, rest = [0, 1, 0, 2, 0] * 4, [1.5][: f.nin - 1]
    actual, expected = V[:3].copy(), V[:3].copy()
    f.at(actual, indices, *rest)
    for i in indices:
        expected[i] = f(expected[i], *rest)
    np.testing.assert_array_equal(actual, expected)


@truncating
@every_ufunc
@pytest.mark.parametrize("shift", [-1, 0, 1])
def test_every_output_may_overlap_an_input(f, shift):
    for shared in range(f.nin):
        memory = V[:1002].copy()
        arguments = [V[2000:3000]] * f.nin
        arguments[shared] = memory[1:-1]
        expected = f(*map(np.copy, arguments))
        out = (memory[1 + shift :][:1000], *np.empty((f.nout - 1, 1000)))
        assert_close(f(*arguments, out=out), expected)


@pytest.mark.skipif(np.__version__ < "2", reason="NumPy 1 gives the loops of a call no state")
@truncating
@every_ufunc
@pytest.mark.parametrize("size", [3, 12, 91, 182, 300])
def test_a_symmetric_matrix_stays_symmetric(f, size):
    places = np.sort(np.random.default_rng(size).uniform(0, 9, 301))
    whole = np.abs(places - places[:, None])
    view = whole[:size, :size]
    calls = [(1.3, view, True), (2.5, view, True), (0.3 + view, view, True)]
    calls += [(1.3, view.copy(), mask) for mask in (view > 0, view < 4, view * 100 % 1 < 0.5)]
    calls += [(np.float64(1.3), view.astype(np.float32), True)]
    if "dD->D" in f.types:
        calls += [(1.3, (whole * (1 + 2j))[:size, :size], True)]
    for v, x, where in calls:
        out = np.zeros((f.nout, size, size), np.result_type(x, float))
        f(*(v, x)[2 - f.nin :], out=tuple(out), where=where)
        np.testing.assert_array_equal(out, out.transpose(0, 2, 1))


@pytest.mark.skipif(np.__version__ < "2", reason="NumPy 1 gives the loops of a call no state")
@pytest.mark.parametrize("f", OF_MIXED_TYPES, ids=lambda f: f.__name__)
def test_the_other_ufuncs_keep_symmetry_and_work_in_place(f):
    view = np.abs(X[:301] - X[:301, None])[:300, :300] + 0.5
    for z in (view, view * (1 + 0.1j)):
        expected = f(2, z)
        np.testing.assert_array_equal(expected, expected.T)
        if f.__name__ in sce.__all__:
            memory = z.astype(expected.dtype)
            np.testing.assert_allclose(f(2, memory, out=memory), expected, 1e-9)


def test_rows_of_one_order_each():
    v, x = np.array([0, 1.3, 40, 1.3, 2.7])[:, None], np.sort(X)
    table = sce.kv(v, x)
    assert_close(table / sce.kv(v + 0 * x, x), 1)
    assert np.__version__ < "2" or np.array_equal(table[1], table[3])


@pytest.mark.skipif(not sysconfig.get_config_var("Py_GIL_DISABLED"), reason="this Python has a GIL")
def test_free_threading():
    subprocess.run(
        [sys.executable, "-c", "import sce, sys; exit(sys._is_gil_enabled())"], check=True
    )
    with ThreadPoolExecutor(4) as pool:
        for v, k in zip(V, pool.map(lambda v: sce.kv(v, X), V[:64])):
            assert np.array_equal(k, sce.kv(v, X))


def test_the_gil_is_released():
    """With no switching, the other thread can run only while this one has let go."""
    started, seen = threading.Event(), []
    other = threading.Thread(target=lambda: started.wait() and seen.append(True))
    other.start()
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1000)
    try:
        started.set()
        for _ in range(2000):
            if not seen:
                sce.kv(V, X)
        ran_meanwhile = bool(seen)
    finally:
        sys.setswitchinterval(interval)
    other.join()
    assert ran_meanwhile


@pytest.mark.parametrize("name", sce.__all__)
def test_the_functions_pickle(name):
    assert pickle.loads(pickle.dumps(getattr(sce, name))) is getattr(sce, name)


def test_a_pickle_names_our_own_module():
    script = """
import pickle, sys, types
early = sys.modules["early"] = types.ModuleType("early")
import numpy, sce
early.kv = sce.kv
assert b"early" not in pickle.dumps(sce.kv)
assert pickle.loads(pickle.dumps([sce.kv, numpy.sin])) == [sce.kv, numpy.sin]
"""
    subprocess.run([sys.executable, "-c", script], check=True, timeout=120)


def test_orders_that_need_a_cast():
    """NumPy 2.0 to 2.2 announce their step from uninitialised memory, which glibc zeroes here."""
    script = """
import numpy as np, sce
for f in (sce.jv, sce.kv, sce.matern, sce.hankel1):
    for length in (40, 300):
        orders, x = np.arange(1, 6)[:, None], np.linspace(0.5, 9, length)
        np.testing.assert_allclose(f(orders, x), [f(float(n), x) for n in orders[:, 0]], 1e-11)
"""
    perturbed = {"MALLOC_PERTURB_": "255", "GLIBC_TUNABLES": "glibc.malloc.tcache_count=0"}
    subprocess.run(
        [sys.executable, "-c", script], check=True, timeout=120, env=os.environ | perturbed
    )


@pytest.mark.filterwarnings("ignore:.*fork")
def test_after_fork():
    expected = sce.kv(1.3, X)
    with multiprocessing.get_context("fork").Pool(1) as pool:
        assert np.array_equal(pool.apply_async(sce.kv, (1.3, X)).get(60), expected)


def test_pandas_and_xarray_keep_their_labels():
    pandas, xarray = pytest.importorskip("pandas"), pytest.importorskip("xarray")
    series = pandas.Series([1.0, 2.0], index=["near", "far"])
    assert sce.kv(1.3, series)["far"] == sce.kv(1.3, 2.0)
    assert sce.kvp(1.3, series, 2)["far"] == sce.kvp(1.3, 2.0, 2)
    frame = pandas.DataFrame({"double": series, "single": series.astype(np.float32)})
    for n in (1, 2):
        assert sce.kvp(1.3, frame, n)["double"]["far"] == sce.kvp(1.3, 2.0, n)
    table = sce.matern(xarray.DataArray(V[:3], dims="v"), xarray.DataArray(X[:2], dims="x"))
    assert table.dims == ("v", "x")
    assert_close(table[2, 1], sce.matern(V[2], X[1]))


def test_dask_on_two_worker_processes():
    array, distributed = pytest.importorskip("dask.array"), pytest.importorskip("distributed")
    cluster = distributed.LocalCluster(
        n_workers=2, threads_per_worker=1, processes=True, host="127.0.0.1", dashboard_address=None
    )
    with cluster, distributed.Client(cluster):
        lazy = sce.kv(1.3, array.from_array(X, chunks=5000))
        assert isinstance(lazy, array.Array)
        assert_close(lazy.compute(), sce.kv(1.3, X))
