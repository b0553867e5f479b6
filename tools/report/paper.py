"""The results of Steinbock and Katzav's paper, redrawn from our series against Arb."""

import matplotlib.pyplot as plt
import numpy as np
from matplotlib.colors import LogNorm

from report.plotting import Array, Library, grid, relative_error, save
from report.tables import markdown, publish

ORDERS = (2, 4, 6, 8)


def matching(library: Library) -> None:
    alpha = np.geomspace(1e-3, 1e3, 120)
    figure, (every, second) = plt.subplots(1, 2, figsize=(8, 3))
    for m in ORDERS:
        every.semilogx(alpha, library(f"series<{m}> z1", alpha).real, label=f"M = {m}")
    second.semilogx(alpha, library("series<2> z1", alpha).real, label="M = 2")
    second.semilogx(alpha, library("Pade z1", alpha).real, "k--", label="Padé")
    second.axhline(-5 / 24, color="grey", linestyle=":", label="−5/24")
    for axes in (every, second):
        axes.set(xlabel="α", ylabel="$z_1$")
    every.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=4, columnspacing=0.8)
    second.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=3, columnspacing=0.8)
    save(figure, "series-z1")


def error_against_x(library: Library) -> None:
    x = np.geomspace(1e-3, 1e3, 300)
    curves = [[(m, alpha) for m in ORDERS] for alpha in (1, 4)]
    curves.append([(2, alpha) for alpha in (1, 2, 4, 16)])
    figure, panels = plt.subplots(1, 3, figsize=(9, 3.2), sharey=True)
    for axes, cases in zip(panels, curves):
        for m, alpha in cases:
            error = relative_error(
                library(f"series<{m}> alone", alpha, x), library("Arb", alpha, x)
            )
            axes.loglog(x[x < 700], error[x < 700], label=f"M = {m}, α = {alpha}")
        axes.set(xlabel="x", ylim=(1e-12, 0.1))
        axes.legend(loc="lower center", bbox_to_anchor=(0.5, 1), ncols=2, fontsize="small")
    panels[0].set_ylabel("relative error")
    save(figure, "series-error")


def largest_errors(library: Library, alpha: Array, names: list[str]) -> Array:
    v = np.asarray(alpha)[:, None]
    x = v * np.geomspace(1e-3, 8, 150)
    truth = library("Arb", v, x)
    return np.array([relative_error(library(name, v, x), truth).max(axis=1) for name in names])


def largest_error(library: Library) -> None:
    names = [f"series<{m}> alone" for m in ORDERS]
    figure, panels = plt.subplots(1, 2, figsize=(8, 3.2))
    for axes, alpha in zip(panels, (np.geomspace(0.05, 60, 50), np.linspace(1.2, 2.1, 30))):
        for m, error in zip(ORDERS, largest_errors(library, alpha, names)):
            axes.semilogy(alpha, error, label=f"M = {m}")
        axes.set(xlabel="α", ylabel="largest relative error")
    panels[0].set_xscale("log")
    panels[0].legend()
    panels[1].set_title("the crossover")
    save(figure, "series-largest-error")

    orders = (0.01, 0.125, 0.5, 1, 2, 4, 16, 64)
    errors = largest_errors(library, orders, [*names, "Pade"])
    at_zero = relative_error(
        library("Pade", orders[:6], 1e-40), library("series<2> alone", orders[:6], 1e-40)
    )
    labels = [*(f"M = {m}" for m in ORDERS), "M = 2, Padé"]
    rows = [[label, *(f"{e:.1e}" for e in row)] for label, row in zip(labels, errors)]
    rows.append(["Padé's mismatch as x → 0", *(f"{e:.1e}" for e in at_zero), "", ""])
    publish({"series errors": markdown(["α", *map(str, orders)], rows)})


def complex_plane(library: Library) -> None:
    alpha = 2
    upper = grid(0, 6, 6, 130, 130)
    values = library("series<2> alone", alpha, upper)
    error = relative_error(values, library("Arb", alpha, upper))
    phase = np.angle(values).astype(float)
    figure, (left, right) = plt.subplots(1, 2, figsize=(7, 5), sharey=True)
    frame = {"extent": (0, 6, -6, 6), "origin": "lower"}
    figure.colorbar(left.imshow(np.vstack([-phase[::-1], phase]), cmap="twilight", **frame))
    figure.colorbar(right.imshow(np.vstack([error[::-1], error]), norm=LogNorm(), **frame))
    left.set(title=f"phase of the series, M = 2, α = {alpha}", xlabel="Re z", ylabel="Im z")
    right.set(title="relative error", xlabel="Re z")
    save(figure, "series-complex")


def draw(library: Library) -> None:
    for figure in (matching, error_against_x, largest_error, complex_plane):
        figure(library)
