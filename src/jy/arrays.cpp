// Compiles the kernels of J and Y for real arrays for every instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "jy/arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/jy/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/cylinder/real.ipp>
#include <sce/detail/jy/real.ipp>
#include "arrays/sorting.ipp"
#include "arrays/real_drivers.ipp"
#include "jy/hankel_parts.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {

#define SCE_REAL SCE_REAL_ARRAYS
#include "jy/functions.inc"

}  // namespace sce::detail
#endif
