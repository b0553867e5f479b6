"""Runs each docstring's example, the manual's samples and the example programs."""

import doctest
import importlib
import importlib.metadata
import re
import subprocess
import sys
from pathlib import Path

import pytest

import sce

ROOT = Path(__file__).parents[2]
OPTIONAL = ("numba", "jax", "torch", "cupy", "dask", "distributed", "sklearn")
SAMPLES = [
    sample
    for page in (ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md")))
    for sample in re.findall(r"```python\n(.*?)```", page.read_text(), re.DOTALL)
]


def run_doctest(documented, names):
    test = doctest.DocTestParser().get_doctest(documented.__doc__, dict(names), "", None, 0)
    failed, attempted = doctest.DocTestRunner().run(test)
    assert attempted > 0
    assert failed == 0


@pytest.mark.parametrize("name", sce.__all__)
def test_docstring(name):
    run_doctest(getattr(sce, name), vars(sce))


@pytest.mark.parametrize("package", ["numba", "jax", "torch", "cupy"])
def test_docstrings_of_an_optional_module(package):
    pytest.importorskip(package)
    module = importlib.import_module(f"sce.{package}")
    for documented in [getattr(module, name) for name in module.__all__] or [module]:
        run_doctest(documented, vars(module))


@pytest.mark.parametrize(
    "source",
    [*SAMPLES, *(path.read_text() for path in sorted((ROOT / "examples").glob("*.py")))],
    ids=lambda source: re.sub(r"\W+", " ", source)[:40],
)
def test_program(source, tmp_path):
    for package in OPTIONAL:
        if re.search(rf"^(import|from) .*\b{package}\b", source, re.MULTILINE):
            pytest.importorskip(package)
    (tmp_path / "program.py").write_text(source)
    subprocess.run([sys.executable, "program.py"], cwd=tmp_path, check=True, timeout=600)


def test_the_package():
    assert sce.__version__ == importlib.metadata.version("sce-bessel")
    assert (Path(sce.__file__).parent / "py.typed").exists()
    carried = {each.name for each in importlib.metadata.files("sce-bessel")}
    assert {"LICENSE", "highway-Apache-2.0.txt"} <= carried
    required = [each for each in importlib.metadata.requires("sce-bessel") if "extra" not in each]
    assert required == ["numpy>=1.26"]
