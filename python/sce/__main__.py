"""Runs a Python program with our functions behind the names of scipy.special."""

import importlib.util
import os
import sys
from pathlib import Path
from types import ModuleType
from typing import Any

from sce import patch_scipy

USAGE = """\
usage: python -m sce SCRIPT [ARGUMENTS]
       python -m sce -m MODULE [ARGUMENTS]"""


def load_script(path: str, main: ModuleType) -> Any:
    # Python has put the current folder there, where a script has its own.
    if not getattr(sys.flags, "safe_path", sys.flags.isolated):
        sys.path[0] = os.path.dirname(os.path.realpath(path))
    main.__file__ = os.path.abspath(path)
    return compile(Path(path).read_bytes(), main.__file__, "exec")


def load_module(name: str, main: ModuleType) -> Any:
    spec: Any = importlib.util.find_spec(name)
    if spec is not None and spec.submodule_search_locations is not None:
        return load_module(f"{name}.__main__", main)
    if spec is None or (code := spec.loader.get_code(spec.name)) is None:
        raise ImportError(f"there is no module {name!r} to run")
    main.__spec__, main.__loader__, main.__package__ = spec, spec.loader, spec.parent
    main.__file__ = sys.argv[0] = spec.origin
    return code


def run(arguments: list[str]) -> int:
    """Unlike runpy, it leaves the program as __main__ for its threads and its exit handlers."""
    if arguments[:1] in (["-h"], ["--help"]):
        print(f"{__doc__}\n{USAGE}")
        return 0
    is_module = arguments[:1] == ["-m"]
    program = arguments[1:] if is_module else arguments
    if not program or program[0].startswith("-"):
        print(USAGE, file=sys.stderr)
        return 2
    sys.argv[:] = program
    main = ModuleType("__main__")
    vars(main)["__builtins__"] = sys.modules["builtins"]
    try:
        patch_scipy()
        code = (load_module if is_module else load_script)(program[0], main)
    except (ImportError, OSError) as error:
        print(f"python -m sce: {error}", file=sys.stderr)
        return 2
    sys.modules["__main__"] = main
    exec(code, vars(main))
    return 0


if __name__ == "__main__":
    sys.exit(run(sys.argv[1:]))
