// Sends a call with a complex argument to the best instruction set's kernel. A family's source file
// includes this after its kernels, and names each function in SCE_COMPLEX_CALL.
#pragma once

namespace sce::detail {

template <class Function, class Enable>
kernels::complex_result<Function::outputs> kernels::complex_entry<Function, Enable>::call(
    double v, double re, double im) noexcept {
  return SCE_BEST(complex_call<Function>::at)(v, re, im);
}

template <class Function, class Enable>
cartesian<double> kernels::complex_entry<Function, Enable>::at_extreme_point(double v, double re,
                                                                             double im) noexcept {
  return SCE_BEST_NARROW(complex_call<Function>::at_extreme_point)(v, re, im);
}

#define SCE_COMPLEX_CALL(Function)                                                            \
  template kernels::complex_result<Function::outputs> kernels::complex_entry<Function>::call( \
      double, double, double) noexcept;

}  // namespace sce::detail
