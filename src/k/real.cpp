// Compiles K's other single calls with real arguments for every instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "k/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/k/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/kernels/one_call.ipp>
#include <sce/detail/k/real.ipp>
extern SCE_INSTANCE(extreme_debye<>);
#include <sce/detail/k/real/calls.ipp>
#include <sce/detail/k/hessian.ipp>
#include <sce/detail/k/real/sequence.ipp>
#include "calls/real.ipp"
// clang-format on

// For I at negative orders.
template unrounded<double> one_call<no_last_step<wants_derivative>>(double, double) noexcept;
template unrounded<double> past_the_map<no_last_step<wants_derivative>>(double, double,
                                                                        double) noexcept;
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
#include "calls/real_entry.hpp"

namespace sce::detail {

#define SCE_REAL_REST SCE_REAL_CALL
#include "k/functions.inc"

bool kernels::real_run(double v, double tail, double x, const real_terms& terms) noexcept {
  return SCE_BEST(real_run<real_terms>)(v, tail, x, terms);
}

}  // namespace sce::detail
#endif
