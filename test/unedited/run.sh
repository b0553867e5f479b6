#!/usr/bin/env bash
# Other people's programs and tests under the three switches, on old and new versions of each peer.
set -euo pipefail
source tools/scripts/setup.sh
source tools/scripts/sources.sh
source tools/scripts/python.sh
unedited_programs
install_package
python -m report.unedited build/default

echo "== Boost 1.90, linked; and Boost.Math alone, header-only"
recent_boost
boost_math_source
with_boost() {
  "${CXX:-c++}" -std=c++17 -Iswitches/boost_math -Iinclude -Ipolicies "$@" -o build/calls-boost
  build/calls-boost
}
program=test/consumers/switches/calls_boost.cpp
with_boost -isystem "$SCE_RECENT_BOOST" $program build/default/src/libsce.a -lhwy
with_boost -isystem "$SCE_BOOST_MATH_SOURCE/include" -DBOOST_MATH_STANDALONE -DSCE_HEADER_ONLY $program

echo "== Octave's own tests"
LD_PRELOAD=$PWD/build/default/switches/libsce_amos.so octave-cli --no-history --eval \
  "[passed, count] = test('$(find /usr/share/octave -name besselj.cc-tst)', 'quiet', stdout)
   exit(count == 0 || passed < count)"

# with_scipy PYTHON REQUIREMENTS...
with_scipy() {
  echo "== ${*:2}"
  "$1" -m venv --clear build/scipy
  build/scipy/bin/pip install --quiet --disable-pip-version-check "${@:2}" cython setuptools mpmath pytest \
    build/wheel/*.whl
  test_package "$PWD/build/scipy/bin/python" -k scipy_patch
}
with_scipy python3 'scipy==1.10.*' 'numpy==1.26.*'
# The newest SciPy needs a newer Python than Debian's.
if [[ ! -d build/python-3.13 ]]; then
  micromamba create --quiet --yes --prefix "$PWD/build/python-3.13" --override-channels -c conda-forge python=3.13
fi
with_scipy build/python-3.13/bin/python scipy
echo "== SciPy's own tests"
test_as_scipy python --patched
