"""Each sequence beside its own function, which test_values.py holds to mpmath's values."""

import numpy as np
import pytest

import sce

NAMES = [name.removesuffix("_sequence") for name in sce.__all__ if name.endswith("_sequence")]
X = np.array([[0.3, 1.7, 4.1, 9.0, -2.5], [22.0, 60.5, 0.0, np.nan, 0.01]])


def test_there_are_sixteen():
    assert len(NAMES) == 16


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("z", [X, X.T, X * (0.6 - 0.8j), 2.5, 3, 1 + 2j, X[:0]])
def test_each_term_is_the_function_at_its_order(name, z):
    v = 1 if name.startswith("spherical") else -2.25
    terms = getattr(sce, f"{name}_sequence")(v, z, 12)
    expected = np.array([getattr(sce, name)(v + k, z) for k in range(12)])
    assert (terms.shape, terms.dtype) == (expected.shape, expected.dtype)
    finite = np.isfinite(expected)  # NumPy 1.26 cannot take a tolerance at a complex infinity
    np.testing.assert_allclose(terms[finite], expected[finite], rtol=1e-12)
    np.testing.assert_array_equal(terms[~finite], expected[~finite])


@pytest.mark.parametrize("name", NAMES)
@pytest.mark.parametrize("dtype", [np.float32, np.complex64])
def test_single_precision(name, dtype):
    z = X[0].astype(dtype)
    terms = getattr(sce, f"{name}_sequence")(0, z, 3)
    expected = getattr(sce, name)(np.float32(2), z)
    if name not in ("spherical_jn", "spherical_yn"):  # which SciPy widens
        assert terms.dtype == expected.dtype
    np.testing.assert_allclose(terms[2], expected, rtol=1e-5)


def test_the_ends_of_the_range_are_values():
    k = sce.kv_sequence(0, np.float32([1, 2]), 200)
    assert np.isinf(k[-1]).all() and np.isfinite(k[:25]).all()
    assert sce.jv_sequence(0, 1.0, 200)[-1] == 0
    assert sce.jv_sequence(0, [1.0, 2.0], 0).shape == (0, 2)


@pytest.mark.parametrize("count", [-1, 2.5, "3", None])
def test_a_bad_count(count):
    with pytest.raises(ValueError, match="jv_sequence: count"):
        sce.jv_sequence(0, 1.0, count)


@pytest.mark.parametrize(("v", "z"), [([0, 1], 1.0), (1j, 1.0), ("0", 1.0), (0, "1")])
def test_a_bad_type(v, z):
    with pytest.raises(TypeError, match="jv_sequence"):
        sce.jv_sequence(v, z, 3)
