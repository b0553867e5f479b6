"""The kernels for arrays on a CUDA GPU, which a build has only if it asks for them."""

import warnings
from importlib.util import find_spec
from typing import NamedTuple

from sce._partials import Kernel, Partial

HAS_KERNELS = find_spec("sce._cuda") is not None
if HAS_KERNELS:
    from sce import _cuda


class Packed(NamedTuple):
    """An array of floats or doubles in the GPU's memory."""

    address: int
    size: int
    itemsize: int


def kernel_of(f: Partial, is_complex: bool) -> Kernel | None:
    """None if the CPU must compute it."""
    if not HAS_KERNELS:
        warnings.warn(
            "this build of sce has no GPU kernels, so the CPU computes its functions: "
            "install it with pip's option -C cmake.define.SCE_CUDA=ON",
            stacklevel=1,  # which shows it once
        )
        return None
    kernel = f.kernel(is_complex)
    return kernel if not is_complex and _cuda.has_kernel(kernel.job) else None


def launch(kernel: Kernel, device: int, stream: int, operands: list[Packed]) -> None:
    """For v, x and the outputs. An input is one element, or as long as they are."""
    _cuda.launch(kernel.job, device, stream, operands)


def xla_handler() -> object:
    return _cuda.xla_handler()
