"""A ufunc's loop over arrays that broadcast, in code compiled by Numba."""

from typing import Any

import numpy as np
from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic, register_jitable

from sce import _core

# On a shorter row, a copy of the operands costs less than a call of the loop.
_LEAST_ROW = 64

binding.add_symbol("sce_run_rows", _core.array_loop_address())


@intrinsic
def _run_rows(context: Any, loop: Any, arrays: Any, numbers: Any) -> Any:
    """The extension's run_rows. Taking every array keeps those that it reads alive."""

    def generate(context: Any, builder: Any, signature: Any, arguments: Any) -> Any:
        tables = cgutils.unpack_tuple(builder, arguments[1])
        addresses, steps = (
            context.make_array(arrays[k])(context, builder, tables[k]).data for k in (0, 1)
        )
        operands, *rest = cgutils.unpack_tuple(builder, arguments[2])
        given = [arguments[0], operands, addresses, steps, *rest]
        own_type = ir.FunctionType(ir.IntType(8), [each.type for each in given])
        function = cgutils.get_or_insert_function(builder.module, own_type, "sce_run_rows")
        return cgutils.is_true(builder, builder.call(function, given))

    return types.boolean(loop, arrays, numbers), generate


@register_jitable
def _laid_out(given: Any, shape: Any, rows: int, length: int) -> Any:
    """Its elements side by side, its step along a row, and its step from row to row."""
    last = ((1,) + given.shape)[-1]
    if given.size == 1:
        return given.ravel(), 0, 0
    if given.size == last == length:
        return given.ravel(), given.itemsize, 0
    if given.size == rows and last == 1:
        return given.ravel(), 0, given.itemsize
    whole = (
        given.ravel() if given.size == rows * length else np.broadcast_to(given, shape).flatten()
    )
    return whole, given.itemsize, given.itemsize * length


@register_jitable
def run(loop: Any, first: Any, second: Any, third: Any, inputs: int, out: Any) -> Any:
    """Fills out[0], out[1] and so on from the first `inputs` arrays. The others are ignored.

    It returns whether an order was truncated.
    """
    shape, outputs = out.shape[1:], len(out)
    size, last = out.size // outputs, ((1,) + shape)[-1]
    if size == 0:
        return False
    is_flat = first.size in (1, size) and second.size in (1, size) and third.size in (1, size)
    length = size if is_flat or last < _LEAST_ROW else last
    rows, operands = size // length, inputs + outputs

    addresses, steps = np.empty(operands + 2, np.intp), np.empty((2, operands + 2), np.intp)
    a, steps[0, 0], steps[1, 0] = _laid_out(first, shape, rows, length)
    b, steps[0, 1], steps[1, 1] = _laid_out(second, shape, rows, length)
    c, steps[0, 2], steps[1, 2] = _laid_out(third, shape, rows, length)
    addresses[0], addresses[1], addresses[2] = a.ctypes.data, b.ctypes.data, c.ctypes.data
    for k in range(outputs):
        addresses[inputs + k] = np.intp(out.ctypes.data) + k * size * out.itemsize
        steps[0, inputs + k], steps[1, inputs + k] = out.itemsize, out.itemsize * length
    one_order = np.intp(inputs == 1 or steps[0, 0] == 0)
    arrays = addresses, steps[:, :operands].flatten(), a, b, c, out
    return _run_rows(loop, arrays, (operands, rows, length, one_order))
