"""The Python package's kernels on a GPU, and the module sce.cupy."""

from bindings.table import NOTICE, Function, Variant


def real(functions: list[Function]) -> list[Function]:
    return [f for f in functions if f.result != "complex"]


def kernels(functions: list[Function]) -> str:
    lines = [f'kernel_of<functions::{f.cpp}>("{f.ufunc or f.name}"),' for f in real(functions)]
    return "\n".join([f"// {NOTICE}", *lines, ""])


def cupy_module(functions: list[Function], variants: list[Variant]) -> str:
    ufunc_of = {f.cpp: f.ufunc or f.name for f in functions}
    # Each function's parameters and body.
    made: dict[str, tuple[str, str]] = {}
    for f in real(functions):
        plain = ufunc_of.get(f.cpp.removesuffix("_prime"))
        if not f.ufunc:
            made[f.name] = "v: Operand, x: Operand", f'call("{f.name}", v, x)'
        elif f.whole_order and f.ufunc == plain:
            made[f.name] = (
                "n: Operand, x: Operand, derivative: bool = False",
                f'at_whole_order("{f.ufunc}_prime" if derivative else "{f.ufunc}", n, x)',
            )
        elif not f.whole_order and not f.python_only:
            made[f.name] = (
                "v: Operand, x: Operand, n: int = 1",
                f'derivative("{f.name}", ("{plain}", "{f.ufunc}"), v, x, n)',
            )
    for v in variants:
        made[v.name] = (
            ("n: Operand, x: Operand", f'at_whole_order("{ufunc_of[v.cpp]}", n, x)')
            if v.order == "whole"
            else ("x: Operand", f'call("{ufunc_of[v.cpp]}", {v.order}, x)')
        )
    listed = "".join(f'    "{name}",\n' for name in sorted(made))
    definitions = "".join(
        f'\n\ndef {name}({parameters}) -> Any:\n    """sce.{name}, on the GPU."""\n'
        f"    return _cupy.{body}\n"
        for name, (parameters, body) in made.items()
    )
    return f'''# {NOTICE}
"""The real functions for CuPy's arrays. They broadcast, and run on the current stream."""

from typing import Any

from sce import _cupy
from sce._cupy import Operand

__all__ = [
{listed}]
{definitions}'''
