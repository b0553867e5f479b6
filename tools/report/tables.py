"""Markdown tables, for the terminal and for the marked places in the docs."""

import math
import re
from collections.abc import Sequence
from pathlib import Path

ROOT = Path(__file__).resolve().parents[2]


def number(x: float, suffix: str = "") -> str:
    if math.isnan(x):
        return "-"
    return f"{x:.{0 if x >= 20 else 1 if x >= 2 else 2}f}{suffix}"


def times(x: float) -> str:
    return number(x, "×")


def markdown(heading: Sequence[str], rows: Sequence[Sequence[str]]) -> str:
    widths = [max(2, *(len(row[i]) for row in [heading, *rows])) for i in range(len(heading))]

    def line(cells: Sequence[str]) -> str:
        padded = [cells[0].ljust(widths[0]), *map(str.rjust, cells[1:], widths[1:])]
        return "| " + " | ".join(padded) + " |"

    rule = ["-" * widths[0], *("-" * (width - 1) + ":" for width in widths[1:])]
    return "\n".join(map(line, [heading, rule, *rows]))


def publish(blocks: dict[str, str]) -> None:
    """Replaces what stands between <!-- NAME --> and <!-- end --> in the README and the docs."""
    unplaced = set(blocks)
    for page in [ROOT / "README.md", *(ROOT / "docs").glob("*.md")]:
        text = page.read_text()
        for name, block in blocks.items():
            place = re.search(f"<!-- {re.escape(name)} -->\n(.*?)<!-- end -->", text, re.DOTALL)
            if place:
                text = f"{text[: place.start(1)]}{block}\n{text[place.end(1) :]}"
                unplaced.discard(name)
        page.write_text(text)
    if unplaced:
        raise LookupError(f"no page has a place for {sorted(unplaced)}")
