#!/usr/bin/env bash
# Compiles the device code with nvcc and inspects it. No GPU is needed, and none is used.
set -euo pipefail
source tools/scripts/setup.sh
source tools/scripts/sources.sh
need_nvcc
build default sce
recent_boost
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

fail() {
  echo "device: $*" >&2
  exit 1
}

# With a user's flags. Any message but ptxas's report is a failure.
compile() {
  nvcc -std=c++17 -arch=sm_80 -Iinclude -Ipolicies "$@" >"$work/log" 2>&1 || fail "$(cat "$work/log")"
  if grep -i warning "$work/log"; then fail "nvcc warned"; fi
}

compile -DSCE_DETAIL_ALL_WARNINGS -Xptxas -v -c test/device/functions.cu -o "$work/functions.o"
(($(grep -c 'Compiling entry function' "$work/log") == 2 * $(grep -c ^SCE_KERNEL test/device/functions.cu))) || fail "a kernel is missing"
if grep 'spill stores' "$work/log" | grep -v ' 0 bytes spill stores, 0 bytes spill loads'; then fail "registers spill"; fi
echo "functions: no warning, no spill, and at most $(grep -oP 'Used \K\d+' "$work/log" | sort -n | tail -n 1) registers"

# Under -G nothing is removed, and a call through a pointer leaves the stack's size unknown.
compile -G -Xptxas -v -c test/device/functions.cu -o "$work/debug.o"
if grep -i 'statically determined' "$work/log"; then fail "a stack has no known size under -G"; fi
echo "debug build: every stack has a known size"

# expect KERNEL INSTRUCTION COUNT. ptxas may fuse an operation unless it names its rounding.
expect() {
  local count
  count=$(sed -n "/\.entry $1(/,/^}/p" "$work/exact.ptx" | grep -cE "^\s+$2\.f64" || true)
  ((count == $3)) || fail "$1 has $count of $2, not $3"
}
compile -ptx test/device/exact.cu -o "$work/exact.ptx"
expect exact_sum '(add|sub)\.rn' 6
expect exact_sum '(add|sub|fma\.rn)' 0
expect exact_product 'mul\.rn' 1
expect exact_product 'fma\.rn' 1
expect on_grid 'mul\.rn' 1
expect unguarded_product 'mul\.rn' 0
echo "exact: the sums and products survive"

library=(build/default/src/libsce.a -lhwy)
compile test/device/host_calls.cu "${library[@]}" -o "$work/linked"
"$work/linked" || fail "the host's calls are wrong"
compile -DSCE_HEADER_ONLY -isystem "$SCE_RECENT_BOOST" test/device/host_calls.cu -o "$work/header-only"
"$work/header-only" || fail "the host's header-only calls are wrong"
if (compile -DCOMPLEX_ON_DEVICE -c test/device/host_calls.cu -o "$work/refused.o") 2>/dev/null ||
  ! grep -q real_float_or_double_only "$work/log"; then
  fail "a complex call in device code should be refused"
fi
echo "host calls: right"

compile -isystem "$SCE_RECENT_BOOST" examples/matern_on_device.cu "${library[@]}" -o "$work/example"
"$work/example" || (($? == 77)) || fail "the example failed"
