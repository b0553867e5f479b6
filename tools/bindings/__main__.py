"""Writes each generated file, or with --check says whether it is current."""

import subprocess
import sys

from bindings import c, cpp, cython, fortran, frameworks, kernels, python
from bindings.table import ROOT, read_table


def formatted(name: str, text: str) -> str:
    if not name.endswith((".hpp", ".cpp", ".h")):
        return text
    command = ["clang-format", f"--assume-filename={ROOT / name}"]
    return subprocess.run(command, input=text, check=True, stdout=subprocess.PIPE, text=True).stdout


def generated_files() -> dict[str, str]:
    table = read_table()
    functions, variants = table.functions, table.variants
    public = [f for f in functions if not f.python_only]
    results = [each for each in table.results if any(f.result == each for f in public)]
    files = kernels.files(table.families, functions) | {
        "include/sce/bessel.hpp": cpp.whole_header(table.families),
        "include/sce/detail/targets/declare.hpp": cpp.declare_header(table.families),
        "include/sce/batch.hpp": cpp.batch_header(public),
        "include/sce/sce.h": c.header(results, public),
        "test/consumers/c/exports.txt": c.exports(public),
        "test/support/functions.inc": c.for_tests(public),
        "fortran/sce.f90": fortran.module(results, public),
        "python/extension/definitions.inc": python.definitions(functions, variants),
        "python/extension/grids.inc": python.grids(functions),
        "python/extension/partials.inc": frameworks.partials(functions),
        "python/sce/_differentiable.py": frameworks.traits(functions),
        "python/extension/cuda/kernels.inc": frameworks.gpu_kernels(functions),
        "python/sce/_sequences.py": python.sequences(functions),
        "python/sce/_ufuncs.py": python.ufuncs(functions, variants),
        "python/sce/__init__.py": python.package(functions, variants),
        "python/sce/cython_special.pxd": cython.declarations(functions, variants),
        "python/sce/cython_special.py": cython.module(functions, variants),
    }
    for package in frameworks.TITLES:
        files[f"python/sce/{package}.py"] = frameworks.module(package, functions, variants)
    for family in table.families:
        own = [f for f in public if f.family == family.name]
        files[f"include/sce/{family.header}.hpp"] = cpp.scalar_header(family, own)
        files[f"src/{family.name}/c.cpp"] = c.source(family, own)
    return {name: formatted(name, text) for name, text in files.items()}


def main(check: bool) -> int:
    stale = False
    for name, text in generated_files().items():
        path = ROOT / name
        if path.exists() and path.read_text() == text:
            continue
        stale = True
        if not check:
            path.parent.mkdir(exist_ok=True)
            path.write_text(text)
        print(f"{name}: {'STALE; run ./dev bindings' if check else 'written'}")
    return int(check and stale)


sys.exit(main("--check" in sys.argv))
