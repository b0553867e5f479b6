"""What sce.jax and sce.torch share: each function's partial derivatives, as functions themselves.

A partial derivative's own derivatives are the next ones, so they nest to any depth.
"""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import DTypeLike, NDArray

from sce import _core, _ufuncs

# How often each function can be differentiated in the order.
ORDER_DERIVATIVES = {
    **dict.fromkeys(["kv", "kve", "log_kv", "matern", "matern_complement"], 2),
    **dict.fromkeys(["iv", "ive", "log_iv"], 1),
    **dict.fromkeys(["jv", "yv"], 0),
}


class Kernel(NamedTuple):
    """One output of a ufunc."""

    ufunc: str
    output: int = 0
    sign: int = 1

    @property
    def outputs(self) -> int:
        return int(getattr(_ufuncs, self.ufunc).nout)


def _kernels() -> dict[tuple[str, int, int], Kernel]:
    kernels = {(name, 0, 0): Kernel(name) for name in ORDER_DERIVATIVES}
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


class Partial(NamedTuple):
    """A function differentiated a times in v and b times in x."""

    name: str
    a: int = 0
    b: int = 0

    @property
    def has_dv(self) -> bool:
        return self.a < ORDER_DERIVATIVES[self.name]

    def dv(self, module: str) -> "Partial":
        if not self.has_dv:
            which = ("derivative", "second derivative", "third derivative")[self.a]
            raise NotImplementedError(f"{module}.{self.name} has no {which} in the order v")
        return self._replace(a=self.a + 1)

    def dx(self) -> "Partial":
        return self._replace(b=self.b + 1)

    def from_kernel(self, outputs: Any, v: Any, x: Any, where: Any) -> Any:
        """From its kernel's outputs, for any kind of array."""
        kernel = KERNELS[self]
        result = outputs[kernel.output] if kernel.sign > 0 else -outputs[kernel.output]
        if not self.name.startswith("matern") or self.b == 0:
            return result
        # A covariance matrix's diagonal stays at x = 0, where a derivative may not exist.
        return where((x == 0) & (v > 0) & ((v <= 1) | (self.b == 1)), 0, result)

    def at(self, v: NDArray[Any], x: NDArray[Any], dtype: DTypeLike) -> NDArray[Any]:
        """For arrays and a result of float32 or float64."""
        shape = np.broadcast(v, x).shape
        if self not in KERNELS:
            points = np.empty((*shape, 2))
            points[..., 0], points[..., 1] = v, x
            _core.partial(*self, points)
            with np.errstate(all="ignore"):
                return points[..., 0].astype(dtype)
        v, x = (
            np.require(each[(None,) * (len(shape) - each.ndim) + (...,)], requirements=["C", "A"])
            for each in (v, x)
        )
        outputs = [np.empty(shape, dtype) for _ in range(KERNELS[self].outputs)]
        _core.apply(KERNELS[self].ufunc, (v, x, *outputs))
        return np.asarray(self.from_kernel(outputs, v, x, np.where))
