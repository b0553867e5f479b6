// The kernels that I, J and Y share, in the header-only form.
#pragma once

#include <sce/detail/cylinder/headers.hpp>
#include <sce/detail/k/in_header.hpp>

#define SCE_DETAIL_FRAGMENTS "sce/detail/cylinder/calls.ipp"
#include <sce/detail/kernels/each_target.ipp>

namespace SCE_DETAIL::kernels {

template <class Function>
struct complex_entry<Function, std::enable_if_t<(Function::sign != 0)>> {
  static SCE_DETAIL_INLINE cartesian<double> call(double v, double re, double im) {
    if (!Function::accepts(v, cartesian<double>(re, im))) return {NAN, NAN};
    return SCE_DETAIL_BEST(cylinder_call(Function::complex_form, v, re, im));
  }
};

template <class Function>
void run_entry<Function>::call(double v, double tail, double x, const real_terms& terms) noexcept {
  SCE_DETAIL_BEST(real_cylinder_run<Function>(v, tail, x, terms));
}
template <class Function>
void run_entry<Function>::call(double v, double tail, cartesian<double> z,
                               const complex_terms& terms) noexcept {
  SCE_DETAIL_BEST(cylinder_run(Function::complex_form, v, tail, z, terms));
}

}  // namespace SCE_DETAIL::kernels
