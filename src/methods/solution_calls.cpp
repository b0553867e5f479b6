// Compiles the single calls of I, J, Y and the Hankel functions at a complex argument, and the runs
// of every family there.
#define SCE_NARROW_TARGETS
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "methods/solution_calls.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/methods/headers.hpp>
#include <sce/detail/methods/solutions/entry.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/targets/methods.ipp>
#include <sce/detail/targets/complex_core.ipp>
#include <sce/detail/targets/complex_calls.ipp>
#include "methods/shared_calls.ipp"
#include <sce/detail/methods/runs/steps.ipp>
#include <sce/detail/methods/runs/complex.ipp>
// clang-format on
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {

template <class Enable>
cartesian<double> kernels::solution_entry<Enable>::call(const cylinder_form& f, double v, double re,
                                                        double im) noexcept {
  return SCE_BEST(solution_call)(f, v, re, im);
}

template <class Enable>
bool kernels::complex_run_entry<Enable>::call(const cylinder_form& f, double v, double tail,
                                              cartesian<double> z,
                                              const complex_terms& out) noexcept {
  return SCE_BEST(complex_run<>)(f, v, tail, z, out);
}

template struct kernels::complex_run_entry<>;
template struct kernels::solution_entry<>;

}  // namespace sce::detail
#endif
