"""What sce.torch and sce.cupy share: queuing a kernel on arrays that are on a CUDA GPU."""

import struct
from collections.abc import Sequence
from typing import NamedTuple


class DeviceArray(NamedTuple):
    """Of float32 or float64, packed in C's order."""

    address: int
    itemsize: int
    shape: Sequence[int]


def queue(
    ufunc: str, stream: int, inputs: Sequence[DeviceArray | float], outputs: Sequence[DeviceArray]
) -> None:
    """Queues the ufunc's kernel on a stream of the current device. The inputs broadcast."""
    try:
        from sce._cuda import apply
    except ModuleNotFoundError:
        raise RuntimeError(
            "sce was built without its CUDA kernels. To add them, put nvcc on the PATH and install "
            "it again with pip's option -C cmake.define.SCE_CUDA=ON"
        ) from None
    rank = len(outputs[0].shape)

    def described(each: DeviceArray | float) -> tuple[int, bool, bytes]:
        address, itemsize, shape = each if isinstance(each, DeviceArray) else (0, 8, ())
        return address, itemsize == 4, struct.pack(f"{rank}q", *(1,) * (rank - len(shape)), *shape)

    numbers = tuple(0.0 if isinstance(each, DeviceArray) else each for each in inputs)
    apply(ufunc, stream, numbers, tuple(map(described, (*inputs, *outputs))))
