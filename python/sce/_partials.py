"""What sce.jax, sce.torch and sce.cupy share: each function's partial derivatives, as functions.

A partial derivative's own derivatives are the next ones, so they nest to any depth.
"""

import sys
from collections.abc import Callable
from typing import Any, NamedTuple, Protocol, TypeVar

import numpy as np
from numpy.typing import DTypeLike, NDArray

from sce import _core, _functions, _grids, _ufuncs
from sce._differentiable import TRAITS, Traits


class _Sliceable(Protocol):
    def __getitem__(self, key: slice, /) -> Any: ...


Array = TypeVar("Array", bound=_Sliceable)


class Kernel(NamedTuple):
    """One output of a job of the extension: see broadcast.hpp."""

    job: str
    output: int = 0
    sign: int = 1

    @property
    def outputs(self) -> int:
        return 1 if " " in self.job else int(getattr(_ufuncs, self.job).nout)


def _kernels() -> dict[tuple[str, int, int], Kernel]:
    """The real partial derivatives that a ufunc gives. The others come from the function's rule."""
    plain = [
        "kv",
        "kve",
        "log_kv",
        "matern",
        "matern_complement",
        "iv",
        "ive",
        "log_iv",
        "jv",
        "yv",
    ]
    kernels = {(name, 0, 0): Kernel(name) for name in plain}
    kernels |= {(name, 0, 1): Kernel(f"{name}_prime") for name in ("kv", "iv", "jv", "yv")}
    kernels |= {(name, 0, 1): Kernel(f"{name}_dx") for name in ("kve", "ive")}
    kernels |= {(name, 1, 0): Kernel(f"{name}_dv") for name in ("kv", "kve")}
    for output, (a, b) in enumerate([(1, 0), (0, 1), (2, 0), (1, 1), (0, 2)], start=1):
        kind = "gradient" if a + b == 1 else "hessian"
        kernels["log_kv", a, b] = Kernel(f"log_kv_{kind}", output)
        kernels["matern", a, b] = Kernel(f"matern_{kind}", output)
        # The Hessian's dv keeps its digits where it is small.
        kernels["matern_complement", a, b] = Kernel(
            f"matern_{'hessian' if a else kind}", output, -1
        )
        if a + b == 1:
            kernels["log_iv", a, b] = Kernel("log_iv_gradient", output)
    return kernels


KERNELS = _kernels()


def derivatives(name: str, n: int) -> int:
    return _functions.one_of(_functions.DERIVATIVES, n, _functions.count_requirement(name))


def sequence(
    call: "Callable[[Partial, Any, Any], Array]", name: str, v: Any, z: Any, count: int
) -> Array:
    """The terms along axis 0, by a framework's way to call a partial derivative."""
    if not isinstance(count, int) or count < 0:  # which a compiled function passes by
        count = _functions.one_of(range(sys.maxsize), count, _grids.count_requirement(name))
    terms: Array = call(Partial(name, 0, 0, max(count, 1)), v, z)[:count]
    return terms


class Partial(NamedTuple):
    """A function differentiated a times in v and b times in z.

    A sequence has terms. They lie along the last axis, where each input is one element.
    """

    name: str
    a: int = 0
    b: int = 0
    terms: int = 0

    @property
    def traits(self) -> Traits:
        return Traits() if self.name.endswith("_rate") else TRAITS[self.name]

    def has_dv(self, is_complex: bool) -> bool:
        return self.a < self.traits.order_derivatives and not is_complex

    def dv(self, module: str, is_complex: bool) -> "Partial":
        if not self.has_dv(is_complex):
            which = ("derivative", "second derivative", "third derivative")[self.a]
            where = " at a complex argument" if is_complex else ""
            raise NotImplementedError(f"{module}.{self.name} has no {which} in the order v{where}")
        return Partial(self.name, self.a + 1, self.b, self.terms)

    def dz(self, module: str) -> "Partial":
        if not self.traits.has_derivatives:
            raise NotImplementedError(f"{module}.{self.name} has no derivative")
        return Partial(self.name, self.a, self.b + 1, self.terms)

    def rate(self, is_complex: bool) -> "Partial | None":
        """The r for which the change is dz() times dz, plus i Im(r dz) times this: see rule.hpp."""
        return (
            None if self.traits.is_holomorphic or not is_complex else Partial(self.name + "_rate")
        )

    def check_argument(self, module: str, dtype: Any) -> None:
        """For a complex argument."""
        if not self.traits.takes_complex or self.a > 0:
            raise TypeError(f"{module}.{self.name} takes real arrays, not {dtype}")

    def kernel(self, is_complex: bool) -> Kernel:
        own = None if is_complex or self.terms else KERNELS.get((self.name, self.a, self.b))
        return own or Kernel(" ".join(map(str, self)))

    def from_kernel(self, kernel: Kernel, outputs: Any, v: Any, x: Any, where: Any) -> Any:
        """From its kernel's outputs, for any kind of array."""
        result = outputs[kernel.output] if kernel.sign > 0 else -outputs[kernel.output]
        if not kernel.job.startswith("matern") or kernel.outputs == 1 or self.b == 0:
            return result
        # A covariance matrix's diagonal stays at x = 0, where a derivative may not exist.
        return where((x == 0) & (v > 0) & ((v <= 1) | (self.b == 1)), 0, result)

    def at(self, v: NDArray[Any], z: NDArray[Any], dtype: DTypeLike) -> NDArray[Any]:
        """For arrays of single or double precision, and a result that is complex if z is."""
        shape = np.broadcast(v, z).shape
        v, z = (
            np.require(each[(None,) * (len(shape) - each.ndim) + (...,)], requirements=["C", "A"])
            for each in (v, z)
        )
        if self.terms:
            shape = (*shape[:-1], self.terms)
        kernel = self.kernel(z.dtype.kind == "c")
        outputs = [np.empty(shape, dtype) for _ in range(kernel.outputs)]
        _core.apply(kernel.job, (v, z, *outputs))
        return np.asarray(self.from_kernel(kernel, outputs, v, z, np.where))
