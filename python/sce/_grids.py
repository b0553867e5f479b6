"""What the sequences share: their checks and their types."""

import sys
from typing import Any

import numpy as np
from numpy.typing import ArrayLike, DTypeLike, NDArray

from sce import _core
from sce._functions import one_of

# As in SciPy, these take a negative real argument. The library takes that as a complex number.
MIRRORED = ("spherical_jn", "spherical_yn")


def count_requirement(name: str) -> str:
    return f"{name}_sequence: count must be a whole number that is not negative"


def result_type(name: str, argument: DTypeLike) -> np.dtype[Any]:
    """That of the function itself, beside an order that is a Python number."""
    given = np.dtype(argument)
    is_complex = given.kind == "c" or _core.grid_addresses(name)[0] == 0
    if given.char == "F" or (given.char == "f" and name not in MIRRORED):
        return np.dtype(np.complex64 if is_complex else np.float32)
    return np.dtype(np.complex128 if is_complex else np.float64)


def grid(name: str, v: float, z: ArrayLike, count: int) -> NDArray[Any]:
    count = one_of(range(sys.maxsize), count, count_requirement(name))
    if np.ndim(v) != 0 or np.asarray(v).dtype.kind not in "biuf":
        raise TypeError(f"{name}_sequence: v must be one real order, not {v!r}")
    given = np.asarray(z)
    if not np.can_cast(given.dtype, np.complex128):
        raise TypeError(f"{name}_sequence: z cannot be of type {given.dtype}")
    result = result_type(name, given.dtype)
    as_complex = result.kind == "c" or (name in MIRRORED and bool((given < 0).any()))
    points = np.require(given, np.complex128 if as_complex else np.float64, ["C", "A"])
    out = np.empty((count, *given.shape), points.dtype)
    _core.grid(name, float(v), points, out)
    with np.errstate(all="ignore"):
        return np.ascontiguousarray(out if result.kind == "c" else out.real, result)
