#!/usr/bin/env bash
# A new family must need only its folder and its rows in functions.toml. This adds the toy family beside
# this script to a copy of the checkout, and calls it from each language.
set -euo pipefail
source tools/scripts/setup.sh
need gfortran clang-format
python_tools python
here=$PWD/test/new_family
copy=$PWD/build/new-family
rm -rf "$copy"
mkdir -p "$copy"
git ls-files --cached --others --exclude-standard | tar -c -T - | tar -x -C "$copy"
cd "$copy"

cp -r "$here/sinc" include/sce/detail/
cat "$here/rows.toml" >>functions.toml
./dev bindings
cmake -DROOT="$copy" -P test/layers/check.cmake

# The Python package's build has the library too.
if have ccache; then export CMAKE_CXX_COMPILER_LAUNCHER=ccache CCACHE_BASEDIR=$copy; fi
pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --target site . \
  --config-settings build-dir=build --config-settings cmake.define.SCE_WERROR=ON
(cd site && PYTHONPATH=. python "$here/calls.py")

compile=("${CXX:-c++}" -std=c++17 -Iinclude -Ipolicies "$here/calls.cc")
"${compile[@]}" build/src/libsce.a -pthread -o linked
./linked
"${compile[@]}" -DSCE_HEADER_ONLY -o header-only
./header-only
gfortran -std=f2018 fortran/sce.f90 "$here/calls.f90" build/src/libsce.a -lstdc++ -o from-fortran
./from-fortran
echo "new family: right in C++, C, Fortran and Python"
