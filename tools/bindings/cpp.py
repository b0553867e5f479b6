"""The public C++ headers."""

from bindings.kernels import has_arguments, included
from bindings.table import NOTICE, SIGNATURES, Family, Function

DEFAULT_POLICY = "boost::math::policies::policy<>"


def public_header(comment: str, includes: list[str], body: str) -> str:
    headers = "".join(f"#include <{name}.hpp>\n" for name in includes)
    return (
        f"// {NOTICE}\n//\n{comment}#pragma once\n\n#include <sce/detail/hide_macros.hpp>\n\n"
        f"{headers}\n{body}\n#include <sce/detail/restore_macros.hpp>\n"
    )


def template_head(function: Function) -> tuple[str, str, str]:
    """The template's parameters, the function's, and its result."""
    z = function.argument
    types, parameters, from_types = (
        ("class T2", f"T2 {z}", "int, T2")
        if not function.has_order
        else ("class T2", f"unsigned v, T2 {z}", "unsigned, T2")
        if function.whole_order
        else ("class T1, class T2", f"T1 v, T2 {z}", "T1, T2")
    )
    result = f"sce::detail::{'complex_' * function.is_complex_valued}result_t<{from_types}>"
    if several := function.result:
        array = f"std::array<{result}, {len(several.members)}>"
        result = f"sce::{several.cpp}<{result}>" if several.cpp else array
    return types, parameters, result


def of_index(function: Function, name: str) -> str:
    """At one index, and at `count` of them into an output iterator."""
    order, v = ("T v, ", "v") if function.has_order else ("", "T(0)")
    descriptor = f"<sce::detail::functions::{function.cpp}>({v}"
    forms = (
        ("class T", "sce::detail::result_t<T, T>", "long long m", f"call{descriptor}, m"),
        (
            "class T, class Iterator",
            "Iterator",
            "long long first, long long count, Iterator out",
            f"call_at_indices{descriptor}, first, count, out",
        ),
    )
    return "".join(
        f"""template <{types}, class Policy = {DEFAULT_POLICY}>
{result} {name}({order}{parameters}, const Policy& pol = Policy()) {{
  return sce::detail::{call}, pol);
}}
"""
        for types, result, parameters, call in forms
    )


def with_default_policy(function: Function, name: str) -> str:
    """Inside the library, a function of the argument alone has the order 0."""
    if function.has_index:
        return of_index(function, name)
    types, parameters, result = template_head(function)
    order = "v" if function.has_order else 0
    call = f"<sce::detail::functions::{function.cpp}>({order}, {function.argument}"
    return f"""template <{types}, class Policy>
{result} {name}({parameters}, const Policy& pol) {{ return sce::detail::call{call}, pol); }}
template <{types}>
SCE_DETAIL_ON_DEVICE {result} {name}({parameters}) {{
  return sce::detail::call_by_default{call});
}}
"""


def first_order(function: Function) -> tuple[str, str]:
    """A sequence's template parameter for its order, if it has one, and the order's type."""
    return ("", "unsigned") if function.whole_order else ("class V, ", "V")


def sequence(function: Function) -> str:
    name, (order, v) = f"{function.cpp}_sequence", first_order(function)
    return f"""// Fills a range with {function.cpp} at the orders v, v + 1, ...
template <{order}class Z, class Range, class Policy>
void {name}({v} v, Z z, Range&& out, const Policy& pol) {{
  detail::fill_sequence<detail::functions::{function.cpp}>(v, z, out, pol);
}}
template <{order}class Z, class Range>
void {name}({v} v, Z z, Range&& out) {{ sce::{name}(v, z, out, {DEFAULT_POLICY}()); }}
"""


def grid(function: Function) -> str:
    name, (order, v) = f"{function.cpp}_sequence", first_order(function)
    head = f"template <{order}class Zs, class Out, class Policy = {DEFAULT_POLICY}"
    serial = ", std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0" if order else ""
    parameters = f"{v} v, const Zs& zs, Out&& out, const Policy& pol = Policy()"
    call = f"detail::fill_grid<detail::functions::{function.cpp}"
    return f"""// A grid: out[k * zs.size() + i] is {function.cpp} at the order v + k and at zs[i].
{head}{serial}>
void {name}({parameters}) {{ {call}, false>(v, zs, out, pol); }}
{head}>
void {name}(parallel_t /*unused*/, {parameters}) {{ {call}, true>(v, zs, out, pol); }}
"""


def declare_macro(family: Family) -> str:
    return f"SCE_DETAIL_DECLARE_{family.name.upper()}"


def declare_header(families: list[Family]) -> str:
    parts = [f"{declare_macro(family)}(Policy)" for family in families]
    listed = "".join(f" \\\n  {part}" for part in parts)
    return f"""// {NOTICE}
#pragma once

#include <sce/detail/front/bind.hpp>

// Declares every function of the headers that have been included in the current namespace, bound
// to a policy. Each family's header replaces its own part.
// clang-format off
#define SCE_DECLARE_SPECIAL_FUNCTIONS(Policy){listed}
// clang-format on

""" + "".join(f"#define {part}\n" for part in parts)


