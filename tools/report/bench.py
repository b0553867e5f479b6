"""bench.py BENCHMARK [REGEX]: prints the tables of ratios, or the times that match REGEX."""

import re
import sys
from pathlib import Path

from report import airy, runs
from report.cylinder_speed import cylinder_tables
from report.tables import markdown, number, times
from report.timing import COMPLEX, PYTHON_CALLS, REAL, Timings, measure

PEERS = ("Boost unpromoted", "libstdc++", "GSL", "R")
WIDE_TYPES = ("long double", "real_concept", "float128", "cpp_bin_float_50")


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
    names = ("scaled", "log", "prime", "ratio", "matern")
    rows = [[name] + [f"{t[f'{w}/{name}'] / t[f'{w}/sce']:.2f}" for w in REAL] for name in names]
    rows.append(
        ["unpromoted Boost's prime over ours"]
        + [times(t[f"{w}/Boost unpromoted prime"] / t[f"{w}/prime"]) for w in REAL]
    )
    sequence = t["matern/sequence"] / t["matern/sce"]
    closed = [
        f"{t[f'matern {n}/2/matern'] / t[f'matern {n}/2/closed form']:.2f}" for n in (1, 3, 5)
    ]
    return (
        markdown(["time over K's", *REAL], rows)
        + f"\n\nA sequence of 32 terms costs {sequence:.1f} calls on `matern`, and"
        + f" {t['c-right/sequence'] / t['c-right/sce']:.1f} on `c-right`."
        + f"\n`matern` at ν = 1/2, 3/2 and 5/2 takes {', '.join(closed[:2])} and {closed[2]}"
        + " of the time of the closed form with `std::exp`."
    )


def batch_table(t: Timings) -> str:
    functions = ("scaled", "log", "prime", "matern", "float")
    calls = [("matern", f"one order {n}") for n in (256, 4096, 16384)]
    calls += [("k01", "one order 64"), ("matern", "orders 256"), ("matern", "orders 16384")]
    rows = [
        [call, w, number(t[f"{w}/{call}"]), times(t[f"{w}/Boost"] / t[f"{w}/{call}"])]
        + [f"{t[f'{w}/{call} {name}'] / t[f'{w}/{call}']:.2f}" for name in functions]
        for w, call in calls
    ]
    closed = times(t["matern 5/2/closed form"] / t["matern 5/2/one order 64 matern"])
    spread = t["spread/one order 16384 matern"] / t["matern/one order 16384 matern"]
    wide = times(t["wide/Boost"] / t["wide/orders 16384"])
    parallel = times(t.median("matern 2^20/batch") / t.median("matern 2^20/batch parallel"))
    return (
        markdown(["call and length", "workload", "K, ns", "Boost", *functions], rows)
        + f"\n\nWith 16,384 orders from `wide`, K is {wide} Boost."
        + f"\n`batch::matern(2.5, …)` on 64 elements is {closed} as fast as a loop over"
        + " the closed form."
        + "\nWith x from LU(1e-7, 1e5), `batch::matern` of one order on 16,384 elements takes"
        + f" {spread:.2f} of its time on `matern`."
        + f"\nOn 2^20 points of `matern`, `sce::parallel` makes `batch` {parallel} as fast,"
        + " by the rounds' medians."
    )


def complex_batch_table(t: Timings) -> str:
    def row(w: str, call: str) -> list[str]:
        k = t[f"{w}/{call}"]
        others = [f"{t[f'{w}/{call} {name}'] / k:.2f}" for name in ("scaled", "prime", "log")]
        float_gain = times(k / t[f"{w}/{call} float"])
        return [call, w, number(k), times(t[f"{w}/SciPy"] / k), *others, float_gain]

    def least_gain(length: int) -> str:
        kinds = ("one order", "orders")
        gains = (t[f"{w}/sce"] / t[f"{w}/{kind} {length}"] for w in COMPLEX for kind in kinds)
        return times(min(gains))

    return (
        markdown(
            ["call and length", "workload", "K, ns", "SciPy", "scaled", "prime", "log", "float"],
            [row(w, call) for call in ("one order 256", "orders 16384") for w in COMPLEX],
        )
        + "\n\nOver a loop of scalar calls, the least gain on any of these workloads is"
        + f" {least_gain(16)} at 16 elements and {least_gain(32)} at 32."
    )


def derivative_table(t: Timings) -> str:
    rows = [
        [name, f"{t[f'matern/{name}'] / t['matern/sce']:.2f}"]
        + [
            times(t[f"matern/{name}"] / t[f"matern/{kind} 4096 {name}"])
            for kind in ("one order", "orders")
        ]
        for name in ("ratio", "dv", "gradient", "matern_complement", "matern_gradient")
    ]
    long_array = t["matern/one order 65536 matern_gradient"] / t["matern/one order 65536"]
    return (
        markdown(["function", "one call, in K's time", "one order", "an order per element"], rows)
        + f"\n\nOn 65,536 elements of one order, `batch::matern_gradient` takes {long_array:.1f}"
        + " of the time of `batch`'s K."
    )


def hessian_table(t: Timings) -> str:
    rows = [
        [name]
        + [
            f"{t[f'matern/{call}{prefix}hessian'] / t[f'matern/{call}{prefix}gradient']:.2f}"
            for call in ("", "one order 65536 ")
        ]
        for name, prefix in (("ln K", ""), ("Matérn", "matern_"))
    ]
    return markdown(
        ["the Hessian's time over the gradient's", "one call", "one order, 65,536"], rows
    )


