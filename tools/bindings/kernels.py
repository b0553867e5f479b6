"""The files that compile a family's fragments: for the library, for a header and for a device.

A family's folder may hold these, and a file that is missing is simply left out:
  functions.hpp      the descriptors
  sequence.hpp       how its sequences are made of runs
  tables/*.hpp       its tables
  real.ipp           the map and the last steps for real arguments, for single calls and lanes alike
  real_calls.ipp     what only single calls need
  real_runs.ipp      its runs at a real argument
  complex.ipp        the last steps for complex arguments
  complex_calls.ipp  its complex calls, unless they are those of methods/solutions/
Its folder in src may hold arrays.ipp, with what it adds to the drivers of real arrays.
"""

from bindings.table import DETAIL, NOTICE, ROOT, SIGNATURES, Family, Function

FRAGMENTS = ("real.ipp", "real_calls.ipp", "real_runs.ipp", "complex.ipp", "complex_calls.ipp")
DEVICE_FRAGMENTS = FRAGMENTS[:2]


def has_arguments(functions: list[Function]) -> bool:
    """Functions of an index have no arrays and no device code."""
    return not all(f.has_index for f in functions)


def included(*names: str) -> str:
    return "".join(f"#include <sce/detail/{name}>\n" for name in names)


def local(*names: str) -> str:
    return "".join(f'#include "{name}"\n' for name in names)


def headers(family: Family) -> str:
    return (
        f"// {NOTICE}\n//\n// What the family's fragments need from outside their namespace.\n"
        "#pragma once\n\n"
        + included("methods/headers.hpp", *family.files("functions.hpp", "tables/*.hpp"))
    )


def compiled_by(umbrella: str, fragments: list[str]) -> str:
    return "".join(
        f'#define SCE_DETAIL_FRAGMENTS "sce/detail/{name}"\n' + included(f"targets/{umbrella}")
        for name in fragments
    )


def on_device(family: Family) -> str:
    needs = [f"targets/{name}_on_device.hpp" for name in family.uses]
    return (
        f"// {NOTICE}\n//\n// The family's kernels in CUDA's device code.\n#pragma once\n\n"
        + included("targets/on_device.hpp", f"targets/{family.name}_headers.hpp", *needs)
        + "\n"
        + compiled_by("on_device.ipp", family.files(*DEVICE_FRAGMENTS))
    )


def in_header(family: Family) -> str:
    needs = [f"targets/{name}_in_header.hpp" for name in family.uses]
    return (
        f"// {NOTICE}\n//\n// The family's kernels in the header-only form.\n#pragma once\n\n"
        + included("targets/in_header.hpp", f"targets/{family.name}_headers.hpp", *needs)
        + "\n"
        + compiled_by("each_target.ipp", family.files(*FRAGMENTS))
    )


def descriptors(functions: list[Function]) -> str:
    """A source file defines one of the macros."""
    lines = [f"// {NOTICE}"]
    real, complex = (
        [f for f in functions if kind in f.kinds and not f.has_index]
        for kind in ("double", "complex")
    )
    on_device = [f for f in real if not f.is_bundle]
    for macro, own in (("SCE_REAL", real), ("SCE_COMPLEX", complex), ("SCE_DEVICE", on_device)):
        listed = [f"{macro}(functions::{f.cpp})" for f in own]
        lines += [f"#ifdef {macro}", *listed, f"#undef {macro}", "#endif"]
    return "\n".join([*lines, ""])


def source(family: Family, name: str, what: str, kernels: str, entries: str, wide: bool) -> str:
    """One that Highway compiles for each instruction set. The entry points are compiled once."""
    narrow = "" if wide else "#define SCE_NARROW_TARGETS\n"
    return f"""// {NOTICE}
//
// Compiles the family's {what} for each instruction set.
{narrow}#include "targets.hpp"

#define HWY_TARGET_INCLUDE "{family.name}/{name}"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/{family.name}_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {{
// clang-format off
#include "lanes/target.ipp"
{included("targets/methods.ipp")}{kernels}// clang-format on
}}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
{entries}#endif
"""


def once(entry_headers: list[str], lines: list[str]) -> str:
    body = "\n".join(lines)
    return (
        f"{local(*entry_headers)}\nnamespace sce::detail {{\n{body}\n}}  // namespace sce::detail\n"
    )


def instances(names: list[str], linkage: str = "") -> str:
    return "".join(f"{linkage}SCE_INSTANCE({name});\n" for name in names)


