"""The times on a GPU, as tables.

Its argument is the program sce_gpu_benchmark.
"""

import subprocess
import sys

from bindings.table import read_table
from report.tables import markdown, number, times


def kernel_tables(program: str) -> list[str]:
    printed = subprocess.run([program], check=True, stdout=subprocess.PIPE, text=True).stdout
    rows: dict[str, list[list[str]]] = {"machine": [], "function": [], "peer": []}
    for line in printed.splitlines():
        kind, *fields = line.split(";")
        rows[kind].append(fields)
    public = {f.cpp for f in read_table().functions if not f.python_only}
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
    return [
        f"{gpu}, and one core of its host, with {instruction_set}.",
        markdown(
            ["function", "workload", "`double`, ps", "`float`, ps", "over the host"], functions
        ),
        markdown(["CUDA's", "type", "workload", "sce, ps", "CUDA, ps"], peers),
    ]


if __name__ == "__main__":
    print(*kernel_tables(sys.argv[1]), sep="\n\n")
