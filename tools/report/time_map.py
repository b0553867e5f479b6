"""Maps of the time of K over the real and the complex plane, beside a peer's."""

import subprocess
import timeit
from functools import partial
from pathlib import Path

import matplotlib.pyplot as plt
import numpy as np
import scipy.special
from matplotlib.colors import LogNorm

import sce
from report.plotting import Array, grid, save

ORDERS = [
    0,
    0.01,
    0.3,
    0.5,
    0.99,
    1,
    1.3,
    2,
    2.01,
    3,
    5.5,
    6.5,
    8,
    13.7,
    20,
    31,
    33,
    47.5,
    100,
    1000,
    3000,
]
ARGUMENTS = [10.0**e for e in (-307, -250, -200, -100, -50, -20, -12, -8, -6, -5, -4, -3, -2, -1)]
ARGUMENTS += [0.3, 1, 2, 5, 10, 30, 60, 100, 300, 600, 700, 1000, 2000]
FAR_ARGUMENTS = [1e4, 1e6, 1e9, 1e10, 1e20, 1e100, 1e300]  # for e^x K
COMPLEX_ORDERS = (0, 10.3, 100, 3000)
LENGTH = 4096


def single_calls(build: Path) -> tuple[Array, Array]:
    """Ours and Boost's; NaN where K is not a normal number."""
    points = "".join(f"{v} {x}\n" for v in ORDERS for x in ARGUMENTS)
    command = [str(build / "benchmark" / "sce_single_calls"), "map"]
    times = np.array(subprocess.check_output(command, input=points, text=True).split(), float)
    times[np.isinf(times)] = np.nan
    ours, boosts = times.reshape(len(ORDERS), len(ARGUMENTS), 2).transpose(2, 0, 1)
    return ours, boosts


def like_elements(v: float, z: complex, scaled: bool = False) -> tuple[float, float]:
    """Ours and SciPy's quickest, for an array of one point; NaN where SciPy has no value."""
    suffix = "e" if scaled else ""
    if isinstance(z, complex) or v not in (0, 1):
        calls = [
            partial(getattr(module, "kve" if scaled else "kv"), v)
            for module in (sce, scipy.special)
        ]
    else:
        calls = [getattr(module, f"k{v:.0f}{suffix}") for module in (sce, scipy.special)]
    if not 1e-300 < abs(calls[1](z)) < np.inf:
        return np.nan, np.nan
    lengths = (LENGTH, LENGTH // 8)  # SciPy's time does not depend on it
    ours, scipys = (
        min(timeit.repeat(partial(call, np.full(n, z)), number=1, repeat=3)) * 1e9 / n
        for call, n in zip(calls, lengths)
    )
    return ours, scipys


def draw(build: Path) -> dict[str, str]:
    arguments = ARGUMENTS + FAR_ARGUMENTS
    arrays = np.array([[like_elements(v, x, x > 600) for x in arguments] for v in ORDERS])
    maps: dict[str, Array] = {
        "one call; Boost": single_calls(build),
        "array; SciPy": arrays.transpose(2, 0, 1),
    }
    figure, panels = plt.subplots(
        2 + len(COMPLEX_ORDERS) // 2, 4, figsize=(11, 10), height_ratios=(2, 2, 1, 1)
    )
    places = panels[0, 0].get_gridspec()
    for axes in panels[:2].flat:
        axes.remove()
    pairs = [[figure.add_subplot(places[row, 2 * k : 2 * k + 2]) for k in (0, 1)] for row in (0, 1)]
    pairs += list(panels[2:].reshape(-1, 2))

    for (left, right), labels in zip(pairs, (ARGUMENTS, arguments)):
        for axes in (left, right):
            axes.set_xticks(
                np.arange(len(labels)) + 0.5, [f"{x:g}" for x in labels], rotation=90, size=7
            )
            axes.set_yticks(np.arange(len(ORDERS)) + 0.5, [f"{v:g}" for v in ORDERS], size=7)
            axes.set(xlabel="x", ylabel="ν")
    edges: list[tuple[Array, ...]] = [(), ()]
    for v in COMPLEX_ORDERS:
        size = 1.5 * v + 20
        z = grid(-size, size, size, 30, 15)
        z[:, 15] = 1j * z[:, 15].imag  # the axis has the turning point
        times = np.array([[like_elements(v, complex(each)) for each in row] for row in z])
        maps[f"complex, ν = {v}; SciPy"] = times.transpose(2, 0, 1)
        edges.append((np.linspace(-size, size, 31), np.linspace(0, size, 16)))

    for (title, (ours, peers)), (left, right), edge in zip(maps.items(), pairs, edges):
        what, peer = title.split("; ")
        time_image = left.pcolormesh(*edge, ours, norm=LogNorm(1, 1000), cmap="viridis")
        ratio_image = right.pcolormesh(*edge, ours / peers, norm=LogNorm(0.01, 100), cmap="RdBu_r")
        left.set_title(f"{what}: our time")
        right.set_title(f"over {peer}'s: at most {np.nanmax(ours / peers):.2f}")
    figure.colorbar(time_image, ax=[pair[0] for pair in pairs[:2]], label="ns")
    figure.colorbar(
        ratio_image, ax=[pair[1] for pair in pairs[:2]], label="our time over the peer's"
    )
    save(figure, "time-map")
    worst = [np.nanmax(ours / peers) for ours, peers in maps.values()]
    return {
        "cliffs": f"At the worst point of these maps, one real call takes {worst[0]:.2f} of Boost's"
        f" time. A real array takes {worst[1]:.2f}\nof SciPy's, and a complex array"
        f" {max(worst[2:]):.2f}."
    }
