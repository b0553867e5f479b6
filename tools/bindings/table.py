"""Reads functions.toml, whose opening comment says what each field means."""

from dataclasses import dataclass
from pathlib import Path

import tomllib

ROOT = Path(__file__).parents[2]
NOTICE = "Written by ./dev bindings from functions.toml and tools/bindings. Edit those."
OUTPUTS = {"number": ("out",), "gradient": ("values", "dvs", "dxs")}


@dataclass(frozen=True)
class Function:
    cpp: str
    name: str
    kinds: list[str]
    doc: str
    result: str = "number"
    in_boost: bool = False
    ufunc: str = ""
    python: str = ""

    @property
    def outputs(self) -> tuple[str, ...]:
        return OUTPUTS[self.result]

    @property
    def argument(self) -> str:
        return "z" if "complex" in self.kinds else "x"

    def c_name(self, kind: str) -> str:
        """Without the prefix sce_."""
        return {"double": "{}", "float": "{}f", "complex": "c{}"}[kind].format(self.name)


@dataclass(frozen=True)
class Variant:
    cpp: str
    name: str
    order: int | str
    python: str


def read_table() -> tuple[list[Function], list[Variant]]:
    table = tomllib.loads((ROOT / "functions.toml").read_text())
    return [Function(**each) for each in table["function"]], [
        Variant(**each) for each in table["variant"]
    ]
