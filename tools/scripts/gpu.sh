#!/usr/bin/env bash
# gpu.sh [accuracy|python [FLAGS]]: builds for a CUDA GPU, and runs the result if there is one.
# Where Boost and Highway are installed, it needs no network.
set -euo pipefail
source tools/scripts/setup.sh
need_nvcc

# With no GPU, the code is built for the oldest architecture that the manual names.
if nvidia-smi --list-gpus >/dev/null 2>&1; then has_gpu=true; else has_gpu=false; fi
export CUDAARCHS=${CUDAARCHS:-$($has_gpu && echo native || echo 80)}

skip_without_a_gpu() {
  $has_gpu && return
  echo "gpu: everything was built, but there is no GPU, so nothing was run" >&2
  exit 77
}

case ${1:-} in
  accuracy)
    need libflint-arb-dev
    build gpu sce_gpu_accuracy -DSCE_BUILD_TOOLS=ON
    skip_without_a_gpu
    build/gpu/sce_gpu_accuracy "${@:2}"
    ;;
  python) # in the Python on the PATH, which has the frameworks and the package's build tools
    need g++ ninja-build libboost-dev libhwy-dev
    python3 -m pip install --quiet --disable-pip-version-check --no-deps --no-build-isolation --upgrade \
      --target build/gpu-python/site -C build-dir=build/gpu-python -C cmake.define.SCE_CUDA=ON .
    skip_without_a_gpu
    export PYTHONPATH=$PWD/build/gpu-python/site:$PYTHONPATH XLA_PYTHON_CLIENT_PREALLOCATE=false
    python3 -m pytest --quiet -p no:cacheprovider python/tests/test_gpu.py "${@:2}"
    python3 -m report.gpu_arrays
    ;;
  '')
    build gpu gpu
    skip_without_a_gpu
    ctest --test-dir build/gpu --output-on-failure --no-tests=error -R '^gpu'
    python3 -m report.gpu build/gpu/sce_gpu_benchmark
    ;;
  *)
    echo "usage: ./dev gpu [accuracy|python [FLAGS]]" >&2
    exit 2
    ;;
esac