def binder(function: Function) -> str:
    """Its macro in front/bind.hpp."""
    if function.signature != "v, z":
        return f"SCE_DETAIL_BIND_{SIGNATURES[function.signature].upper()}"
    return "SCE_DETAIL_BIND" + "_WHOLE_ORDER" * function.whole_order


def declarations(family: Family, functions: list[Function]) -> str:
    """The family's part of SCE_DECLARE_SPECIAL_FUNCTIONS."""
    names = [(f, f"::sce_{f.cpp}", f"sce_{f.cpp}") for f in functions if f.in_boost]
    names += [(f, f"::sce::{f.cpp}", f.cpp) for f in functions]
    lines = [f"{binder(f)}({function}, {name}, Policy)" for f, function, name in names]
    lines += [
        f"SCE_DETAIL_BIND_SEQUENCE({f.cpp}_sequence, Policy)" for f in functions if f.sequence
    ]
    macro = declare_macro(family)
    return f"#undef {macro}\n" + " \\\n".join([f"#define {macro}(Policy)", *lines]) + "\n"


def scalar_header(family: Family, functions: list[Function]) -> str:
    calls = [f"// {f.doc}\n" + with_default_policy(f, f.cpp) for f in functions]
    calls += [sequence(f) for f in functions if f.sequence]
    globals_ = [
        f"// sce::{f.cpp}, under a name that can stand beside Boost's and the standard library's.\n"
        + with_default_policy(f, f"sce_{f.cpp}")
        for f in functions
        if f.in_boost
    ]
    comment = f"""\
// {family.doc}
// v and x are real; z is real or complex. Result types and errors follow Boost's. A policy is
// Boost's or an sce::policy. See docs/reference.md.
"""
    own = [*family.files("functions.hpp", "sequence.hpp"), *family.includes]
    body = "\n".join(
        [
            "SCE_DETAIL_BEGIN_EXACT",
            included("targets/call_by_default.hpp", *own),
            f"#ifdef __CUDACC__\n{included(f'targets/{family.name}_on_device.hpp')}#endif"
            * has_arguments(functions),
            "#ifdef SCE_DETAIL_HEADER_KERNELS",
            f"{included(f'targets/{family.name}_in_header.hpp')}#endif",
            "SCE_DETAIL_END_EXACT\n",
            "namespace sce {\nSCE_DETAIL_BEGIN_TARGET\n",
            *calls,
            "SCE_DETAIL_END_TARGET\n}  // namespace sce\n",
            "SCE_DETAIL_BEGIN_TARGET\n",
            *globals_,
            "SCE_DETAIL_END_TARGET\n",
            declarations(family, functions),
        ]
    )
    includes = ["boost/math/special_functions/bessel", "sce/detail/compiler"]
    includes += ["sce/detail/targets/declare", "sce/policies/policy", "sce/version"]
    return public_header(comment, includes, body)


def whole_header(families: list[Family]) -> str:
    headers = "".join(f"#include <sce/{family.header}.hpp>\n" for family in families)
    return f"// {NOTICE}\n//\n// Every family of functions.\n#pragma once\n\n{headers}"


def batch_calls(function: Function) -> str:
    types = "".join(f"class {out.capitalize()}, " for out in function.outputs)
    outputs = "".join(f"{out.capitalize()}&& {out}, " for out in function.outputs)
    order, v, first = ("class V, ", "const V& v, ", "V") if function.has_order else ("", "", "Xs")
    head = f"template <{order}class Xs, {types}class Policy = {DEFAULT_POLICY}"
    parameters = f"{v}const Xs& xs, {outputs}const Policy& pol = Policy()"
    call = f"detail::run_on_ranges<detail::functions::{function.cpp}"
    arguments = ", ".join(["pol, nullptr", "v" if v else "0", "xs", *function.outputs])
    return f"""// {function.doc}
{head}, std::enable_if_t<!std::is_same_v<{first}, parallel_t>, int> = 0>
void {function.cpp}({parameters}) {{ {call}, false>({arguments}); }}
{head}>
void {function.cpp}(parallel_t /*unused*/, {parameters}) {{ {call}, true>({arguments}); }}
"""


def batch_header(functions: list[Function]) -> str:
    comment = """\
// The functions over ranges:
//
//   sce::batch::cyl_bessel_k([sce::parallel,] v, xs, out[, policy]);
//   sce::batch::matern_gradient([sce::parallel,] v, xs, values, dvs, dxs[, policy]);
//   sce::batch::cyl_bessel_j_sequence([sce::parallel,] v, zs, out[, policy]);
//
// v is one order or a range of them. An output may be an input. Different lengths or a partial
// overlap throw std::invalid_argument before anything is written. See docs/arrays.md.
"""
    calls = "\n".join(batch_calls(f) for f in functions if not f.has_index)
    calls += "".join(f"\n{grid(f)}" for f in functions if f.sequence)
    body = (
        "namespace sce {\nSCE_DETAIL_BEGIN_TARGET\nnamespace batch {\n\n"
        f"{calls}\n}}  // namespace batch\nSCE_DETAIL_END_TARGET\n}}  // namespace sce\n"
    )
    return public_header(comment, ["sce/bessel", "sce/detail/front/grid"], body)
