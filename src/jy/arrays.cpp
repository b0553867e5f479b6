// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Compiles the family's kernels for real arrays for each instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "jy/arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/targets/jy_headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/jy/real.ipp>
#include "arrays/sorting.ipp"
#include "arrays/real_drivers.ipp"
#include "jy/arrays.ipp"
SCE_INSTANCE(kernels_of_parts<functions::cyl_hankel_1>);
SCE_INSTANCE(kernels_of_parts<functions::cyl_hankel_1_scaled>);
SCE_INSTANCE(kernels_of_parts<functions::cyl_hankel_1_prime>);
SCE_INSTANCE(kernels_of_parts<functions::cyl_hankel_2>);
SCE_INSTANCE(kernels_of_parts<functions::cyl_hankel_2_scaled>);
SCE_INSTANCE(kernels_of_parts<functions::cyl_hankel_2_prime>);
SCE_INSTANCE(kernels_of_parts<functions::sph_hankel_1>);
SCE_INSTANCE(kernels_of_parts<functions::sph_hankel_2>);
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE

namespace sce::detail {
#define SCE_REAL SCE_REAL_ARRAYS
#include "jy/functions.inc"

SCE_PAIR_ROWS(functions::cyl_bessel_j)
SCE_PAIR_ROWS(functions::cyl_neumann)
SCE_PAIR_ROWS(functions::sph_bessel)
SCE_PAIR_ROWS(functions::sph_neumann)
}  // namespace sce::detail
#endif
