"""Writes every generated table, or with --check verifies that the checked-in ones are current."""

import argparse
import importlib
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
FOLDERS = {
    "arithmetic": ("elementary", "gamma", "turns", "chebyshev"),
    "methods": ("debye", "olver", "poles", "orders_01", "airy", "airy_series"),
    "k": ("trapezoid", "small_argument", "k01", "patches", "closed_forms"),
    "i": ("i01",),
    "jy": ("jy01", "amplitudes", "beside_zero", "spherical"),
    "airy": ("airy_expansions",),
    "zeros": ("mcmahon",),
    "paper": ("matching",),
}
OUTPUTS = {
    name: ROOT / "include" / "sce" / "detail" / folder / "tables" / f"{name}.hpp"
    for folder, names in FOLDERS.items()
    for name in names
}


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true")
    parser.add_argument("names", nargs="*", help=f"any of {', '.join(OUTPUTS)}; default: all")
    arguments = parser.parse_args()
    if unknown := set(arguments.names) - set(OUTPUTS):
        parser.error(f"no such table: {', '.join(sorted(unknown))}")

    stale = False
    for name in arguments.names or OUTPUTS:
        text, path = importlib.import_module(name).generate(), OUTPUTS[name]
        if path.exists() and path.read_text() == text:
            status = "current"
        elif arguments.check:
            status, stale = "STALE", True
        else:
            path.write_text(text)
            status = "written"
        print(f"{path.relative_to(ROOT)}: {status}", flush=True)
    return int(stale)


if __name__ == "__main__":
    sys.exit(main())
