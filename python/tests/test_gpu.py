"""Arrays on a CUDA GPU, in PyTorch, JAX and CuPy. ./dev gpu python runs these.

./dev gpu holds the device's functions to their bounds. These tests compare each kernel with the
CPU's job of that name, which test_partials.py holds to mpmath.
"""

import importlib
import itertools

import numpy as np
import pytest
from framework_cases import ORDER_DERIVATIVES, Z, each_complex, each_function

import sce
from sce import _gpu
from sce._differentiable import TRAITS
from sce._partials import Partial

if not _gpu.HAS_KERNELS:
    pytest.skip("this build has no GPU kernels", allow_module_level=True)

V, X = np.array([[0.3], [1.0], [2.5]]), np.array([0.2, 1.0, 3.0, 8.0])
ON_THE_GPU = [
    f
    for f in itertools.starmap(Partial, itertools.product(TRAITS, range(3), range(3)))
    if _gpu.kernel_of(f, False)
]


class Framework:
    def __init__(self, name):
        self.package = pytest.importorskip(name)
        self.ours = importlib.import_module(f"sce.{name}")
        self.call = importlib.import_module(f"sce._in_{name}").call
        self.name = name
        if name == "jax":
            self.package.config.update("jax_enable_x64", True)

    def put(self, array):
        if self.name == "torch":
            return self.package.as_tensor(np.array(array), device="cuda")
        if self.name == "jax":
            return self.package.device_put(np.array(array), self.package.devices("cuda")[0])
        return self.package.asarray(array)

    def get(self, array):
        if self.name == "torch":
            assert array.is_cuda
            return array.numpy(force=True)
        if self.name == "jax":
            assert array.device.platform == "gpu"
            return np.asarray(array)
        return array.get()


@pytest.fixture(params=["torch", "jax", "cupy"])
def framework(request):
    return Framework(request.param)


@pytest.fixture
def on_torch():
    return Framework("torch")


@pytest.fixture
def on_jax():
    return Framework("jax")


@pytest.mark.parametrize("f", ON_THE_GPU, ids=str)
def test_each_kernel(framework, f):
    edges = [0, 1e-300, 0.5, 1, 2, 3, 800, np.inf, np.nan]
    edges += [-each for each in edges]
    random = np.random.default_rng(1)
    orders = np.r_[random.uniform(-3, 40, 1000), random.integers(0, 12, 1000)]
    arguments = 10 ** random.uniform(-3, 2.5, 2000) * random.choice([1, 1, 1, -1], 2000)
    v, x = np.r_[np.repeat(edges, len(edges)), orders], np.r_[np.tile(edges, len(edges)), arguments]
    if framework.name == "torch" and f == Partial("ive", 0, 1):  # which has its own slope at 0
        v, x = v[x != 0], x[x != 0]
    found = framework.get(framework.call(f, framework.put(v), framework.put(x)))
    # A derivative in the order, and a logarithm, have absolute bounds where they are small.
    floor = 1e-14 if f.a > 0 or f.name.startswith("log") else 1e-320
    np.testing.assert_allclose(found, f.at(v, x, float), rtol=1e-11, atol=floor)


def test_the_kernels_that_the_manual_lists():
    real = {name for name, each in TRAITS.items() if not each.is_complex_valued}
    assert real - {f.name for f in ON_THE_GPU if f.a + f.b == 0} == {"spherical_kn"}
    for name in ("matern", "matern_complement", "log_kv"):
        assert sum(f.name == name for f in ON_THE_GPU) == 6


def test_more_elements_than_an_int_can_count():
    on_cupy = Framework("cupy")
    length = 2**31 + 5
    if on_cupy.package.cuda.Device().mem_info[0] < 9 * length:
        pytest.skip("the GPU has too little memory")
    x = on_cupy.package.ones(length, np.float32)
    x[-1] = 2
    assert on_cupy.ours.j0(x)[-2:].tolist() == sce.j0(np.float32([1, 2])).tolist()
    del x
    on_cupy.package.get_default_memory_pool().free_all_blocks()


@pytest.mark.parametrize(
    "v, x",
    [
        (V, X),
        (V[:, 0], X[:, None, None]),
        (V[0], X),
        (V, X[:1]),
        (V[0, 0], X[0]),
        (V, X[:0]),
        (1.3, np.geomspace(9, 0.001, 2500)),
    ],
)
def test_broadcasting(framework, v, x):
    found = framework.get(framework.ours.kv(framework.put(v), framework.put(x)))
    assert found.shape == np.broadcast(v, x).shape
    np.testing.assert_allclose(found, sce.kv(v, x), 1e-15)


def test_views(framework):
    x = np.linspace(0.1, 9, 24).reshape(4, 6)
    for view in (lambda a: a.T, lambda a: a[1:, ::2], lambda a: a[2, 3]):
        found = framework.ours.jv(view(framework.put(x + 1)), view(framework.put(x)))
        np.testing.assert_allclose(framework.get(found), sce.jv(view(x + 1), view(x)), 1e-15)


