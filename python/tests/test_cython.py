"""One module, compiled against the installed wheel and against SciPy."""

import importlib
import subprocess
import sys

import pytest
import scipy.special

import sce
import sce.cython_special

pytest.importorskip("Cython")
NAMES = sce.cython_special.__all__
SHARED = [name for name in NAMES if hasattr(scipy.special, name)]


def calls_of(name):
    if name.startswith("spherical") and name in SHARED:
        return [(2, 0.7), (2, 0.7, True), (2, 1 - 2j)]
    if name.endswith("n") and name in SHARED:
        return [(2, 0.7)]
    f = getattr(sce, name)
    kinds = {"d->d": (0.7,), "dd->d": (1.3, 0.7), "dD->D": (1.3, 1 - 2j)}
    return [arguments for kind, arguments in kinds.items() if kind in f.types]


def source(package, names):
    spelt = {2: "n", 1.3: "v", 0.7: "x", 1 - 2j: "z", True: "True"}
    calls = [f"{f}({', '.join(spelt[a] for a in call)})" for f in names for call in calls_of(f)]
    return f"""
from {package}.cython_special cimport {", ".join(names)}

def four(double x, double complex z):
    cdef double real[4]
    cdef double complex scaled[4]
    with nogil:
        airy(x, &real[0], &real[1], &real[2], &real[3])
        airye(z, &scaled[0], &scaled[1], &scaled[2], &scaled[3])
    return [real[k] for k in range(4)] + [scaled[k] for k in range(4)]

def values(Py_ssize_t n, double v, double x, double complex z):
    cdef double complex out[{len(calls)}]
    with nogil:
        {"; ".join(f"out[{i}] = {call}" for i, call in enumerate(calls))}
    return out
"""


def test_a_module_changes_one_import(tmp_path, monkeypatch):
    (tmp_path / "with_ours.pyx").write_text(source("sce", NAMES))
    (tmp_path / "with_scipy.pyx").write_text(source("scipy.special", SHARED))
    monkeypatch.setenv("CFLAGS", "-O0")
    command = [sys.executable, "-m", "Cython.Build.Cythonize", "-3", "-i", "with_*.pyx"]
    subprocess.run(command, cwd=tmp_path, check=True, timeout=600)
    monkeypatch.syspath_prepend(tmp_path)
    for module, names, tolerance in (("with_ours", NAMES, 0), ("with_scipy", SHARED, 1e-13)):
        expected = [getattr(sce, name)(*call) for name in names for call in calls_of(name)]
        found = importlib.import_module(module).values(2, 1.3, 0.7, 1 - 2j)
        assert found == pytest.approx(expected, rel=tolerance, abs=0)
        found = importlib.import_module(module).four(0.7, 1 - 2j)
        assert found == pytest.approx([*sce.airy(0.7), *sce.airye(1 - 2j)], rel=tolerance, abs=0)
