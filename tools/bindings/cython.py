"""The Cython interface: inline functions with SciPy's signatures, over the extension's own calls.

Those calls have plain C types, whose names in a capsule are the same for every version of Cython.
"""

from bindings.table import NOTICE, Function, Variant

HEAD = f"""\
# {NOTICE}
#
# The functions with the signatures of scipy.special.cython_special. See docs/python.md.
from libc.math cimport trunc

ctypedef fused Dd_number_t:
    double complex
    double

ctypedef fused number_t:
    double complex
    double

ctypedef fused dlp_number_t:
    double
    long
    Py_ssize_t
"""
SPHERICAL = [f"{letter}n" for letter in "ijky"]


def offered(functions: list[Function]) -> list[Function]:
    return [
        f for f in functions if not f.ufunc and not f.has_index and (f.is_bundle or not f.result)
    ]


def calls(functions: list[Function]) -> list[tuple[str, str]]:
    """Each call of the extension, as its ufunc's name and "real" or "complex"."""
    kinds = {"double": "real", "complex": "complex"}
    own = [(f.name, kinds[k]) for f in offered(functions) for k in f.kinds if k in kinds]
    spherical = [f"sph_{each}{suffix}" for each in SPHERICAL for suffix in ("", "_prime")]
    return own + [(name, kind) for name in spherical for kind in kinds.values()]


def inline(signature: str, *body: str) -> str:
    return f"\ncdef inline {signature} noexcept nogil:\n" + "".join(f"    {s}\n" for s in body)


def of_either_kind(ufunc: str, order: str, z: str, fused: str) -> list[str]:
    return [
        f"if {fused} is double:",
        f"    return _real_{ufunc}({order}, {z})",
        "else:",
        f"    _complex_{ufunc}({order}, <double*>&{z})",
        f"    return {z}",
    ]


def bundle_wrapper(f: Function) -> str:
    """The extension's call replaces its argument by the outputs."""
    count = len(f.outputs)
    outputs = "".join(f", Dd_number_t *y{k}" for k in range(count))
    return inline(
        f"void {f.name}(Dd_number_t x0{outputs})",
        f"cdef Dd_number_t f[{count}]",
        "f[0] = x0",
        "if Dd_number_t is double:",
        f"    _real_{f.name}(0, <double*>f)",
        "else:",
        f"    _complex_{f.name}(0, <double*>f)",
        *(f"y{k}[0] = f[{k}]" for k in range(count)),
    )


def wrapper(f: Function) -> str:
    first, v, z = ("double x0, ", "x0", "x1") if f.has_order else ("", "0", "x0")
    if f.is_bundle:
        return bundle_wrapper(f)
    if "complex" not in f.kinds:
        return inline(f"double {f.name}({first}double {z})", f"return _real_{f.name}({v}, {z})")
    if "double" not in f.kinds:
        signature = f"double complex {f.name}({first}double complex {z})"
        return inline(signature, f"_complex_{f.name}({v}, <double*>&{z})", f"return {z}")
    signature = f"Dd_number_t {f.name}({first}Dd_number_t {z})"
    return inline(signature, *of_either_kind(f.name, v, z, "Dd_number_t"))


def spherical_wrapper(name: str) -> str:
    prime = of_either_kind(f"sph_{name}_prime", "n", "z", "number_t")
    return inline(
        f"number_t spherical_{name}(Py_ssize_t n, number_t z, bint derivative=0)",
        "if derivative:",
        *(f"    {line}" for line in prime),
        *of_either_kind(f"sph_{name}", "n", "z", "number_t"),
    )


def declarations(functions: list[Function], variants: list[Variant]) -> str:
    signatures = {"real": "double {}(double, double)", "complex": "void {}(double, double*)"}
    text = HEAD + "\n"
    bundles = [f.name for f in functions if f.is_bundle]
    for name, kind in calls(functions):
        signature = signatures["complex" if name in bundles else kind]
        text += f"cdef {signature.format(f'_{kind}_{name}')} noexcept nogil\n"
    text += "".join(map(wrapper, offered(functions))) + "".join(map(spherical_wrapper, SPHERICAL))
    for v in variants:
        call = "_real_" + next(f.name for f in functions if f.cpp == v.cpp)
        if v.order == "whole":
            signature = f"double {v.name}(dlp_number_t x0, double x1)"
            text += inline(signature, f"return {call}(trunc(<double>x0), x1)")
        else:
            text += inline(f"double {v.name}(double x0)", f"return {call}({v.order}, x0)")
    return text


def module(functions: list[Function], variants: list[Variant]) -> str:
    names = [f.name for f in offered(functions)] + [v.name for v in variants]
    names = sorted(names + [f"spherical_{each}" for each in SPHERICAL])
    imported = "".join(f"    {name},\n" for name in ["_core", *names])
    listed = "".join(f'    "{name}",\n' for name in names)
    capsules = "".join(
        f'    "_{kind}_{name}": _core.cython_capsule("{name}", {kind == "complex"}),\n'
        for name, kind in calls(functions)
    )
    return f'''# {NOTICE}
"""What a module that cimports sce.cython_special finds when it is loaded."""

from sce import (
{imported})

__all__ = [
{listed}]

__pyx_capi__ = {{
{capsules}}}
'''
