"""The public C++ headers, and the list of descriptors that the library compiles."""

from bindings.table import NOTICE, Function

DEFAULT_POLICY = "boost::math::policies::policy<>"


def public_header(comment: str, includes: list[str], body: str) -> str:
    included = "".join(f"#include <{name}.hpp>\n" for name in includes)
    return (
        f"// {NOTICE}\n//\n{comment}#pragma once\n\n#include <sce/detail/hide_macros.hpp>\n\n"
        f"{included}\n{body}\n#include <sce/detail/restore_macros.hpp>\n"
    )


def with_default_policy(function: Function, name: str, body: str) -> str:
    z, result = function.argument, "sce::detail::result_t<T1, T2>"
    if function.result != "number":
        result = f"sce::{function.result}<{result}>"
    return f"""template <class T1, class T2, class Policy>
{result} {name}(T1 v, T2 {z}, const Policy& pol) {{ return {body}(v, {z}, pol); }}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE {result} {name}(T1 v, T2 {z}) {{
  return sce::detail::call_by_default<sce::detail::functions::{function.cpp}>(v, {z});
}}
"""


def scalar_header(functions: list[Function]) -> str:
    calls = "\n".join(
        f"// {f.doc}\n" + with_default_policy(f, f.cpp, f"detail::call<detail::functions::{f.cpp}>")
        for f in functions
    )
    in_boost = [f for f in functions if f.in_boost]
    globals_ = "\n".join(
        f"// sce::{f.cpp}, under a name that can stand beside Boost's and the standard library's.\n"
        + with_default_policy(f, f"sce_{f.cpp}", f"sce::{f.cpp}")
        for f in in_boost
    )
    names = [(f"::sce_{f.cpp}", f"sce_{f.cpp}") for f in in_boost]
    names += [(f"::sce::{f.cpp}", f.cpp) for f in functions]
    bound = "".join(f"SCE_DETAIL_BIND({function}, {name}, Policy) \\\n" for function, name in names)
    comment = """\
// The modified Bessel function K_v(z) and the functions around it. v and x are real; z is real or
// complex. Result types and errors follow boost::math::cyl_bessel_k. A policy is Boost's or an
// sce::policy. See docs/reference.md.
"""
    body = f"""SCE_DETAIL_BEGIN_EXACT
#include <sce/detail/k/family.hpp>
SCE_DETAIL_END_EXACT

namespace sce {{

{calls}
// Fills a range with K_v(z), K_{{v+1}}(z), ...
template <class T1, class T2, class Range, class Policy>
void cyl_bessel_k_sequence(T1 v, T2 z, Range&& out, const Policy& pol) {{
  detail::fill_sequence(v, z, out, pol);
}}
template <class T1, class T2, class Range>
void cyl_bessel_k_sequence(T1 v, T2 z, Range&& out) {{
  sce::cyl_bessel_k_sequence(v, z, out, {DEFAULT_POLICY}());
}}

}}  // namespace sce

{globals_}
// Declares every function above in the current namespace, bound to a policy.
#define SCE_DECLARE_SPECIAL_FUNCTIONS(Policy) \\
{bound}template <class T1, class T2, class Range> \\
void cyl_bessel_k_sequence(T1 v, T2 z, Range&& out) {{ \\
  ::sce::cyl_bessel_k_sequence(v, z, out, Policy()); \\
}}

#define SCE_DETAIL_BIND(function, name, Policy) \\
template <class T1, class T2> \\
auto name(T1 v, T2 z)->decltype(function(v, z, Policy())) {{ return function(v, z, Policy()); }}
"""
    includes = ["boost/math/special_functions/bessel", "sce/detail/compiler"]
    return public_header(comment, [*includes, "sce/policies/policy", "sce/version"], body)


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
    body = f"namespace sce::batch {{\n\n{calls}\n}}  // namespace sce::batch\n"
    return public_header(comment, ["sce/bessel_k", "sce/detail/front/array_call"], body)


def descriptors(functions: list[Function]) -> str:
    lines = [f"SCE_REAL(functions::{f.cpp})" for f in functions]
    lines += [f"SCE_COMPLEX(functions::{f.cpp})" for f in functions if "complex" in f.kinds]
    return "\n".join([f"// {NOTICE}", *lines, "#undef SCE_REAL", "#undef SCE_COMPLEX", ""])
