// Compiles the drivers that all real arrays share, for every instruction set.
#define SCE_OWNS_SHARED
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "arrays/drivers.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/kernels/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include "arrays/sorting.ipp"
#include "arrays/real_drivers.ipp"
#include "arrays/octaves.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
