"""Arrays on a GPU, in CuPy, PyTorch and JAX. `./dev gpu python` runs these."""

import importlib
import threading

import numpy as np
import pytest
from truths import EPS, TRUTHS, true_values

import sce
from sce._partials import KERNELS, Partial

pytest.importorskip("sce._cuda")
cupy, jax, torch = map(importlib.import_module, ["cupy", "jax", "torch"])
for_cupy, for_jax, for_torch = (
    importlib.import_module(f"sce.{m}") for m in ("cupy", "jax", "torch")
)
jax.config.update("jax_enable_x64", True)

V, X = np.array([[0.3], [1.0], [2.5], [40.3]]), np.array([0.2, 1.0, 3.0, 8.0, 50.0])
EDGES = np.array([-np.inf, -2, -0.5, -0.0, 0, 0.25, 0.5, 1, 2, 300, 1e300, np.inf, np.nan])
OF_TWO = [name for name in for_cupy.__all__ if getattr(for_cupy, name).__code__.co_argcount > 1]
OF_WHOLE_ORDER = [name for name in OF_TWO if name.endswith("n") and "hessian" not in name]


def fetched(result):
    return np.array([each.get() for each in result]) if isinstance(result, tuple) else result.get()


def on_gpu(values, **options):
    return torch.tensor(values, dtype=torch.float64, device="cuda", **options)


def assert_alike(found, expected, tolerance=1e-13):
    np.testing.assert_allclose(found, expected, tolerance, strict=True)
    zeros = np.asarray(expected) == 0
    assert (np.signbit(found) == np.signbit(expected))[zeros].all()


@pytest.mark.parametrize("name", TRUTHS)
def test_cupy_against_mpmath(name):
    v, x = np.array([0.3, 1.0, 2.5, 40.3]), np.array([0.2, 1.0, 3.0, 30.0])
    found = fetched(getattr(for_cupy, name)(cupy.array(v), cupy.array(x)))
    tolerance = 1e-12 if "hessian" in name else 64 * EPS
    np.testing.assert_allclose(found, true_values(TRUTHS[name], v, x), tolerance)


@pytest.mark.parametrize("name", for_cupy.__all__)
def test_cupy_has_the_special_values_of_the_ufuncs(name):
    orders = np.arange(-2, 5) if name in OF_WHOLE_ORDER else EDGES
    operands = (orders[:, None], EDGES) if name in OF_TWO else (EDGES,)
    found = getattr(for_cupy, name)(*map(cupy.array, operands))
    assert_alike(fetched(found), np.array(getattr(sce, name)(*operands)), 1e-11)


def test_cupys_derivatives():
    x = np.array([-3.0, 0, 0.7])
    for name in ("spherical_jn", "spherical_yn", "spherical_in"):
        found = getattr(for_cupy, name)(3, cupy.array(x), derivative=True)
        assert_alike(found.get(), getattr(sce, name)(3, x, derivative=True))
    assert for_cupy.jvp(1.3, 0.7, n=0) == for_cupy.jv(1.3, 0.7)
    with pytest.raises(ValueError, match="jvp: n must be 0 or 1, not 2"):
        for_cupy.jvp(1.3, 0.7, n=2)


@pytest.mark.parametrize(
    "shapes",
    [
        ((), ()),
        ((0,), (3, 1)),
        ((700,), (700,)),
        ((30, 1), (50,)),
        ((2, 1, 3, 1, 5), (4, 1, 6, 5)),
        ((2, 3, 1, 1), (1, 1, 4, 5)),
        ((2, 1) * 5, (1, 2) * 5),
    ],
)
def test_operands_broadcast(shapes):
    random = np.random.default_rng(1)
    v, x = (np.asarray(random.uniform(0.1, 9, shape)) for shape in shapes)
    assert_alike(for_cupy.kv(cupy.array(v), cupy.array(x)).get(), sce.kv(v, x))
    assert_alike(for_torch.kv(on_gpu(v), on_gpu(x)).numpy(force=True), sce.kv(v, x))
    assert_alike(np.asarray(for_jax.kv(v, x)), sce.kv(v, x))


def test_views():
    x = np.arange(1.0, 25).reshape(4, 6)
    assert_alike(for_cupy.iv(1.3, cupy.array(x).T[::-2, 1:]).get(), sce.iv(1.3, x.T[::-2, 1:]))
    found = for_torch.iv(on_gpu(1.3).expand(3, 3), on_gpu(x).T[::2, 1:])
    assert_alike(found.numpy(force=True), sce.iv(1.3, x.T[::2, 1:]))


def test_more_elements_than_an_int_counts():
    if cupy.cuda.Device().mem_info[0] < 10e9:
        pytest.skip("the result takes 9 GB")
    v, x = cupy.linspace(1, 2, 2**15 + 1, dtype="f")[:, None], cupy.linspace(1, 2, 2**16, dtype="f")
    last_row = for_cupy.kv(v, x)[-1].get()
    cupy.get_default_memory_pool().free_all_blocks()
    assert_alike(last_row, sce.kv(2, x.get()), 3e-7)


