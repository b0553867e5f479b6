"""sce.jax under each transformation. test_partials.py holds the derivatives to mpmath."""

import importlib
import subprocess
import sys

import numpy as np
import pytest
from framework_cases import ORDER_DERIVATIVES, Z, each_complex, each_function
from truths import true_partial

import sce
from sce._partials import Partial

jax = pytest.importorskip("jax")
check_grads = importlib.import_module("jax.test_util").check_grads
ours = importlib.import_module("sce.jax")
jax.config.update("jax_enable_x64", True)

V, X = np.array([[0.3], [1.0], [2.5]]), np.array([0.2, 1.0, 3.0, 8.0])


@each_function
def test_values_and_gradients(name):
    f = getattr(ours, name)
    np.testing.assert_allclose(jax.jit(f)(V, X), getattr(sce, name)(V, X), 1e-14)
    check_grads(jax.jit(lambda x: f(1.3, x)), (X,), order=2, eps=1e-6)
    if ORDER_DERIVATIVES[name]:
        check_grads(jax.jit(f), (V, X), order=1, eps=1e-6)


@each_function
def test_derivatives_nest_until_one_is_refused(name):
    f = getattr(ours, name)
    for b in range(1, 4):
        f = jax.grad(f, 1)
        assert f(1.3, 0.7) == Partial(name, 0, b).at(np.array(1.3), np.array(0.7), float)
    f = jax.grad(getattr(ours, name), 1)
    for a in range(1, ORDER_DERIVATIVES[name] + 1):
        f = jax.jacfwd(f, 0)
        assert f(1.3, 0.7) == Partial(name, a, 1).at(np.array(1.3), np.array(0.7), float)
    with pytest.raises(NotImplementedError, match=f"{name} has no .*derivative in the order"):
        jax.grad(f, 0)(1.3, 0.7)


@each_complex
def test_complex_arguments(f):
    np.testing.assert_allclose(jax.vmap(lambda z: f(ours, z), out_axes=-1)(Z), f(sce, Z), 1e-13)
    check_grads(jax.jit(lambda z: f(ours, z)), (Z,), order=2, eps=1e-6)


def test_a_holomorphic_gradient_and_a_real_argument_of_a_complex_function():
    assert jax.grad(ours.kv, 1, holomorphic=True)(1.3, Z[0]) == pytest.approx(sce.kvp(1.3, Z[0]))
    assert jax.grad(lambda x: ours.hankel1(0, x).imag)(0.7) == pytest.approx(-sce.y1(0.7))


def test_what_is_not_offered_raises():
    for f, v, z in [(ours.matern, 1.3, 1j), (ours.kv_dv, 1.3, 1j), (ours.kv, 1j, 1.0)]:
        with pytest.raises(TypeError, match="real"):
            f(v, z)
    with pytest.raises(NotImplementedError, match="at a complex argument"):
        jax.grad(lambda v: ours.kv(v, 1j).real)(1.3)
    with pytest.raises(ValueError, match="count"):
        ours.kv_sequence(0, 1.0, -1)


def test_a_sequence_under_vmap_and_scan():
    assert ours.kv_sequence(0.3, X, 0).shape == (0, 4)
    found = jax.vmap(lambda v: ours.kv_sequence(v, X, 3))(V[:, 0])
    np.testing.assert_allclose(found, [sce.kv_sequence(v, X, 3) for v in V[:, 0]], 1e-14)
    slope = jax.grad(lambda v: LOOPS["scan"](lambda x: ours.kv_sequence(v, x, 3).sum()))(0.3)
    assert slope == pytest.approx(sce.kv_dv(0.3 + np.arange(3)[:, None], X).sum(), rel=1e-13)


def test_the_slope_of_a_ratio_in_single_precision():
    for kappa in (0.5, 300, 5e4):
        with jax.enable_x64(False):
            found = jax.grad(ours.iv_ratio, 1)(255, np.float32(kappa))
        truth = true_partial("iv_ratio", 0, 1, 255, kappa)
        assert found == pytest.approx(truth, rel=2e-7, abs=0)


@pytest.mark.parametrize("v", [1.1, 2, 3.5])
def test_the_covariance_of_slopes_at_zero_distance(v):
    mixed = jax.grad(jax.grad(lambda p, q: ours.matern_of_square(v, (p - q) ** 2), 0), 1)
    assert mixed(0.4, 0.4) == pytest.approx(1 / (2 * (v - 1)), rel=1e-14)


def test_a_hessian():
    _, _, _, dvv, dvx, dxx = sce.matern_hessian(1.3, 0.7)
    found = jax.hessian(lambda p: ours.matern(p[0], p[1]))(np.array([1.3, 0.7]))
    np.testing.assert_array_equal(found, [[dvv, dvx], [dvx, dxx]])


