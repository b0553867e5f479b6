"""Runs the accuracy sweep, and tabulates its largest errors."""

import csv
import subprocess
from collections.abc import Sequence
from pathlib import Path

from report.tables import markdown

SECONDS_PER_REGION = 3
REAL_FUNCTIONS = ("K", "scaled", "prime", "log", "ratio", "dv", "gradient", "matern")
COMPLEX_FUNCTIONS = REAL_FUNCTIONS[:4]


class Errors:
    def __init__(self, build: Path) -> None:
        results = build / "accuracy.csv"
        flags = ["--seconds", str(SECONDS_PER_REGION), "--csv", str(results)]
        with (build / "accuracy.txt").open("w") as log:
            subprocess.run([build / "tools" / "sce_accuracy", *flags], check=True, stdout=log)
        with results.open() as lines:
            self.rows = list(csv.DictReader(lines, delimiter=";"))

    def worst(self, dataset: str, function: str, region: str = "") -> str:
        found = [
            float(row["error"])
            for row in self.rows
            if (row["set"], row["function"]) == (dataset, function)
            and region in ("", row["region"])
        ]
        return "-" if not found else f"{max(found):.{2 if max(found) < 10 else 0}f}"

    def by_region(self, kind: str, functions: Sequence[str]) -> str:
        """Each region in double, then all of them together in the other types."""
        regions = dict.fromkeys(r["region"] for r in self.rows if r["set"] == f"{kind}-double")
        lines = [(region, f"{kind}-double", region) for region in regions]
        lines += [
            (f"all, {t}", f"{kind}-{t.replace(' ', '-')}", "") for t in ("float", "long double")
        ]
        return markdown(
            ["region", *functions],
            [[label] + [self.worst(s, f, region) for f in functions] for label, s, region in lines],
        )

    def arrays(self) -> str:
        functions = REAL_FUNCTIONS
        calls = [
            ("`batch`, an order per element", "real", "batch"),
            ("`batch`, one order", "one-order", "batch"),
            ("`fixed_order`", "one-order", "fixed_order"),
            ("`batch`, complex", "complex", "batch"),
        ]
        return markdown(
            ["call", *functions],
            [
                [f"{label}, {t}"] + [self.worst(f"{kind}-{t}", f"{call} {f}") for f in functions]
                for label, kind, call in calls
                for t in ("double", "float")
            ],
        )

    def matern(self) -> str:
        outputs = ("value", "complement", "dx", "dv")
        calls = [
            ("one call", "double", ""),
            ("`batch`, an order per element", "double", "batch "),
            ("`batch`, one order", "double", "one order "),
            ("`fixed_order`", "double", "fixed_order "),
            ("one call", "float", ""),
            ("one call", "long double", ""),
        ]
        return markdown(
            ["call", *outputs],
            [
                [f"{label}, {t}"]
                + [self.worst(f"matern-{t.replace(' ', '-')}", prefix + each) for each in outputs]
                for label, t, prefix in calls
            ],
        )

    def others(self) -> str:
        labels = {
            "real-sequence": "real {}, ulp",
            "complex-sequence": "complex {}, ε",
            "real-wide": "real K in `{}`, ε",
            "complex-wide": "complex K in `{}`, ε",
            "series": "`{}`, share of its `error_bound`",
        }
        keys = dict.fromkeys((r["set"], r["function"]) for r in self.rows if r["set"] in labels)
        return markdown(
            ["what", "largest error"], [[labels[s].format(f), self.worst(s, f)] for s, f in keys]
        )

    def tables(self) -> dict[str, str]:
        points = sum({(r["set"], r["region"]): int(r["points"]) for r in self.rows}.values())
        return {
            "sweep size": f"The tables come from one sweep of {points:,} points.",
            "real errors": self.by_region("real", REAL_FUNCTIONS),
            "complex errors": self.by_region("complex", COMPLEX_FUNCTIONS),
            "array errors": self.arrays(),
            "matern errors": self.matern(),
            "other errors": self.others(),
        }
