#!/usr/bin/env bash
# Unusual builds: each gives right values, or stops with a message that names the cause.
set -euo pipefail
source test/consumers/common.sh
source tools/scripts/sources.sh
need clang libomp-dev qemu-user
recent_boost
boost_math_source
highway_source
# One instruction set shows as much as three, in a third of the time.
one_target=-DHWY_COMPILE_ONLY_STATIC
subproject=(-DWAY=subdirectory -DSOURCE="$checkout")
headers=(-std=c++17 -Iinclude -Ipolicies)

# stops NAME MESSAGE COMMAND...
stops() {
  local output
  if output=$("${@:3}" 2>&1) || ! tr -s ' \n' ' ' <<<"$output" | grep -e "$2" >/dev/null; then
    printf '%s\n%s: it should have stopped with "%s"\n' "$output" "$1" "$2" >&2
    return 1
  fi
  echo "$1: stops, and says why"
}

configure_sce() { cmake -S "$checkout" -B "$work/$1" -G Ninja -DBUILD_TESTING=OFF "${@:2}"; }
read_kernels() { "$cxx" "${headers[@]}" -Isrc -E -o /dev/null "$@" src/k/real.cpp; }

stops x87 'x87 excess precision' read_kernels -mfpmath=387
stops fast-math '-ffast-math and its parts' read_kernels -ffast-math
stops reassociation '-ffast-math and its parts' read_kernels -funsafe-math-optimizations

for header in bessel bessel_k fixed_order policies/policy; do
  stops "c++11-$header" 'needs C++17' "$cxx" "${headers[@]}" -std=c++11 -fsyntax-only -include "sce/$header.hpp" -x c++ /dev/null
  (($("$cxx" "${headers[@]}" -std=c++11 -fsyntax-only -include "sce/$header.hpp" -x c++ /dev/null 2>&1 | grep -c error:) == 1))
done

header_only=("${headers[@]}" -O2 -DSCE_HEADER_ONLY)
"$cxx" "${header_only[@]}" -mavx512f -c "$work/project/main.cpp" -o /dev/null
echo "avx512-without-fma: compiles"

# The linker keeps the first copy of an inline function, so Haswell's comes first.
for compiler in g++ clang++; do
  $compiler "${header_only[@]}" -march=haswell -c "$work/project/two_processors.cpp" -o "$work/haswell.o"
  $compiler "${header_only[@]}" "$work/haswell.o" "$work/project/two_processors.cpp" -o "$work/two-processors"
  [[ $(qemu-x86_64 -cpu Nehalem "$work/two-processors") == "$("$work/two-processors")" ]]
  echo "two-processors: right with $compiler"
done

mkdir -p "$work/old/boost/math/special_functions"
touch "$work/old/boost/math/special_functions/bessel.hpp"
echo '#define BOOST_VERSION 107100' >"$work/old/boost/version.hpp"
stops old-boost 'Boost 1.74 or later.*has Boost 1.71' configure_sce old-boost -DBoost_INCLUDE_DIR="$work/old"
stops old-boost-header 'Boost 1.74 or later' "$cxx" "${headers[@]}" -I"$work/old" -E -o /dev/null \
  "$work/project/main.cpp"

# With its searches held to an empty folder, CMake finds nothing on the machine.
bare=(-DCMAKE_FIND_ROOT_PATH="$work/nothing" -DCMAKE_FIND_ROOT_PATH_MODE_{PACKAGE,INCLUDE}"=ONLY")
stops no-boost libboost-dev configure_sce no-boost "${bare[@]}" -DSCE_FETCH=OFF
stops no-highway libhwy-dev configure_sce no-highway "${bare[@]}" -DSCE_FETCH=OFF \
  -DBoost_INCLUDE_DIR=/usr/include

configure_sce fetched "${bare[@]}" -DCMAKE_CXX_FLAGS="$one_target" \
  -DFETCHCONTENT_SOURCE_DIR_HIGHWAY="$SCE_HIGHWAY_SOURCE" \
  -DFETCHCONTENT_SOURCE_DIR_BOOST_MATH="$SCE_BOOST_MATH_SOURCE" >/dev/null
# Highway has no option to leave out hwy_test, which is one small file of helpers.
if grep -qE '(hwy_contrib|hwy_benchmark)[^ ]*\.o:|_test\.cc\.o:' "$work/fetched/build.ninja"; then
  echo "fetched: it would build Highway's extras, examples or tests" >&2
  exit 1
fi
cmake --build "$work/fetched" --parallel "$(jobs_count)" >&2
install_and_move "$work/fetched" nothing
with_cmake fetched-package "${bare[@]}" -DCMAKE_PREFIX_PATH=/
with_pkg_config standalone-boost "$work/nothing" -MD -MF "$work/standalone.d"
if grep /usr/include/boost "$work/standalone.d"; then
  echo "standalone-boost: those headers are not Boost.Math's" >&2
  exit 1
fi
stops next-major 'compatible with requested version' \
  cmake -S "$work/project" -B "$work/next-major" -DWAY=package -DWANTED=0.9 -DCMAKE_PREFIX_PATH="$work/nothing"

configure_sce elsewhere -DSCE_HEADER_ONLY=ON -DBoost_INCLUDE_DIR="$SCE_RECENT_BOOST" >/dev/null
install_and_move "$work/elsewhere" elsewhere-prefix
with_pkg_config boost-elsewhere "$work/elsewhere-prefix" -MD -MF "$work/elsewhere.d"
grep -q "$SCE_RECENT_BOOST" "$work/elsewhere.d"

with_cmake parent-targets "${subproject[@]}" -DCMAKE_CXX_FLAGS="$one_target -mfpmath=387" \
  -DOWN_HIGHWAY="$SCE_HIGHWAY_SOURCE" -DOWN_BOOST_MATH="$SCE_BOOST_MATH_SOURCE" -DSCE_OPENMP=OFF

configure_sce clang-native -DCMAKE_CXX_COMPILER=clang++ -DCMAKE_CXX_FLAGS=-march=native -DSCE_WERROR=ON >/dev/null
cmake --build "$work/clang-native" --parallel "$(jobs_count)" >&2
install_and_move "$work/clang-native" clang-prefix
cxx=clang++ with_pkg_config clang-native-caller "$work/clang-prefix" -O2 -march=native

# A build that does not use our flags, with a compiler that fuses products by default.
"$cxx" -std=gnu++17 -O2 -march=haswell "$one_target" -Iinclude -Ipolicies -Isrc src/*.cpp src/*/*.cpp \
  "$work/project/main.cpp" -lhwy -pthread -o "$work/own-flags"
printf 'own-flags: '
"$work/own-flags"

build default "sce sce_amos sce_amos_shared"
install_and_move build/default gcc-prefix
cxx=clang++ with_pkg_config clang-openmp "$work/gcc-prefix" -fopenmp

cmake -S "$work/project/c" -B "$work/c-parent" -G Ninja -DLANGUAGE=C -DWAY=subdirectory \
  -DSOURCE="$checkout" -DCMAKE_CXX_FLAGS="$one_target" >/dev/null
cmake --build "$work/c-parent" --parallel "$(jobs_count)" >&2
printf 'c-parent: '
"$work/c-parent/consumer"
