"""Under the patch SciPy's own objects give our values, and keep SciPy's conventions."""

import os
import pickle
import subprocess
import sys
import warnings

import numpy as np
import pytest
import scipy.special
from scipy.special import ai_zeros, jn_zeros, jvp, kv, spherical_jn

import sce
from sce import _scipy

UFUNCS = [name for name in _scipy.UFUNCS if not name.startswith("_")]
SPHERICAL = [f"spherical_{letter}n" for letter in "ijky"]
DERIVATIVES = ["ivp", "jvp", "kvp", "yvp", "h1vp", "h2vp"]


def is_patched():
    return kv(1, 700) > 0  # SciPy underflows early


def run(folder, *arguments):
    return subprocess.run(
        [sys.executable, *arguments], cwd=folder, capture_output=True, text=True, timeout=600
    )


def calls_of(name, x):
    if getattr(getattr(sce, name), "nin", 2) == 1:
        return [(x,)]
    orders = [0, 1, 2] if name.endswith("n") else [0, 1, 2, -1, 0.5, 2.5]
    return [(v, x) for v in orders]


def takes_complex(name):
    return name not in _scipy.FIXED_ORDER + _scipy.WHOLE_ORDER


def test_patches_nest_and_importing_patches_nothing():
    assert not is_patched()
    with sce.patch_scipy():
        with pytest.raises(KeyError), sce.patch_scipy():
            raise KeyError
        assert is_patched()
    assert not is_patched()
    assert not any(isinstance(each, str) for each in _scipy.findings())


@pytest.mark.parametrize("name", UFUNCS + SPHERICAL + DERIVATIVES)
def test_values_are_ours_and_types_are_scipys(name):
    theirs = getattr(scipy.special, name)
    x = np.linspace(0.5, 30, 100)
    for z in (0.7, x, x[::3], x.astype("f"), *([x - 2j, 1 + 1j] * takes_complex(name))):
        for call in calls_of(name, z):
            before = np.array(theirs(*call))
            with sce.patch_scipy():
                found = np.array(theirs(*call))
            assert found.dtype == before.dtype
            ours = np.array(getattr(sce, name)(*call))
            if found.dtype == ours.dtype and np.asarray(z).dtype != "f":
                np.testing.assert_array_equal(found, ours)
            np.testing.assert_allclose(found, before, 1e-4, 1e-6)
            np.testing.assert_array_equal(theirs(*call), before)


@pytest.mark.parametrize("name", UFUNCS + SPHERICAL + DERIVATIVES)
def test_special_values_and_the_cut_are_scipys(name):
    theirs = getattr(scipy.special, name)
    x = np.array([0, -0.0, -1.5, np.nan, np.inf, -np.inf])
    plane = np.array([0, complex(-2, 0), complex(-2, -0.0), np.inf, complex(1, np.inf)])
    for z in (x, np.tile(x, 20), *([plane, np.tile(plane, 20)] * takes_complex(name))):
        for call in calls_of(name, z):
            with np.errstate(all="ignore"):
                # SciPy has no right digit of Airy's functions below the axis.
                expected = theirs(*call[:-1], z + 0 if "airy" in name else z)
                with sce.patch_scipy():
                    found = theirs(*call)
            # An old SciPy fails without need at a spherical function's negative arguments.
            known = ~(np.isnan(expected) & (z == -1.5)) if name in SPHERICAL else ...
            np.testing.assert_allclose(
                np.array(found)[known], np.array(expected)[known], 1e-10, err_msg=str(call)
            )


def test_names_that_were_imported_before():
    with sce.patch_scipy():
        assert jn_zeros(4500, 2)[1] == sce.jn_zeros(4500, 2)[1]
        np.testing.assert_array_equal(ai_zeros(9), sce.ai_zeros(9))
        assert jvp(100.2, 76.15, 20) == sce.jvp(100.2, 76.15, 20)
        assert spherical_jn(1, 4.493409457909064) == sce.spherical_jn(1, 4.493409457909064)
        assert scipy.special.iv(-1.5, 0) == -np.inf
        with pytest.raises(ValueError, match="integers"):
            jn_zeros(0.5, 3)


def test_the_ufuncs_stay_scipys():
    x = np.linspace(0, 5, 3000)
    reduced = kv.reduce([1.0, 2.0, 3.0])
    with sce.patch_scipy():
        assert pickle.loads(pickle.dumps(kv)) is kv
        assert b"sce" not in pickle.dumps(kv)
        expected = kv(1.3, x)
        orders = np.full(3000, 1.3)
        np.testing.assert_allclose(kv(orders, x, out=orders), expected, 1e-15)
        np.testing.assert_array_equal(kv(1.3, x, out=x), expected)
        assert kv.reduce([1.0, 2.0, 3.0]) == pytest.approx(reduced, rel=1e-13)
        with pytest.warns(RuntimeWarning, match="floating point number truncated"):
            assert scipy.special.kn(1.5, 2.0) == sce.k1(2.0)


