"""The gain of the manual's generalised hyperbolic density over SciPy's."""

import re
from typing import Any

import numpy as np
import scipy.stats

from report.frameworks import ROUNDS, least_times
from report.tables import ROOT, times

POINTS = 100_000
SHAPE = (1.3, 2, 0.5)


def tables() -> dict[str, str]:
    samples = re.findall(r"```python\n(.*?)```", (ROOT / "docs/python.md").read_text(), re.DOTALL)
    names: dict[str, Any] = {}
    exec(next(each for each in samples if "def log_density" in each), names)
    x = np.random.default_rng(1).uniform(-20, 20, POINTS)
    ours, theirs = least_times(
        lambda: names["log_density"](x, *SHAPE), lambda: scipy.stats.genhyperbolic.logpdf(x, *SHAPE)
    )
    return {
        "recipe speed": f"On {POINTS:,} points from U(−20, 20) it is {times(theirs / ours)} as "
        f"fast as SciPy's `logpdf`, as the least of {ROUNDS} rounds."
    }
