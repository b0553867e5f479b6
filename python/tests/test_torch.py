"""sce.torch under each transformation. test_partials.py holds the derivatives to mpmath."""

import importlib

import numpy as np
import pytest
from framework_cases import ORDER_DERIVATIVES, Z, each_complex, each_function

import sce
from sce._partials import Partial

torch = pytest.importorskip("torch")
ours = importlib.import_module("sce.torch")


def variable(values):
    return torch.tensor(values, dtype=torch.float64, requires_grad=True)


@each_function
def test_values_and_gradients(name):
    f = getattr(ours, name)
    v, x = [[0.3], [1.0], [2.5]], [0.2, 1.0, 3.0, 8.0]
    np.testing.assert_allclose(
        f(variable(v), variable(x)).detach(), getattr(sce, name)(v, x), 1e-14
    )
    checks = [torch.autograd.gradcheck, torch.autograd.gradgradcheck]
    for check in checks:
        assert check(lambda x: f(1.3, x), variable(x))
    for check in checks[: ORDER_DERIVATIVES[name]]:
        for arguments in ((v, x), (1.3, x), (v, 0.7)):
            assert check(f, tuple(map(variable, arguments)))


@each_function
@pytest.mark.parametrize("mode", ["grad", "jacfwd"])
def test_derivatives_nest_until_one_is_refused(name, mode):
    derivative, point = getattr(torch.func, mode), torch.tensor([1.3, 0.7], dtype=torch.float64)
    f = getattr(ours, name)
    for b in range(1, 4):
        f = derivative(f, 1)
        assert f(*point).item() == Partial(name, 0, b).at(*map(np.array, (1.3, 0.7)), float)
    f = derivative(getattr(ours, name), 1)
    for a in range(1, ORDER_DERIVATIVES[name] + 1):
        f = derivative(f, 0)
        assert f(*point).item() == Partial(name, a, 1).at(*map(np.array, (1.3, 0.7)), float)
    with pytest.raises(NotImplementedError, match=f"{name} has no .*derivative in the order"):
        derivative(f, 0)(*point)


@each_complex
def test_complex_arguments(f):
    z = torch.tensor(Z, requires_grad=True)
    found = torch.func.vmap(lambda z: f(ours, z), out_dims=-1)(z)
    np.testing.assert_allclose(found.detach(), f(sce, Z), 1e-13)
    assert torch.autograd.gradcheck(lambda z: f(ours, z), z, check_forward_ad=True)
    assert torch.autograd.gradgradcheck(lambda z: f(ours, z), z)


class Scattering(torch.nn.Module):
    def forward(self, x):
        h = ours.spherical_h1n_sequence(0, x, 3)
        return (h * ours.ive(1, x * (1 + 2j))).real + ours.matern_of_square(1.3, x)


@pytest.mark.parametrize("way", ["compile", "export"])
def test_complex_values_and_sequences_in_a_trace(way):
    x = variable([0.2, 1.0])
    if way == "export":
        traced = torch.export.export(Scattering(), (x,)).module()
    else:
        traced = torch.compile(Scattering(), fullgraph=True, backend="aot_eager")
    slopes = (torch.autograd.grad(f(x).sum(), x) for f in (traced, Scattering()))
    torch.testing.assert_close(*slopes, rtol=1e-14, atol=0)
    assert torch.autograd.gradcheck(Scattering(), x)


def test_a_hessian_under_vmap():
    points = torch.tensor([[1.3, 0.7], [2.0, 4.0]], dtype=torch.float64)
    _, _, _, dvv, dvx, dxx = sce.matern_hessian(*points.numpy().T)
    found = torch.func.vmap(torch.func.hessian(lambda p: ours.matern(p[0], p[1])))(points)
    np.testing.assert_array_equal(found.permute(1, 2, 0), [[dvv, dvx], [dvx, dxx]])


class Model(torch.nn.Module):
    def forward(self, v, x):
        return ours.matern(v, x) + ours.jv(1.3, x)


def trace(way, *inputs):
    if way == "make_fx":
        return importlib.import_module("torch.fx.experimental.proxy_tensor").make_fx(Model())(
            *inputs
        )
    if way == "export":
        return torch.export.export(Model(), inputs).module()
    compiled = torch.compile(Model(), fullgraph=True)
    compiled(*inputs)
    return compiled


@pytest.mark.parametrize("way", ["make_fx", "compile", "export"])
@pytest.mark.parametrize("with_gradients", [False, True])
def test_a_traced_function_takes_other_inputs(way, with_gradients):
    traced = trace(
        way, *(variable(each).requires_grad_(with_gradients) for each in (1.3, [0.2, 1]))
    )
    other = variable(2.2), variable([3.0, 0.5])
    found, expected = traced(*other), Model()(*other)
    torch.testing.assert_close(found, expected, rtol=1e-15, atol=0)
    slopes = (torch.autograd.grad(each.sum(), other) for each in (found, expected))
    torch.testing.assert_close(*slopes, rtol=1e-14, atol=0)


