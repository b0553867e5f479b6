// Compiles K's kernels for real arrays for every instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "k/arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/k/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/k/real.ipp>
#include "k/patches_of_one_order.ipp"
#include "arrays/sorting.ipp"
#include "arrays/real_drivers.ipp"
#include "k/matern_arrays.ipp"
#include "k/matern_table.ipp"
#include "k/hessian_tables.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {

#define SCE_REAL SCE_REAL_ARRAYS
#include "k/functions.inc"

}  // namespace sce::detail
#endif
