// Compiles the single calls of J and Y with real arguments for every instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "jy/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/jy/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/kernels/one_call.ipp>
#include <sce/detail/cylinder/real.ipp>
#include <sce/detail/cylinder/extended.ipp>
#include <sce/detail/cylinder/real_run.ipp>
#include <sce/detail/jy/real.ipp>
#include <sce/detail/jy/calls.ipp>
#include "calls/real.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"

namespace sce::detail {

#define SCE_REAL SCE_REAL_CALL
#include "jy/functions.inc"

SCE_REAL_CALL(functions::hankel_parts<false>)
SCE_REAL_CALL(functions::hankel_parts<true>)
SCE_REAL_CALL(functions::spherical_part<kind::first>)
SCE_REAL_CALL(functions::spherical_part<kind::second>)
SCE_REAL_RUN(functions::cyl_bessel_j)
SCE_REAL_RUN(functions::cyl_neumann)

}  // namespace sce::detail
#endif
