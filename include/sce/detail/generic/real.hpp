// Every function of K for real x > 0 and any floating type.
#pragma once

#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/generic/finish.hpp>
#include <sce/detail/generic/matern_taylor.hpp>
#include <sce/detail/generic/real_parts.hpp>

namespace sce::detail {

template <class T>
outcome<T> generic_ratio(const T& v, const T& x, const effort<root_t<T>>& limits) {
  const bool reflected = 2 * root(v) < -1;  // then K_{v+1} / K_v = K_w / K_{w+1} with w = -v - 1
  const generic_parts<T> k = parts_of(reflected ? T(-v - 1) : v, x, limits);
  const extended<T> next = normalized(k.whole_next());
  const extended<T> split = normalized(x);
  const T lower = k.value * split.significand;
  const std::int64_t exponent = next.exponent - split.exponent;
  return {reflected ? times_power_of_two(T(lower / next.significand), -exponent)
                    : times_power_of_two(T(next.significand / lower), exponent),
          k.converged};
}

// A slope in the order is linear below eps, so it is taken there and scaled. Its terms could
// otherwise be subnormal.
template <class T>
struct sloped_order {
  T at;
  T share = T(1);

  explicit sloped_order(const T& v) : at(v) {
    if constexpr (is_plain_number<T>) {
      if (abs(v) >= epsilon<T>()) return;
      at = epsilon<T>();
      share = v / at;
    }
  }
};

// For finite v and finite x > 0. The Matern functions need v > 0, and allow more: see
// generic_matern.
template <quantity Q, class V, class T>
outcome<T> generic_real(const V& v, const T& x, const effort<root_t<T>>& limits) {
  if constexpr (Q == quantity::ratio) {
    return generic_ratio(v, x, limits);
  } else if constexpr (is_matern(Q)) {
    return generic_matern<Q == quantity::matern_complement>(v, x, limits);
  } else if constexpr (Q == quantity::order_derivative) {
    const sloped_order<T> order(v);
    const auto k = generic_real<quantity::value>(dual<T>(order.at, T(1)), dual<T>(x, T(0)), limits);
    return {k.value.slope * order.share, k.converged};
  } else {
    const T order = without_sign(v);
    return finish<Q, portable_math<T>>(parts_of(order, x, limits, Q == quantity::prime), order, x);
  }
}

template <class T>
outcome<gradient<T>> generic_log_gradient(const T& v, const T& x, const effort<root_t<T>>& limits) {
  // The parts' slopes are v / x of the parts, which a seed near x keeps in range.
  const int seed = std::max(binary_exponent(root(x)) - 128, 0);
  const sloped_order<T> sloped(v);
  const dual<T> order = without_sign(dual<T>(sloped.at, times_power_of_two(T(1), seed)));
  const dual<T> argument(x, T(0));
  const generic_parts<dual<T>> k = parts_of(order, argument, limits);
  const auto log_k = finish_log<portable_math<dual<T>>>(k, order, argument);
  return {{log_k.value.value, times_power_of_two(log_k.value.slope, -seed) * sloped.share,
           k.slope(order).value / k.value.value / x},
          log_k.converged};
}

template <quantity Q, class T>
outcome<gradient<T>> generic_gradient(const T& v, const T& x, const effort<root_t<T>>& limits) {
  if constexpr (Q == quantity::log_gradient) {
    return generic_log_gradient(v, x, limits);
  } else if constexpr (!carries_derivatives<T>) {
    const dual<T> order(v, T(1));
    matern_at<dual<T>> at(x, limits);
    const dual<T> value = at.value(order);
    const extended<dual<T>> descent = at.descent(order);
    return {{value.value, -at.complement(order, value, descent).slope, -at.unscaled(descent).value},
            at.converged};
  } else {
    const matern_taylor<dual<T>> series(dual<T>(v, T(1)), root(x), derivative_orders<T> + 1,
                                        limits);
    const dual<T> offset(x - root(x), T(0));
    const dual<T> value = series.template at<false>(offset);
    return {{value.value, value.slope, series.slope_at(offset).value}, series.converged()};
  }
}

}  // namespace sce::detail
