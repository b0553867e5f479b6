"""The tables of speed for Airy's functions and for the zeros."""

import timeit
from functools import partial
from itertools import product

import numpy as np
import scipy.special

import sce
from report.tables import markdown, number, times
from report.timing import ROUNDS, Timings

BENCHMARKS = "^(c-airy|airy|zeros)/"
FUNCTIONS = ("Ai", "Ai prime", "Bi", "Bi prime")


def in_python(t: Timings) -> str:
    random = np.random.default_rng(1)
    uniform = partial(random.uniform, size=16384)
    z = np.exp(uniform(np.log(0.1), np.log(30)) + 1j * uniform(-np.pi, np.pi))
    calls = {
        "`airy(x)` on `airy`": ("airy", uniform(-30, 15)),
        "`airy(x)` on U(−10, 5), where SciPy is quickest": ("airy", uniform(-10, 5)),
        "`airy(z)` on `c-airy`": ("airy", z),
        "`airye(z)` on `c-airy`": ("airye", z),
        "`jn_zeros(2, 1000)`": ("jn_zeros", 2, 1000),
        "`jn_zeros(2, 5)`": ("jn_zeros", 2, 5),
    }
    for _, (label, (name, *arguments)), module in product(
        range(ROUNDS // 5), calls.items(), (sce, scipy.special)
    ):
        call = partial(getattr(module, name), *arguments)
        t.record(
            f"{label}/{module.__name__}", 1e6 * min(timeit.repeat(call, number=2, repeat=3)) / 2
        )
    rows = [
        [label, number(t[f"{label}/sce"]), times(t[f"{label}/scipy.special"] / t[f"{label}/sce"])]
        for label in calls
    ]
    return markdown(["call", "sce, µs", "SciPy"], rows)


def functions(t: Timings) -> str:
    def row(f: str) -> list[str]:
        real, boosts = f"airy/{f}", t[f"airy/{f} Boost"]
        return [
            f.replace(" prime", "′"),
            number(t[real]),
            *(times(boosts / t[ours]) for ours in (real, f"{real} array")),
            *(number(t[f"c-airy/{f}{way}"]) for way in ("", " array")),
        ]

    heading = ["function", "sce, ns", "Boost", "an array", "complex, ns", "an array, ns"]
    return markdown(heading, [row(f) for f in FUNCTIONS])


def zeros(t: Timings) -> str:
    labels = {"J": "J", "Y": "Y", "J prime": "J′", "Y prime": "Y′", "Ai": "Ai"}
    labels |= {"run": "J_2, the first 4,096"}
    rows = [
        [label, number(t[f"zeros/{f}"]), times(t[f"zeros/{f} Boost"] / t[f"zeros/{f}"])]
        for f, label in labels.items()
    ]
    return markdown(["a zero of", "sce, ns", "Boost"], rows)


def tables(t: Timings) -> dict[str, str]:
    return {"airy speed": functions(t), "zero speed": zeros(t), "airy in python": in_python(t)}
