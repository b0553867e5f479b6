// The single calls of the header-only form: the library's kernels, compiled with the caller's file.
#pragma once

#include <sce/detail/methods/headers.hpp>
#include <sce/detail/methods/solutions/entry.hpp>
#include <sce/detail/targets/header_targets.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/targets/header_core.ipp"
#include <sce/detail/targets/each_target.ipp>

namespace SCE_DETAIL::kernels {

template <class Function>
struct real_entry {
  template <precision Level>
  static SCE_DETAIL_INLINE result<Function::outputs> call_at(double v, double x) {
    constexpr bool full = Level == precision::full || !Function::has_single_precision;
    return SCE_DETAIL_BEST(real_kernel<Function, full>(v, x));
  }
  static SCE_DETAIL_INLINE result<Function::outputs> at_long_order(double v, double tail,
                                                                   double x) {
    return SCE_DETAIL_BEST(at_long_order<Function>(v, tail, x));
  }
};

template <class Function, class Enable>
complex_result<Function::outputs> complex_entry<Function, Enable>::call(double v, double re,
                                                                        double im) noexcept {
  return SCE_DETAIL_BEST(complex_call<Function>::at(v, re, im));
}

template <class Family>
bool real_run_entry<Family>::call(const cylinder_form& f, double v, double tail, double x,
                                  const real_terms& out) noexcept {
  return SCE_DETAIL_BEST(real_run<Family>::write(f, v, tail, x, out));
}

template <class Enable>
cartesian<double> solution_entry<Enable>::call(const cylinder_form& f, double v, double re,
                                               double im) noexcept {
  return SCE_DETAIL_BEST(solution_call(f, v, re, im));
}

template <class Enable>
bool complex_run_entry<Enable>::call(const cylinder_form& f, double v, double tail,
                                     cartesian<double> z, const complex_terms& out) noexcept {
  return SCE_DETAIL_BEST(complex_run<Enable>(f, v, tail, z, out));
}

}  // namespace SCE_DETAIL::kernels
