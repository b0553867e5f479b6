"""sce.torch, by PyTorch's own gradient check."""

import importlib

import numpy as np
import pytest

import sce

torch = pytest.importorskip("torch")
ours = importlib.import_module("sce.torch")
each_function = pytest.mark.parametrize("name", ours.__all__)


def variable(values):
    return torch.tensor(values, dtype=torch.float64, requires_grad=True)


@each_function
def test_values_and_gradients(name):
    f = getattr(ours, name)
    v, x = [[0.3], [1.0], [2.5]], [0.2, 1.0, 3.0, 8.0]
    np.testing.assert_array_equal(f(variable(v), variable(x)).detach(), getattr(sce, name)(v, x))
    for arguments in ((v, x), (1.3, x), (v, 0.7), (1.3, 0.7)):
        assert torch.autograd.gradcheck(f, tuple(map(variable, arguments)))
    assert torch.autograd.gradcheck(lambda x: f(1.3, x), variable(x))


@each_function
def test_what_is_not_offered_raises(name):
    f, x = getattr(ours, name), variable(0.7)
    (slope,) = torch.autograd.grad(f(1.3, x), x, create_graph=True)
    with pytest.raises(NotImplementedError, match="first derivatives only"):
        (x + slope).backward()
    with pytest.raises(NotImplementedError, match="first derivatives only"):
        torch.autograd.functional.hessian(lambda v: f(v, 0.7), variable(1.3))
    with pytest.raises(TypeError, match="real"):
        f(1.3, torch.tensor(1j))
    with pytest.raises(ValueError, match="CPU"):
        f(1.3, torch.ones(2, device="meta"))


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
