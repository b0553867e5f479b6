"""unedited.py BUILD: runs the programs of test/unedited/ with and without their switches.

It installs the library outside the checkout, compares the programs' answers and prints their gains.
"""

import os
import subprocess
import sys
import tempfile
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

import numpy as np

from report.tables import ROOT, markdown, times

PROGRAMS = ROOT / "test" / "unedited"
ROUNDS = 3


class Job(NamedTuple):
    label: str
    switch: str
    plain: list[str]
    switched: list[str]
    tolerance: float = 1e-10


def words_of(command: list[str], folder: Path) -> list[str]:
    environment = os.environ | {"PYTHONPATH": "", "PKG_CONFIG_PATH": f"{folder}/lib/pkgconfig"}
    done = subprocess.run(command, cwd=folder, env=environment, check=True, stdout=subprocess.PIPE)
    return done.stdout.decode().split()


def jobs(prefix: Path) -> Iterator[Job]:
    compiler = [os.environ.get("CXX", "c++"), "-std=c++17", "-O2", f"{PROGRAMS}/boost_mix.cpp"]
    flags = words_of(["pkg-config", "--cflags", "--libs", "sce-boost-math"], prefix)
    words_of([*compiler, "-o", "plain"], prefix)
    words_of([*compiler, *flags, "-o", "switched"], prefix)
    yield Job("C++ with Boost's J′, Y, K, j, Ai and zeros", "Boost", ["./plain"], ["./switched"])

    octave = ["octave-cli", "--no-history", f"{PROGRAMS}/octave_mix.m"]
    preloaded = ["env", f"LD_PRELOAD={prefix}/lib/libsce_amos.so", *octave]
    yield Job("Octave's `besselj`, `besselk`, `besselh` and `airy`", "AMOS", octave, preloaded)

    # Stehfest's inversion in anaflow magnifies the rounding errors of its terms.
    for label, name, tolerance in (
        ("scikit-learn's `Matern(nu=1.3)` on 700 points", "matern", 1e-10),
        ("anaflow's `ext_theis_2d`", "theis", 1e-5),
        ("`scipy.special.jn_zeros(3, 2000)`", "zeros", 1e-10),
    ):
        script = [f"{PROGRAMS}/in_python.py", name]
        commands = [sys.executable, *script], [sys.executable, "-m", "sce", *script]
        yield Job(label, "SciPy", *commands, tolerance)


def gain(job: Job, folder: Path) -> float:
    rounds = np.array(
        [[words_of(each, folder) for each in (job.plain, job.switched)] for _ in range(ROUNDS)],
        float,
    )
    plain, switched = rounds[0, :, 1:]
    np.testing.assert_allclose(switched, plain, job.tolerance, err_msg=job.label)
    if np.array_equal(switched, plain):
        raise AssertionError(f"{job.label}: not a bit has changed, so the switch is off")
    before, after = rounds[:, :, 0].min(axis=0)
    return float(before / after)


def tables(build: Path) -> dict[str, str]:
    with tempfile.TemporaryDirectory() as folder:
        prefix = Path(folder)
        words_of(["cmake", "--install", str(build.resolve()), "--prefix", folder], prefix)
        rows = [[job.label, job.switch, times(gain(job, prefix))] for job in jobs(prefix)]
    return {"unedited programs": markdown(["unedited program", "switch", "gain"], rows)}


if __name__ == "__main__":
    print(*tables(Path(sys.argv[1])).values())
