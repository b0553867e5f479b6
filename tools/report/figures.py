"""figures.py BUILD [WHICH]: redraws the docs' pictures and rewrites their measured tables."""

import math
import sys
from collections.abc import Callable
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import scipy.special
from matplotlib.colors import LogNorm

import sce
from report import airy, frameworks, functions, paper, recipe, runs, time_map, unedited
from report.bench import PEERS, by_length, speed_tables
from report.errors import Errors
from report.plotting import Library, grid, relative_error, save
from report.tables import markdown, publish, times
from report.timing import COMPLEX, REAL, WAVES, Timings, measure, workload_points

EPSILON = 2.0**-52


def error_over_the_plane(library: Library) -> None:
    figure, panels = plt.subplots(4, 4, figsize=(12, 7.4))
    for row, (letter, theirs) in zip(panels, {"K": "kv", "I": "iv", "J": "jv", "Y": "yv"}.items()):
        prefix = "" if letter == "K" else f"{letter} "
        for pair, (v, size) in zip(row.reshape(2, 2), ((2.3, 10), (75.3, 150))):
            z = grid(-size, size, size, 96, 48)
            truth = library(f"{prefix}Arb", v, z)
            envelope = library(f"{prefix}envelope", v, z).real.astype(float)
            for axes, module in zip(pair, (sce, scipy.special)):
                error = relative_error(getattr(module, theirs)(v, z), truth) / envelope / EPSILON
                frame = {"extent": (-size, size, 0, size), "origin": "lower"}
                image = axes.imshow(error.clip(0.1), norm=LogNorm(0.1, 1000), cmap="magma", **frame)
                name = "sce" if module is sce else "SciPy"
                axes.set_title(f"{name}, {letter} at ν = {v}: up to {error.max():.1f} ε")
    figure.supxlabel("Re z")
    figure.supylabel("Im z")
    figure.colorbar(image, ax=panels, label="error, ε")
    save(figure, "complex-error")


def speed_against_error(library: Library, t: Timings, benchmark: str) -> None:
    figure, panels = plt.subplots(2, 2, figsize=(8.5, 5.4))
    workloads = {"K": "matern", "I": "matern", "J": "waves", "Y": "waves"}
    for axes, (letter, workload) in zip(panels.flat, workloads.items()):
        prefix = "" if letter == "K" else f"{letter} "
        v, z = (each[:4096] for each in workload_points(benchmark, workload))
        truth, envelope = library(f"{prefix}Arb", v, z), library(f"{prefix}envelope", v, z).real
        for name in ("sce", "Boost", *PEERS):
            time = t[f"{workload}/{letter if prefix and name == 'sce' else prefix + name}"]
            if not math.isnan(time):
                error = relative_error(library(prefix + name, v, z), truth) / envelope / EPSILON
                axes.loglog(error.max(), time, "o" if name == "sce" else "s", label=name)
        axes.set(xlabel="largest error, ε", ylabel="ns per call", title=f"{letter} on {workload}")
        axes.set_yticks([30, 100, 300, 1000, 3000], ["30", "100", "300", "1000", "3000"])
        axes.yaxis.set_minor_formatter("")
    panels[0, 1].legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    save(figure, "speed-against-error")


def time_against_length(t: Timings) -> None:
    figure, axes = plt.subplots(figsize=(7, 3.6))
    curves = {
        "batch, an order per element": by_length(t, "orders"),
        "batch, one order": by_length(t, "one order"),
        "fixed_order, already prepared": by_length(t, "one order", " prepared"),
    }
    for label, curve in curves.items():
        axes.loglog(list(curve), list(curve.values()), ".-", label=label)
    axes.axhline(t["matern/sce"], color="grey", linestyle=":", label="a loop of scalar calls")
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    axes.set(xlabel="length", ylabel="ns per element", title="K on the workload matern")
    axes.set_yticks([3, 10, 30, 100], ["3", "10", "30", "100"])
    save(figure, "time-against-length")


def headline(t: Timings) -> str:
    def span(pairs: list[tuple[str, str]]) -> str:
        ratios = [t[peer] / t[ours] for peer, ours in pairs]
        return " to ".join(dict.fromkeys([times(min(ratios)), times(max(ratios))]))

    def row(letter: str, workloads: tuple[str, ...], error: str) -> list[str]:
        one, prefix, suffix = (
            ("sce", "", "") if letter == "K" else (letter, f"{letter} ", f" {letter}")
        )
        arrays = (f"orders 16384{suffix}", f"one order 16384{suffix}")
        return [
            letter.replace("H", "Hankel"),
            span([(f"{w}/{prefix}Boost", f"{w}/{one}") for w in workloads]),
            *(span([(f"{workloads[0]}/{prefix}Boost", f"{workloads[0]}/{a}")]) for a in arrays),
            span([(f"{w}/{prefix}SciPy", f"{w}/{one}") for w in COMPLEX]),
            error,
        ]

    rows = [row("K", REAL, "1 ulp; 8 ε"), row("I", REAL, "1 ulp; 12 ε")]
    rows += [row(letter, WAVES, "2 to 4 ε; 12 ε") for letter in "JYH"]
    of_airy = [f"airy/{f}" for f in airy.FUNCTIONS]
    calls, arrays = (span([(f"{f} Boost", f + way) for f in of_airy]) for way in ("", " array"))
    rows += [["Airy", calls, "", arrays, "", "1 ulp or 2 ε; 12 ε"]]
    zeros = span([(f"zeros/{f} Boost", f"zeros/{f}") for f in ("J", "Y", "Ai")])
    rows += [["zeros", zeros, "", span([("zeros/run Boost", "zeros/run")]), "", "1 ulp"]]
    heading = ["double", "one call", "array, an order each", "array, one order", "complex call"]
    return markdown([*heading, "error: real; complex"], rows)


def speed(build: Path, benchmark: str) -> None:
    t = measure(benchmark)
    publish(speed_tables(t) | {"headline": headline(t)})
    time_against_length(t)
    speed_against_error(Library(build), t, benchmark)


def main() -> int:
    build = Path(sys.argv[1])
    benchmark = str(build / "benchmark" / "sce_benchmark")
    parts: dict[str, Callable[[], None]] = {
        "functions": functions.draw,
        "paper": lambda: paper.draw(Library(build)),
        "plane": lambda: error_over_the_plane(Library(build)),
        "accuracy": lambda: publish(Errors(build).tables()),
        "map": lambda: publish(time_map.draw(build)),
        "speed": lambda: speed(build, benchmark),
        "runs": lambda: publish(runs.tables(measure(benchmark, runs.BENCHMARKS))),
        "airy": lambda: publish(airy.tables(measure(benchmark, airy.BENCHMARKS))),
        "frameworks": lambda: publish(frameworks.tables()),
        "unedited": lambda: publish(unedited.tables(build)),
        "recipe": lambda: publish(recipe.tables()),
    }
    if not set(sys.argv[2:]) <= set(parts):
        print(f"usage: ./dev figures [{' | '.join(parts)}]...", file=sys.stderr)
        return 2
    with np.errstate(all="ignore"):
        for name in sys.argv[2:] or parts:
            parts[name]()
    return 0


if __name__ == "__main__":
    sys.exit(main())
