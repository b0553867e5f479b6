"""A pytest plugin that runs SciPy's own tests of the Bessel and Airy functions on our functions.

It replaces the names before any test module is read, or with --patched it patches SciPy's objects.
It keeps the tests that name one of the functions.
"""

import inspect
import itertools
import re
from typing import Any

import pytest
import scipy.special

import sce

NAMES = [name for name in sce.__all__ if hasattr(scipy.special, name)]
USE = re.compile(rf"\b({'|'.join(NAMES)})\b")
# The manual's page on Python lists these differences.
DELIBERATE = {
    r"hankel2_gh4517|_at_zero_complex|spherical_.n_inf_complex": "a limit, where SciPy has NaN",
    r"test_error_raising|test_check_overflow_message": "errstate has no effect",
    r"test_besseli$": "the true sign at x = 0",
    r"test_bessel[ij]_complex": "mpmath is wrong at |z| = 9e307, where SciPy has NaN",
    r"test_yv_cephes_vs_amos$": "Im Y_301(-11) underflows, where SciPy has NaN",
}

# Under the patch, only the tests that assert a wrong value may fail.
WRONG_IN_SCIPY = {
    r"test_error_raising": "iv(1, 1e99j) has a value, where SciPy reports that it has none",
    r"test_besseli$": "the true sign at x = 0",
    r"test_yv_cephes_vs_amos$": "Im Y_301(-11) underflows, where SciPy has NaN",
}


def pytest_addoption(parser: Any) -> None:
    parser.addoption("--patched", action="store_true")


def pytest_configure(config: Any) -> None:
    if config.getoption("--patched"):
        sce.patch_scipy()
        return
    for name, module in itertools.product(NAMES, (scipy.special, scipy.special._ufuncs)):
        if hasattr(module, name):
            setattr(module, name, getattr(sce, name))


def uses_ours(item: Any) -> bool:
    """A test of stored values has its function as a parameter, and so in its name."""
    if hasattr(item, "callspec") and item.module.__name__.endswith("test_data"):
        return getattr(item.callspec.params["test"].func, "__name__", "") in NAMES
    return USE.search(inspect.getsource(item.function)) is not None


def pytest_collection_modifyitems(config: Any, items: list[Any]) -> None:
    expected = WRONG_IN_SCIPY if config.getoption("--patched") else DELIBERATE
    items[:] = filter(uses_ours, items)
    for item, (pattern, reason) in itertools.product(items, expected.items()):
        if re.search(pattern, item.name):
            item.add_marker(pytest.mark.xfail(reason=reason))