def c_table(t: Timings) -> str:
    def cell(ours: str, theirs: str) -> str:
        return f"{t[ours] / t[theirs]:.2f}" if ours in t.rounds else ""

    calls = [(f"one call on `{w}`", f"{w}/C", f"{w}/sce") for w in ("matern", "k01", "c-right")] + [
        (f"`{form}`, 256 of `matern`", f"matern/{kind} 256 C", f"matern/{kind} 256")
        for form, kind in (("_array", "one order"), ("_pairs", "orders"))
    ]
    rows = [[name, cell(c, cpp), cell(f"{c} float", f"{cpp} float")] for name, c, cpp in calls]
    return markdown(["C's time over C++'s", "double", "float"], rows)


def python_table(t: Timings) -> str:
    def row(call: str) -> list[str]:
        ours = t[f"python/sce {call}"]
        return [f"`{call}`", number(ours), times(t[f"python/scipy.special {call}"] / ours)]

    return markdown(["call", "ns per element", "SciPy"], list(map(row, PYTHON_CALLS)))


def short_table(t: Timings) -> str:
    def slower(w: str, length: int, suffix: str) -> float:
        calls = (f"{w}/{kind} {length} short{suffix}" for kind in ("one order", "orders"))
        return max(t[call] for call in calls) / t[f"{w}/sce{suffix}"]

    return markdown(
        ["time over a scalar loop's", *REAL],
        [
            [f"{length}{suffix or ' double'}s"] + [f"{slower(w, length, suffix):.2f}" for w in REAL]
            for length in (16, 64)
            for suffix in ("", " float")
        ],
    )


def fixed_order_table(t: Timings) -> str:
    members = ("", " scaled", " log", " matern", " float", " single")
    names = [*(f"fixed_order{member}" for member in members), "vector exp"]
    rows = [
        [name, number(t[f"fixed/{name}"]), times(t["fixed/Boost"] / t[f"fixed/{name}"])]
        for name in names
    ]
    preparation = t["matern/preparation"]
    return (
        markdown(["call", "ns per element", "Boost"], rows)
        + "\n\nConstructing a `fixed_order<double>` at an order from `matern` takes"
        + f" {number(preparation / 1e3)} µs, or {preparation / t['matern/sce']:.0f} scalar calls."
    )


def by_length(t: Timings, kind: str, suffix: str = "") -> dict[int, float]:
    matches = (re.fullmatch(rf"lengths/{kind} (\d+){suffix}", name) for name in t.rounds)
    return dict(sorted((int(match[1]), t[match[0]]) for match in matches if match))


def extra_memory(t: Timings) -> str:
    def most(length: int) -> float:
        return max(
            kib for name, kib in t.extra_kib.items() if re.match(rf"lengths/\D+{length}\b", name)
        )

    return (
        f"The memory that a call touches beyond its arrays is {most(10**6):.0f} KiB at 1e6 elements"
        f" and {most(10**7):.0f} KiB at 1e7."
    )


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
    rows = [
        [name] + [f"{t[f'{w}/sce {name}'] / t[f'{w}/Boost {name}']:.2f}" for w in REAL]
        for name in WIDE_TYPES
    ]
    return markdown(["time over Boost's", *REAL], rows)


def header_only_table(t: Timings) -> str:
    ratios = [f"{t[f'{w}/header-only'] / t[f'{w}/sce']:.2f}" for w in REAL + COMPLEX]
    return markdown(list(REAL + COMPLEX), [ratios])


def cold_call(t: Timings) -> str:
    return f"A cold call takes {t['cold/sce']:.0f} ns, and Boost's takes {t['cold/Boost']:.0f}."


def compile_time(t: Timings) -> str:
    ours, alone, boosts = (t[f"compiling/{name}"] / 1e9 for name in ("sce", "header-only", "Boost"))
    return (
        f"A file that includes `<sce/bessel_k.hpp>` and makes one call compiles in {ours:.1f} s,"
        f" or in {alone:.1f} s in the\nheader-only form."
        f" With Boost's `bessel.hpp` it takes {boosts:.1f} s."
    )


def speed_tables(t: Timings) -> dict[str, str]:
    return (
        {
            "machine": machine(t),
            "compile time": compile_time(t),
            "cold call": cold_call(t),
            "header-only speed": header_only_table(t),
            "generic types": generic_table(t),
            "series speed": series_table(t),
            "extra memory": extra_memory(t),
            "fixed_order speed": fixed_order_table(t),
            "short arrays": short_table(t),
            "python speed": python_table(t),
            "C speed": c_table(t),
            "derivative speed": derivative_table(t),
            "complex batch speed": complex_batch_table(t),
            "batch speed": batch_table(t),
            "other functions": function_table(t),
            "lower precision": precision_table(t),
            "complex speed": complex_table(t),
            "real speed": real_table(t),
            "hessian speed": hessian_table(t),
        }
        | cylinder_tables(t)
        | runs.tables(t)
        | airy.tables(t)
    )


def boosts_name(name: str) -> str:
    """Of Boost's benchmark of the same function on the same workload."""
    workload, contender = name.rsplit("/", 1)
    letter = re.search(r"\b[IJYH]\b", contender)
    return f"{workload}/{letter[0] + ' ' if letter else ''}Boost"


def main() -> int:
    if len(sys.argv) not in (2, 3):
        print("usage: ./dev bench [REGEX]", file=sys.stderr)
        return 2
    t = measure(*sys.argv[1:])
    if not t.rounds:
        return 2
    if len(sys.argv) == 3:
        rows = [
            [name, number(t[name]), times(t[boosts_name(name)] / t[name])]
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
