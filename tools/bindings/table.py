"""Reads functions.toml, whose opening comment says what each field means."""

from dataclasses import dataclass, field
from pathlib import Path

import tomllib

ROOT = Path(__file__).parents[2]
DETAIL = ROOT / "include" / "sce" / "detail"
NOTICE = "Written by ./dev bindings from functions.toml and tools/bindings. Edit those."
# As the enumeration in include/sce/detail/signature.hpp names them.
SIGNATURES = {
    "v, z": "order_and_argument",
    "z": "argument",
    "v, m": "order_and_index",
    "m": "index",
}


@dataclass(frozen=True)
class Family:
    name: str
    header: str
    doc: str
    more_folders: list[str] = field(default_factory=list)
    includes: list[str] = field(default_factory=list)
    uses: list[str] = field(default_factory=list)
    provides: list[str] = field(default_factory=list)
    private_calls: list[str] = field(default_factory=list)
    pair_rows: list[str] = field(default_factory=list)
    wide_calls: bool = False
    kernels_apart: list[str] = field(default_factory=list)

    def files(self, *patterns: str, root: Path = DETAIL) -> list[str]:
        """Those of its folders that match, by pattern and then by folder."""
        return [
            path.relative_to(root).as_posix()
            for pattern in patterns
            for folder in (self.name, *self.more_folders)
            for path in sorted((root / folder).glob(pattern))
        ]


@dataclass(frozen=True)
class Result:
    name: str
    members: list[str]
    cpp: str = ""


@dataclass(frozen=True)
class Function:
    cpp: str
    name: str
    family: str
    signature: str
    kinds: list[str]
    doc: str
    result: Result | None = None  # for several outputs
    is_complex_valued: bool = False
    in_boost: bool = False
    ufunc: str = ""
    python: str = ""
    sequence: bool = False
    whole_order: bool = False
    python_only: bool = False
    linked_apart: bool = False
    rule: str = ""
    order_derivatives: int = 0
    is_holomorphic: bool = True

    @property
    def has_order(self) -> bool:
        return self.signature.startswith("v")

    @property
    def has_index(self) -> bool:
        return self.signature.endswith("m")

    @property
    def is_bundle(self) -> bool:
        """Whether its outputs are other functions: see front/bundle.hpp."""
        return self.result is not None and "complex" in self.kinds

    @property
    def outputs(self) -> list[str]:
        """The names of the arrays that an array call fills."""
        return [f"{member}s" for member in self.result.members] if self.result else ["out"]

    @property
    def argument(self) -> str:
        return "m" if self.has_index else "z" if "complex" in self.kinds else "x"

    def c_name(self, kind: str) -> str:
        """Without the prefix sce_."""
        return {"double": "{}", "float": "{}f", "complex": "c{}"}[kind].format(self.name)


@dataclass(frozen=True)
class Variant:
    cpp: str
    name: str
    order: int | str
    python: str


@dataclass(frozen=True)
class Table:
    families: list[Family]
    results: list[Result]
    functions: list[Function]
    variants: list[Variant]


def read_table() -> Table:
    table = tomllib.loads((ROOT / "functions.toml").read_text())
    results = {each["name"]: Result(**each) for each in table["result"]}
    functions = []
    for row in table["function"]:
        result = row.pop("result", None)
        several = None if result in (None, "complex") else results[result]
        functions += [Function(**row, result=several, is_complex_valued=result == "complex")]
    return Table(
        [Family(**each) for each in table["family"]],
        list(results.values()),
        functions,
        [Variant(**each) for each in table["variant"]],
    )
