"""A pytest plugin that runs the installed SciPy's own tests of the Bessel functions on our functions.

It replaces the functions before any test module is read, and keeps the tests that name one.
"""

import inspect
import re
from typing import Any

import scipy.special

import sce

NAMES = [name for name in sce.__all__ if hasattr(scipy.special, name)]
USE = re.compile(rf"\b({'|'.join(NAMES)})\b")

for _name in NAMES:
    for _module in (scipy.special, scipy.special._ufuncs):
        if hasattr(_module, _name):
            setattr(_module, _name, getattr(sce, _name))


def uses_ours(item: Any) -> bool:
    """A test of stored values has its function as a parameter, and so in its name."""
    if hasattr(item, "callspec") and item.module.__name__.endswith("test_data"):
        return getattr(item.callspec.params["test"].func, "__name__", "") in NAMES
    return USE.search(inspect.getsource(item.function)) is not None


def pytest_collection_modifyitems(items: list[Any]) -> None:
    items[:] = filter(uses_ours, items)
