"""The table of speed in JAX and PyTorch, beside the same work in NumPy."""

import timeit
from collections.abc import Callable
from importlib import import_module

import numpy as np

import sce
from report.tables import markdown, number

ROUNDS = 30
STEPS = 10_000
ORDER = 1.3

Work = Callable[[], object]


def least_times(ours: Work, theirs: Work) -> list[float]:
    rounds = [[timeit.timeit(each, number=1) for each in (ours, theirs)] for _ in range(ROUNDS)]
    return [min(column) for column in zip(*rounds)]


def tables() -> dict[str, str]:
    # Only this table needs them.
    jax, torch, in_jax, in_torch = map(import_module, ("jax", "torch", "sce.jax", "sce.torch"))
    jax.config.update("jax_enable_x64", True)
    torch.set_num_threads(1)
    x = np.exp(np.random.default_rng(1).uniform(np.log(0.001), np.log(30), 10**6))
    singles = x.astype(np.float32)
    array, steps, four = (jax.numpy.asarray(x[:count]) for count in (None, STEPS, 4))
    tensor = torch.from_numpy(singles)

    value = jax.jit(in_jax.matern)
    gradient = jax.jit(jax.grad(lambda v, x: in_jax.matern(v, x).sum(), argnums=(0, 1)))
    scan = jax.jit(lambda xs: jax.lax.scan(lambda s, x: (s + in_jax.matern(ORDER, x), ()), 0.0, xs))
    done = jax.block_until_ready
    contests: dict[tuple[str, str, int], tuple[Work, Work]] = {
        ("JAX, a step of `lax.scan`", "a NumPy call on scalars", STEPS): (
            lambda: done(scan(steps)),
            lambda: [sce.matern(ORDER, 0.7) for _ in range(STEPS)],
        ),
        ("JAX under `jit`, an element of 1e6", "NumPy", len(x)): (
            lambda: done(value(ORDER, array)),
            lambda: sce.matern(ORDER, x),
        ),
        ("the same for `grad` in both arguments", "NumPy's `matern_gradient`", len(x)): (
            lambda: done(gradient(ORDER, array)),
            lambda: sce.matern_gradient(ORDER, x),
        ),
        ("JAX without `jit`, a call on 4 elements", "the call under `jit`", 100): (
            lambda: [done(in_jax.matern(ORDER, four)) for _ in range(100)],
            lambda: [done(value(ORDER, four)) for _ in range(100)],
        ),
        ("PyTorch, an element of 1e6 in `float32`", "NumPy in `float32`", len(x)): (
            lambda: in_torch.matern(ORDER, tensor),
            lambda: sce.matern(ORDER, singles),
        ),
    }
    rows = []
    for (name, measure, count), contest in contests.items():
        ours, theirs = least_times(*contest)
        rows.append([name, number(1e9 * ours / count), measure, f"{ours / theirs:.2f}"])
    return {"framework speed": markdown(["`matern` in", "ns", "beside", "time over that"], rows)}
