"""Maps of the time of each function over the plane, beside a peer's."""

import subprocess
import timeit
from collections.abc import Sequence
from functools import partial
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import scipy.special
from matplotlib.axes import Axes
from matplotlib.colors import LogNorm

import sce
from report.plotting import Array, grid, save

ORDERS = [0, 0.01, 0.3, 0.5, 0.99, 1, 1.3, 2, 2.01, 3, 5.5, 6.5, 8, 13.7, 20, 31, 33, 47.5, 100]
ORDERS += [1000, 3000]
ARGUMENTS = [10.0**e for e in (-307, -250, -200, -100, -50, -20, -12, -8, -6, -5, -4, -3, -2, -1)]
ARGUMENTS += [0.3, 1, 2, 5, 10, 30, 60, 100, 300, 600, 700, 1000, 2000]
FAR_ARGUMENTS = [1e4, 1e6, 1e9, 1e10, 1e20, 1e100, 1e300]  # for e^x K
COMPLEX_ORDERS = (0, 10.3, 100, 3000)
# The other real functions have negative orders, and waves beyond x = v.
SIGNED_ORDERS = [-3000.3, -100.3, -31.3, -10.3, -3, -1.3, -0.3, 0, 0.3, 1, 1.01, 2, 5.5, 10.3, 31]
SIGNED_ORDERS += [33, 100, 1000, 3000, 1e5]
OTHERS: dict[str, Sequence[float]] = dict.fromkeys(("iv", "jv", "yv"), SIGNED_ORDERS)
OTHERS["spherical_jn"] = [0, 1, 2, 3, 4, 10, 31, 32, 100, 1000, 3000, 100000]
OTHER_ARGUMENTS = [1e-100, 1e-20, 1e-8, 1e-4, 0.01, 0.3, 1, 3, 7, 10, 30, 60, 100, 300, 700, 1000]
OTHER_ARGUMENTS += [2500, 3000, 1e4, 1e5, 1e6, 1e9, 1e10, 1e20]
LENGTH = 4096


def single_calls(
    build: Path, name: str, orders: Sequence[float], arguments: Sequence[float]
) -> Array:
    """Ours and Boost's; NaN where the function is not a normal number."""
    points = "".join(f"{name} {v} {x}\n" for v in orders for x in arguments)
    command = [str(build / "benchmark" / "sce_single_calls"), "map"]
    times = np.array(subprocess.check_output(command, input=points, text=True).split(), float)
    times[np.isinf(times)] = np.nan
    return times.reshape(len(orders), len(arguments), 2).transpose(2, 0, 1)


