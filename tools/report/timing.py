"""Runs the benchmark, with SciPy on the same points between its rounds."""

import json
import math
import os
import re
import statistics
import subprocess
import sys
import timeit
from dataclasses import dataclass, field
from functools import cache, partial
from itertools import product

import numpy as np
import scipy.special

import sce
from report.tables import ROOT

REAL = ("matern", "wide", "large", "k01", "integer", "half", "fixed")
WAVES = ("waves", "j01", "turning", "integer")
COMPLEX = ("c-right", "c-plane", "c-large", "c-k01")
# How often each is timed in a row, and its elements.
PYTHON_CALLS = {
    "kv(1.3, x)": (1, 100_000),
    "kv(1.3, x[::2])": (1, 50_000),
    "kv(v, x)": (1, 100_000),
    "kv(v[:250, None], matrix)": (1, 100_000),
    "k0(x)": (1, 100_000),
    "kv(v, z)": (1, 100_000),
    "kv(1.3, 0.7)": (1000, 1),
    "iv(1.3, x)": (1, 100_000),
    "iv(v, x)": (1, 100_000),
    "i0e(x)": (1, 100_000),
    "jv(w, y)": (1, 100_000),
    "j0(y)": (1, 100_000),
}
# The name of each function's benchmark, and SciPy's function.
IN_SCIPY = {"sce": "kv", "I": "iv", "J": "jv", "Y": "yv", "H": "hankel1"}
# Many short rounds, since a shared machine may be quiet for only a tenth of the time.
ROUNDS = 40
ROUNDS_BETWEEN_SLOW_ONES = 10  # the longest arrays; compiling takes every second of those


@dataclass
class Timings:
    """Nanoseconds in each round. Indexing gives the least: noise only ever adds."""

    rounds: dict[str, list[float]] = field(default_factory=dict)
    extra_kib: dict[str, float] = field(default_factory=dict)
    context: dict[str, str] = field(default_factory=dict)

    def record(self, name: str, time: float) -> None:
        self.rounds.setdefault(name, []).append(time)

    def __getitem__(self, name: str) -> float:
        return min(self.rounds.get(name, [math.nan]))

    def median(self, name: str) -> float:
        """For comparing one thread with many, whose cores are seldom all quiet at once."""
        return statistics.median(self.rounds[name])


def output_of(*command: str) -> str:
    return subprocess.run(command, check=True, stdout=subprocess.PIPE, text=True).stdout


@cache
def workload_points(benchmark: str, name: str) -> tuple[list[float], list[complex]]:
    rows = [line.split() for line in output_of(benchmark, "--points", name).splitlines()]
    return [float(row[0]) for row in rows], [complex(float(r[1]), float(r[2])) for r in rows]


def time_scipy(benchmark: str, timings: Timings) -> None:
    timings.context["scipy"] = scipy.__version__
    for name, (ours, theirs) in product(COMPLEX, IN_SCIPY.items()):
        if f"{name}/{ours}" in timings.rounds:
            v, z = map(np.array, workload_points(benchmark, name))
            seconds = timeit.timeit(partial(getattr(scipy.special, theirs), v, z), number=1)
            prefix = "" if ours == "sce" else f"{ours} "
            timings.record(f"{name}/{prefix}SciPy", 1e9 * seconds / len(v))


def time_python(benchmark: str, timings: Timings) -> None:
    v, x = (np.resize(np.real(each), 100_000) for each in workload_points(benchmark, "matern"))
    w, y = (np.resize(np.real(each), 100_000) for each in workload_points(benchmark, "waves"))
    z = x * np.exp(1j * np.random.default_rng(1).uniform(-np.pi / 2, np.pi / 2, len(x)))
    for call, (number, elements) in PYTHON_CALLS.items():
        for module in (sce, scipy.special):
            names = vars(module) | {"v": v, "w": w, "x": x, "y": y, "z": z}
            names["matrix"] = x.reshape(-1, 400)
            seconds = min(timeit.repeat(call, globals=names, number=number, repeat=2))
            timings.record(f"python/{module.__name__} {call}", 1e9 * seconds / number / elements)


def compile_seconds(header: str, function: str, *flags: str) -> float:
    """Of a file that includes a header and makes one call in double."""
    source = f"#include <{header}>\ndouble k(double v, double x) {{ return {function}(v, x); }}\n"
    command = [os.environ.get("CXX", "c++"), "-std=c++17", "-O2", "-c", "-o", os.devnull, *flags]
    command += [f"-I{ROOT / folder}" for folder in ("include", "policies")] + ["-x", "c++", "-"]
    return timeit.timeit(
        partial(subprocess.run, command, input=source.encode(), check=True), number=1
    )


def time_compiling(timings: Timings) -> None:
    for name, *what in (
        ("sce", "sce/bessel_k.hpp", "sce_cyl_bessel_k"),
        ("header-only", "sce/bessel_k.hpp", "sce_cyl_bessel_k", "-DSCE_HEADER_ONLY"),
        ("Boost", "boost/math/special_functions/bessel.hpp", "boost::math::cyl_bessel_k"),
    ):
        timings.record(f"compiling/{name}", 1e9 * compile_seconds(*what))


def time_cold_calls(benchmark: str, timings: Timings) -> None:
    times = output_of(os.path.join(os.path.dirname(benchmark), "sce_single_calls"), "cold").split()
    for name, time in zip(("sce", "Boost"), times):
        timings.record(f"cold/{name}", float(time))


def benchmark_names(benchmark: str, pattern: str) -> list[str]:
    listed = output_of(benchmark, "--benchmark_list_tests").splitlines()
    return [name for name in listed if re.search(pattern, name)]


def time_once(benchmark: str, names: list[str], timings: Timings) -> None:
    chosen = "|".join(re.sub("[+^]", ".", name) for name in names)
    report = json.loads(
        output_of(
            benchmark,
            f"--benchmark_filter=^({chosen})$",
            "--benchmark_min_time=0.005",
            "--benchmark_enable_random_interleaving=true",
            "--benchmark_format=json",
        )
    )
    timings.context.update(report["context"])
    for run in report["benchmarks"]:
        name = run["name"].removesuffix("/real_time")
        timings.record(name, 1e9 / run["items_per_second"])
        timings.extra_kib[name] = max(run["extra_kib"], timings.extra_kib.get(name, 0))


def measure(benchmark: str, pattern: str = ".") -> Timings:
    names = benchmark_names(benchmark, pattern)
    timings = Timings()
    for done in range(ROUNDS if names else 0):
        print(f"\rtiming: round {done + 1} of {ROUNDS}", end="", file=sys.stderr, flush=True)
        with_slow_ones = done % ROUNDS_BETWEEN_SLOW_ONES == 0
        chosen = [
            name for name in names if with_slow_ones or not re.match(r"lengths/\D+\d{7}", name)
        ]
        if not chosen:
            continue
        time_once(benchmark, chosen, timings)
        time_scipy(benchmark, timings)
        if pattern == "." and done % (2 * ROUNDS_BETWEEN_SLOW_ONES) == 0:
            time_compiling(timings)
            time_cold_calls(benchmark, timings)
    for _ in range(ROUNDS // 5 if re.search(pattern, "python") else 0):
        time_python(benchmark, timings)
    print(file=sys.stderr)
    return timings
