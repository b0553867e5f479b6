"""The times on a GPU, as tables. With --publish they are also written into docs/cuda.md.

Its argument is the program sce_gpu_benchmark, or "python" for the frameworks.
"""

import subprocess
import sys
import timeit
from collections.abc import Callable
from typing import Any

from bindings.table import read_table
from report.tables import markdown, number, publish, times


def kernel_tables(program: str) -> dict[str, str]:
    printed = subprocess.run([program], check=True, stdout=subprocess.PIPE, text=True).stdout
    rows: dict[str, list[list[str]]] = {"machine": [], "function": [], "peer": []}
    for line in printed.splitlines():
        kind, *fields = line.split(";")
        rows[kind].append(fields)
    public = {f.cpp for f in read_table()[0] if not f.python_only}
    [[gpu, instruction_set]] = rows["machine"]
    functions = [
        [
            f"`{name}`",
            workload,
            *(number(float(t)) for t in own),
            times(float(host) / float(own[0])),
        ]
        for name, workload, *own, host in rows["function"]
        if name in public
    ]
    peers = [
        [f"`{name}`", kind, workload, number(float(ours)), number(float(theirs))]
        for name, workload, kind, ours, theirs in rows["peer"]
    ]
    return {
        "gpu machine": f"{gpu}, and one core of its host, with {instruction_set}.",
        "gpu speed": markdown(
            ["function", "workload", "`double`, ps", "`float`, ps", "over the host"], functions
        ),
        "gpu peers": markdown(["CUDA's", "type", "workload", "sce, ps", "CUDA, ps"], peers),
    }


def framework_table() -> dict[str, str]:
    import cupy
    import jax
    import numpy as np
    import torch

    import sce.cupy
    import sce.jax
    import sce.torch

    jax.config.update("jax_enable_x64", True)

    def calls(x: Any) -> dict[str, Callable[[], Any]]:
        in_cupy, in_jax = cupy.array(x), jax.numpy.array(x)
        in_torch = torch.tensor(x, device="cuda")
        v = torch.tensor(1.3, dtype=torch.float64, device="cuda", requires_grad=True)
        value = jax.jit(sce.jax.matern)
        slope = jax.jit(jax.value_and_grad(lambda v, x: sce.jax.matern(v, x).sum()))
        return {
            "CuPy": lambda: sce.cupy.matern(1.3, in_cupy),
            "PyTorch": lambda: sce.torch.matern(1.3, in_torch),
            "PyTorch, with the gradient in ν": lambda: (
                sce.torch.matern(v, in_torch).sum().backward()
            ),
            "JAX": lambda: value(1.3, in_jax).block_until_ready(),
            "JAX, with the gradient in ν": lambda: jax.block_until_ready(slope(1.3, in_jax)),
            "NumPy, on the host": lambda: sce.matern(1.3, x),
        }

    def microseconds(call: Callable[[], Any]) -> str:
        rounds = timeit.repeat(lambda: (call(), torch.cuda.synchronize()), number=1, repeat=30)
        return number(1e6 * min(rounds))

    distances = np.exp(np.random.default_rng(1).uniform(np.log(1e-3), np.log(30), 10**7))
    short, long = calls(distances[:1000]), calls(distances)
    rows = [[name, microseconds(short[name]), microseconds(long[name])] for name in short]
    return {"gpu frameworks": markdown(["`matern`", "1,000 elements, µs", "1e7, µs"], rows)}


if __name__ == "__main__":
    tables = framework_table() if sys.argv[1] == "python" else kernel_tables(sys.argv[1])
    print(*tables.values(), sep="\n\n")
    if "--publish" in sys.argv:
        publish(tables)