def like_elements(name: str, v: float, z: complex) -> tuple[float, float]:
    """Ours and SciPy's quickest, for an array of one point; NaN where SciPy has no value."""
    if isinstance(z, complex) or v not in (0, 1) or name[1] != "v":
        calls = [partial(getattr(module, name), v) for module in (sce, scipy.special)]
    else:
        calls = [getattr(module, name.replace("v", f"{v:.0f}")) for module in (sce, scipy.special)]
    if not 1e-300 < abs(calls[1](z)) < np.inf:
        return np.nan, np.nan
    lengths = (LENGTH, LENGTH // 8)  # SciPy's time does not depend on it
    ours, scipys = (
        min(timeit.repeat(partial(call, np.full(n, z)), number=1, repeat=3)) * 1e9 / n
        for call, n in zip(calls, lengths)
    )
    return ours, scipys


def label(axes: Axes, orders: Sequence[float], arguments: Sequence[float]) -> None:
    axes.set_xticks(
        np.arange(len(arguments)) + 0.5, [f"{x:g}" for x in arguments], rotation=90, size=7
    )
    axes.set_yticks(np.arange(len(orders)) + 0.5, [f"{v:g}" for v in orders], size=7)
    axes.set(xlabel="x", ylabel="ν")


def show(
    title: str,
    times: Array,
    pair: Sequence[Axes],
    edges: tuple[Array, ...] = (),
    has_keys: bool = False,
) -> float:
    """Our time on the left, and its ratio to the peer's on the right. Returns the largest ratio."""
    what, peer = title.split("; ")
    ours, ratio = times[0], times[0] / times[1]
    images = (
        pair[0].pcolormesh(*edges, ours, norm=LogNorm(1, 1000), cmap="viridis"),
        pair[1].pcolormesh(*edges, ratio, norm=LogNorm(0.01, 100), cmap="RdBu_r"),
    )
    pair[0].set_title(f"{what}: our time, ns")
    pair[1].set_title(f"over {peer}'s: at most {np.nanmax(ratio):.2f}")
    for image in images if has_keys else ():
        plt.colorbar(image)
    return float(np.nanmax(ratio))


def draw_k(build: Path) -> list[float]:
    """Returns the largest ratios of a call, of a real array and of a complex one."""
    figure, panels = plt.subplots(
        2 + len(COMPLEX_ORDERS) // 2, 4, figsize=(11, 10), height_ratios=(2, 2, 1, 1)
    )
    places = panels[0, 0].get_gridspec()
    for axes in panels[:2].flat:
        axes.remove()
    arguments = ARGUMENTS + FAR_ARGUMENTS
    arrays = [[like_elements("kve" if x > 600 else "kv", v, x) for x in arguments] for v in ORDERS]
    maps = [
        ("one call; Boost", single_calls(build, "kv", ORDERS, ARGUMENTS), ARGUMENTS),
        ("array; SciPy", np.transpose(arrays, (2, 0, 1)), arguments),
    ]
    worst = []
    for row, (title, times, columns) in enumerate(maps):
        pair = [figure.add_subplot(places[row, 2 * k : 2 * k + 2]) for k in (0, 1)]
        for axes in pair:
            label(axes, ORDERS, columns)
        worst += [show(title, times, pair, has_keys=True)]

    for v, pair in zip(COMPLEX_ORDERS, panels[2:].reshape(-1, 2)):
        size = 1.5 * v + 20
        z = grid(-size, size, size, 30, 15)
        z[:, 15] = 1j * z[:, 15].imag  # the axis has the turning point
        times = np.array([[like_elements("kv", v, complex(each)) for each in row] for row in z])
        edges = (np.linspace(-size, size, 31), np.linspace(0, size, 16))
        worst += [show(f"complex, ν = {v}; SciPy", times.transpose(2, 0, 1), pair, edges)]
    save(figure, "time-map")
    return [*worst[:2], max(worst[2:])]


def draw_others(build: Path) -> list[float]:
    """Returns the largest ratios of a call and of an array, and then those of the usual points."""
    figure, panels = plt.subplots(len(OTHERS), 4, figsize=(15, 13))
    worst = []
    for (name, orders), row in zip(OTHERS.items(), panels):
        for axes in row:
            label(axes, orders, OTHER_ARGUMENTS)
        calls = single_calls(build, name, orders, OTHER_ARGUMENTS)
        arrays = np.array([[like_elements(name, v, x) for x in OTHER_ARGUMENTS] for v in orders])
        maps = {
            f"{name}, one call; Boost": calls,
            f"{name}, array; SciPy": arrays.transpose(2, 0, 1),
        }
        own = [
            show(*each, pair, has_keys=True) for each, pair in zip(maps.items(), row.reshape(2, 2))
        ]
        usual = np.ix_(
            np.greater(orders, -32), np.array([1e-4 <= x <= 1e9 for x in OTHER_ARGUMENTS])
        )
        worst += [own + [np.nanmax((ours / peers)[usual]) for ours, peers in maps.values()]]
    save(figure, "time-map-others")
    return list(np.max(worst, axis=0))


def at_zeros(build: Path) -> str:
    """J and Y at their own zeros, where every value is computed a second time."""
    families = {"jv": sce.jn_zeros, "yv": sce.yn_zeros}
    ours, boosts = np.concatenate(
        [
            single_calls(build, name, [v], zeros(v, 1000).tolist())
            for name, zeros in families.items()
            for v in (0, 2.3, 10, 31.5)
        ],
        axis=1,
    )
    means = ours.mean(axis=1)
    shares = means / boosts.mean(axis=1)
    return (
        f"On average a call there takes {means.min():.0f} to {means.max():.0f} ns, which is"
        f" {shares.min():.2f} to {shares.max():.2f} of Boost's time. The slowest takes\n"
        f"{ours.max() / 1000:.1f} µs."
    )


def draw(build: Path) -> dict[str, str]:
    of_k, of_others = draw_k(build), draw_others(build)
    return {
        "at zeros": at_zeros(build),
        "cliffs": f"At the worst point of these maps, one real call takes {of_k[0]:.2f} of Boost's"
        f" time. A real array takes {of_k[1]:.2f}\nof SciPy's, and a complex array {of_k[2]:.2f}.",
        "other cliffs": "For ν > −32 and x from 1e-4 to 1e9, one call takes at worst"
        f" {of_others[2]:.2f} of Boost's time, and an array {of_others[3]:.2f} of\nSciPy's. At the"
        f" edges of the maps those figures rise to {of_others[0]:.0f} and {of_others[1]:.0f}.",
    }
