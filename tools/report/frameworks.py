"""The table of speed in JAX and PyTorch, beside the same work in NumPy."""

import timeit
from collections.abc import Callable
from functools import partial
from importlib import import_module
from typing import Any

import numpy as np
from numpy.typing import NDArray

import sce
from report.tables import markdown, number

ROUNDS = 30
STEPS = 10_000
ORDER = 1.3

Work = Callable[[], object]


def least_times(ours: Work, theirs: Work, rounds: int = ROUNDS) -> list[float]:
    times = [[timeit.timeit(each, number=1) for each in (ours, theirs)] for _ in range(rounds)]
    return [min(column) for column in zip(*times)]


def second_derivatives(x: Any) -> str:
    jax, ours = map(import_module, ("jax", "sce.jax"))

    def ratios(function: Any) -> list[float]:
        def value(x: Any) -> Any:
            return function(x).real

        def ways(f: Any) -> list[Work]:
            whole = jax.jit(jax.vmap(f))
            scan = jax.jit(lambda xs: jax.lax.scan(lambda s, x: (s + f(x), ()), 0.0, xs)[0])
            steps = x[:STEPS]
            return [lambda: whole(x).block_until_ready(), lambda: scan(steps).block_until_ready()]

        pairs = zip(ways(jax.grad(jax.grad(value))), ways(value))
        return [slow / quick for slow, quick in (least_times(*each, rounds=5) for each in pairs)]

    names = "kv kve log_kv kv_ratio matern matern_of_square iv ive log_iv iv_ratio jv yv hankel1e"
    functions: dict[str, Any] = {
        name: partial(getattr(ours, name), ORDER) for name in names.split()
    }
    functions["spherical_jn"] = partial(ours.spherical_jn, 2)
    functions["airye"] = lambda x: ours.airye(x)[0]
    rows = [[f"`{name}`", *(f"{r:.1f}" for r in ratios(f))] for name, f in functions.items()]
    return markdown(["function", "on 1e5 elements", "in a step of `lax.scan`"], rows)


def in_numba(x: NDArray[np.float64]) -> str:
    def ratio(f: Any, length: int) -> str:
        compiled, part = import_module("numba").njit(lambda x: f(ORDER, x)), x[:length]
        ours, theirs = least_times(lambda: compiled(part), lambda: f(ORDER, part))
        return f"{ours / theirs:.2f}"

    rows = [
        [f"`{f.__name__}`", ratio(f, 100), ratio(f, len(x))] for f in (sce.kv, sce.jv, sce.hankel1)
    ]
    return markdown(["Numba's time over the ufunc's", "100 elements", "1e5 elements"], rows)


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
    return {
        "framework speed": markdown(["`matern` in", "ns", "beside", "time over that"], rows),
        "second derivatives": second_derivatives(array[: 10**5]),
        "numba speed": in_numba(x[: 10**5]),
    }
