"""in_python.py JOB: a job that knows nothing of sce."""

import sys
import timeit
from collections.abc import Callable
from typing import Any

import numpy as np


def matern() -> Callable[[], Any]:
    from sklearn.gaussian_process.kernels import Matern

    points = np.random.default_rng(1).uniform(0, 3, (700, 2))
    return lambda: Matern(nu=1.3)(points)


def theis() -> Callable[[], Any]:
    import anaflow

    times, radii = np.geomspace(10, 3600, 30), np.geomspace(0.05, 4, 30)
    return lambda: anaflow.ext_theis_2d(times, radii, 1e-4, 1e-4, 1.0, 10.0, -1e-4)


def zeros() -> Callable[[], Any]:
    from scipy.special import jn_zeros

    return lambda: jn_zeros(3, 2000)


job = {"matern": matern, "theis": theis, "zeros": zeros}[sys.argv[1]]()
print(min(timeit.repeat(job, number=1, repeat=15)), *np.ravel(job())[:2000], sep="\n")
