"""The small plot of each family in the reference."""

from collections.abc import Callable
from functools import partial

import matplotlib.pyplot as plt
import numpy as np

import sce
from report.plotting import Array, save

Curves = dict[str, Callable[[Array], Array]]


def at_orders(letter: str, function: Callable[..., Array], *orders: float) -> Curves:
    return {f"${letter}_{{{v:g}}}$": partial(function, v) for v in orders}


def plot(
    name: str,
    end: float,
    limits: tuple[float, float],
    solid: Curves,
    dashed: Curves,
    start: float = 0,
) -> None:
    figure, axes = plt.subplots(figsize=(5.4, 2.3))
    x = np.linspace(start, end, 600)[1:]
    for style, curves in (("-", solid), ("--", dashed)):
        axes.set_prop_cycle(None)
        for label, function in curves.items():
            axes.plot(x, function(x), style, label=label, linewidth=1.2)
    axes.axhline(0, color="grey", linewidth=0.5)
    axes.set(xlabel="x", xlim=(start, end), ylim=limits)
    axes.legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    save(figure, f"function-{name}")


def draw() -> None:
    plot("k", 5, (0, 3), at_orders("K", sce.kv, 0, 1, 2, 3), {})
    plot("matern", 8, (0, 1), at_orders("M", sce.matern, 0.25, 0.5, 1.5, 5), {})
    plot("i", 5, (0, 4), at_orders("I", sce.iv, 0, 1, 2, 3), {})
    plot("jy", 16, (-1, 1), at_orders("J", sce.jv, 0, 1, 5), at_orders("Y", sce.yv, 0, 1, 5))
    h = partial(sce.hankel1, 0)
    parts: Curves = {"real part": lambda x: h(x).real, "imaginary part": lambda x: h(x).imag}
    plot("hankel", 16, (-1, 1.2), parts | {"modulus": lambda x: abs(h(x))}, {})
    j, y = at_orders("j", sce.spherical_jn, 0, 1, 4), at_orders("y", sce.spherical_yn, 0, 1, 4)
    plot("spherical", 14, (-0.6, 1), j, y)
    ai: Curves = {"Ai": lambda x: sce.airy(x)[0]}
    plot("airy", 4, (-0.6, 1.2), ai | {"Bi": lambda x: sce.airy(x)[2]}, {}, start=-14)
