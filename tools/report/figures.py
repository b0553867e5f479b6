"""figures.py BUILD [WHICH]: redraws the docs' pictures and rewrites their measured tables."""

import math
import sys
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import scipy.special
from matplotlib.colors import LogNorm

from report import cylinder_plots, frameworks, paper, time_map
from report.bench import PEERS, by_length, speed_tables
from report.errors import Errors
from report.plotting import Library, grid, relative_error, save
from report.tables import markdown, publish, times
from report.timing import COMPLEX, REAL, WAVES, Timings, measure, workload_points

EPSILON = 2.0**-52


def error_over_the_plane(library: Library) -> None:
    figure, panels = plt.subplots(2, 2, figsize=(9, 4.8))
    for row, (v, size) in zip(panels, ((2.3, 10), (75.3, 150))):
        z = grid(-size, size, size, 160, 80)
        truth, envelope = library("Arb", v, z), library("envelope", v, z).real.astype(float)
        contenders = {"sce": library("sce", v, z), "SciPy": scipy.special.kv(v, z)}
        for axes, (name, values) in zip(row, contenders.items()):
            error = relative_error(values, truth) / envelope / EPSILON
            frame = {"extent": (-size, size, 0, size), "origin": "lower"}
            image = axes.imshow(error.clip(0.1), norm=LogNorm(0.1, 1000), cmap="magma", **frame)
            axes.set_title(f"{name}, ν = {v}: at most {error.max():.1f} ε")
            axes.set(xlabel="Re z", ylabel="Im z")
    figure.colorbar(image, ax=panels, label="error, ε")
    save(figure, "complex-error")


def speed_against_error(library: Library, t: Timings, benchmark: str) -> None:
    v, z = workload_points(benchmark, "matern")
    truth = library("Arb", v, z)
    figure, axes = plt.subplots(figsize=(7, 3.6))
    for name in ("sce", "sce 6 digits", "series<2>", "Boost", *PEERS):
        if math.isnan(t[f"matern/{name}"]):
            continue
        place = (relative_error(library(name, v, z), truth).max(), t[f"matern/{name}"])
        axes.loglog(*place, "o" if name.startswith("s") else "s", label=name)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    axes.set(xlabel="largest relative error", ylabel="ns per call", xlim=(3e-17, 10))
    axes.set_yticks([10, 30, 100, 300, 1000], ["10", "30", "100", "300", "1000"])
    axes.set_title("One call at a time, orders 0.1 to 3.5, x from 0.001 to 30")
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
        one, prefix, suffix = ("sce", "", "") if letter == "K" else (letter, f"{letter} ", f" {letter}")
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
    heading = ["double", "one call", "array, an order each", "array, one order", "complex call"]
    return markdown([*heading, "error: real; complex"], rows)


def speed(build: Path) -> None:
    benchmark = str(build / "benchmark" / "sce_benchmark")
    t = measure(benchmark)
    publish(speed_tables(t) | {"headline": headline(t)})
    time_against_length(t)
    speed_against_error(Library(build), t, benchmark)
    cylinder_plots.speed_against_error(t, benchmark)


def main() -> int:
    build = Path(sys.argv[1])
    parts = {
        "paper": lambda: paper.draw(Library(build)),
        "plane": lambda: error_over_the_plane(Library(build)),
        "accuracy": lambda: publish(Errors(build).tables()),
        "map": lambda: publish(time_map.draw(build)),
        "speed": lambda: speed(build),
        "frameworks": lambda: publish(frameworks.tables()),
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
