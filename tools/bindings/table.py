"""Reads functions.toml."""

from dataclasses import dataclass
from pathlib import Path

import tomllib

ROOT = Path(__file__).parents[2]
OUTPUTS = {"number": ("out",), "gradient": ("values", "dvs", "dxs")}


@dataclass(frozen=True)
class Function:
    name: str
    kinds: list[str]
    result: str = "number"

    @property
    def outputs(self) -> tuple[str, ...]:
        return OUTPUTS[self.result]

    def c_name(self, kind: str) -> str:
        """Without the prefix sce_."""
        return {"double": "{}", "float": "{}f", "complex": "c{}"}[kind].format(self.name)


def read_functions() -> list[Function]:
    table = tomllib.loads((ROOT / "functions.toml").read_text())
    return [Function(**entry) for entry in table["function"]]
