// The automatic method: the compiled kernels for float and double, the generic methods otherwise.
#pragma once

#include <sce/detail/arithmetic/classify.hpp>
#include <sce/detail/engine/entry_points.hpp>
#include <sce/detail/front/largest_order.hpp>
#include <sce/detail/front/types.hpp>
#include <sce/policies/policy.hpp>

namespace SCE_DETAIL {

#if defined(SCE_HEADER_ONLY) && !defined(SCE_DETAIL_HEADER_KERNELS)
template <class T>
inline constexpr bool has_kernels = false;
#else
template <class T>
inline constexpr bool has_kernels = is_binary32_or_64<T>;
#endif

// Arrays and prepared orders have kernels in the library alone.
#ifdef SCE_HEADER_ONLY
inline constexpr bool is_linked = false;
#else
inline constexpr bool is_linked = true;
#endif

// Without kernels, float and double are computed in the next wider type, as Boost does.
template <class T>
using working_t = std::conditional_t<std::is_same_v<T, float>, double,
                                     std::conditional_t<std::is_same_v<T, double>, long double, T>>;

template <class T, class Policy>
inline constexpr precision precision_for = std::is_same_v<T, float> ||
                                                   (requested_bits<Policy> > 0 &&
                                                    requested_bits<Policy> <= single_precision_bits)
                                               ? precision::single
                                               : precision::full;

template <class T, class Policy>
effort<root_t<working_t<T>>> effort_for() {
  // Guard bits cover the terms after the first one dropped, and the cancellation in a series.
  constexpr int guard_bits = 6;
  const int wanted = requested_bits<Policy> > 0
                         ? std::min(requested_bits<Policy>, binary_digits<T>())
                         : binary_digits<T>();
  const int bits = std::min(wanted + guard_bits, binary_digits<working_t<T>>());
  return {ldexp(root_t<working_t<T>>(1), -bits), bmp::get_max_series_iterations<Policy>()};
}

// v - double(v), which is not zero only for an integer beyond 2^53.
template <class V>
SCE_DETAIL_ON_DEVICE double order_tail(const V& v) {
  if constexpr (std::is_integral_v<V> && sizeof(V) > 4) {
    if (v / (V{1} << 53) == 0) return 0;
    // Through memory, or x87's extra bits and a caller's -ffast-math would each skip a rounding.
    const V low = v % 2048;
    const volatile auto rounded = static_cast<double>(v);
    const volatile double gap = static_cast<double>(v - low) - rounded;
    return gap + static_cast<double>(low);
  } else {
    return 0;
  }
}

// method(v, z, effort) in the working type.
template <class Policy, class V, class Z, class Method>
auto by_generic_method(const V& v, const Z& z, const Method& method) {
  using T = real_t<Z>;
  using W = working_t<T>;
  const auto order = static_cast<W>(v);
  return in_safe_state_with_libm(is_moderate(order, z), [&] {
    return method(order, converted<W>(z), effort_for<T, Policy>());
  });
}

template <class Function, class T, class Wide, std::size_t Count>
SCE_DETAIL_INLINE answer_t<Function, T> narrowed_answer(const std::array<Wide, Count>& outputs) {
  return answer_of<Function, T>([&](std::size_t k) { return narrowed<T>(outputs[k]); });
}
template <class Function, class T>
SCE_DETAIL_INLINE T narrowed_answer(double f) {
  return narrowed<T>(f);
}

template <class Function, class Policy, class V, class T>
outcome<answer_t<Function, T>> generic_value(const V& v, const T& x) {
  if (!Function::accepts(static_cast<T>(v), x)) return {{}, false};
  const auto f = by_generic_method<Policy>(v, x, [](const auto& order, const auto&... rest) {
    if constexpr (Function::takes_plain_order && !carries_derivatives<promoted_t<V>>) {
      return Function::generic(root(order), rest...);
    } else {
      return Function::generic(order, rest...);
    }
  });
  return {narrowed_answer<Function, T>(outputs_of(f.value)), f.converged};
}

template <class Function, class Policy, class V, class T>
outcome<cartesian<T>> generic_value(const V& v, const cartesian<T>& z) {
  if (!Function::accepts(static_cast<T>(v), z)) return {{}, false};
  const cartesian<T> side = Function::is_mirrored ? z : cartesian<T>();
  const auto f = by_generic_method<Policy>(
      v, mirrored_as(z, side), [](const auto& order, const auto& at, const auto& limits) {
        const auto method = [&](const auto&... point) {
          return Function::generic(point..., limits);
        };
        if constexpr (takes_order(Function::takes)) {
          if (is_past_largest_order(order))
            return past_largest_order<Function>(order, true, at, method);
        }
        return method(order, at);
      });
  return {mirrored_as(narrowed<T>(f.value), side), f.converged};
}

// The kernels screen their own arguments at no cost, and answer NaN.
template <class Function, class Policy, class V, class T>
SCE_DETAIL_INLINE outcome<answer_t<Function, T>> kernel_value(const V& v, const T& x) {
  using entry = kernels::real_entry<Function>;
  const auto order = static_cast<double>(v);
  if constexpr (Function::needs_exact_order && std::is_integral_v<V> && sizeof(V) > 4) {
    const double tail = order_tail(v);
    if (tail != 0)
      return {narrowed_answer<Function, T>(entry::at_long_order(order, tail, x)), true};
  }
  return {narrowed_answer<Function, T>(entry::template call_at<precision_for<T, Policy>>(order, x)),
          true};
}

// NaN for a refusal. The parts come apart, or the common call would pass them through memory too.
template <class Function>
SCE_DETAIL_NOINLINE cartesian<double> kernel_past_largest_order(double v, bool is_exact_order,
                                                                double re, double im) {
  const auto kernel = [](double order, const cartesian<double>& z) -> outcome<cartesian<double>> {
    return {kernels::complex_entry<Function>::call(order, z.re, z.im), true};
  };
  return past_largest_order<Function>(v, is_exact_order, {re, im}, kernel).value;
}

template <class Function, class Policy, class V, class T>
SCE_DETAIL_INLINE outcome<cartesian<T>> kernel_value(const V& v, const cartesian<T>& z) {
  const auto order = static_cast<double>(v);
  const cartesian<double> f =
      SCE_DETAIL_UNLIKELY(is_past_largest_order(order))
          ? kernel_past_largest_order<Function>(order, order_tail(v) == 0, z.re, z.im)
          : kernels::complex_entry<Function>::call(order, z.re, z.im);
  return {narrowed<T>(f), true};
}

// Outside the function's domain the result is NaN, or has not converged.
template <class Function, class Policy, class V, class Z>
SCE_DETAIL_INLINE auto automatic_value(const V& v, const Z& z) {
  if constexpr (has_kernels<real_t<Z>>) {
#ifdef SCE_DETAIL_MAY_REORDER
    if (sums_are_reordered()) return generic_value<Function, Policy>(v, z);
#endif
    return kernel_value<Function, Policy>(v, z);
  } else {
    return generic_value<Function, Policy>(v, z);
  }
}

}  // namespace SCE_DETAIL
