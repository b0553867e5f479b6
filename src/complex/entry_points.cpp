// Compiles the complex kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "complex/entry_points.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include <sce/detail/arithmetic/host_state.hpp>

#include "complex/functions-inl.hpp"
#include "complex/kernel_table.hpp"
#include "dispatch.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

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
