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
#include <sce/detail/expansions/interpolation.ipp>
#include "k/patches_of_one_order.ipp"
#include "arrays/chunk.ipp"
#include "arrays/sort.ipp"
#include "arrays/sort_keys.ipp"
#include "arrays/shared_lanes.ipp"
#include "arrays/by_element.ipp"
#include "k/matern_arrays.ipp"
#include "arrays/one_order.ipp"
#include "arrays/prepare.ipp"
#include "k/matern_table.ipp"
#include "arrays/real.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {

#define SCE_COMPLEX(Function)
#define SCE_REAL(Function)                                                                 \
  template <>                                                                              \
  const kernels::array_kernels& kernels::array_entry<Function, false>::chosen() noexcept { \
    return *SCE_BEST(array_kernels_of<Function>);                                          \
  }
#include "k/functions.inc"

}  // namespace sce::detail
#endif
