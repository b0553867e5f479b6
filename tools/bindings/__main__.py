"""Writes each generated file, or with --check says whether it is current."""

import subprocess
import sys

from bindings import c, cpp, fortran, python
from bindings.table import ROOT, read_table


def formatted(name: str, text: str) -> str:
    if not name.endswith((".hpp", ".cpp", ".h")):
        return text
    command = ["clang-format", f"--assume-filename={ROOT / name}"]
    return subprocess.run(command, input=text, check=True, stdout=subprocess.PIPE, text=True).stdout


def generated_files() -> dict[str, str]:
    functions, variants = read_table()
    files = {
        "include/sce/bessel_k.hpp": cpp.scalar_header(functions),
        "include/sce/batch.hpp": cpp.batch_header(functions),
        "src/k/functions.inc": cpp.descriptors(functions),
        "include/sce/sce.h": c.header(functions),
        "src/c/functions.cpp": c.source(functions),
        "test/consumers/c/exports.txt": c.exports(functions),
        "fortran/sce.f90": fortran.module(functions),
        "python/extension/definitions.inc": python.definitions(functions, variants),
        "python/sce/_ufuncs.py": python.ufuncs(functions, variants),
        "python/sce/__init__.py": python.package(functions, variants),
    }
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
