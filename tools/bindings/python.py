"""The Python package's ufuncs: their loops, their docstrings and their types."""

from bindings.table import NOTICE, Function, Variant

SERIES_ORDERS = (2, 4, 6, 8)
BY_HAND = ("kvp", "series")  # in _functions.py


def definitions(functions: list[Function], variants: list[Variant]) -> str:
    lines = [f'function<functions::{f.cpp}>("{f.ufunc or f.name}"),' for f in functions]
    lines += [
        f'of_whole_order<functions::{v.cpp}>("{v.name}"),'
        if v.order == "whole"
        else f'of_one_order<functions::{v.cpp}, {v.order}>("{v.name}"),'
        for v in variants
    ]
    lines += [f'of_series<{m}>("series{m}"),' for m in SERIES_ORDERS]
    return "\n".join([f"// {NOTICE}", *lines, ""])


def ufuncs(functions: list[Function], variants: list[Variant]) -> str:
    docs = {f.ufunc or f.name: f.python or f.doc for f in functions}
    docs |= {v.name: v.python for v in variants}
    docs |= {f"series{m}": f"The series of order {m}." for m in SERIES_ORDERS}
    made = "".join(
        f'\n{name}: np.ufunc = make_ufunc(\n    "{name}",\n    """{doc}""",\n)\n'
        for name, doc in docs.items()
    )
    return f'''# {NOTICE}
"""The ufuncs, made here so that their documentation is in Python."""

import numpy as np

from sce._core import make_ufunc
{made}'''


def package(functions: list[Function], variants: list[Variant]) -> str:
    public = sorted([f.name for f in functions if not f.ufunc] + [v.name for v in variants])
    imported = "".join(f"    {name},\n" for name in public)
    listed = "".join(f'    "{name}",\n' for name in sorted([*public, *BY_HAND]))
    return f'''# {NOTICE}
"""The modified Bessel function K and the Matern covariance, fast and accurate.

`from sce import kv` replaces `from scipy.special import kv`. The optional modules `sce.numba`,
`sce.jax` and `sce.torch` bring the functions to those packages.
"""

from sce import _core
from sce._functions import {", ".join(BY_HAND)}
from sce._ufuncs import (
{imported})

__version__ = f"{{_core.version // 10000}}.{{_core.version // 100 % 100}}.{{_core.version % 100}}"

__all__ = [
{listed}]
'''
