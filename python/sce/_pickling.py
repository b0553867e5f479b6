"""Makes ufuncs that pickle by their own module's name.

A ufunc without a `__module__` is pickled under whichever loaded module holds it first, and the
process that reads the pickle may not have that module.
"""

import copyreg
import pkgutil
from typing import Any

import numpy as np

from sce import _core

HOME = "sce._ufuncs"
_unnamed: set[np.ufunc] = set()


def _reduce_ours_apart() -> None:
    """Before NumPy 2.2 a ufunc takes no attribute. Other ufuncs keep the rule that they had."""
    earlier = copyreg.dispatch_table.get(np.ufunc, np.ufunc.__reduce__)

    def reduce(ufunc: np.ufunc) -> Any:
        if ufunc in _unnamed:
            return pkgutil.resolve_name, (f"{HOME}:{ufunc.__name__}",)
        return earlier(ufunc)

    copyreg.pickle(np.ufunc, reduce)


def make_ufunc(name: str, doc: str) -> np.ufunc:
    ufunc = _core.make_ufunc(name, doc)
    try:
        ufunc.__module__ = HOME
    except AttributeError:
        if not _unnamed:
            _reduce_ours_apart()
        _unnamed.add(ufunc)
    return ufunc
