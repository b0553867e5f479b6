// Compiles the drivers that all real arrays share, for every instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "arrays/drivers.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/engine/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include "arrays/sorting.ipp"
#include "arrays/real_drivers.ipp"
#include "arrays/octaves.ipp"
SCE_REAL_DRIVERS();
#if SCE_HAS_LANES
SCE_REAL_SORTS();
#endif
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
