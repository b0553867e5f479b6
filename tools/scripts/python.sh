# shellcheck shell=bash
# Builds and tests the Python package. It is sourced after setup.sh.

# Installs the package into build/venv. With the default preset's compiler and flags, ccache has its
# kernels.
install_package() {
  need g++ ninja-build libboost-dev libhwy-dev
  python_tools python
  if have ccache; then export CMAKE_CXX_COMPILER_LAUNCHER=ccache; fi
  rm -rf build/wheel
  CXX=${CXX:-c++} pip wheel --quiet --disable-pip-version-check --no-deps --no-build-isolation --wheel-dir build/wheel . \
    --config-settings build-dir=build/python --config-settings 'cmake.define.CMAKE_CXX_FLAGS_RELEASE=-O2 -DNDEBUG' \
    --config-settings "cmake.define.SCE_WERROR=$(sed -n 's/^SCE_WERROR:BOOL=//p' build/default/CMakeCache.txt 2>/dev/null | grep . || echo OFF)"
  pip install --quiet --disable-pip-version-check --no-deps --force-reinstall build/wheel/*.whl
}

# test_package PYTHON [PYTEST FLAGS], from outside the checkout.
test_package() {
  local tests=$PWD/python/tests
  (cd / && PYTHONPATH='' "$1" -m pytest --quiet -p no:cacheprovider "$tests" "${@:2}")
}

# The wheel may need the C and C++ runtimes, and nothing else.
audit_wheel() {
  auditwheel show build/wheel/*.whl | tr '\n' ' ' | grep -o 'platform tag: *"manylinux[^"]*"' | head -n 1
}

# Each way to install, into a fresh environment. One instruction set shows as much as three.
every_way_to_install() {
  local work way count=0
  work=$(mktemp -d)
  export CXXFLAGS=-DHWY_COMPILE_ONLY_STATIC
  python -m build --sdist --outdir "$work" . >/dev/null
  for way in . "git+file://$PWD" "$work"/*.tar.gz build/wheel/*.whl; do
    local venv=$work/$((count += 1))
    python3 -m venv "$venv"
    "$venv/bin/pip" install --quiet --disable-pip-version-check "$way"
    (cd / && "$venv/bin/python" -c 'import sce; assert abs(sce.kv(1.3, 0.7) - 1.4232613423144329) < 1e-15')
    echo "$way: right"
  done
  unset CXXFLAGS
  rm -rf "$work"
}

# The same wheel on each minor version of NumPy, from the oldest that we accept to build/venv's.
test_on_each_numpy() {
  local newest version
  newest=$(python -c 'import numpy; print(numpy.__version__.split(".")[1])')
  python3 -m venv --clear build/numpy
  for version in 1.26 $(seq -f 2.%g 0 "$newest"); do
    echo "NumPy $version"
    build/numpy/bin/pip install --quiet --disable-pip-version-check "numpy==$version.*" scipy mpmath \
      pytest build/wheel/*.whl
    test_package "$PWD/build/numpy/bin/python"
  done
}

# test_as_scipy PYTHON [--patched]: SciPy's own tests of the Bessel and Airy functions, on our
# functions or under the patch. Its stored values are test_data's.
test_as_scipy() {
  "$1" -m pip install --quiet --disable-pip-version-check hypothesis
  (cd / && SCIPY_XSLOW=1 "$1" -m pytest --quiet -p no:cacheprovider --disable-warnings -p scipy_swap "${@:2}" \
    --pyargs scipy.special.tests.test_{basic,data,mpmath,spherical_bessel,cython_special,sf_error})
}

# The package in a fresh environment of the free-threaded Python in SCE_FREE_THREADED_PYTHON.
test_free_threaded() {
  local python=${SCE_FREE_THREADED_PYTHON:-$(command -v python3.14t python3.13t | head -n 1)}
  if [[ -z $python ]]; then
    echo "Please name a free-threaded Python in SCE_FREE_THREADED_PYTHON" >&2
    return 1
  fi
  "$python" -m venv --clear build/free-threaded
  build/free-threaded/bin/pip install --quiet --disable-pip-version-check . scipy mpmath pytest
  test_package "$PWD/build/free-threaded/bin/python"
}

# What test/unedited/ runs.
unedited_programs() {
  need octave pkg-config
  python_tools unedited
  build default "sce sce_amos sce_amos_shared"
}