@pytest.mark.parametrize("name", ["kv", "matern", "iv"])
def test_vmap(name):
    f = getattr(ours, name)
    np.testing.assert_allclose(jax.vmap(f, (0, None))(V[:, 0], X), f(V, X), 1e-15)
    slopes = jax.jit(jax.vmap(jax.vmap(jax.grad(f), (None, 0)), (0, None)))(V[:, 0], X)
    np.testing.assert_allclose(slopes.sum(1), jax.grad(lambda v: f(v, X).sum())(V)[:, 0], 1e-14)


SHARDED = """
import jax, numpy as np, sce, sce.jax
from jax.sharding import PartitionSpec as P
jax.config.update("jax_enable_x64", True)
jax.config.update("jax_num_cpu_devices", 2)
if {refused}:
    sce._core.xla_handler = None
x = np.array([0.2, 1, 2.5, 4])
mesh = jax.sharding.Mesh(jax.devices(), "i")
each = jax.shard_map(sce.jax.kv, mesh=mesh, in_specs=(P(), P("i")), out_specs=P("i"))
summed = jax.shard_map(
    lambda v, x: jax.lax.psum(sce.jax.kv(v, x).sum(), "i"),
    mesh=mesh, in_specs=(P(), P("i")), out_specs=P(),
)
for total in (lambda v, x: each(v, x).sum(), summed):
    dv, dx = jax.grad(total, (0, 1))(1.3, x)
    np.testing.assert_allclose(dv, sce.kv_dv(1.3, x).sum(), 1e-14)
    np.testing.assert_allclose(dx, sce.kvp(1.3, x), 1e-14)
assert ("callback" in jax.jit(sce.jax.kv).lower(x, x).as_text()) == {refused}
"""


@pytest.mark.parametrize("refused", [False, True])
def test_shard_map_with_the_handler_and_without(refused):
    subprocess.run([sys.executable, "-c", SHARDED.format(refused=refused)], check=True, timeout=300)


def test_a_scan():
    _, found = jax.lax.scan(lambda c, x: (c, ours.matern(1.3, x)), 0, X)
    np.testing.assert_array_equal(found, [sce.matern(1.3, x) for x in X])


LOOPS = {
    "scan": lambda f: jax.lax.scan(lambda total, x: (total + f(x), None), 0.0, X)[0],
    "fori_loop": lambda f: jax.lax.fori_loop(0, 4, lambda i, t: t + f(jax.numpy.array(X)[i]), 0.0),
    "map": lambda f: jax.lax.map(f, X).sum(),
}


@pytest.mark.parametrize("loop", LOOPS)
def test_a_hessian_in_the_order_inside_a_loop(loop):
    found = jax.hessian(lambda v: LOOPS[loop](lambda x: ours.log_kv(v, x)))(1.3)
    assert found == pytest.approx(sce.log_kv_hessian(1.3, X)[3].sum(), rel=1e-14)


def test_without_jit():
    with jax.disable_jit():
        assert ours.kv(1.3, 0.7) == sce.kv(1.3, 0.7)
        assert jax.grad(ours.kv, 1)(1, 0.7) == sce.kvp(1, 0.7)
        np.testing.assert_allclose(jax.vmap(lambda x: ours.jv(2.5, x))(X), sce.jv(2.5, X), 1e-15)


def test_a_small_result_where_xla_flushes_subnormal_numbers():
    v, x = 14.67, np.full(9, 8.1e-153)
    for count in (1, 9):
        found = jax.jit(ours.matern_complement)(v, x[:count])
        np.testing.assert_allclose(found, x[0] ** 2 / (4 * (v - 1)), 1e-15)


def test_the_von_mises_normaliser_at_zero():
    for f in (lambda k: jax.numpy.log(ours.ive(0, k)) + abs(k), lambda k: ours.log_iv(0, k)):
        assert (jax.grad(f)(0.0), jax.grad(jax.grad(f))(0.0)) == (0, 0.5)


def test_an_eager_call_compiles_once(caplog):
    ours.kv(1.3, X)
    with jax.log_compiles():
        ours.kv(2.7, X + 1)
        assert not caplog.records
        ours.kv(2.7, np.ones(11))
        assert caplog.records


def test_the_diagonal_has_no_slope():
    for v in (0.2, 0.5, 2.0):
        assert jax.grad(ours.matern, (0, 1))(v, 0.0) == (0, 0)


def test_types():
    assert ours.kv(1.3, X.astype(np.float32)).dtype == np.float32
    assert ours.kv(1, np.arange(1, 3)).dtype == np.float64


@pytest.mark.parametrize("wide", [False, True])
@pytest.mark.parametrize("dtype", ["bfloat16", "float32"])
def test_a_python_order_is_not_rounded(dtype, wide):
    with jax.enable_x64(wide):
        found = ours.kv(40.3, jax.numpy.asarray(30, dtype))
    assert found.dtype == dtype
    assert float(found) == pytest.approx(
        sce.kv(40.3, 30), rel=float(jax.numpy.finfo(dtype).eps), abs=0
    )
