"""What the figures share: values from the library and from Arb, and where pictures go."""

import subprocess
from pathlib import Path
from typing import Any

import matplotlib.pyplot as plt
import numpy as np

from report.tables import ROOT

Array = Any  # NumPy and Matplotlib are not installed for the type check

plt.switch_backend("agg")
plt.rcParams.update({"font.size": 9, "figure.constrained_layout.use": True})


class Library:
    def __init__(self, build: Path) -> None:
        self.program = build / "tools" / "sce_figure_data"

    def __call__(self, name: str, v: Array, z: Array = 1.0) -> Array:
        """One of the functions in tools/data/figure_data.cpp, in extended precision."""
        v, z = np.broadcast_arrays(v, np.asarray(z, complex))
        points = "".join(f"{a:.17g} {b.real:.17g} {b.imag:.17g}\n" for a, b in zip(v.flat, z.flat))
        words = subprocess.check_output([self.program, name], input=points, text=True).split()
        parts = np.array([np.longdouble(word) for word in words])
        return (parts[::2] + 1j * parts[1::2]).reshape(v.shape)


def relative_error(values: Array, truth: Array) -> Array:
    return np.abs(values / truth - 1).astype(float)


def grid(left: float, right: float, top: float, columns: int, rows: int) -> Array:
    """The centres of the cells of a rectangle that stands on the real axis."""
    re = left + (right - left) * (np.arange(columns) + 0.5) / columns
    return re + 1j * top * (np.arange(rows)[:, None] + 0.5) / rows


def save(figure: Any, name: str) -> None:
    path = ROOT / "docs" / "figures" / f"{name}.png"
    path.parent.mkdir(exist_ok=True)
    figure.savefig(path, dpi=110, metadata={"Software": None})
    plt.close(figure)
    print(path.relative_to(ROOT))
