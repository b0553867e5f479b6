"""The public C++ headers, and the list of descriptors that the library compiles."""

from bindings.table import FAMILIES, NOTICE, Function

DEFAULT_POLICY = "boost::math::policies::policy<>"


def public_header(comment: str, includes: list[str], body: str) -> str:
    included = "".join(f"#include <{name}.hpp>\n" for name in includes)
    return (
        f"// {NOTICE}\n//\n{comment}#pragma once\n\n#include <sce/detail/hide_macros.hpp>\n\n"
        f"{included}\n{body}\n#include <sce/detail/restore_macros.hpp>\n"
    )


def template_head(function: Function) -> tuple[str, str, str]:
    """The template's parameters, the function's, and its result."""
    types, order = (
        ("class T2", "unsigned") if function.whole_order else ("class T1, class T2", "T1")
    )
    result = f"sce::detail::{'complex_' * (function.result == 'complex')}result_t<{order}, T2>"
    if len(function.outputs) > 1:
        result = f"sce::{function.result}<{result}>"
    return types, f"{order} v, T2 {function.argument}", result


def with_default_policy(function: Function, name: str, body: str) -> str:
    z, (types, parameters, result) = function.argument, template_head(function)
    return f"""template <{types}, class Policy>
{result} {name}({parameters}, const Policy& pol) {{ return {body}(v, {z}, pol); }}
template <{types}>
SCE_DETAIL_ON_DEVICE {result} {name}({parameters}) {{
  return sce::detail::call_by_default<sce::detail::functions::{function.cpp}>(v, {z});
}}
"""


def sequence(function: Function) -> str:
    name = f"{function.cpp}_sequence"
    return f"""// Fills a range with {function.cpp} at the orders v, v + 1, ...
template <class T1, class T2, class Range, class Policy>
void {name}(T1 v, T2 z, Range&& out, const Policy& pol) {{
  detail::fill_sequence<detail::functions::{function.cpp}>(v, z, out, pol);
}}
template <class T1, class T2, class Range>
void {name}(T1 v, T2 z, Range&& out) {{ sce::{name}(v, z, out, {DEFAULT_POLICY}()); }}
"""


def declarations(family: str, functions: list[Function]) -> str:
    """The family's part of SCE_DECLARE_SPECIAL_FUNCTIONS."""
    names = [(f, f"::sce_{f.cpp}", f"sce_{f.cpp}") for f in functions if f.in_boost]
    names += [(f, f"::sce::{f.cpp}", f.cpp) for f in functions]
    lines = [
        f"SCE_DETAIL_BIND{'_WHOLE_ORDER' if f.whole_order else ''}({function}, {name}, Policy)"
        for f, function, name in names
    ]
    lines += [
        f"SCE_DETAIL_BIND_SEQUENCE({f.cpp}_sequence, Policy)" for f in functions if f.sequence
    ]
    macro = f"SCE_DETAIL_DECLARE_{family.upper()}"
    return f"#undef {macro}\n" + " \\\n".join([f"#define {macro}(Policy)", *lines]) + "\n"


def scalar_header(family: str, functions: list[Function]) -> str:
    calls = [
        f"// {f.doc}\n" + with_default_policy(f, f.cpp, f"detail::call<detail::functions::{f.cpp}>")
        for f in functions
    ]
    calls += [sequence(f) for f in functions if f.sequence]
    globals_ = [
        f"// sce::{f.cpp}, under a name that can stand beside Boost's and the standard library's.\n"
        + with_default_policy(f, f"sce_{f.cpp}", f"sce::{f.cpp}")
        for f in functions
        if f.in_boost
    ]
    comment = f"""\
// {FAMILIES[family]}
// v and x are real; z is real or complex. Result types and errors follow Boost's. A policy is
// Boost's or an sce::policy. See docs/reference.md.
"""
    body = "\n".join(
        [
            "SCE_DETAIL_BEGIN_EXACT",
            f"#include <sce/detail/{family}/family.hpp>",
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
    includes = ["boost/math/special_functions/bessel", "sce/detail/compiler", "sce/detail/declare"]
    includes += ["sce/policies/policy", "sce/version"]
    return public_header(comment, includes if family == "k" else ["sce/bessel_k"], body)


def batch_calls(function: Function) -> str:
    types = "".join(f"class {out.capitalize()}, " for out in function.outputs)
    outputs = "".join(f"{out.capitalize()}&& {out}, " for out in function.outputs)
    head = f"template <class V, class Xs, {types}class Policy = {DEFAULT_POLICY}"
    parameters = f"const V& v, const Xs& xs, {outputs}const Policy& pol = Policy()"
    call = f"detail::run_on_ranges<detail::functions::{function.cpp}"
    arguments = ", ".join(["pol, nullptr, v, xs", *function.outputs])
    return f"""// {function.doc}
{head}, std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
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
//
// v is one order or a range of them. An output may be an input. Different lengths or a partial
// overlap throw std::invalid_argument before anything is written. See docs/arrays.md.
"""
    calls = "\n".join(map(batch_calls, functions))
    body = (
        "namespace sce {\nSCE_DETAIL_BEGIN_TARGET\nnamespace batch {\n\n"
        f"{calls}\n}}  // namespace batch\nSCE_DETAIL_END_TARGET\n}}  // namespace sce\n"
    )
    return public_header(comment, ["sce/bessel", "sce/detail/front/array_call"], body)


def descriptors(functions: list[Function]) -> str:
    """A source file defines one of the macros."""
    real = [f for f in functions if "double" in f.kinds]
    lists = {"SCE_REAL": real, "SCE_COMPLEX": [f for f in functions if "complex" in f.kinds]}
    if apart := [f for f in real if f.linked_apart]:
        lists |= {"SCE_REAL_APART": apart, "SCE_REAL_REST": [f for f in real if f not in apart]}
    lines = [f"// {NOTICE}"]
    for macro, members in lists.items():
        listed = [f"{macro}(functions::{f.cpp})" for f in members]
        lines += [f"#ifdef {macro}", *listed, f"#undef {macro}", "#endif"]
    return "\n".join([*lines, ""])
