// The automatic method: the compiled kernels for float and double, the generic methods otherwise.
#pragma once

#include <sce/detail/expansions/scaled_pair.hpp>
#include <sce/detail/front/classify.hpp>
#include <sce/detail/front/types.hpp>
#include <sce/detail/kernels/entry_points.hpp>
#include <sce/policies/policy.hpp>

namespace sce::detail {

#ifdef SCE_HEADER_ONLY
template <class T>
inline constexpr bool has_kernels = false;
#else
template <class T>
inline constexpr bool has_kernels = is_binary32_or_64<T>;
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
double order_tail(const V& v) {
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
  return unseen_with_libm(is_moderate(order, z),
                          [&] { return method(order, converted<W>(z), effort_for<T, Policy>()); });
}

template <class T, class Wide>
SCE_DETAIL_INLINE gradient<T> narrowed(const gradient<Wide>& g) {
  return {narrowed<T>(g.value), narrowed<T>(g.dv), narrowed<T>(g.dx)};
}
template <class T>
SCE_DETAIL_INLINE gradient<T> narrowed(const std::array<double, 3>& g) {
  return {narrowed<T>(g[0]), narrowed<T>(g[1]), narrowed<T>(g[2])};
}

template <class Function, class Policy, class V, class T>
SCE_DETAIL_INLINE outcome<answer_t<Function, T>> automatic_value(const V& v, const T& x) {
  if constexpr (has_kernels<T>) {
    using entry = kernels::real_entry<Function>;
    const double tail = Function::needs_exact_order ? order_tail(v) : 0;
    const auto order = static_cast<double>(v);
    return {narrowed<T>(tail == 0 ? entry::call(precision_for<T, Policy>, order, x)
                                  : entry::at_long_order(order, tail, x)),
            true};
  } else {
    const auto f = by_generic_method<Policy>(v, x, [](const auto& order, const auto&... rest) {
      if constexpr (Function::takes_plain_order && !carries_derivatives<promoted_t<V>>) {
        return Function::generic(root(order), rest...);
      } else {
        return Function::generic(order, rest...);
      }
    });
    return {narrowed<T>(f.value), f.converged};
  }
}

template <class Function, class Policy, class V, class T>
outcome<cartesian<T>> automatic_value(const V& v, const cartesian<T>& z) {
  if constexpr (has_kernels<T>) {
    const auto f =
        kernels::complex_entry<Function>::call(static_cast<double>(v), converted<double>(z));
    // An order that a double cannot hold leaves only an overflow or an underflow certain.
    return {narrowed<T>(f), order_tail(v) == 0 || !is_normal(f)};
  } else {
    const auto f = by_generic_method<Policy>(
        v, z, [](const auto&... all) { return Function::generic(all...); });
    return {narrowed<T>(f.value), f.converged};
  }
}

}  // namespace sce::detail
