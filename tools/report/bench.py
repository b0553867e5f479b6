"""bench.py BENCHMARK [REGEX]: prints the tables of ratios, or the times that match REGEX."""

import math
import re
import sys
from pathlib import Path

from report.tables import markdown
from report.timing import COMPLEX, REAL, Timings, measure

PEERS = ("Boost unpromoted", "libstdc++", "GSL", "R")
WIDE_TYPES = ("long double", "real_concept", "float128", "cpp_bin_float_50")


def number(x: float, suffix: str = "") -> str:
    if math.isnan(x):
        return "-"
    return f"{x:.{0 if x >= 20 else 1 if x >= 2 else 2}f}{suffix}"


def times(x: float) -> str:
    return number(x, "×")


def machine(t: Timings) -> str:
    info = Path("/proc/cpuinfo")
    model = re.search(r"model name\s*: (.*)", info.read_text()) if info.exists() else None
    c = t.context
    parts = [f"{model[1] if model else 'unknown CPU'} with {c['num_cpus']} cores"]
    parts += [c["instruction_set"], c["compiler"], "Boost " + c["boost"].replace("_", ".")]
    return ", ".join(parts + ([f"SciPy {c['scipy']}"] if "scipy" in c else [])) + "."


def real_table(t: Timings) -> str:
    return markdown(
        ["workload", "sce, ns", "Boost", *PEERS],
        [
            [w, number(t[f"{w}/sce"])]
            + [times(t[f"{w}/{peer}"] / t[f"{w}/sce"]) for peer in ("Boost", *PEERS)]
            for w in REAL
        ],
    )


def complex_table(t: Timings) -> str:
    return markdown(
        ["workload", "sce, ns", "SciPy"],
        [[w, number(t[f"{w}/sce"]), times(t[f"{w}/SciPy"] / t[f"{w}/sce"])] for w in COMPLEX],
    )


def precision_table(t: Timings) -> str:
    return markdown(
        ["speed over double's", *REAL],
        [
            [label] + [times(t[f"{w}/sce"] / t[f"{w}/sce {label}"]) for w in REAL]
            for label in ("float", "6 digits")
        ],
    )


def function_table(t: Timings) -> str:
    names = ("scaled", "log", "prime", "ratio", "matern", "dv", "gradient")
    return markdown(
        ["function", *names],
        [["time over K's"] + [f"{t[f'matern/{name}'] / t['matern/sce']:.2f}" for name in names]],
    )


def array_table(t: Timings) -> str:
    members = ("", " scaled", " log", " matern", " float", " single")
    names = [f"fixed/fixed_order{member}" for member in members]
    names += ["fixed/sce", *(f"fixed/batch of {n}" for n in (1, 16, 1024, 16384))]
    rows = [
        [*name.split("/")[::-1], number(t[name]), times(t[name.split("/")[0] + "/Boost"] / t[name])]
        for name in [*names, "matern/batch", "wide/batch"]
    ]
    preparation = number(t["fixed/fixed_order preparation"] / 1e6)
    parallel = times(t.median("matern 2^20/batch") / t.median("matern 2^20/batch parallel"))
    return (
        markdown(["call", "workload", "ns per element", "Boost"], rows)
        + f"\n\nPreparing a `fixed_order<double>` takes {preparation} ms."
        + f"\nOn 2^20 points of `matern`, `sce::parallel` makes `batch` {parallel} as fast,"
        + " by the rounds' medians."
    )


def length_table(t: Timings) -> str:
    calls = ("fixed_order", "fixed_order parallel", "batch", "batch with orders", "vector exp")
    rows = []
    for power in (4, 6, 8):
        names = [f"length {10**power}/{call}" for call in calls]
        extra = max(t.extra_kib.get(name, 0) for name in names)
        rows.append([f"1e{power}", *(number(t[name]) for name in names), f"{extra:.0f}"])
    return markdown(["length", *calls, "extra memory, KiB"], rows)


def series_table(t: Timings) -> str:
    rows = [
        [
            label,
            number(t[f"matern/{name}"]),
            times(t["matern/Boost"] / t[f"matern/{name}"]),
            *(number(t[each]) for each in (f"matern/{name} prepared", f"c-right/{name}")),
            number(t[f"c-right/{name} prepared"]),
        ]
        for label, name in [("`automatic`", "sce")]
        + [(f"`series<{m}>`", f"series<{m}>") for m in (2, 4, 6, 8)]
    ]
    return markdown(["method", "matern, ns", "Boost", "prepared", "c-right, ns", "prepared"], rows)


def generic_table(t: Timings) -> str:
    pairs = [(name, f"sce {name}", f"Boost {name}") for name in WIDE_TYPES]
    pairs.append(("double, header-only", "header-only", "Boost"))
    rows = [
        [label] + [f"{t[f'{w}/{ours}'] / t[f'{w}/{boosts}']:.2f}" for w in REAL]
        for label, ours, boosts in pairs
    ]
    slowdowns = sorted(t[f"{w}/header-only"] / t[f"{w}/sce"] for w in COMPLEX)
    return (
        markdown(["time over Boost's", *REAL], rows)
        + f"\n\nHeader-only complex calls take {slowdowns[0]:.0f} to {slowdowns[-1]:.0f} times"
        + " as long as the kernels."
    )


def compile_time(t: Timings) -> str:
    ours, boosts = (t[f"compiling/{name}"] / 1e9 for name in ("sce", "Boost"))
    return (
        f"A file that includes `<sce/bessel_k.hpp>` and makes one call compiles in {ours:.1f} s.\n"
        f"With Boost's `bessel.hpp` it takes {boosts:.1f} s."
    )


def speed_tables(t: Timings) -> dict[str, str]:
    return {
        "machine": machine(t),
        "compile time": compile_time(t),
        "generic types": generic_table(t),
        "series speed": series_table(t),
        "array lengths": length_table(t),
        "array speed": array_table(t),
        "other functions": function_table(t),
        "lower precision": precision_table(t),
        "complex speed": complex_table(t),
        "real speed": real_table(t),
    }


def main() -> int:
    if len(sys.argv) not in (2, 3):
        print("usage: ./dev bench [REGEX]", file=sys.stderr)
        return 2
    t = measure(*sys.argv[1:])
    if not t.rounds:
        return 2
    if len(sys.argv) == 3:
        rows = [
            [name, number(t[name]), times(t[name.split("/")[0] + "/Boost"] / t[name])]
            for name in sorted(t.rounds)
        ]
        print(markdown(["benchmark", "ns", "Boost"], rows))
        return 0
    print("A ratio under a peer's name is its time over ours.")
    for title, table in speed_tables(t).items():
        print(f"\n{title}\n\n{table}")
    return 0


if __name__ == "__main__":
    sys.exit(main())
