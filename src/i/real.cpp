// Compiles I's single calls with real arguments for every instruction set.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "i/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/i/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/kernels/one_call.ipp>
#include <sce/detail/k/real.ipp>
#include <sce/detail/k/real/calls.ipp>
// K's own file has these.
extern template unrounded<double> one_call<no_last_step<wants_derivative>>(double, double) noexcept;
extern template unrounded<double> past_the_map<no_last_step<wants_derivative>>(double, double, double) noexcept;
#include <sce/detail/cylinder/real.ipp>
#include <sce/detail/cylinder/extended.ipp>
#include <sce/detail/cylinder/real_run.ipp>
#include <sce/detail/i/real.ipp>
#include <sce/detail/i/calls.ipp>
#include "calls/real.ipp"
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"

namespace sce::detail {

#define SCE_REAL SCE_REAL_CALL
#include "i/functions.inc"

SCE_REAL_RUN(functions::cyl_bessel_i)

}  // namespace sce::detail
#endif
