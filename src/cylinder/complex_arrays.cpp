// Compiles the kernels of I, J, Y and Hankel's functions for complex arrays for every instruction
// set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "cylinder/complex_arrays.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/i/headers.hpp>
#include <sce/detail/jy/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/k/complex.ipp>
#include <sce/detail/cylinder/complex.ipp>
#include "arrays/sorting.ipp"
#include "arrays/complex.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {

#define SCE_COMPLEX SCE_COMPLEX_ARRAYS
#include "i/functions.inc"
#define SCE_COMPLEX SCE_COMPLEX_ARRAYS
#include "jy/functions.inc"

}  // namespace sce::detail
#endif
