#!/usr/bin/env bash
# run.sh [PROCESSORS]: builds the library and a program for macOS, with the Clang, the libc++ and the
# system's headers that Zig carries. Nothing is run.
set -euo pipefail
source tools/scripts/setup.sh
source tools/scripts/sources.sh
need cmake ninja-build file
python_tools zig
highway_source
recent_boost

(($# > 0)) || set -- aarch64 x86_64
for processor in "$@"; do
  work=$PWD/build/macos-$processor
  mkdir -p "$work"
  # CMake wants each tool to be one file.
  for tool in "cc -target $processor-macos" "c++ -target $processor-macos" ar ranlib; do
    printf '#!/bin/sh\nexec %s -m ziglang %s "$@"\n' "$(command -v python)" "$tool" >"$work/${tool%% *}"
    chmod +x "$work/${tool%% *}"
  done
  cmake -S test/macos -B "$work/build" -G Ninja -DCMAKE_BUILD_TYPE=Release -DCMAKE_SYSTEM_NAME=Darwin \
    -DCMAKE_SYSTEM_PROCESSOR="$processor" -DCMAKE_C_COMPILER="$work/cc" -DCMAKE_CXX_COMPILER="$work/c++" \
    -DCMAKE_AR="$work/ar" -DCMAKE_RANLIB="$work/ranlib" \
    -DCMAKE_DISABLE_FIND_PACKAGE_hwy=ON -DFETCHCONTENT_SOURCE_DIR_HIGHWAY="$SCE_HIGHWAY_SOURCE" \
    -DBoost_INCLUDE_DIR="$SCE_RECENT_BOOST" >/dev/null
  cmake --build "$work/build" --parallel "$(jobs_count)" --target demo -- -k 0 >&2
  file "$work/build/demo" | grep -o "Mach-O 64-bit ${processor/aarch64/arm64} executable"
done
