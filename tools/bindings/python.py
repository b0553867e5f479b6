"""The Python package's ufuncs: their loops, their docstrings and their types."""

from bindings.table import NOTICE, Function, Variant

SERIES_ORDERS = (2, 4, 6, 8)
# In _functions.py.
BY_HAND = sorted(
    ["series", "h1vp", "h2vp", *(f"{each}vp" for each in "ijky")]
    + [f"spherical_{each}n" for each in "ijky"]
    + ["jn"]
)
# In _zeros.py.
ZEROS = sorted(f"{each}_zeros" for each in ("ai", "bi", "jn", "jnp", "jnyn", "yn", "ynp"))
SPHERICAL_K = {"sph_kn": "false", "sph_kn_prime": "true"}  # in the extension alone
# The n-th derivatives, each with its function.
DERIVATIVES = {
    "kv_derivative": "cyl_bessel_k",
    "iv_derivative": "cyl_bessel_i",
    "jv_derivative": "cyl_bessel_j",
    "yv_derivative": "cyl_neumann",
    "hankel1_derivative": "cyl_hankel_1",
    "hankel2_derivative": "cyl_hankel_2",
}
DEFINED_BY = {"v, z": "function", "z": "of_argument", "v, m": "of_index", "m": "of_index"}


def definitions(functions: list[Function], variants: list[Variant]) -> str:
    lines = [
        f'of_spherical<spherical<functions::{f.cpp}>>("{f.ufunc}"),'
        if f.whole_order
        else f'{DEFINED_BY[f.signature]}<functions::{f.cpp}>("{f.ufunc or f.name}"),'
        for f in functions
    ]
    lines += [f'of_spherical<spherical_k<{p}>>("{name}"),' for name, p in SPHERICAL_K.items()]
    lines += [
        f'of_whole_order<functions::{v.cpp}>("{v.name}"),'
        if v.order == "whole"
        else f'of_one_order<functions::{v.cpp}, {v.order}>("{v.name}"),'
        for v in variants
    ]
    lines += [
        f'of_derivatives<functions::{f}, functions::{f}_prime>("{name}"),'
        for name, f in DERIVATIVES.items()
    ]
    lines += [f'of_series<{m}>("series{m}"),' for m in SERIES_ORDERS]
    return "\n".join([f"// {NOTICE}", *lines, ""])


def ufuncs(functions: list[Function], variants: list[Variant]) -> str:
    docs = {f.ufunc or f.name: f.python or f.doc for f in functions}
    docs |= {v.name: v.python for v in variants}
    docs |= {f"series{m}": f"The series of order {m}." for m in SERIES_ORDERS}
    docs |= dict.fromkeys(SPHERICAL_K, "A part of spherical_kn.")
    docs |= {
        name: f"The n-th derivative of {name.removesuffix('_derivative')} in z, for n >= 1."
        for name in DERIVATIVES
    }
    made = "".join(
        f'\n{name}: np.ufunc = make_ufunc(\n    "{name}",\n    """{doc}""",\n)\n'
        for name, doc in docs.items()
    )
    return f'''# {NOTICE}
"""The ufuncs, made here so that their documentation is in Python."""

import numpy as np

from sce._pickling import make_ufunc
{made}'''


def package(functions: list[Function], variants: list[Variant]) -> str:
    public = sorted([f.name for f in functions if not f.ufunc] + [v.name for v in variants])
    imported = "".join(f"    {name},\n" for name in public)
    by_hand = "".join(f"    {name},\n" for name in BY_HAND)
    runs = sorted(f"{f.name}_sequence" for f in functions if f.sequence)
    of_runs = "".join(f"    {name},\n" for name in runs)
    listed = "".join(
        f'    "{name}",\n' for name in sorted([*public, *BY_HAND, *runs, *ZEROS, "patch_scipy"])
    )
    of_zeros = "".join(f"    {name},\n" for name in ZEROS)
    return f'''# {NOTICE}
"""The Bessel and Airy functions, their zeros, and the Matern covariance, fast and accurate.

`from sce import jv` replaces `from scipy.special import jv`, and `python -m sce script.py` does
that for a whole program. The optional modules `sce.numba`, `sce.jax`, `sce.torch`,
`sce.cupy` and `sce.cython_special` bring the functions to those packages.
"""

from sce import _core
from sce._functions import (
{by_hand})
from sce._scipy import patch_scipy
from sce._sequences import (
{of_runs})
from sce._ufuncs import (
{imported})
from sce._zeros import (
{of_zeros})

__version__ = f"{{_core.version // 10000}}.{{_core.version // 100 % 100}}.{{_core.version % 100}}"

__all__ = [
{listed}]
'''


def grids(functions: list[Function]) -> str:
    """The C functions behind each sequence, for python/extension/grids.hpp."""
    lines = (
        f'{{"{f.name}", {"nullptr" if f.is_complex_valued else f"sce_{f.name}_grid"}, '
        f"sce_c{f.name}_grid}},\n"
        for f in functions
        if f.sequence
    )
    return f"// {NOTICE}\n" + "".join(lines)


def sequences(functions: list[Function]) -> str:
    made = "".join(
        f'''

def {f.name}_sequence(v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    """{f.name}(v + k, z) for k from 0 to count - 1, in an array of shape (count, *z.shape).

    v is one order, and z is a number or an array, real or complex.

    >>> {f.name}_sequence(0, [1.0, 2.0], 3).shape
    (3, 2)
    """
    return grid("{f.name}", v, z, count)
'''
        for f in functions
        if f.sequence
    )
    return f'''# {NOTICE}
"""Each function at consecutive orders."""

from typing import Any

from numpy.typing import ArrayLike, NDArray

from sce._grids import grid
{made}'''
