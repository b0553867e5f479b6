// Compiles the lanes that I, J, Y and the Hankel functions share at complex arguments, for every
// instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "methods/solution_lanes.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/methods/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/complex_core.ipp>
#include "arrays/sorting.ipp"
#include "arrays/complex.ipp"
#include "methods/shared_lanes.ipp"
#if SCE_HAS_LANES
SCE_SOLUTION_LANES();
#endif
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
