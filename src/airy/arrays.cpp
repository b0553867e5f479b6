// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's kernels for real arrays for each instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "airy/arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/airy_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/airy/real.ipp>
#include "arrays/sorting.ipp"
#include "arrays/real_drivers.ipp"
#include "airy/arrays.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace sce::detail {
#define SCE_REAL SCE_REAL_ARRAYS
#include "airy/functions.inc"

}  // namespace sce::detail
#endif
