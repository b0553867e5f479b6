// Every function of K for real x > 0 and any floating type.
//
//   v >= real_debye_order()   Debye's expansion
//   otherwise                 Temme's series (x <= 3/4) or continued fraction, then the recurrence
#pragma once

#include <boost/math/special_functions/gamma.hpp>
#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/arithmetic/portable_math.hpp>
#include <sce/detail/generic/debye.hpp>
#include <sce/detail/generic/finish.hpp>
#include <sce/detail/generic/small_order.hpp>

namespace sce::detail {

// For real x Debye's expansion reaches full precision from here on. The recurrence would be a
// little quicker, but its rounding errors grow with its length.
template <class T>
int real_debye_order() {
  return std::max(32, binary_digits<T>() / 2);
}

// For v >= -1/2.
template <class T>
generic_parts<T> parts_of(const T& v, const T& x, const effort<root_t<T>>& limits,
                          bool wants_next = true) {
  if (root(v) < real_debye_order<T>()) return small_order(v, x, limits, wants_next);
  const debye_frame<portable_math<T>, T> frame(double_word<T>(v), x);
  return generic_debye(v, frame, limits).recessive();
}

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

// (x / 2)^v. The power of two in x is raised apart, so that the exponent loses nothing.
template <class T>
extended<T> half_argument_power(const T& v, const T& x) {
  const extended<T> split = normalized(x);
  const auto binary = double_word<T>::exact_product(v, T(static_cast<double>(split.exponent - 1)));
  const double whole = std::floor(as_double(root(binary)));
  const T fraction = exp(T(rounded(binary - T(whole)) * portable_math<T>::ln_two()));
  if constexpr (carries_derivatives<T>) {
    return {fraction * exp(T(v * log(split.significand))), static_cast<std::int64_t>(whole)};
  } else {
    return {fraction * pow(split.significand, v), static_cast<std::int64_t>(whole)};
  }
}

template <class T>
outcome<T> generic_matern(const T& v, const T& x, const effort<root_t<T>>& limits) {
  using Math = portable_math<T>;
  using boost::math::tgamma;
  if (root(v) >= real_debye_order<T>() && root(x) * epsilon<T>() > root(v)) return {T(0), true};
  const generic_parts<T> k = parts_of(v, x, limits, false);
  extended<T> result = {k.value, 0};
  if (root(v) < real_debye_order<T>()) {
    const common_factor<Math, T> factor(k, x);
    const extended<T> power = half_argument_power(v, x);
    const extended<T> value = normalized(k.value);
    const T inverse_gamma = root(v) < 1 ? T(v / tgamma(T(1 + v))) : T(1 / tgamma(v));
    result = {2 * value.significand * power.significand * factor.significand * inverse_gamma,
              value.exponent + power.exponent + factor.exponent};
  } else {
    // At q = 1 Debye's series is Stirling's.
    const debye_sums<T> stirling = sum_debye_series(T(1), T(1 / v), limits);
    result = Math::exp(matern_exponent<Math>(v, x));
    result.significand = result.significand * (k.value * sqrt(T(v / (Math::pi() / 2)))) /
                         (stirling.even - stirling.odd);
  }
  const T value = times_power_of_two(result.significand, result.exponent);
  return {root(value) > 1 ? T(value - (root(value) - 1)) : value, k.converged};
}

// For finite v (positive for matern) and finite x > 0.
template <quantity Q, class T>
outcome<T> generic_real(const T& v, const T& x, const effort<root_t<T>>& limits) {
  if constexpr (Q == quantity::ratio) {
    return generic_ratio(v, x, limits);
  } else if constexpr (Q == quantity::matern) {
    return generic_matern(v, x, limits);
  } else if constexpr (Q == quantity::order_derivative) {
    const auto k = generic_real<quantity::value>(dual<T>(v, T(1)), dual<T>(x, T(0)), limits);
    return {k.value.slope, k.converged};
  } else {
    const T order = without_sign(v);
    return finish<Q, portable_math<T>>(parts_of(order, x, limits, Q == quantity::prime), order, x);
  }
}

template <class T>
outcome<log_gradient<T>> generic_gradient(const T& v, const T& x, const effort<root_t<T>>& limits) {
  // The parts shrink as x^(-1/2) and their slopes as v x^(-3/2), which this seed keeps in range.
  const int seed = std::max(binary_exponent(root(x)) / 2, 0);
  const dual<T> order = without_sign(dual<T>(v, times_power_of_two(T(1), seed)));
  const dual<T> argument(x, T(0));
  const generic_parts<dual<T>> k = parts_of(order, argument, limits);
  const auto log_k = finish_log<portable_math<dual<T>>>(k, order, argument);
  return {{log_k.value.value, times_power_of_two(log_k.value.slope, -seed),
           k.slope(order).value / k.value.value / x},
          log_k.converged};
}

}  // namespace sce::detail
