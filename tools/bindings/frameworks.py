"""sce.jax, sce.torch and sce.cupy, and the tables behind them."""

import re
import textwrap
from collections.abc import Iterator

from bindings.python import BY_HAND
from bindings.table import NOTICE, Function, Variant

# Two functions that have no descriptor, and so no row.
WITHOUT_A_ROW = [
    Function(
        *("sph_bessel_k", "spherical_kn", "k", "v, z", ["double", "complex"], "k_n(z)."),
        rule="spherical_k",
        whole_order=True,
    ),
    Function(
        *("matern_of_square", "matern_of_square", "k", "v, z", ["double"]),
        "matern(v, sqrt(x)), for a squared distance x. At 0 an infinite derivative counts as 0.",
        rule="matern_of_square",
        order_derivatives=2,
    ),
]
DERIVED = re.compile(r"_(prime|dv|dx|gradient|hessian)$")
DERIVATIVES = """

Derivatives in the argument nest to any depth. At a real argument, those in the order go to the
second for K and Matern and to the first for I. Any other raises an error.
"""
TITLES = {"jax": f"JAX.{DERIVATIVES}", "torch": f"PyTorch.{DERIVATIVES}", "cupy": "CuPy."}


def with_rules(functions: list[Function]) -> list[Function]:
    """Those whose derivatives the others are."""
    return [
        f
        for f in functions + WITHOUT_A_ROW
        if not f.has_index and not f.result and (f.rule or not DERIVED.search(f.cpp))
    ]


def partials(functions: list[Function]) -> str:
    lines = []
    for f in with_rules(functions):
        named = f.rule or f"value_only<{f.cpp}>"
        rule = "rules::" + re.sub(r"(<|, )(?!true|false)(?=[a-z])", r"\1functions::", named)
        lines += [f'of_rule<{rule}>("{f.name}"),']
        lines += [f'sequence<{rule}>("{f.name}"),'] * (f.sequence and bool(f.rule))
        lines += [f'rate<{rule}>("{f.name}_rate"),'] * (not f.is_holomorphic)
    return "\n".join([f"// {NOTICE}", *lines, ""])


def gpu_kernels(functions: list[Function]) -> str:
    """The jobs that one real descriptor does: see python/extension/cuda/module.cpp."""
    real = {f.cpp: f for f in functions if not (f.has_index or f.is_complex_valued or f.is_bundle)}
    jobs = {f.ufunc or f.name: f.cpp for f in real.values()}
    for f in with_rules(list(real.values())):
        for b, cpp in enumerate([f.cpp, f"{f.cpp}_prime"]):
            if cpp in real:
                jobs[f"{f.name} 0 {b} 0"] = cpp
    lines = (f'of_function<functions::{cpp}>("{job}"),\n' for job, cpp in jobs.items())
    return f"// {NOTICE}\n" + "".join(lines)


def traits(functions: list[Function]) -> str:
    rows = "".join(
        f'    "{f.name}": Traits({f.order_derivatives}, {bool(f.rule)}, {"complex" in f.kinds}, '
        f"{f.is_complex_valued}, {f.is_holomorphic}),\n"
        for f in with_rules(functions)
    )
    return f'''# {NOTICE}
"""What JAX and PyTorch need to know of each function."""

from typing import NamedTuple


class Traits(NamedTuple):
    order_derivatives: int = 0
    has_derivatives: bool = True  # in the argument
    takes_complex: bool = True
    is_complex_valued: bool = False
    is_holomorphic: bool = True


TRAITS = {{
{rows}}}
'''


def definition(name: str, parameters: str, doc: str, body: str, outputs: int = 0) -> str:
    inputs = [
        "1" if "Operand" in each else "2" for each in parameters.split(", ") if "=" not in each
    ]
    example = f"{name}({', '.join(inputs)}){'[0]' if outputs else ''}"
    summary = textwrap.fill(f'"""{doc}', 100, initial_indent="    ", subsequent_indent="    ")
    return f'''

def {name}({parameters}) -> {"tuple[Array, ...]" if outputs else "Array"}:
{summary}

    >>> tuple({example}.shape)
    {"(2,)" if "count" in parameters else "()"}
    """
    return {body}
'''


def definitions(functions: list[Function], variants: list[Variant]) -> Iterator[tuple[str, str]]:
    own = {f.cpp: f for f in with_rules(functions)}
    for f in functions + WITHOUT_A_ROW:
        if f.has_index or (f.ufunc and f.name not in BY_HAND):
            continue
        z = f.argument
        inputs = f"v: Operand, {z}: Operand" if f.has_order else f"{z}: Operand"
        at = f"{'v' if f.has_order else 0}, {z}"
        base = own.get(f.cpp) or own.get(DERIVED.sub("", f.cpp))
        if f.result:
            if f.is_bundle:  # a member's row has its name, with the bundle's suffix
                suffix = f.name.removeprefix(f.result.name)
                members = [f'"{each}{suffix}"' for each in f.result.members]
            elif base is None:  # its outputs are no functions that have a rule
                continue
            else:
                steps = [each.removeprefix("value") for each in f.result.members]
                members = [f'"{base.name}", {s.count("v")}, {s.count("x")}' for s in steps]
            body = (
                "(\n" + "".join(f"        call(Partial({m}), {at}),\n" for m in members) + "    )"
            )
            yield f.name, definition(f.name, inputs, f.doc, body, len(members))
            continue
        assert base, f.name
        steps_of, doc = "", f.doc
        if f.whole_order:
            inputs, at = "n: Operand, z: Operand, derivative: bool = False", "n, z"
            steps_of, doc = ", 0, int(derivative)", f"sce.{f.name}. It is NaN unless n is whole."
        elif base is not f and f.cpp.endswith("_prime"):
            inputs += ", n: int = 1"
            steps_of, doc = (
                f', 0, derivatives("{f.name}", n)',
                f"The n-th derivative of {base.name}.",
            )
        elif base is not f:
            steps_of = ", 1"
        yield (
            f.name,
            definition(f.name, inputs, doc, f'call(Partial("{base.name}"{steps_of}), {at})'),
        )
        if f.sequence and f.rule:
            name, doc = f"{f.name}_sequence", f"{f.name}(v + k, z) for k below count, along axis 0."
            body = f'sequence(call, "{f.name}", v, z, count)'
            yield name, definition(name, "v: Operand, z: Operand, count: int", doc, body)
    for each in variants:
        if each.order != "whole":
            name = own[each.cpp].name
            body = f'call(Partial("{name}"), {each.order}, x)'
            yield each.name, definition(each.name, "x: Operand", f"{name}({each.order}, x).", body)


def module(package: str, functions: list[Function], variants: list[Variant]) -> str:
    made = dict(definitions(functions, variants))
    listed = "".join(f'    "{name}",\n' for name in sorted(made))
    return f'''# {NOTICE}
"""The Bessel and Airy functions and the Matern correlation for {TITLES[package]}"""

from sce._in_{package} import Array, Operand, call
from sce._partials import Partial, derivatives, sequence

__all__ = [
{listed}]
{"".join(made.values())}'''
