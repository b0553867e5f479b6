// Compiles the real kernels for every instruction set, and sends each call to the best one.
#include "targets.hpp"

#define HWY_TARGET_INCLUDE "drivers/real.cpp"
#include <hwy/foreach_target.h>  // includes this file again for each target

#include "drivers/dispatch.hpp"
#include "drivers/kernel_tables.hpp"
#include "drivers/scalar-inl.hpp"
#include "drivers/sequence-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

const char* instruction_set() { return hwy::TargetName(HWY_TARGET); }

template <class T>
HWY_FLATTEN void real_run(double v, double excess, double x, kernels::run<T> terms) {
  const word order(v, excess);
  const real_parts<double> k = parts_at<wants_derivative>(order, x);
  const binary_word<double> value = with_scale<true>(k.value, k);
  const std::int64_t shift = decomposed(rounded(value.significand)).exponent;
  const extended<word> first = {scaled_by(renormalized(value.significand), -shift),
                                value.exponent + shift};
  const extended<word> ratio =
      v >= 0 ? extended<word>{ratio_of(k, v, x), k.derivative_exponent} : general_ratio(order, x);
  const binary_form<double> split = decomposed(x);
  write_run<rising_orders<double>, word>(
      order, first, {first.significand * ratio.significand, first.exponent + ratio.exponent},
      {reciprocal(split.significand), 1 - split.exponent}, terms);
}

template <quantity Q>
constexpr std::array<real_kernel, 2> both_accuracies() {
  if constexpr (Q == quantity::matern_complement) {
    return {one_matern_complement, one_matern_complement};
  } else {
    return {one_call<real_function<Q>>, one_call<coarse<real_function<Q>>>};
  }
}

// The Matern functions do not feel an order's last bits.
template <quantity Q>
double with_excess_order(double v, [[maybe_unused]] double excess, double x) noexcept {
  if constexpr (is_matern(Q)) {
    return both_accuracies<Q>()[0](v, x);
  } else {
    return at_long_order<real_function<Q>>(v, excess, x);
  }
}

template <std::size_t... Q>
constexpr real_kernel_table table_of(std::index_sequence<Q...> /*unused*/) {
  return {instruction_set,
          {both_accuracies<quantity(Q)>()...},
          {with_excess_order<quantity(Q)>...},
          one_call<real_function<quantity::log_gradient>>,
          one_matern_gradient,
          real_run<double>,
          real_run<float>};
}

const real_kernel_table* real_kernels() {
  static constexpr real_kernel_table table =
      table_of(std::make_index_sequence<single_quantities>());
  return &table;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();

#if HWY_ONCE
namespace sce::detail {
namespace {

HWY_NOINLINE double first_call(quantity q, accuracy a, double v, double x) noexcept {
  return scalar_kernel(q, a)(v, x);
}

}  // namespace

const real_kernel_table* best_real_kernels() { return SCE_CALL_BEST(real_kernels); }

real_kernel scalar_kernel(quantity q, accuracy a) noexcept {
  return kernel_in(real_dispatcher::table(), q, a);
}

gradient_kernel scalar_gradient(quantity q) noexcept {
  const real_kernel_table& table = real_dispatcher::table();
  return q == quantity::log_gradient ? table.log_gradient : table.matern_gradient;
}

const char* kernels::instruction_set() noexcept {
  return real_dispatcher::table().instruction_set();
}

double kernels::real(quantity q, accuracy a, double v, double x) noexcept {
  // A tail call either way, so that this function needs no frame.
  const real_kernel_table* known = real_dispatcher::table_if_known();
  return known != nullptr ? kernel_in(*known, q, a)(v, x) : first_call(q, a, v, x);
}

double kernels::real_at_long_order(quantity q, double v, double excess, double x) noexcept {
  return real_dispatcher::table().at_long_order[static_cast<std::size_t>(q)](v, excess, x);
}

gradient<double> kernels::real_gradient(quantity q, double v, double x) noexcept {
  const std::array<double, 3> g = scalar_gradient(q)(v, x);
  return {g[0], g[1], g[2]};
}

void kernels::real_run(double v, double excess, double x, run<double> terms) noexcept {
  real_dispatcher::table().double_run(v, excess, x, terms);
}

void kernels::real_run(double v, double excess, double x, run<float> terms) noexcept {
  real_dispatcher::table().float_run(v, excess, x, terms);
}

}  // namespace sce::detail
#endif
