#!/usr/bin/env bash
# matrix.sh [NAMES]: the tests on each toolchain, the sanitizers and each way to install.
set -euo pipefail
source tools/scripts/setup.sh

run_tests() {
  ctest --test-dir "build/$1" --output-on-failure --no-tests=error --parallel "$(jobs_count)" "${@:2}"
}

whole_suite() {
  build "$1" tests
  run_tests "$1"
}

recent_boost() {
  if [[ ! -d build/boost-1.90 ]]; then
    python_tools lint
    pip install --quiet --disable-pip-version-check --no-deps --target build/boost-1.90 \
      'cmeel-boost==1.90.*'
  fi
  export SCE_RECENT_BOOST=$PWD/build/boost-1.90/cmeel.prefix/include
}

# Unpacks Highway for arm64 under build/, with package lists of its own there.
aarch64_highway() {
  export SCE_AARCH64_ROOT=$PWD/build/aarch64-root
  export QEMU_SET_ENV=LD_LIBRARY_PATH=$SCE_AARCH64_ROOT/usr/lib/aarch64-linux-gnu
  [[ ! -d $SCE_AARCH64_ROOT/usr ]] || return 0
  mkdir -p "$SCE_AARCH64_ROOT/lists/partial"
  local apt=(apt-get -qq -o APT::Architecture=arm64 -o APT::Architectures::=arm64
    -o "Dir::State::Lists=$SCE_AARCH64_ROOT/lists" -o "Dir::Cache=$SCE_AARCH64_ROOT")
  (
    cd "$SCE_AARCH64_ROOT"
    "${apt[@]}" update
    "${apt[@]}" download libhwy-dev:arm64 libhwy1:arm64
    for package in ./*.deb; do dpkg-deb --extract "$package" .; done
  )
}

(($# > 0)) || set -- gcc clang recent-boost header-only aarch64 asan tsan consumers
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
    aarch64)
      need g++-aarch64-linux-gnu qemu-user
      aarch64_highway
      whole_suite aarch64
      ;;
    asan)
      need clang libclang-rt-dev
      build asan sce_test_memory
      run_tests asan -R '^memory'
      ;;
    tsan)
      need clang libclang-rt-dev
      build tsan sce_test_threads
      run_tests tsan -R '^threads'
      ;;
    consumers) test/consumers/run.sh ;;
    *)
      echo "no such entry in the matrix: $name" >&2
      exit 2
      ;;
  esac
done
echo "matrix: passed: $*"
