"""sce.jax, by JAX's own gradient check."""

import importlib

import mpmath as mp
import numpy as np
import pytest

import sce

jax = pytest.importorskip("jax")
check_grads = importlib.import_module("jax.test_util").check_grads
ours = importlib.import_module("sce.jax")
jax.config.update("jax_enable_x64", True)

V, X = np.array([[0.3], [1.0], [2.5]]), np.array([0.2, 1.0, 3.0, 8.0])
each_function = pytest.mark.parametrize("name", ours.__all__)


@each_function
def test_values_and_gradients(name):
    f = getattr(ours, name)
    np.testing.assert_allclose(jax.jit(f)(V, X), getattr(sce, name)(V, X), 1e-15)
    for arguments in ((V, X), (1.3, X), (V, 0.7)):
        check_grads(jax.jit(f), arguments, order=1, eps=1e-6)


@each_function
def test_vmap(name):
    f = getattr(ours, name)
    np.testing.assert_allclose(jax.vmap(f, (0, None))(V[:, 0], X), f(V, X), 1e-15)
    slopes = jax.jit(jax.vmap(jax.vmap(jax.grad(f), (None, 0)), (0, None)))(V[:, 0], X)
    np.testing.assert_allclose(slopes.sum(1), jax.grad(lambda v: f(v, X).sum())(V)[:, 0], 1e-14)


@each_function
def test_what_is_not_offered_raises(name):
    f = getattr(ours, name)
    for argument in (0, 1):
        with pytest.raises(NotImplementedError, match="first derivatives only"):
            jax.hessian(f, argument)(1.3, 0.7)
    with pytest.raises(TypeError, match="real"):
        f(1.3, 1j)


def test_the_diagonal_has_no_slope():
    for v in (0.2, 0.5, 2.0):
        assert jax.grad(ours.matern, (0, 1))(v, 0.0) == (0, 0)


@pytest.mark.parametrize("v", [0.5, 30.0, 3000.0])
@pytest.mark.parametrize("x", [9e4, 2e5, 1e12])
def test_the_scaled_slope_does_not_cancel(v, x):
    with mp.workdps(50):
        k, above = (mp.besselk(order, x, maxterms=10**5) * mp.exp(x) for order in (v, v + 1))
        truth = float(k * (1 + mp.mpf(v) / x) - above)
    assert jax.grad(ours.kve, 1)(v, x) == pytest.approx(truth, rel=1e-10, abs=0)


def test_types():
    assert ours.kv(1.3, X.astype(np.float32)).dtype == np.float32
    assert ours.kv(1, np.arange(1, 3)).dtype == np.float64
