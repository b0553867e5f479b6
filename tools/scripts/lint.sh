#!/usr/bin/env bash
# Formatters, linters and type checks on all code. --fix applies the formatters instead.
set -euo pipefail
source tools/scripts/setup.sh
need git clang-format clang-tidy shellcheck
python_tools lint

files() { git ls-files --cached --others --exclude-standard "$@"; }

if [[ ${1:-} == --fix ]]; then
  files '*.cpp' '*.hpp' '*.ipp' '*.cu' '*.cuh' '*.c' '*.h' | xargs clang-format -i
  ruff check --fix-only --quiet
  ruff format --quiet
  exit
fi

files '*.cpp' '*.hpp' '*.ipp' '*.cu' '*.cuh' '*.c' '*.h' | xargs clang-format --dry-run --Werror
files dev .ci/run '*.sh' | xargs shellcheck --external-sources
ruff format --check --quiet
ruff check --quiet
mypy
python -m bindings --check

# Most of clang-tidy's time goes on Boost's headers, so it reads each folder as one unit. Only the
# kernels' AVX2 form is read: the others are the same source.
need libboost-dev libhwy-dev libbenchmark-dev libflint-arb-dev libeigen3-dev
rm -rf build/lint
mkdir -p build/lint
unit() {
  local name=$1 file count=0
  shift
  for file in "$@"; do
    echo "#define main main_$((count += 1))"
    echo "#include \"$PWD/$file\""
    echo "#undef main"
  done >"build/lint/$name.cpp"
}
mapfile -t tests < <(files 'test/*/*.cpp')
mapfile -t programs < <(files 'benchmark/*.cpp' 'examples/*.cpp' 'switches/*.cpp' 'tools/*.cpp' ':!*/maps/*')
# A fragment may be read only once, and an extern template must come before its instance.
mapfile -t kernels < <(files 'src/*.cpp' 'tools/reference/maps/*.cpp' ':!*/tables.cpp')
awk 'FNR == 1 && files[FILENAME]++ { nextfile }
     FNR == 1 { print "#undef HWY_TARGET_INCLUDE\n#undef SCE_NARROW_TARGETS\n#line 1 \"" FILENAME "\"" }
     { print (/^#include .*\.ipp/ && fragments[$0]++) ? "" : $0 }' \
  src/{k/real,methods/pair_calls,k/arrays}.cpp "${kernels[@]}" >build/lint/3-kernels.cpp
unit 1-test test/main.cpp "${tests[@]}"
unit 2-programs "${programs[@]}"
mapfile -t extension < <(files 'python/*.cpp')
unit 4-python "${extension[@]}"
read -r python_headers numpy_headers < <(python -c "import numpy, sysconfig; print(sysconfig.get_path('include'), numpy.get_include())")
printf '%s\n' build/lint/*.cpp | xargs -P "$(jobs_count)" -I UNIT clang-tidy --quiet UNIT -- \
  -std=c++17 -Iswitches/boost_math -Iinclude -Ipolicies -Isrc -Itools -Itest -Ibenchmark -isystem /usr/include/eigen3 \
  -isystem "$python_headers" -isystem "$numpy_headers" \
  -DSCE_TEST_DATA='""' -DSCE_SOURCE_DIR='""' -DSCE_TEST_THREADS=1 -DSCE_COPY='""' -DSCE_COPIES=1 \
  -DHWY_COMPILE_ONLY_STATIC -march=skylake -fno-caret-diagnostics
files '*.c' | xargs -I FILE clang-tidy --quiet FILE -- -std=c99 -Iinclude
echo "lint: clean"
