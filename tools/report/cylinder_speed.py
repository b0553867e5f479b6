"""The tables of speed for I, J, Y and the Hankel functions, and for whole jobs."""

from report.tables import markdown, number, times
from report.timing import COMPLEX, REAL, WAVES, Timings

WORKLOADS = {"I": REAL, "J": WAVES, "Y": WAVES, "H": WAVES}
PEERS = ("Boost", "Boost unpromoted", "libstdc++", "GSL", "R", "libm")


def real_table(t: Timings) -> str:
    def row(f: str, w: str) -> list[str]:
        arrays = [
            t[f"{w}/{f} Boost"] / t[f"{w}/{kind} 16384 {f}"] for kind in ("orders", "one order")
        ]
        peers = [t[f"{w}/{f} {peer}"] / t[f"{w}/{f}"] for peer in PEERS]
        return [f"{f} on `{w}`", number(t[f"{w}/{f}"]), *map(times, peers + arrays)]

    rows = [row(f, w) for f, workloads in WORKLOADS.items() for w in workloads]
    return markdown(["function", "sce, ns", *PEERS, "an order each", "one order"], rows)


def complex_table(t: Timings) -> str:
    def cell(f: str, w: str) -> str:
        calls = (f, f"orders 16384 {f}")
        return "; ".join(times(t[f"{w}/{f} SciPy"] / t[f"{w}/{call}"]) for call in calls)

    return markdown(
        ["function", *COMPLEX], [[f] + [cell(f, w) for w in COMPLEX] for f in WORKLOADS]
    )


def forms_table(t: Timings) -> str:
    def most(f: str, form: str, workloads: tuple[str, ...]) -> str:
        timed = [w for w in workloads if f"{w}/{f} {form}" in t.rounds]
        return f"{max(t[f'{w}/{f} {form}'] / t[f'{w}/{f}'] for w in timed):.2f}" if timed else ""

    forms = ("float", "scaled", "prime", "log", "ratio", "spherical", "sequence")
    rows = [
        [f] + [most(f, form, workloads) for form in forms] + [most(f, "sequence", COMPLEX)]
        for f, workloads in WORKLOADS.items()
    ]
    return markdown(["function", *forms, "complex sequence"], rows)


def other_orders_table(t: Timings) -> str:
    functions = {
        "spherical": {"J": "j", "Y": "y", "H": "h"},
        "negative": {"I": "I", "J": "J", "Y": "Y"},
        "huge": {"J": "J", "Y": "Y", "I log": "ln I", "K log": "ln K"},
    }
    ways = ("", "orders 16384 ", "one order 16384 ")
    rows = [
        [f"{label} on `{w}`"] + [number(t[f"{w}/{way}{f}"]) for way in ways]
        for w, labels in functions.items()
        for f, label in labels.items()
    ]
    return markdown(["function", "one call", "an order each", "one order"], rows)


def jobs_table(t: Timings) -> str:
    jobs = {"product": "I_ν(x) K_ν(1.5 x)", "green": "a Green's function over 40 orders"}
    rows = [
        [label, number(t[f"{job}/sce"]), times(t[f"{job}/Boost"] / t[f"{job}/sce"])]
        for job, label in jobs.items()
    ]
    return markdown(["job", "sce, ns", "Boost"], rows)


def cylinder_tables(t: Timings) -> dict[str, str]:
    return {
        "cylinder speed": real_table(t),
        "complex cylinder speed": complex_table(t),
        "cylinder forms": forms_table(t),
        "other orders": other_orders_table(t),
        "whole jobs": jobs_table(t),
    }
