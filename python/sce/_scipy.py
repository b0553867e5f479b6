"""Puts our functions inside scipy.special's own objects, so that an unedited program gets them.

There are three kinds of place: the inner loops of its ufuncs, the helpers that its Python functions
look up at each call, and the capsules that a compiled package reads when it is imported.
"""

import ctypes
import importlib
import re
import threading
import warnings
from collections.abc import Callable, Iterator
from functools import cache, partial
from types import ModuleType, TracebackType
from typing import Any, NamedTuple

import numpy as np

from sce import _core, _functions, _ufuncs, _zeros

CYLINDER = ("iv", "ive", "jv", "jve", "kv", "kve", "yv", "yve")
HANKEL = ("hankel1", "hankel1e", "hankel2", "hankel2e")
FIXED_ORDER = ("i0", "i0e", "i1", "i1e", "j0", "j1", "k0", "k0e", "k1", "k1e", "y0", "y1")
WHOLE_ORDER = ("kn", "yn")
AIRY = ("airy", "airye")
# SciPy's name of each ufunc, and ours.
UFUNCS = {name: name for name in CYLINDER + HANKEL + FIXED_ORDER + WHOLE_ORDER + AIRY} | {
    f"_spherical_{letter}n{theirs}": f"sph_{letter}n{ours}"
    for letter in "ijky"
    for theirs, ours in (("", ""), ("_d", "_prime"))
}
# The signatures that python/extension/scipy/capsules.hpp has, as `spelling` writes them.
SIGNATURES = {
    "double (double, flag)": "fixed order",
    "double (double, double, flag)": "real",
    "complex (double, complex, flag)": "complex",
    "double (whole, double, flag)": "whole order",
    "double (whole, double, flag, options)": "real spherical",
    "complex (whole, complex, flag, options)": "complex spherical",
    "void (double, double *, double *, double *, double *)": "real airy",
    "void (complex, complex *, complex *, complex *, complex *)": "complex airy",
}


class Place(NamedTuple):
    """Somewhere in SciPy that holds a function."""

    put: Callable[[Any], object]
    scipys: Any
    ours: Any


# A place, or the name of one that is not as we expect.
Findings = Iterator[Place | str]


def in_ufuncs(ufuncs: ModuleType) -> Findings:
    def heeds_errors() -> bool:
        return any(action != "ignore" for action in ufuncs.geterr().values())

    for name, own in UFUNCS.items():
        ufunc, our_types = getattr(ufuncs, name, None), getattr(_ufuncs, own).types
        if not isinstance(ufunc, np.ufunc) or ufunc.__name__ != name:
            yield name
            continue
        for index, types in enumerate(ufunc.types):
            loops = types in our_types and _core.replacement_loop(
                ufunc, index, own, our_types.index(types), heeds_errors
            )
            place = Place(partial(_core.set_loop, ufunc, index), *loops) if loops else None
            yield place if place and is_reached(ufunc, types, place) else f"{name} for {types}"


def is_reached(ufunc: np.ufunc, types: str, place: Place) -> bool:
    """A ufunc of NumPy's newer kind would take a loop, and never call it."""
    place.put(place.ours)
    try:
        _core.loop_has_run()
        ufunc(*(np.ones(1, letter) for letter in types[: ufunc.nin]), signature=types)
        return _core.loop_has_run()
    finally:
        place.put(place.scipys)


def derivative_formula(scipys: Callable[..., Any]) -> Callable[..., Any]:
    """SciPy's sum over neighbouring orders, which all its n-th derivatives call."""
    names = {rule.function.__name__: name for name, rule in _functions.DERIVATIVES_OF.items()}
    plain = (float, int, complex, np.ndarray, np.float64, np.complex128)

    def formula(v: Any, z: Any, n: int, function: np.ufunc, phase: int) -> Any:
        name = names.get(function.__name__)
        # The sum itself keeps the units, labels and masks of other types.
        if name is None or type(z) not in plain or n not in _functions.DERIVATIVES:
            return scipys(v, z, n, function, phase)
        # Adding 0 puts -0 above the cut.
        is_complex = isinstance(z, complex) or isinstance(z, np.ndarray) and z.dtype.kind == "c"
        f = getattr(_functions, name)(np.asarray(v), z + 0 if is_complex else z, n)
        if name == "kvp" and n % 2 == 1:
            f = -f  # the caller has that sign
        if f.ndim == 0 and 0 < abs(complex(f).real) < np.inf or f.all() and np.isfinite(f).all():
            return f
        # The sum reports the errors, and has the special values.
        theirs = scipys(v, z, n, function, phase)
        is_special = (z == 0) | np.isinf(z) | np.isinf(v)
        return np.where(is_special, theirs, f)[()]

    return formula


def airy_zeros(count: int, kind: int) -> tuple[_zeros.Zeros, ...]:
    return _zeros.ai_zeros(count) if kind == 1 else _zeros.bi_zeros(count)


