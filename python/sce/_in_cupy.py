"""Every partial derivative on CuPy's arrays, with the result types of NumPy 2."""

from typing import Any, TypeAlias

import cupy as cp
import numpy as np

from sce import _gpu
from sce._partials import Partial

Array: TypeAlias = cp.ndarray
Operand: TypeAlias = Any
_MODULE = "sce.cupy"


def _operand(given: Operand, is_complex: bool) -> Array:
    """In single or double precision. Python's numbers keep their digits."""
    array = cp.full((), float(given)) if isinstance(given, int | float) else cp.asarray(given)
    is_single = array.dtype.char in "efF"
    return array.astype(("DF" if is_complex else "df")[is_single], copy=False)


def _compute(f: Partial, v: Array, z: Array, dtype: np.dtype[Any]) -> Array:
    kernel = _gpu.kernel_of(f, dtype.kind == "c")
    if kernel is None:
        return cp.asarray(f.at(v.get(), z.get(), dtype))
    whole = cp.broadcast_arrays(v, z)
    inputs = [a if a.size == 1 else cp.ascontiguousarray(w) for a, w in zip((v, z), whole)]
    outputs = [cp.empty(whole[0].shape, dtype) for _ in range(kernel.outputs)]
    arrays = [_gpu.Packed(a.data.ptr, a.size, a.itemsize) for a in (*inputs, *outputs)]
    _gpu.launch(kernel, cp.cuda.Device().id, cp.cuda.get_current_stream().ptr, arrays)
    return f.from_kernel(kernel, outputs, v, z, cp.where)


def call(f: Partial, v: Operand, z: Operand) -> Array:
    v, z = (
        each if isinstance(each, int | float | complex) else cp.asarray(each) for each in (v, z)
    )
    if cp.iscomplexobj(v):
        raise TypeError(f"{_MODULE}.{f.name} takes a real order")
    types = (getattr(each, "dtype", each) for each in (v, z))
    dtype = np.result_type(*types, 1j if f.traits.is_complex_valued else 1.0)
    dtype = np.promote_types(dtype, np.float32)
    if dtype.kind == "c":
        f.check_argument(_MODULE, dtype)
    order, argument = _operand(v, False), _operand(z, dtype.kind == "c")
    if not f.terms:
        return _compute(f, order, argument, dtype)
    return cp.moveaxis(_compute(f, order[..., None], argument[..., None], dtype), -1, 0)
