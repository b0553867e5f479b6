"""Runs the accuracy sweep, and tabulates its largest errors."""

import csv
import re
import subprocess
from collections.abc import Iterable, Sequence
from pathlib import Path

from report.tables import markdown

SECONDS_PER_REGION = 1.5
REAL_FUNCTIONS = ("K", "scaled", "prime", "log", "ratio", "dv", "gradient", "matern")
COMPLEX_FUNCTIONS = REAL_FUNCTIONS[:4]


def largest(rows: Iterable[dict[str, str]]) -> str:
    found = [float(row["error"]) for row in rows]
    return "-" if not found else f"{max(found):.{2 if max(found) < 10 else 0}f}"


class Errors:
    def __init__(self, build: Path) -> None:
        results = build / "accuracy.csv"
        flags = ["--seconds", str(SECONDS_PER_REGION), "--csv", str(results)]
        with (build / "accuracy.txt").open("w") as log:
            subprocess.run([build / "tools" / "sce_accuracy", *flags], check=True, stdout=log)
        with results.open() as lines:
            self.rows = list(csv.DictReader(lines, delimiter=";"))

    def worst(self, dataset: str, function: str, region: str = "") -> str:
        return largest(
            row
            for row in self.rows
            if (row["set"], row["function"]) == (dataset, function)
            and region in ("", row["region"])
        )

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

    def small_values(self) -> str:
        rows = {
            "J and Y beside a zero, in units of 1e-12": ", of its value",
            "an imaginary part just off the axis, likewise": ", beside the axis",
            "ln I_0 for x < 1, in ε": ", of ln I_0",
        }
        return markdown(
            ["result", "largest error"],
            [
                [label, largest(row for row in self.rows if row["function"].endswith(suffix))]
                for label, suffix in rows.items()
            ],
        )

    def cylinder(self) -> str:
        """A row is a function in every form of call, but for the sequences."""

        def worst(dataset: str, pattern: str) -> str:
            return largest(
                row
                for row in self.rows
                if re.fullmatch(dataset, row["set"])
                and re.fullmatch(f"(batch |one order )?({pattern})", row["function"])
            )

        def row(label: str, family: str, real: str, in_plane: str) -> list[str]:
            cells = [worst(f"(real|one-order)-{family}{t}", real) for t in ("", "-float")]
            cells += [worst(f"complex-{family}", in_plane)]
            wide = worst(f"(real|complex)-{family}-long-double", f"{real}|{in_plane}")
            return [label, *cells, wide]

        i = "cyl_bessel_i(_scaled|_prime)?"
        rows = [
            row("I, scaled and prime", "i", i, i),
            row("the same at v < 0, not whole", "i", f"{i}, v < 0", ""),
            row("ln I", "i", "log_cyl_bessel_i", ""),
            row("the ratio", "i", "cyl_bessel_i_ratio", ""),
            row("the gradient of ln I", "i", "log_cyl_bessel_i_gradient", ""),
        ]
        for label, names in (("J", "_bessel"), ("Y", "_neumann"), ("Hankel", "_hankel")):
            forms = rf"(cyl|sph){names}\w*"
            rows += [row(f"{label}, every form", "jy", f"{forms}, .v. < 32", forms)]
            rows += [row("the same from order 32 on", "jy", f"{forms}, .v. >= 32", "")]
        rows += [row("sequences and grids of I", "i", "(sequence|grid) .*", "(sequence|grid) .*")]
        rows += [
            row("the other sequences and grids", "jy", "(sequence|grid) .*32", "(sequence|grid) .*")
        ]
        return markdown(["function", "double", "float", "complex", "long double"], rows)

    def airy_and_zeros(self) -> str:
        def row(label: str, dataset: str, pattern: str) -> list[str]:
            return [label] + [
                largest(
                    row
                    for row in self.rows
                    if row["set"] == dataset + suffix and re.search(pattern, row["function"])
                )
                for suffix in ("", "-float", "-long-double")
            ]

        rows = [
            row("Airy's functions at x ≥ 0, ulp", "real-airy", "x >= 0"),
            row("the same at x < 0, ε", "real-airy", "x < 0"),
            row("the same at a complex z, ε", "complex-airy", ""),
            row("their zeros, ulp", "zeros", "airy"),
            row("the zeros of J, Y, J′ and Y′, ulp", "zeros", "cyl.*zero$"),
            row("those at a negative order, ulp", "zeros", "v < 0"),
        ]
        return markdown(["result", "double", "float", "long double"], rows)

    def hessians(self) -> str:
        calls = {"one call": "", "`batch`, one order": "one order "}
        entries = ("dvv", "dvx", "dxx")
        rows = [
            [f"{label}, {call}"]
            + [self.worst("hessians", f"{prefix}{name}_hessian {e}") for e in entries]
            for label, name in (("ln K", "log_cyl_bessel_k"), ("Matérn", "matern"))
            for call, prefix in calls.items()
        ]
        return markdown(["in units of 1e-12", *entries], rows)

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
            "sweep size": f"The tables come from a sweep of {points:,} points.",
            "real errors": self.by_region("real", REAL_FUNCTIONS),
            "complex errors": self.by_region("complex", COMPLEX_FUNCTIONS),
            "array errors": self.arrays(),
            "matern errors": self.matern(),
            "cylinder errors": self.cylinder(),
            "small value errors": self.small_values(),
            "airy errors": self.airy_and_zeros(),
            "hessian errors": self.hessians(),
            "other errors": self.others(),
        }