def by_dual_tensors(f, x):
    forward_ad = torch.autograd.forward_ad
    with forward_ad.dual_level():
        return forward_ad.unpack_dual(f(forward_ad.make_dual(x, torch.ones_like(x)))).tangent


@pytest.mark.parametrize("way", ["eager", "make_fx", "export", "compile"])
@pytest.mark.parametrize(
    "slope",
    [
        by_dual_tensors,
        lambda f, x: torch.func.jvp(f, (x,), (torch.ones_like(x),))[1],
        lambda f, x: torch.func.grad(lambda x: f(x).sum())(x),
    ],
    ids=["dual", "jvp", "grad"],
)
def test_each_mode_of_differentiation_sees_through_a_trace(way, slope):
    v, x = variable(1.3).detach(), variable([0.2, 1.0]).detach()
    f = trace(way, v, x) if way in ("make_fx", "export") else Model()

    def differentiated(x):
        return slope(lambda x: f(v, x), x)

    if way == "compile":
        torch.compiler.reset()
        differentiated = torch.compile(differentiated, fullgraph=True, backend="aot_eager")
    expected = sce.matern_gradient(1.3, x.numpy())[2] + sce.jvp(1.3, x.numpy())
    np.testing.assert_allclose(differentiated(x), expected, 1e-14)


def test_what_is_not_offered_raises():
    with pytest.raises(NotImplementedError, match="jv has no derivative in the order"):
        ours.jv(variable(1.3), variable(0.7)).backward()
    with pytest.raises(TypeError, match="real"):
        ours.matern(1.3, torch.tensor(1j))
    with pytest.raises(NotImplementedError, match="at a complex argument"):
        ours.kv(variable(1.3), torch.tensor(1j)).real.backward()
    with pytest.raises(ValueError, match="CPU or CUDA, not on meta"):
        ours.kv(1.3, torch.ones(2, device="meta"))


def test_the_diagonal_has_no_slope():
    v, x = variable([0.2, 0.5, 2.0]), variable([0.0, 0.0, 0.0])
    ours.matern(v, x).sum().backward()
    assert v.grad.tolist() == x.grad.tolist() == [0, 0, 0]


def test_types():
    x = torch.ones(2, requires_grad=True)
    result = ours.kv(1.3, x)
    result.sum().backward()
    assert result.dtype == x.grad.dtype == torch.float32
    assert ours.kv(1, torch.arange(1, 3)).dtype == torch.get_default_dtype()


@pytest.mark.parametrize("dtype", ["bfloat16", "float32"])
def test_a_python_order_is_not_rounded(dtype):
    x = torch.tensor([30], dtype=getattr(torch, dtype))
    found = ours.kv(40.3, x)
    assert found.dtype == x.dtype
    assert found.item() == pytest.approx(sce.kv(40.3, 30), rel=torch.finfo(x.dtype).eps, abs=0)


def test_an_order_in_a_list_keeps_its_digits():
    x = torch.tensor([30.0, 31.0], dtype=torch.float64)
    for orders in ([40.3, 40.1], (40.3, 40.1)):
        assert ours.kv(orders, x).tolist() == [sce.kv(40.3, 30), sce.kv(40.1, 31)]


def test_a_symbolic_order_keeps_its_digits():
    make_fx = importlib.import_module("torch.fx.experimental.proxy_tensor").make_fx
    x = torch.full((3,), 30.0, dtype=torch.float64)
    graph = make_fx(lambda x: ours.kv(x.shape[0] * 13.1, x), tracing_mode="symbolic")(x)
    assert graph(x)[0] == sce.kv(3 * 13.1, 30)


def test_functionalize():
    def f(x):
        y = x.clone()
        y.add_(1)
        return ours.kv(1.3, y)

    x = torch.tensor(0.5, dtype=torch.float64)
    assert torch.func.functionalize(f)(x) == sce.kv(1.3, 1.5)
    assert torch.func.functionalize(torch.func.vmap(f))(x[None]) == sce.kv(1.3, 1.5)
    assert torch.func.grad(torch.func.functionalize(f))(x) == sce.kvp(1.3, 1.5)
    with pytest.raises(NotImplementedError, match="inside torch.func.functionalize"):
        torch.func.functionalize(torch.func.grad(f))(x)


def test_the_von_mises_normaliser_at_zero():
    zero, grad = torch.zeros((), dtype=torch.float64), torch.func.grad
    for f in (lambda k: ours.ive(0, k).log() + k.abs(), lambda k: ours.log_iv(0, k)):
        assert (grad(f)(zero), grad(grad(f))(zero)) == (0, 0.5)