def test_types(framework):
    single = framework.put(np.float32([30, 31]))
    found = framework.get(framework.ours.kv(40.3, single))  # whose order is not rounded
    assert found.dtype == np.float32
    np.testing.assert_allclose(found, sce.kv(40.3, [30, 31]), 1.2e-7)
    found = framework.get(framework.ours.kv(framework.put([40.3, 2]), single))
    np.testing.assert_allclose(found, sce.kv([40.3, 2], [30, 31]), 1e-15)
    found = framework.get(framework.ours.j0(framework.put([1, 2])))
    np.testing.assert_allclose(found, sce.j0([1.0, 2.0]), 1.2e-7)


@each_complex
def test_what_the_cpu_computes(framework, f):
    np.testing.assert_allclose(framework.get(f(framework.ours, framework.put(Z))), f(sce, Z), 1e-13)


@each_function
def test_gradients_in_torch(on_torch, name):
    autograd, f = on_torch.package.autograd, getattr(on_torch.ours, name)
    v, x = (on_torch.put(each).requires_grad_() for each in (V, X))
    assert autograd.gradcheck(lambda x: f(1.3, x), x, check_forward_ad=True)
    assert autograd.gradgradcheck(lambda x: f(1.3, x), x)
    if ORDER_DERIVATIVES[name]:
        assert autograd.gradcheck(f, (v, x))


def test_mixed_devices_in_torch(on_torch):
    torch, x = on_torch.package, on_torch.put(X)
    v = torch.tensor(1.3, dtype=torch.float64, requires_grad=True)
    on_torch.ours.kv(v, x).sum().backward()
    assert v.grad.item() == pytest.approx(sce.kv_dv(1.3, X).sum(), rel=1e-14)
    np.testing.assert_allclose(on_torch.get(on_torch.ours.kv(list(X), x)), sce.kv(X, X), 1e-15)
    with pytest.raises(ValueError, match="both cpu and cuda"):
        on_torch.ours.kv(x.cpu(), x)


def test_the_von_mises_normaliser_at_zero_in_torch(on_torch):
    slope = on_torch.package.func.grad(lambda k: on_torch.ours.ive(0, k).log() + k.abs())
    assert slope(on_torch.put(0.0)) == 0


def test_a_compiled_function_in_torch(on_torch):
    torch, x = on_torch.package, on_torch.put(X).requires_grad_()
    f = torch.compile(lambda x: on_torch.ours.matern(1.3, 2 * x).sum(), fullgraph=True)
    [slope] = torch.autograd.grad(f(x), x)
    np.testing.assert_allclose(on_torch.get(slope), 2 * sce.matern_gradient(1.3, 2 * X)[2], 1e-14)


def test_a_cuda_graph_in_torch(on_torch):
    """A capture fails if a call waits for the GPU, and misses a kernel on another stream."""
    torch, x = on_torch.package, on_torch.put(X)
    graph = torch.cuda.CUDAGraph()
    on_torch.ours.matern(1.3, x)
    with torch.cuda.graph(graph):
        found = on_torch.ours.matern(1.3, x)
    x *= 2
    graph.replay()
    np.testing.assert_allclose(on_torch.get(found), sce.matern(1.3, 2 * X), 1e-15)


def test_a_cuda_graph_in_cupy():
    on_cupy = Framework("cupy")
    x = on_cupy.put(X)
    with on_cupy.package.cuda.Stream(non_blocking=True) as stream:
        on_cupy.ours.matern(1.3, x)
        stream.begin_capture()
        found = on_cupy.ours.matern(1.3, x)
        graph = stream.end_capture()
        x *= 2
        graph.launch(stream)
        np.testing.assert_allclose(found.get(), sce.matern(1.3, 2 * X), 1e-15)


@each_function
def test_gradients_in_jax(on_jax, name):
    check_grads = importlib.import_module("jax.test_util").check_grads
    f = getattr(on_jax.ours, name)
    check_grads(lambda x: f(1.3, x), (on_jax.put(X),), order=2, eps=1e-6)
    if ORDER_DERIVATIVES[name]:
        check_grads(f, (on_jax.put(V), on_jax.put(X)), order=1, eps=1e-6)


def test_a_fit_in_jax_stays_on_the_gpu(on_jax):
    jax, points = on_jax.package, np.array([[0.0, 0.0], [0.3, 0.4], [1.0, 2.0]])

    def total(v, points):
        rows = jax.vmap(lambda p: on_jax.ours.matern_of_square(v, ((points - p) ** 2).sum(-1)))
        return jax.lax.scan(lambda sum, p: (sum + rows(p[None]).sum(), None), 0.0, points)[0]

    slopes = jax.jit(jax.grad(total, (0, 1)))
    assert "callback" not in slopes.lower(1.3, on_jax.put(points)).as_text()
    on_the_cpu = slopes(1.3, jax.device_put(points, jax.devices("cpu")[0]))
    for found, expected in zip(slopes(1.3, on_jax.put(points)), on_the_cpu):
        assert expected.device.platform == "cpu"
        np.testing.assert_allclose(on_jax.get(found), expected, 1e-14)


def test_without_jit_in_jax(on_jax):
    with on_jax.package.disable_jit():
        found = on_jax.ours.kv(1.3, on_jax.put(X))
    np.testing.assert_allclose(on_jax.get(found), sce.kv(1.3, X), 1e-15)
