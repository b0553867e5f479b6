"""The functions on which each framework is tried."""

import numpy as np
import pytest

from sce._differentiable import TRAITS

ORDER_DERIVATIVES = {name: each.order_derivatives for name, each in TRAITS.items()}
each_function = pytest.mark.parametrize(
    "name",
    [
        "kv",
        "kve",
        "log_kv",
        "kv_ratio",
        "matern",
        "matern_complement",
        "iv",
        "ive",
        "log_iv",
        "iv_ratio",
        "jv",
        "yv",
    ],
)
# One of each kind, as a function of z.
each_complex = pytest.mark.parametrize(
    "f",
    [
        lambda m, z: m.kv(1.3, z),
        lambda m, z: m.ive(1.3, z),
        lambda m, z: m.yve(0, z),
        lambda m, z: m.hankel1e(1.3, z),
        lambda m, z: m.jvp(1.3, z, 2),
        lambda m, z: m.spherical_jn(2, z, derivative=True),
        lambda m, z: m.airy(z)[1],
        lambda m, z: m.airye(z)[2],
        lambda m, z: m.jve_sequence(0.5, z, 3),
        lambda m, z: m.spherical_h1n_sequence(0, z, 3),
    ],
)
Z = np.array([0.7 + 0.4j, -2 - 1j])
