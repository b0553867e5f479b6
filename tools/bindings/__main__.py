"""Writes each generated file, or with --check says whether it is current."""

import subprocess
import sys

from bindings import c, cpp, cython, fortran, python
from bindings.table import FAMILIES, ROOT, read_table


def formatted(name: str, text: str) -> str:
    if not name.endswith((".hpp", ".cpp", ".h")):
        return text
    command = ["clang-format", f"--assume-filename={ROOT / name}"]
    return subprocess.run(command, input=text, check=True, stdout=subprocess.PIPE, text=True).stdout


def generated_files() -> dict[str, str]:
    functions, variants = read_table()
    public = [f for f in functions if not f.python_only]
    files = {
        "include/sce/batch.hpp": cpp.batch_header(public),
        "include/sce/sce.h": c.header(public),
        "test/consumers/c/exports.txt": c.exports(public),
        "test/support/functions.inc": c.for_tests(public),
        "fortran/sce.f90": fortran.module(public),
        "python/extension/definitions.inc": python.definitions(functions, variants),
        "python/sce/_ufuncs.py": python.ufuncs(functions, variants),
        "python/sce/__init__.py": python.package(functions, variants),
        "python/sce/cython_special.pxd": cython.declarations(functions, variants),
        "python/sce/cython_special.py": cython.module(functions, variants),
    }
    for family in FAMILIES:
        own = [f for f in public if f.family == family]
        files[f"include/sce/bessel_{family}.hpp"] = cpp.scalar_header(family, own)
        files[f"src/{family}/c.cpp"] = c.source(family, own)
        files[f"src/{family}/functions.inc"] = cpp.descriptors(
            [f for f in functions if f.family == family]
        )
    return {name: formatted(name, text) for name, text in files.items()}


def main(check: bool) -> int:
    stale = False
    for name, text in generated_files().items():
        path = ROOT / name
        if path.exists() and path.read_text() == text:
            continue
        stale = True
        if not check:
            path.write_text(text)
        print(f"{name}: {'STALE; run ./dev bindings' if check else 'written'}")
    return int(check and stale)


sys.exit(main("--check" in sys.argv))
