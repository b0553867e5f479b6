// Compiles the real kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "real/entry_points.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include "dispatch.hpp"
#include "real/functions-inl.hpp"
#include "real/kernel_table.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

const char* instruction_set() { return hwy::TargetName(HWY_TARGET); }

template <quantity Q>
inline constexpr std::array<double (*)(double, double) noexcept, 2> both_accuracies = {
    real_function<Q, accuracy::fine>,
    real_function<Q, request_for<Q, accuracy::coarse>::fine ? accuracy::fine : accuracy::coarse>};

const real_kernel_table* real_kernels() {
  static constexpr real_kernel_table table = {
      instruction_set,
      {both_accuracies<quantity::value>, both_accuracies<quantity::scaled>,
       both_accuracies<quantity::prime>, both_accuracies<quantity::log>,
       both_accuracies<quantity::ratio>, both_accuracies<quantity::order_derivative>,
       both_accuracies<quantity::matern>},
      {real_at_long_order<quantity::value>, real_at_long_order<quantity::scaled>,
       real_at_long_order<quantity::prime>, real_at_long_order<quantity::log>,
       real_at_long_order<quantity::ratio>, real_at_long_order<quantity::order_derivative>},
      gradient,
      real_run<double>,
      real_run<float>};
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

HWY_EXPORT(real_kernels);
const real_kernel_table* best_real_kernels() { return HWY_DYNAMIC_DISPATCH(real_kernels)(); }
using real_dispatcher = dispatcher<real_kernel_table, best_real_kernels>;

double call(const real_kernel_table& table, quantity q, accuracy a, double v, double x) noexcept {
  return table.functions[static_cast<std::size_t>(q)][static_cast<std::size_t>(a)](v, x);
}

HWY_NOINLINE double first_call(quantity q, accuracy a, double v, double x) noexcept {
  return in_private_state([=] { return call(real_dispatcher::table(), q, a, v, x); });
}

}  // namespace

const char* kernels::instruction_set() noexcept {
  return real_dispatcher::table().instruction_set();
}

double kernels::real(quantity q, accuracy a, double v, double x) noexcept {
  // A tail call either way, so that this function needs no frame.
  const real_kernel_table* known = real_dispatcher::table_if_known();
  return known != nullptr && rounds_to_nearest() ? call(*known, q, a, v, x)
                                                 : first_call(q, a, v, x);
}

double kernels::real_at_long_order(quantity q, double v, double excess, double x) noexcept {
  if (q == quantity::matern) return real(q, accuracy::fine, v, x);  // it barely depends on v
  return in_private_state([=] {
    return real_dispatcher::table().at_long_order[static_cast<std::size_t>(q)](v, excess, x);
  });
}

log_gradient<double> kernels::gradient(double v, double x) noexcept {
  return unseen(true, [=] { return real_dispatcher::table().gradient(v, x); });
}

void kernels::real_run(double v, double excess, double x, run<double> terms) noexcept {
  real_dispatcher::table().double_run(v, excess, x, terms);
}

void kernels::real_run(double v, double excess, double x, run<float> terms) noexcept {
  real_dispatcher::table().float_run(v, excess, x, terms);
}

}  // namespace sce::detail
#endif
