#!/usr/bin/env bash
# matrix.sh [NAMES]: the tests on each toolchain, the sanitizers and each way to install.
set -euo pipefail
source tools/scripts/setup.sh
source tools/scripts/sources.sh
source tools/scripts/python.sh

run_tests() {
  ctest --test-dir "build/$1" --output-on-failure --no-tests=error --parallel "$(jobs_count)" "${@:2}"
}

whole_suite() {
  build "$1" tests
  run_tests "$1"
}

under_flags() {
  build "$1" sce_test_flags
  run_tests "$1" -R '^flags'
}

# cross NAME PACKAGES: the suite for another system, with Highway built from its source.
cross() {
  need "${@:2}"
  highway_source
  boost_alone
  whole_suite "$1"
}

# newer_clang NAME VERSION TARGET [CMAKE FLAGS]: builds in build/NAME, under a user's flags too.
newer_clang() {
  need "clang-$2"
  configure default -B "build/$1" "-DCMAKE_CXX_COMPILER=clang++-$2" -DSCE_WERROR=ON -DSCE_TEST_FLAGS=ON "${@:4}"
  cmake --build "build/$1" --parallel "$(jobs_count)" --target "$3" -- -k 0 >&2
}

(($# > 0)) || set -- gcc clang clang-19 clang-22 recent-boost header-only clang-header-only \
  clang-19-header-only clang-22-header-only device gpu debian13 aarch64 i686 armhf armhf-header-only mingw \
  macos clang-cl asan tsan consumers builds new-family python-frameworks python-installs python-numpy python-scipy \
  python-free-threaded unedited
for name in "$@"; do
  echo "== $name"
  case $name in
    gcc)
      build default tests -DSCE_WERROR=ON
      run_tests default
      ;;
    clang)
      need clang libc++-dev libc++abi-dev
      whole_suite clang
      ;;
    recent-boost)
      recent_boost
      whole_suite recent-boost
      ;;
    header-only) whole_suite header-only ;;
    header-only-flags) under_flags header-only ;;
    clang-header-only)
      need clang
      under_flags clang-header-only
      ;;
    clang-19 | clang-22)
      newer_clang "$name" "${name#clang-}" tests
      run_tests "$name"
      ;;
    clang-19-header-only | clang-22-header-only)
      newer_clang "$name" "${name//[^0-9]/}" sce_test_flags -DSCE_HEADER_ONLY=ON
      run_tests "$name" -R '^flags'
      ;;
    device) test/device/run.sh ;;
    gpu) # each exits with 77 once it is built, if there is no GPU
      ./dev gpu || (($? == 77))
      python_tools python
      ./dev gpu python || (($? == 77))
      ;;
    aarch64)
      need g++-aarch64-linux-gnu qemu-user
      aarch64_highway
      whole_suite aarch64
      ;;
    debian13)
      debian13_root
      mkdir -p build/debian13/sce
      git ls-files --cached --others --exclude-standard | tar -c -T - | tar -x -C build/debian13/sce
      chroot build/debian13 /sce/dev matrix gcc
      ;;
    i686) cross i686 g++-i686-linux-gnu ;;
    armhf | armhf-header-only) cross "$name" g++-arm-linux-gnueabihf qemu-user ;;
    mingw)
      export WINEPREFIX=$PWD/build/wine WINEDEBUG=-all
      need wine wine64
      mkdir -p build
      wine wineboot --init  # or the first two tests would race to do it
      cross mingw g++-mingw-w64-x86-64-posix
      ;;
    macos) test/macos/run.sh ;;
    clang-cl) test/clang_cl/run.sh ;;
    asan)
      need clang libclang-rt-dev
      build asan sce_test_memory
      run_tests asan -R '^memory'
      ;;
    asan-avx2)
      need clang libclang-rt-dev
      build asan-avx2 sce_test_memory
      run_tests asan-avx2 -R '^memory.AVX2'
      ;;
    tsan)
      need clang libclang-rt-dev
      build tsan sce_test_threads
      run_tests tsan -R '^threads'
      ;;
    consumers) test/consumers/run.sh ;;
    builds) test/consumers/builds.sh ;;
    new-family) test/new_family/run.sh ;;
    unedited) test/unedited/run.sh ;;
    python-frameworks)
      install_package
      python_tools frameworks
      python -c 'import torch'  # or its tests would be skipped
      test_package python
      ;;
    python-installs)
      install_package
      every_way_to_install
      ;;
    python-numpy)
      install_package
      test_on_each_numpy
      ;;
    python-scipy)
      install_package
      test_as_scipy python
      ;;
    python-free-threaded) test_free_threaded ;;
    *)
      echo "no such entry in the matrix: $name" >&2
      exit 2
      ;;
  esac
done
echo "matrix: passed: $*"
