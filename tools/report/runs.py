"""The tables of speed for sequences and grids."""

import timeit
from functools import partial
from itertools import product

import numpy as np
import scipy.special

import sce
from report.tables import markdown, number, times
from report.timing import ROUNDS, Timings

BENCHMARKS = "runs |^route "
STARTS = ("0", "1/4")
LENGTHS = (2, 10, 30, 100, 300)
IN_PYTHON = {"I": "iv", "J": "jv", "K": "kv", "Y": "yv", "H": "hankel1"}
ROUTES = {
    "usual": "ν from 0, and z near the positive axis",
    "on the cut": "on the cut",
    "left": "in the left half-plane",
    "beyond 2^30": "beyond \\|z\\| = 2^30",
    "real beyond 2^30": "the same on the real axis",
    "negative": "ν from −99.25",
    "real negative": "the same on the real axis",
}


def time_python(t: Timings) -> None:
    random = np.random.default_rng(1)
    x = 30 * np.exp(random.uniform(np.log(0.3), np.log(2), 512))
    arguments = {"real": x, "complex": x * np.exp(1j * random.uniform(-np.pi / 2, np.pi / 2, 512))}
    for _, (letter, name), (kind, z), v in product(
        range(ROUNDS // 8), IN_PYTHON.items(), arguments.items(), (0, 0.25)
    ):
        calls = {
            "sce": partial(getattr(sce, f"{name}_sequence"), v, z, 30),
            "SciPy": partial(getattr(scipy.special, name), v + np.arange(30)[:, None], z),
        }
        for who, call in calls.items():
            t.record(f"{kind} {v}/{letter} {who}", min(timeit.repeat(call, number=1, repeat=3)))


def against_amos(t: Timings) -> str:
    def least(f: str, count: int, way: str) -> str:
        names = [f"c-runs {count} from {v}/{f}{form}" for v in STARTS for form in ("", " scaled")]
        return times(min(t[f"{name} AMOS"] / t[f"{name} {way}"] for name in names))

    rows = [
        [f] + [f"{least(f, n, 'sequence')}; {least(f, n, 'grid')}" for n in LENGTHS] for f in "IJKH"
    ]
    return markdown(["function", *(f"{n} terms" for n in LENGTHS)], rows)


def grids(t: Timings) -> str:
    def row(f: str) -> list[str]:
        names = [f"runs 30 from {v}/{f}" for v in STARTS]
        python = (
            min(t[f"{kind} {v}/{f} SciPy"] / t[f"{kind} {v}/{f} sce"] for v in (0, 0.25))
            for kind in ("real", "complex")
        )
        return [
            f,
            number(max(t[f"{name} grid"] for name in names) / 30),
            times(min(t[f"{name} pairs"] / t[f"{name} grid"] for name in names)),
            *map(times, python),
        ]

    heading = ["function", "real, ns a term", "an order each", "SciPy, real", "SciPy, complex"]
    return markdown(heading, [row(f) for f in IN_PYTHON])


def routes(t: Timings) -> str:
    rows = [
        [label] + [number(t[f"route {name}/{f}"] / 100) for f in "IJKH"]
        for name, label in ROUTES.items()
    ]
    return markdown(["ns a term", *"IJKH"], rows)


def tables(t: Timings) -> dict[str, str]:
    time_python(t)
    return {"runs against AMOS": against_amos(t), "grid speed": grids(t), "other routes": routes(t)}
