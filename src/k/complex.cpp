// Compiles K's single calls with complex arguments for every instruction set.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "k/complex.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target
#include <hwy/highway.h>

#include <sce/detail/k/headers.hpp>

#include "kernel_tables.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {
// clang-format off
#include "lanes/target.ipp"
#include <sce/detail/k/complex.ipp>
#include <sce/detail/k/complex/calls.ipp>
// clang-format on
SCE_INSTANCE(pair_on_the_map<>);
SCE_INSTANCE(full_saddle<>);
}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {

template <class Function>
cartesian<double> kernels::complex_entry<Function>::call(double v, double re, double im) noexcept {
  return SCE_BEST(complex_call<Function>)(v, re, im);
}

template <class Function>
cartesian<double> kernels::complex_entry<Function>::off_the_map(double v, double re,
                                                                double im) noexcept {
  return SCE_BEST_NARROW(off_the_map<Function>)(v, re, im);
}

#define SCE_COMPLEX(Function) template struct kernels::complex_entry<Function>;
#include "k/functions.inc"

void kernels::complex_run(double v, cartesian<double> z, const complex_terms& terms) noexcept {
  SCE_BEST_NARROW(complex_run<complex_terms>)(v, z, terms);
}

}  // namespace sce::detail
#endif
