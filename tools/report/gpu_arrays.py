"""The time of a Matern covariance on a GPU in each framework, as a table."""

import importlib
import timeit
from collections.abc import Callable, Iterator
from importlib.util import find_spec
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

import sce
from report.tables import markdown, number

ORDER = 1.3
LENGTHS = (1, 10**7)
# The value, and then the value with its gradient in the order and the distances. Each waits for
# its result.
Jobs: TypeAlias = Iterator[Callable[[], Any]]


def in_numpy(x: NDArray[np.float64]) -> Jobs:
    yield lambda: sce.matern(ORDER, x)
    yield lambda: sce.matern_gradient(ORDER, x)


def in_torch(distances: NDArray[np.float64]) -> Jobs:
    import torch

    matern = importlib.import_module("sce.torch").matern
    v, x = (torch.tensor(each, dtype=torch.float64, device="cuda") for each in (ORDER, distances))
    yield lambda: (matern(v, x), torch.cuda.synchronize())
    inputs = v.requires_grad_(), x.requires_grad_()
    yield lambda: (torch.autograd.grad(matern(*inputs).sum(), inputs), torch.cuda.synchronize())


def in_jax(distances: NDArray[np.float64]) -> Jobs:
    import jax

    jax.config.update("jax_enable_x64", True)
    matern = importlib.import_module("sce.jax").matern
    v, x = jax.device_put((np.float64(ORDER), distances))
    value = jax.jit(matern)
    yield lambda: jax.block_until_ready(value(v, x))
    gradient = jax.jit(jax.value_and_grad(lambda v, x: matern(v, x).sum(), (0, 1)))
    yield lambda: jax.block_until_ready(gradient(v, x))


def in_cupy(distances: NDArray[np.float64]) -> Jobs:
    import cupy

    ours, x = importlib.import_module("sce.cupy"), cupy.asarray(distances)
    yield lambda: (ours.matern(ORDER, x), cupy.cuda.Device().synchronize())
    yield lambda: (ours.matern_gradient(ORDER, x), cupy.cuda.Device().synchronize())


FRAMEWORKS = {"numpy": in_numpy, "torch": in_torch, "jax": in_jax, "cupy": in_cupy}


def table() -> str:
    distances = np.exp(np.random.default_rng(1).uniform(np.log(1e-3), np.log(30), LENGTHS[-1]))
    rows = [
        [name]
        + [
            number(1e6 * min(timeit.repeat(job, number=1, repeat=20)))
            for length in LENGTHS
            for job in jobs(distances[:length])
        ]
        for name, jobs in FRAMEWORKS.items()
        if find_spec(name)
    ]
    kinds = [f"{kind} of {n:,}, µs" for n in LENGTHS for kind in ("value", "gradient")]
    return markdown(["package", *kinds], rows)


if __name__ == "__main__":
    print(table())