def real_calls(family: Family, functions: list[Function]) -> dict[str, str]:
    real = [f for f in functions if "double" in f.kinds]
    start = included("targets/real_calls.ipp", *family.files("real.ipp"))
    of_runs = family.files("real_runs.ipp")
    if of_runs:
        of_runs = ["methods/runs/steps.ipp", "methods/runs/real.ipp", *of_runs]
    kernels = (
        start
        + instances(family.kernels_apart, "extern ")
        + included(*family.files("real_calls.ipp"), *of_runs)
        + local("calls/real.ipp")
        + instances(family.provides)
    )
    agreements = [
        f"static_assert(is_listed_as<functions::{f.cpp}, families::{f.family}, "
        f"signature::{SIGNATURES[f.signature]}>);"
        for f in functions
    ]
    names = [f.cpp for f in real if not f.linked_apart] + family.private_calls
    entries = once(
        ["calls/real_entry.hpp"] + ["calls/run_entry.hpp"] * bool(of_runs),
        [f"SCE_REAL_CALL(functions::{name})" for name in names]
        + [f"template struct kernels::real_run_entry<families::{family.name}>;"] * bool(of_runs)
        + agreements,
    )
    calls = {"real.cpp": ("single calls with real arguments", kernels, entries)}
    if apart := [f"SCE_REAL_CALL(functions::{f.cpp})" for f in real if f.linked_apart]:
        calls["real_values.cpp"] = (
            "commonest calls, which a static program can link alone,",
            start + local("calls/real.ipp") + instances(family.kernels_apart),
            once(["calls/real_entry.hpp"], apart),
        )
    return {name: source(family, name, *parts, family.wide_calls) for name, parts in calls.items()}


def complex_calls(family: Family, functions: list[Function]) -> dict[str, str]:
    if not family.files("complex_calls.ipp"):
        return {}
    own = [f for f in functions if "complex" in f.kinds]
    kernels = (
        included("targets/complex_core.ipp", "targets/complex_calls.ipp")
        + local("methods/shared_calls.ipp")
        + included(*family.files("complex.ipp", "complex_calls.ipp"))
    )
    entries = once(
        ["calls/complex_entry.hpp"],
        [f"SCE_COMPLEX_CALL(functions::{f.cpp})" for f in own],
    )
    what = "single calls with complex arguments"
    return {"complex.cpp": source(family, "complex.cpp", what, kernels, entries, family.wide_calls)}


def array_kernels(family: Family, functions: list[Function]) -> dict[str, str]:
    if not has_arguments(functions):
        return {}

    def entries(macro: str) -> list[str]:
        return [f"#define SCE_{macro} SCE_{macro}_ARRAYS", local(f"{family.name}/functions.inc")]

    kernels = (
        included(*family.files("real.ipp"))
        + local("arrays/sorting.ipp", "arrays/real_drivers.ipp")
        + local(*family.files("arrays.ipp", root=ROOT / "src"))
        + instances(
            [f"kernels_of_parts<functions::{f.cpp}>" for f in functions if f.is_complex_valued]
        )
    )
    real = entries("REAL") + [f"SCE_PAIR_ROWS(functions::{name})" for name in family.pair_rows]
    arrays = {"arrays.cpp": ("kernels for real arrays", kernels, once([], real))}
    if family.files("complex.ipp"):
        arrays["complex_arrays.cpp"] = (
            "kernels for complex arrays",
            included("targets/complex_core.ipp", *family.files("complex.ipp"))
            + local("arrays/sorting.ipp", "arrays/complex.ipp", "methods/shared_lanes.ipp"),
            once([], entries("COMPLEX")),
        )
    return {name: source(family, name, *parts, True) for name, parts in arrays.items()}


def tables(family: Family) -> dict[str, str]:
    large = [
        name
        for name in family.files("tables/*.hpp")
        if "SCE_DETAIL_LARGE_TABLE" in (DETAIL / name).read_text()
    ]
    text = f'// {NOTICE}\n#include "linked_tables.hpp"  // first\n\n{included(*large)}'
    return {"tables.cpp": text} if large else {}


def files(families: list[Family], functions: list[Function]) -> dict[str, str]:
    """All but the C functions, which c.py writes."""
    written: dict[str, str] = {}
    lists = {"c_functions": [f"{family.name}/c.cpp" for family in families]}
    for family in families:
        own = [f for f in functions if f.family == family.name]
        for make in (headers, in_header, on_device)[: 2 + has_arguments(own)]:
            written[f"include/sce/detail/targets/{family.name}_{make.__name__}.hpp"] = make(family)
        if has_arguments(own):
            written[f"src/{family.name}/functions.inc"] = descriptors(own)
            lists.setdefault("device_families", []).append(family.name)
        for variable, sources in {
            "real_calls": real_calls(family, own),
            "complex_calls": complex_calls(family, own),
            "array_kernels": array_kernels(family, own),
            "family_tables": tables(family),
        }.items():
            written |= {f"src/{family.name}/{name}": text for name, text in sources.items()}
            lists.setdefault(variable, []).extend(f"{family.name}/{name}" for name in sources)
    variables = "".join(f"set({name} {' '.join(each)})\n" for name, each in lists.items())
    return written | {"src/families.cmake": f"# {NOTICE}\n{variables}"}
