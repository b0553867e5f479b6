// K_mu(z) and K_{mu+1}(z) for |mu| <= 1/2 and any floating type, by Temme's series
// (methods/temme.hpp), which is DLMF 10.27.4 with its cancelling terms taken together.
// Region: |z| <= 2 and Re z <= 3/4.
// Error:  a few eps times the terms' cancellation, which is 3 at z = 1 and 20 at z = 2.
#pragma once

#include <array>
#include <boost/math/constants/constants.hpp>
#include <sce/detail/arithmetic/portable_math.hpp>
#include <sce/detail/methods/any_type/gamma.hpp>
#include <sce/detail/methods/pair/scaled_pair.hpp>

namespace SCE_DETAIL {

// cosh s and sinh(s) / s.
template <class Z>
struct hyperbolic_pair {
  Z cosh;
  Z sinhc;
};

// By Taylor's series, for |s| up to a few.
template <class Z>
hyperbolic_pair<Z> hyperbolic_series(const Z& s_squared, const root_t<Z>& tolerance) {
  using T = real_t<Z>;
  hyperbolic_pair<Z> sum = {Z(T(0)), Z(T(0))};  // less 1, so that the roundings are small
  Z term(T(1));
  // Three terms at least, for the derivatives at s = 0.
  for (int k = 2; k <= 6 || magnitude(term) > tolerance; k += 2) {
    term = term * s_squared / T(k);
    sum.cosh = sum.cosh + term;
    term = term / T(k + 1);
    sum.sinhc = sum.sinhc + term;
  }
  return {sum.cosh + T(1), sum.sinhc + T(1)};
}

// (2 / z)^mu = exp(mu log_ratio). A large exponent is not rounded: its powers of two go apart.
template <class Z>
Z temme_power(const Z& z, const real_t<Z>& mu, const Z& log_ratio) {
  using T = real_t<Z>;
  if constexpr (carries_derivatives<T>) {
    const Z s = log_ratio * mu;
    const auto power =
        temme_power(without_derivatives(z), root(mu), without_derivatives(log_ratio));
    if constexpr (is_cartesian<Z>) {
      return exp(Z(s.re - root(s.re), s.im - root(s.im))) * Z(power.re, power.im);
    } else {
      return exp(Z(s - root(s))) * power;
    }
  } else {
    if (magnitude(Z(log_ratio * mu)) > 3) {
      const extended<Z> split = normalized(z);
      const extended<T> binary = portable_math<T>::exp2_of_product(1 - split.exponent, mu);
      const Z power = Z(exp(Z(log(split.mantissa) * T(-mu)))) * binary.mantissa;
      return times_power_of_two(power, binary.exponent);
    }
    return exp(Z(log_ratio * mu));
  }
}

template <class Z>
generic_pair<Z> temme_series(const real_t<Z>& mu, const Z& z, const effort<root_t<Z>>& limits) {
  using T = real_t<Z>;
  const Z log_ratio = Z(T(boost::math::constants::ln_two<root_t<Z>>())) - log(z);
  const Z s = log_ratio * mu;
  const Z power = temme_power(z, mu, log_ratio);
  hyperbolic_pair<Z> pair;
  if (2 * magnitude(s) < 1) {  // where the difference of exponentials cancels
    pair = hyperbolic_series(Z(s * s), limits.tolerance);
  } else {
    const extended<Z> split = normalized(power);
    const Z inverse = times_power_of_two(Z(Z(T(1)) / split.mantissa), -split.exponent);
    pair = {(power + inverse) / T(2), (power - inverse) / (s + s)};
  }

  temme_terms<Z> term =
      temme_start(mu, gamma_halves_of(mu), power, pair.cosh, Z(pair.sinhc * log_ratio));
  generic_pair<Z> sum = {term.f, term.twice_p, 0, widened<double_double<T>>(z), false};
  // The terms from the third on are summed apart, so that their roundings are small.
  std::array<Z, 2> tails = {Z(T(0)), Z(T(0))};
  const Z quarter_square = z * z / T(4);
  for (std::uint64_t k = 1; k <= limits.max_terms && !sum.converged; ++k) {
    const T index = static_cast<double>(k);
    term = temme_step(term, index, mu, quarter_square);
    const Z lowered = term.f * T(2 * index);
    Z& value = k == 1 ? sum.value : tails[0];
    Z& next = k == 1 ? sum.next : tails[1];
    value = value + term.f;
    next = next + (term.twice_p - lowered);
    const root_t<Z> size = magnitude(lowered) + magnitude(term.p_plus_q);
    sum.converged = size <= limits.tolerance * std::min(magnitude(sum.value), magnitude(sum.next));
  }
  sum.value = sum.value + tails[0];
  sum.next = sum.next + tails[1];
  return sum;
}

}  // namespace SCE_DETAIL