def test_types_and_an_order_that_is_not_rounded():
    expected = np.float32(sce.kv(40.3, 30))
    assert for_cupy.kv(40.3, cupy.array(30, "f")).get() == expected
    assert for_torch.kv(40.3, on_gpu(30).float()).item() == expected
    assert for_jax.kv(40.3, jax.numpy.float32(30)) == expected
    for given, result in ["ef", "ff", "dd", "bf", "id"]:
        assert for_cupy.kv(1, cupy.ones(2, given)).dtype == result
        assert for_cupy.kn(cupy.arange(2), cupy.ones(2, given)).dtype == result
    assert for_cupy.kv(cupy.ones(2), cupy.ones(2, "f")).dtype == np.float64
    assert for_torch.kv(1.3, on_gpu([1, 2]).bfloat16()).dtype == torch.bfloat16


def test_what_is_not_offered_raises():
    with pytest.raises(TypeError, match="kv takes real CuPy arrays and numbers, not complex128"):
        for_cupy.kv(1.3, cupy.array(1j))
    with pytest.raises(TypeError, match="not ndarray"):
        for_cupy.kv(1.3, X)
    with pytest.raises(ValueError, match="broadcast"):
        for_cupy.kv(cupy.ones(2), cupy.ones(3))
    with pytest.raises(ValueError, match="one device, not on cpu and cuda:0"):
        for_torch.kv(torch.ones(2), on_gpu([1, 2]))


@pytest.mark.parametrize("f", [*KERNELS, ("kv", 0, 2), ("ive", 1, 2)], ids=str)
def test_each_partial_derivative_is_the_hosts(f):
    name, a, b = f
    v, x = (each.ravel() for each in np.broadcast_arrays(np.append(V, 0)[:, None], np.append(X, 0)))
    in_jax, in_torch = getattr(for_jax, name), getattr(for_torch, name)
    for which in [0] * a + [1] * b:
        in_jax, in_torch = jax.grad(in_jax, which), torch.func.grad(in_torch, which)
    found = jax.jit(jax.vmap(in_jax))(v, x)
    assert found.device.platform == "gpu"
    np.testing.assert_allclose(found, Partial(*f).at(v, x, float), 1e-11)
    in_torch = torch.func.vmap(in_torch)
    found = in_torch(on_gpu(v), on_gpu(x))
    assert found.is_cuda
    np.testing.assert_allclose(found.cpu(), in_torch(torch.tensor(v), torch.tensor(x)), 1e-11)


def test_jax_stays_on_the_device_that_holds_the_array():
    assert "callback" not in jax.jit(jax.grad(for_jax.matern, (0, 1))).lower(1.3, 0.7).as_text()
    found = for_jax.kv(1.3, jax.device_put(X, jax.devices("cpu")[0]))
    assert found.device.platform == "cpu"
    assert_alike(np.asarray(found), sce.kv(1.3, X))
    _, scanned = jax.lax.scan(lambda c, x: (c, for_jax.matern(1.3, x)), 0, X)
    assert_alike(np.asarray(scanned), sce.matern(1.3, X))


def test_an_order_on_the_cpu_beside_a_gpus_tensor():
    v = torch.tensor(1.3, dtype=torch.float64, requires_grad=True)
    assert torch.autograd.gradcheck(for_torch.matern, (v, on_gpu(X, requires_grad=True)))
    orders = V[:, 0].tolist()
    assert_alike(for_torch.kv(orders, on_gpu(2.0)).numpy(force=True), sce.kv(orders, 2.0))
    found = torch.func.vmap(lambda v: for_torch.kv(v, on_gpu(X)))(torch.tensor(V[:, 0]))
    assert_alike(found.numpy(force=True), sce.kv(V, X))


def test_a_compiled_function():
    x = on_gpu(X, requires_grad=True)
    torch.compile(lambda x: for_torch.matern(1.3, 2 * x).sum(), fullgraph=True)(x).backward()
    assert_alike(x.grad.numpy(force=True), 2 * sce.matern_gradient(1.3, 2 * X)[2])


def test_a_cuda_graph():
    """Its capture fails if a call waits for the GPU, and misses a kernel on another stream."""
    x, graph = on_gpu(X), torch.cuda.CUDAGraph()
    for_torch.kv(1.3, x)
    with torch.cuda.graph(graph):
        found = for_torch.kv(1.3, x)
    x += 1
    graph.replay()
    assert_alike(found.numpy(force=True), sce.kv(1.3, X + 1))

    y = cupy.array(X)
    with cupy.cuda.Stream(non_blocking=True) as stream:
        for_cupy.kv(1.3, y)
        stream.begin_capture()
        found = for_cupy.kv(1.3, y)
        graph = stream.end_capture()
        y += 1
        graph.launch()
        assert_alike(found.get(), sce.kv(1.3, X + 1))


def test_a_new_thread():
    x, y, found = on_gpu(X), cupy.array(X), []
    for call in (lambda: for_torch.jv(1.3, x).cpu().numpy(), lambda: for_cupy.jv(1.3, y).get()):
        thread = threading.Thread(target=lambda call=call: found.append(call()))
        thread.start()
        thread.join()
    assert_alike(np.array(found), np.array([sce.jv(1.3, X)] * 2))
