"""Writes each generated file, or with --check says whether it is current."""

import sys

from bindings import fortran
from bindings.table import ROOT, read_functions


def main(check: bool) -> int:
    functions = read_functions()
    files = {"fortran/sce.f90": fortran.module(functions)}
    stale = [name for name, text in files.items() if (ROOT / name).read_text() != text]
    for name in stale:
        if not check:
            (ROOT / name).write_text(files[name])
        print(f"{name}: {'STALE; run ./dev bindings' if check else 'written'}")
    return int(check and bool(stale))


sys.exit(main("--check" in sys.argv))
