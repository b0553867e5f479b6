"""The C header, its definitions, and the list of names that a shared library must export."""

from collections.abc import Iterator

from bindings.kernels import included
from bindings.table import NOTICE, Family, Function, Result

TYPES = {"double": "double", "float": "float", "complex": "sce_complex"}

HEAD = """\
/* The Bessel functions K, I, J, Y and Hankel's, Airy's functions, their zeros, and those around
 * them, for C99 and C++. See docs/c.md.
 *
 * Each function has three forms: one call; _array, for one order at n arguments; and _pairs, for an
 * order with each. An output may be an input. With n = 0 the pointers may be null.
 *
 * A _sequence is a function at the `count` orders v, v + 1, ... A _grid is a sequence at each of n
 * arguments, with the order v + k and the argument i at out[k * n + i]. The two must not
 * overlap.
 *
 * A _zeros function writes `count` zeros, from the one whose index is `first`. They count from 1.
 *
 * Errors are libm's: NaN and EDOM outside the domain; infinity and ERANGE at an overflow and at the
 * pole x = 0. A NaN gives a NaN, and leaves errno alone. In an array the other elements are
 * unaffected. A null pointer, a partial overlap or two outputs in one place set EINVAL,
 * and nothing is written. */
#ifndef SCE_SCE_H
#define SCE_SCE_H

#ifdef SCE_HEADER_ONLY
#error "sce: the C interface is in the compiled library, so SCE_HEADER_ONLY has none"
#endif

/* NOLINTBEGIN(modernize-*): this is C */
#include <stddef.h>

#if defined(_WIN32) && defined(sce_EXPORTS)
#define SCE_API __declspec(dllexport)
#elif defined(__GNUC__)
#define SCE_API __attribute__((visibility("default")))
#else
#define SCE_API
#endif

#ifdef __cplusplus
extern "C" {
#endif

/* Laid out as C's double _Complex, std::complex<double> and Fortran's complex(c_double_complex). */
typedef struct {
  double re, im;
} sce_complex;

"""

TAIL = """
/* For sce.f90, which cannot read errno. It gives that as a status, and clears it. */
SCE_API void sce_take_status(int* status);

#ifdef __cplusplus
}
#endif
/* NOLINTEND(modernize-*) */

#undef SCE_API

#endif
"""


def forms(function: Function) -> Iterator[tuple[str, str, str]]:
    """Each one's name, its declaration and its body."""
    descriptor = f"functions::{function.cpp}"
    if function.has_index:
        name = f"sce_{function.name}"
        order, v = ("double v, ", "v") if function.has_order else ("", "0")
        declaration = f"void {name}(size_t count, {order}int first, double* out)"
        yield name, declaration, f"c::at_indices<{descriptor}>(count, {v}, first, out);"
        return
    for kind in function.kinds:
        name, number = f"sce_{function.c_name(kind)}", TYPES[kind]
        order, z = ("double", "z") if kind == "complex" else (number, "x")
        v, one_order = ("v", f"{order} v, ") if function.has_order else (f"{order}{{}}", "")
        result = f"sce_{function.result.name}" if function.result else number
        call = f"several<{result}, {descriptor}>" if function.result else f"one<{descriptor}>"
        yield name, f"{result} {name}({one_order}{number} {z})", f"return c::{call}({v}, {z});"

        outputs = ", ".join(f"{number}* {out}" for out in function.outputs)
        body = f"c::many<{descriptor}>(n, {v}, {z}, {', '.join(function.outputs)});"
        orders = {"array": one_order} | ({"pairs": f"const {order}* v, "} if one_order else {})
        for form, parameter in orders.items():
            parameters = f"size_t n, {parameter}const {number}* {z}, {outputs}"
            yield f"{name}_{form}", f"void {name}_{form}({parameters})", body

        if function.sequence and kind != "float":
            for form, arguments, given in (
                ("sequence", f"{number} {z}", f"1, &{z}"),
                ("grid", f"size_t n, const {number}* {z}", f"n, {z}"),
            ):
                declaration = f"void {name}_{form}(size_t count, double v, {arguments}, {outputs})"
                yield (
                    f"{name}_{form}",
                    declaration,
                    f"c::grid<{descriptor}>(count, v, {given}, out);",
                )


def header(results: list[Result], functions: list[Function]) -> str:
    structs = "".join(
        f"typedef struct {{\n  double {', '.join(each.members)};\n}} sce_{each.name};\n\n"
        for each in results
    )
    groups = (
        f"/* {f.doc} */\n" + "".join(f"SCE_API {declaration};\n" for _, declaration, _ in forms(f))
        for f in functions
    )
    return f"/* {NOTICE} */\n\n" + HEAD + structs + "\n".join(groups) + TAIL


def source(family: Family, functions: list[Function]) -> str:
    groups = (
        "".join(f"{declaration} {{ {body} }}\n" for _, declaration, body in forms(f))
        for f in functions
    )
    return f"""// {NOTICE}
{included(*family.files("functions.hpp", "sequence.hpp"))}
#include "c/calls.hpp"

namespace functions = sce::detail::functions;
namespace c = sce::detail::c;

""" + "\n".join(groups)


def exports(functions: list[Function]) -> str:
    names = [name for f in functions for name, _, _ in forms(f)]
    return "".join(sorted(f"{name}\n" for name in [*names, "sce_take_status"]))


def for_tests(functions: list[Function]) -> str:
    """SCE_EACH(descriptor, name in C, argument in C++), for test/support/every_function.hpp."""
    arguments = {**TYPES, "complex": "std::complex<double>"}
    lines = (
        f"SCE_EACH({f.cpp}, sce_{f.c_name(kind)}, {arguments[kind]})\n"
        for f in functions
        for kind in f.kinds
        if f.signature == "v, z"
    )
    return f"// {NOTICE}\n" + "".join(lines)
