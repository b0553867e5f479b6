// Compiles the complex kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "drivers/complex.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include <sce/detail/arithmetic/host_state.hpp>

#include "drivers/dispatch.hpp"
#include "drivers/kernel_tables.hpp"
#include "drivers/sequence-inl.hpp"
#include "regions/complex-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <bool Next>
HWY_NOINLINE HWY_FLATTEN complex_parts outlined_parts(double v, const complex& z) {
  return complex_parts_at<Next>(v, z);
}

// The finishes are those of the generic methods.
template <quantity Q>
HWY_FLATTEN complex complex_function(double v, complex z) {
  const double order = std::abs(v);
  const complex_parts parts = Q == quantity::value ? complex_parts_at<false>(order, z)
                                                   : outlined_parts<Q == quantity::prime>(order, z);
  const outcome<complex> k = finish<Q, kernel_math>(parts, order, z);
  return k.converged ? k.value : complex(NAN, NAN);
}

template <class T>
HWY_FLATTEN void complex_run(double v, complex z, kernels::run<std::complex<T>> terms) {
  const complex_parts k = outlined_parts<true>(v, z);
  const common_factor<kernel_math, complex> factor(k, z);
  const complex_word common = widened<word>(factor.reliable(k) ? factor.significand : complex(NAN));
  const int shift = kernel_math::exponent(magnitude(z));
  const complex_word two_over_z = twice_inverse(kernel_math::scale(z, -shift));
  const complex_word value = widened<word>(k.value) * common;
  const complex_word next =
      (widened<word>(k.next) * common + value * word(k.reduction)) * two_over_z;
  write_run<compensated_recurrence, complex_word>(word(v), {value, factor.exponent},
                                                  {next, factor.exponent - shift - 1},
                                                  {two_over_z, -shift}, terms);
}

const complex_kernel_table* complex_kernels() {
  static constexpr complex_kernel_table table = {
      {complex_function<quantity::value>, complex_function<quantity::scaled>,
       complex_function<quantity::prime>, complex_function<quantity::log>},
      complex_run<double>,
      complex_run<float>};
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

HWY_EXPORT(complex_kernels);
const complex_kernel_table* best_complex_kernels() {
  return HWY_DYNAMIC_DISPATCH(complex_kernels)();
}
using complex_dispatcher = dispatcher<complex_kernel_table, best_complex_kernels>;

}  // namespace

cartesian<double> kernels::complex(quantity q, double v, cartesian<double> z) noexcept {
  const auto function = complex_dispatcher::table().functions[static_cast<std::size_t>(q)];
  return unseen(is_moderate(v, z), [=] { return function(v, z); });
}

void kernels::complex_run(double v, cartesian<double> z, run<std::complex<double>> terms) noexcept {
  complex_dispatcher::table().double_run(v, z, terms);
}

void kernels::complex_run(double v, cartesian<double> z, run<std::complex<float>> terms) noexcept {
  complex_dispatcher::table().float_run(v, z, terms);
}

}  // namespace sce::detail
#endif
