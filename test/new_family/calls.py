"""The toy family from Python."""

import numpy as np

import sce

x = np.linspace(0.01, 3, 1000)
np.testing.assert_allclose(sce.sinc(x), np.sin(x) / x, rtol=1e-15)
np.testing.assert_allclose(sce.sinc_powers(x)[3], (np.sin(x) / x) ** 4, rtol=2e-15)
np.testing.assert_allclose(sce.sinc_zeros(0.5, [1, 2]), [np.pi - 0.5, 2 * np.pi - 0.5], rtol=1e-15)
assert sce.sinc(np.float32(1)).dtype == np.float32
assert np.isnan(sce.sinc(-1.0))
