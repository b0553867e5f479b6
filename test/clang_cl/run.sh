#!/usr/bin/env bash
# Compiles the library and two programs with Zig's Clang in MSVC mode, for x86_64-pc-windows-msvc.
# Nothing is linked or run.
set -euo pipefail
source tools/scripts/setup.sh
source tools/scripts/sources.sh
need cmake ninja-build file
python_tools zig
highway_source
recent_boost

work=$PWD/build/clang-cl
zig=$(python -c 'import ziglang; print(ziglang.__path__[0])')
mkdir -p "$work"
compiler=("$zig/zig" clang --driver-mode=cl --target=x86_64-pc-windows-msvc /X /permissive-
  "/imsvc$zig"/lib/{libcxx/include,libcxxabi/include,include,libc/include/any-windows-any})
# MSVC's limits on nested blocks and on the steps of a constant expression.
limits="/clang:-fbracket-depth=100 /clang:-fconstexpr-steps=100000"
# CMake wants each tool to be one file.
printf '#!/bin/sh\nexec %s "$@"\n' "${compiler[*]}" >"$work/clang-cl"
printf '#!/bin/sh\nexec %s lib "$@"\n' "$zig/zig" >"$work/lib"
chmod +x "$work"/{clang-cl,lib}

cmake -S test/clang_cl -B "$work/build" -G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_SYSTEM_NAME=Windows \
  -DCMAKE_SYSTEM_PROCESSOR=AMD64 -DCMAKE_{C,CXX}_COMPILER="$work/clang-cl" -DCMAKE_AR="$work/lib" \
  -DCMAKE_TRY_COMPILE_TARGET_TYPE=STATIC_LIBRARY \
  -DCMAKE_CXX_FLAGS="/EHsc /FI$PWD/test/clang_cl/standard_library.hpp $limits" \
  -DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON -DFETCHCONTENT_SOURCE_DIR_HIGHWAY="$SCE_HIGHWAY_SOURCE" \
  -DBoost_INCLUDE_DIR="$SCE_RECENT_BOOST" >/dev/null
cmake --build "$work/build" --parallel "$(jobs_count)" --target sce sce_amos_routines linked header_only -- -k 0 >&2
find "$work/build" -name 'demo.cpp.obj' -exec file {} + | grep -o 'amd64 COFF object'
