#!/usr/bin/env bash
# gpu.sh [accuracy [FLAGS]]: builds the programs for a CUDA GPU, and runs them if there is one.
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
  '')
    build gpu gpu
    skip_without_a_gpu
    ctest --test-dir build/gpu --output-on-failure --no-tests=error -R '^gpu'
    python3 -m report.gpu build/gpu/sce_gpu_benchmark
    ;;
  *)
    echo "usage: ./dev gpu [accuracy [FLAGS]]" >&2
    exit 2
    ;;
esac