def in_helpers(basic: ModuleType) -> Findings:
    def place(owner: Any, name: str, caller: str, ours: Callable[[Any], Any]) -> Place | str:
        code = getattr(getattr(basic, caller, None), "__code__", None)
        if not hasattr(owner, name) or code is None or name not in code.co_names:
            return f"{caller} and its like"
        scipys = getattr(owner, name)
        return Place(partial(setattr, owner, name), scipys, ours(scipys))

    compiled = getattr(basic, "_specfun", None)
    yield place(basic, "_bessel_diff_formula", "jvp", derivative_formula)
    yield place(compiled, "jyzo", "jnyn_zeros", lambda _: _zeros.jnyn_zeros)
    yield place(compiled, "airyzo", "ai_zeros", lambda _: airy_zeros)


def spelling(capsule: object) -> str:
    """A capsule's signature, without the names that Cython makes up."""
    signature = repr(capsule).partition('"')[2].rpartition('"')[0]
    is_long_whole = ctypes.sizeof(ctypes.c_long) == ctypes.sizeof(ctypes.c_ssize_t)
    for pattern, word in (
        ("__pyx_t_double_complex", "complex"),
        ("int __pyx_skip_dispatch", "flag"),
        (r"struct \w+ \*__pyx_optional_args", "options"),
        ("Py_ssize_t|long" if is_long_whole else "Py_ssize_t", "whole"),
    ):
        signature = re.sub(pattern, word, signature)
    return signature


def in_capsules(cython_special: ModuleType) -> Findings:
    capsules = getattr(cython_special, "__pyx_capi__", {})
    keys: dict[str, list[str]] = {}
    for key in capsules:
        keys.setdefault(re.sub(r"^__pyx_fuse_\d+", "", key), []).append(key)
    # Our function behind each name, and its order if that is fixed.
    sources = {name: (name, 0) for name in CYLINDER + HANKEL + AIRY}
    sources |= {name: (f"{name[0]}v{name[2:]}", int(name[1])) for name in FIXED_ORDER}
    sources |= {name: (f"{name[0]}v", 0) for name in WHOLE_ORDER}
    sources |= {f"spherical_{letter}n": (f"sph_{letter}n", 0) for letter in "ijky"}
    for name, (own, order) in sources.items():
        for key in keys.get(name, [name]):
            kind = SIGNATURES.get(spelling(capsules.get(key)))
            if name in WHOLE_ORDER and kind == "real":
                kind = "rounded order"
            fits = (
                kind is not None
                and ("airy" in kind) == (name in AIRY)
                and ("spherical" in kind) == ("spherical" in name)
                and (kind == "fixed order") == (name in FIXED_ORDER)
                and (kind == "complex" or name not in HANKEL)
            )
            ours = (
                kind
                and fits
                and _core.replacement_capsule(capsules[key], kind, own, f"{own}_prime", order)
            )
            yield (
                Place(partial(capsules.__setitem__, key), capsules[key], ours)
                if ours
                else f"cython_special.{name}"
            )


@cache
def findings() -> list[Place | str]:
    importlib.import_module("scipy.special")
    found: list[Place | str] = []
    for module, search in (
        ("_ufuncs", in_ufuncs),
        ("_basic", in_helpers),
        ("cython_special", in_capsules),
    ):
        try:
            found += search(importlib.import_module(f"scipy.special.{module}"))
        except (ImportError, AttributeError, TypeError) as error:
            found.append(f"some of {module} ({error})")
    return found


class Patch:
    """One of the patches that are in force. SciPy is restored when the last is left."""

    _lock = threading.RLock()
    _in_force: "set[Patch]" = set()

    def __init__(self) -> None:
        with self._lock:
            if not self._in_force:
                self._fill(ours=True)
            self._in_force.add(self)

    def __enter__(self) -> "Patch":
        return self

    def __exit__(
        self,
        kind: type[BaseException] | None,
        error: BaseException | None,
        trace: TracebackType | None,
    ) -> None:
        with self._lock:
            if self._in_force == {self}:
                self._fill(ours=False)
            self._in_force.discard(self)

    @staticmethod
    def _fill(ours: bool) -> None:
        missed = [each for each in findings() if isinstance(each, str)]
        if ours and missed:
            names = ", ".join(dict.fromkeys(missed))
            message = f"sce: this SciPy is not as expected, and keeps its own {names}"
            warnings.warn(message, RuntimeWarning, stacklevel=4)
        for place in findings():
            if isinstance(place, Place):
                place.put(place.ours if ours else place.scipys)


def patch_scipy() -> Patch:
    """Puts our functions behind the names of scipy.special, for the whole process.

    It lasts until the result is left as a context manager, or else for good.

    >>> import scipy.special
    >>> with patch_scipy():
    ...     print(f"{scipy.special.kv(1, 700):.4g}")
    4.673e-306
    """
    return Patch()
