"""Swaps sce's kv into scikit-learn's Matern kernel of general order, and compares the two."""

import sys
import timeit
from functools import partial
from unittest.mock import patch

import numpy as np
from sklearn.gaussian_process import kernels

import sce


def main() -> int:
    kernel = kernels.Matern(length_scale=0.3, nu=1.3)
    places = np.random.default_rng(1).random((1000, 2))
    matrix = partial(kernel, places)

    before, scipy_time = matrix(), min(timeit.repeat(matrix, number=1, repeat=3))
    # In a program of your own: kernels.kv = sce.kv
    with patch.object(kernels, "kv", sce.kv):
        after, sce_time = matrix(), min(timeit.repeat(matrix, number=1, repeat=3))

    difference = np.abs(after - before).max()
    print(f"with SciPy's kv: {1e3 * scipy_time:.0f} ms")
    print(f"with sce's:      {1e3 * sce_time:.0f} ms")
    print(f"largest difference: {difference:.1e}")
    return 0 if 0 < difference < 1e-12 else 1


if __name__ == "__main__":
    sys.exit(main())
