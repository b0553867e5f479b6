#!/usr/bin/env bash
# Every way to use the library, each from a folder outside the checkout.
set -euo pipefail
source test/consumers/common.sh

build default "sce sce_amos sce_amos_shared"
install_and_move build/default static-prefix
with_cmake static -DCMAKE_PREFIX_PATH="$work/static-prefix"
with_pkg_config windows-macros "$work/static-prefix" -DWINDOWS_MACROS
with_cmake header-only -DCMAKE_PREFIX_PATH="$work/static-prefix" -DLIBRARY=sce::header_only
with_pkg_config fast-math "$work/static-prefix" -O2 -ffast-math
with_pkg_config no-long-double "$work/static-prefix" -DSCE_HEADER_ONLY -DBOOST_MATH_NO_LONG_DOUBLE_MATH_FUNCTIONS
read -ra flags < <(package_flags "$work/static-prefix" --cflags --libs)
"$cxx" -std=c++17 -fopenmp -Isrc "$work/project/neighbours.cpp" "${flags[@]}" -o "$work/neighbours"
printf 'neighbours: '
env -u OMP_NUM_THREADS OMP_PROC_BIND=true OMP_PLACES=threads "$work/neighbours"

cmake --preset default -B "$work/build" -DBUILD_SHARED_LIBS=ON -DBUILD_TESTING=OFF \
  "-D$(grep ^SCE_WERROR build/default/CMakeCache.txt)" >/dev/null
cmake --build "$work/build" --parallel "$(jobs_count)" >&2
install_and_move "$work/build" shared-prefix
with_cmake shared -DCMAKE_PREFIX_PATH="$work/shared-prefix"
with_pkg_config no-exceptions "$work/shared-prefix" -fno-exceptions
source test/consumers/c/run.sh
source test/consumers/switches/run.sh

cpack --config build/default/CPackConfig.cmake -B "$work/packages" >/dev/null
mkdir "$work/tar-prefix"
tar -xf "$work"/packages/*.tar.gz -C "$work/tar-prefix" --strip-components=1
with_cmake tar -DCMAKE_PREFIX_PATH="$work/tar-prefix"
dpkg-deb --extract "$work"/packages/*.deb "$work/deb-prefix"
test -f "$work/deb-prefix/usr/share/doc/sce/licenses/highway-Apache-2.0.txt"
test -f "$work"/deb-prefix/usr/lib*/libsce_amos.so.1 -a -d "$work/deb-prefix/usr/include/sce/boost-switch"
with_pkg_config deb "$work/deb-prefix/usr"

# As a subproject, one instruction set shows as much as three, in a third of the time. FetchContent
# adds the same subproject, so it tries the form without kernels.
with_cmake subdirectory -DWAY=subdirectory -DSOURCE="$checkout" \
  -DCMAKE_CXX_FLAGS="-DHWY_COMPILE_ONLY_STATIC -ffast-math" -DSKBUILD=2  # as scikit-build-core sets it
with_cmake fetch -DWAY=fetch -DSOURCE="$checkout" -DTAG="$(git rev-parse HEAD)" -DSCE_HEADER_ONLY=ON
