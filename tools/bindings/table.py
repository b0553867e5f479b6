"""Reads functions.toml, whose opening comment says what each field means."""

from dataclasses import dataclass
from pathlib import Path

import tomllib

ROOT = Path(__file__).parents[2]
NOTICE = "Written by ./dev bindings from functions.toml and tools/bindings. Edit those."
OUTPUTS = {
    "number": ("out",),
    "complex": ("out",),
    "gradient": ("values", "dvs", "dxs"),
    "hessian": ("values", "dvs", "dxs", "dvvs", "dvxs", "dxxs"),
}
# Each family's header, and what that says of itself.
FAMILIES = {
    "k": "The modified Bessel function K_v(z) and the functions around it.",
    "i": "The modified Bessel function I_v(z) and the functions around it.",
    "jy": "The Bessel functions J_v(z) and Y_v(z), Hankel's functions, and their spherical forms.",
}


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
    family: str = "k"
    sequence: bool = False
    whole_order: bool = False
    python_only: bool = False
    linked_apart: bool = False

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
