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
cartesian<double> complex_entry<Function, Enable>::call(double v, double re, double im) noexcept {
  return SCE_DETAIL_BEST(complex_call<Function>::at(v, re, im));
}

template <class Function, class Z, class Enable>
bool run_entry<Function, Z, Enable>::call(double v, double tail, Z z, const terms& out) noexcept {
  if constexpr (is_cartesian<Z>) {
    return SCE_DETAIL_BEST(complex_run<Function>::write(v, tail, z, out));
  } else {
    return SCE_DETAIL_BEST(real_run<Function>::write(v, tail, z, out));
  }
}

template <class Enable>
cartesian<double> solution_entry<Enable>::call(const cylinder_form& f, double v, double re,
                                               double im) noexcept {
  return SCE_DETAIL_BEST(solution_call(f, v, re, im));
}

template <class Enable>
void solution_entry<Enable>::run(const cylinder_form& f, double v, double tail, cartesian<double> z,
                                 const complex_terms& terms) noexcept {
  SCE_DETAIL_BEST(solution_run(f, v, tail, z, terms));
}

}  // namespace SCE_DETAIL::kernels