@pytest.mark.parametrize("length", [1, 1000])
def test_a_program_still_hears_of_errors(length):
    cases = [("singular", "y0", (0.0,)), ("domain", "k0", (-1.0,)), ("overflow", "kv", (200, 1e-3))]
    cases += [("underflow", "jv", (200, 1e-3 + 0j)), ("overflow", "kvp", (200, 1e-3))]
    with sce.patch_scipy():
        for kind, name, (*order, z) in cases:
            f, at = getattr(scipy.special, name), np.full(length, z)
            with warnings.catch_warnings():
                warnings.simplefilter("error")
                f(*order, at)
            with (
                scipy.special.errstate(**{kind: "raise"}),
                pytest.raises(scipy.special.SpecialFunctionError),
            ):
                f(*order, at)
        # Many errors of another kind come first.
        with (
            scipy.special.errstate(domain="warn"),
            pytest.warns(scipy.special.SpecialFunctionWarning),
        ):
            scipy.special.k0([900.0] * length + [-1.0])


def test_a_scipy_that_is_not_as_expected(tmp_path):
    program = """
import scipy.special as s, scipy.special.cython_special as c, numpy, sce
s._ufuncs.jv, s._ufuncs.iv = print, numpy.add
del s._basic._specfun, c.__pyx_capi__["j0"]
c.__pyx_capi__["y0"] = c.__pyx_capi__["hankel1"]
sce.patch_scipy()
assert s.kv(1, 700) > 0 and numpy.add(1.0, 2.0) == 3
"""
    done = run(tmp_path, "-c", program)
    assert done.returncode == 0, done.stderr
    for name in ("jv", "iv", "jnyn_zeros", "cython_special.j0", "cython_special.y0"):
        assert name in done.stderr


@pytest.mark.parametrize("how", [["folder/program.py"], ["-m", "folder.program"]])
def test_the_command(tmp_path, how):
    (tmp_path / "folder").mkdir()
    (tmp_path / "folder/program.py").write_text("""
import atexit, multiprocessing, os, sys
import scipy.special, sce

def is_patched():
    return bool(scipy.special.kv(1, 700) > 0)

if __name__ == "__main__":
    with multiprocessing.get_context("spawn").Pool(1, sce.patch_scipy) as pool:
        print(sys.argv, os.path.realpath(sys.path[0]), is_patched(), pool.apply(is_patched))
    atexit.register(lambda: print(sys.modules["__main__"].is_patched.__name__, sys.argv[0]))
    sys.exit(7)
""")
    plain = run(tmp_path, *how, "-m", "x")
    patched = run(tmp_path, "-m", "sce", *how, "-m", "x")
    assert "False True" in plain.stdout
    assert (patched.returncode, patched.stdout) == (7, plain.stdout.replace("False", "True"))


def test_the_command_explains_itself(tmp_path):
    for arguments, word in (([], "usage"), (["-m"], "usage"), (["absent.py"], "absent.py")):
        done = run(tmp_path, "-m", "sce", *arguments)
        assert done.returncode == 2
        assert word in done.stderr


def test_a_compiled_package(tmp_path):
    pytest.importorskip("Cython")
    (tmp_path / "compiled.pyx").write_text("""
cimport scipy.special.cython_special as s

def values(long n, double v, double x, double complex z):
    cdef double a, b, c, d
    cdef double complex e, f, g, h
    s.airy(x, &a, &b, &c, &d)
    s.airye(z, &e, &f, &g, &h)
    return [s.kv(v, x), s.kv(v, z), s.hankel2e(v, z), s.i1e(x), s.kn(n, x), s.yn(2.0, x), d, e,
            s.spherical_jn(n, x), s.spherical_kn(n, z, True)]
""")
    command = [sys.executable, "-m", "Cython.Build.Cythonize", "-3", "-i", "compiled.pyx"]
    subprocess.run(
        command, cwd=tmp_path, check=True, timeout=600, env=os.environ | {"CFLAGS": "-O0"}
    )
    program = """
import numpy as np, scipy.special, sce
with sce.patch_scipy():
    import compiled

def values(s, n, v, x, z):
    return [s.kv(v, x), s.kv(v, z), s.hankel2e(v, z), s.i1e(x), s.kn(n, x), s.yn(2, x),
            s.airy(x)[3], s.airye(z)[0], s.spherical_jn(n, x), s.spherical_kn(n, z, True)]

for at in (2, 1.3, 0.7, 1 - 2j), (1, 1.0, 700.0, 700 + 1j):
    np.testing.assert_array_equal(compiled.values(*at), values(sce, *at))
for z in 0j, complex(-2, -0.0):
    above = values(scipy.special, 1, 1, 0.0, z + 0)
    np.testing.assert_allclose(compiled.values(1, 1, 0, z), above, 1e-12)
"""
    done = run(tmp_path, "-c", program)
    assert done.returncode == 0, done.stderr
