"""Writes every generated table, or with --check verifies that the checked-in ones are current."""

import argparse
import importlib
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]
KERNEL_TABLES = (
    "elementary",
    "trapezoid",
    "debye",
    "gamma",
    "small_argument",
    "k01",
    "pieces",
    "base_orders",
    "poles",
    "olver",
)
OUTPUTS = {name: ROOT / "src" / "tables" / f"{name}.hpp" for name in KERNEL_TABLES}
DETAIL = ROOT / "include" / "sce" / "detail"
OUTPUTS["matching"] = DETAIL / "series" / "tables" / "matching.hpp"
OUTPUTS["turns"] = DETAIL / "arithmetic" / "tables" / "turns.hpp"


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
