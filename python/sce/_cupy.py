"""How the functions of sce.cupy take their operands and call their kernels."""

from typing import Any, TypeAlias

import cupy
import numpy as np

from sce import _ufuncs
from sce._functions import one_of
from sce._gpu import DeviceArray, queue

Operand: TypeAlias = cupy.ndarray | float


def _is_number(given: Any) -> bool:
    return isinstance(given, int | float | np.number)


def _result_type(ufunc: str, operands: tuple[Any, ...]) -> Any:
    """As for the ufuncs: float32 if that holds every operand but Python's own numbers."""
    types = [each.dtype for each in operands if hasattr(each, "dtype")]
    for each in operands:
        if not (_is_number(each) or isinstance(each, cupy.ndarray)) or np.iscomplexobj(each):
            kind = getattr(each, "dtype", "") if np.iscomplexobj(each) else type(each).__name__
            raise TypeError(f"sce.cupy.{ufunc} takes real CuPy arrays and numbers, not {kind}")
    is_single = types and all(np.can_cast(each, np.float32) for each in types)
    return np.float32 if is_single else np.float64


def _described(array: Any) -> DeviceArray:
    return DeviceArray(array.data.ptr, array.itemsize, array.shape)


def call(ufunc: str, v: Operand, x: Operand, dtype: Any = None) -> Any:
    """On the current stream. A function of several results gives a tuple."""
    dtype = dtype or _result_type(ufunc, (v, x))
    # This also brings an array from another device.
    packed = [
        float(each)
        if _is_number(each)
        else cupy.asarray(each, np.float32 if each.dtype == np.float32 else np.float64, "C")  # type: ignore[union-attr]
        for each in (v, x)
    ]
    shape = np.broadcast_shapes(np.shape(v), np.shape(x))
    outputs = tuple(cupy.empty(shape, dtype) for _ in range(getattr(_ufuncs, ufunc).nout))
    inputs = [each if isinstance(each, float) else _described(each) for each in packed]
    queue(ufunc, cupy.cuda.get_current_stream().ptr, inputs, list(map(_described, outputs)))
    return outputs if len(outputs) > 1 else outputs[0]


def at_whole_order(ufunc: str, n: Operand, x: Operand) -> Any:
    """The order is truncated, and has no part in the result's type."""
    _result_type(ufunc, (n,))
    whole = float(np.trunc(float(n))) if _is_number(n) else cupy.trunc(n)
    return call(ufunc, whole, x, _result_type(ufunc, (x,)))


def derivative(name: str, ufuncs: tuple[str, str], v: Operand, x: Operand, n: int) -> Any:
    """The ufuncs are those of the function and of its first derivative."""
    return call(ufuncs[one_of((0, 1), n, f"sce.cupy.{name}: n must be 0 or 1")], v, x)
