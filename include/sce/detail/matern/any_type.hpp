// The Matern function M, its descent -M' and its complement 1 - M, for any floating type. An order
// may carry derivatives; x is a constant.
// It is K (methods/any_type/) times 2 (x / 2)^v / Gamma(v). At a large order Stirling's formula
// (DLMF 5.11.3) cancels the large terms of the two.
// Region: v > 0 and x > 0.
// Error:  in long double, under 35 ulp in M and 256 ulp in the other two.
#pragma once

#include <sce/detail/k/weighted_exponent.hpp>
#include <sce/detail/matern/complement.hpp>
#include <sce/detail/methods/any_type/real_pair.hpp>
#include <sce/detail/methods/pair/from_pair.hpp>
#include <sce/detail/special_values.hpp>

namespace SCE_DETAIL {

// From this order on the descent is taken from M at the order below, which is at least 1/2.
inline constexpr double least_lowered_order = 1.5;

template <class Real>
SCE_DETAIL_ON_DEVICE Real descent_at_zero(const Real& v) {
  return Real(v > 0.5 ? 0 : v == 0.5 ? 1 : infinite_double());
}

template <class T>
class matern_at {
  using Math = portable_math<T>;
  using dd = double_double<T>;

 public:
  bool converged = true;

  matern_at(const root_t<T>& x, const effort<root_t<T>>& limits) : x_(x), limits_(limits) {}

  T value(const T& v) {
    const T m = unscaled(extended_value(v));
    return root(m) > 1 ? T(m - (root(m) - 1)) : m;
  }

  // 2 (x / 2)^v K_{v-1} / Gamma(v), at an order that is not rounded.
  extended<T> descent(const T& v) {
    const extended<T> x = normalized(x_);
    if (root(v) >= least_lowered_order) {
      const extended<T> lower = extended_value(v - T(1));
      return {lower.mantissa * x.mantissa / (v - T(1)), lower.exponent + x.exponent - 1};
    }
    if (2 * root(v) > 1) return weighted(v, pair_at(T(v - T(1)), x_, limits_, false));
    generic_pair<T> k = pair_at(T(-v), x_, limits_);
    const extended<T> next = normalized(k.next);
    k.value = next.mantissa / x.mantissa;
    k.exponent += next.exponent - x.exponent;
    return weighted(v, k);
  }

  static bool cancels(const T& value) { return root(value) >= least_cancelling_matern; }

  // The descent is needed only if cancels(value).
  [[nodiscard]] T complement(const T& v, const T& value, const extended<T>& descent) const {
    if (!cancels(value)) return T(1) - value;
    const extended<T> x = normalized(x_);
    const T step = unscaled({descent.mantissa * x.mantissa / v, descent.exponent + x.exponent - 1});
    return complement_by_recurrence(v, x_, value, step, complement_steps(binary_digits<T>()));
  }

  static T unscaled(const extended<T>& x) { return times_power_of_two(x.mantissa, x.exponent); }

 private:
  extended<T> extended_value(const T& v) {
    if (root(v) < real_debye_order<T>()) return weighted(v, pair_at(v, x_, limits_, false));
    // ln M is below -min(x, x^2 / v) / 6, and no type's range reaches exp(-1 / (6 eps)).
    const root_t<T> reach = root(x_) * epsilon<T>();
    if (reach > 1 && reach > root(v) / root(x_)) return {T(0), 0};
    const generic_pair<T> k = pair_at(v, x_, limits_, false);
    converged = converged && k.converged;
    // At q = 1 Debye's series is Stirling's.
    const debye_sums<T> stirling = sum_debye_series(T(1), T(T(1) / v), limits_);
    const extended<T> size = Math::exp(matern_exponent<Math>(v, x_));
    return {
        size.mantissa * (k.value * sqrt(T(v / T(Math::pi() / 2)))) / (stirling.even - stirling.odd),
        size.exponent};
  }

  // The pair's value times 2 v (x / 2)^v / Gamma(1 + v). The power and Gamma both start from an
  // order of at most 1/2, and so need little of the C library.
  extended<T> weighted(const T& v, const generic_pair<T>& k) {
    converged = converged && k.converged;
    const int steps = nearest_whole_order(v);
    const T mu = v - T(steps);
    const extended<T> x = normalized(x_);
    const gamma_halves<T> halves = gamma_halves_of(mu);
    dd gamma(T(halves.even + mu * halves.odd));
    dd power(T(exp(T(mu * log(x.mantissa)))));
    for (int n = 1; n <= steps; ++n) {
      gamma = gamma * T(mu + T(n));
      power = power * x.mantissa;
    }
    const extended<T> binary = Math::exp2_of_product(x.exponent - 1, v);
    const common_factor<Math, T> factor(k, x_);
    const extended<T> member = normalized(k.value);
    return {member.mantissa * (binary.mantissa * factor.mantissa) * (rounded(power / gamma) * v),
            member.exponent + binary.exponent + factor.exponent + 1};
  }

  T x_;
  effort<root_t<T>> limits_;
};

}  // namespace SCE_DETAIL
