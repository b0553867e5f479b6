// Asymptotic matching: the z1 and sigma0^2 = s at x = 0 that make the series exact as x goes to 0.
// With t = w s, the width equation at x = 0 gives s = 1 / (alpha (c(t) + psi(t))), which leaves one
// equation in t:   alpha s S^2 e^(1 - alpha s) = (Gamma(alpha) / Stirling's formula)^2.
// Tables: tools/tables/matching.py.
#pragma once

#include <boost/math/special_functions/gamma.hpp>
#include <boost/math/tools/toms748_solve.hpp>
#include <sce/detail/methods/debye/expansion.hpp>
#include <sce/detail/paper/moments.hpp>
#include <sce/detail/paper/tables/matching.hpp>

namespace SCE_DETAIL {

// Below this order e^s leaves the range of a double. The series is useless long before.
inline constexpr double least_matched_order = 0x1p-256;
inline constexpr double least_fitted_order = 0x1p-20;

template <int M, class T>
matching<T> fitted_matching(const T& alpha) {
  const auto order = as_double(std::min<T>(alpha, 0x1p100));
  const bool small = order < 1;
  const double place = small ? tables::matching_log_subintervals + std::log2(order) / 2
                             : tables::matching_inverse_subintervals / order;
  const int subinterval = std::min(
      static_cast<int>(place),
      (small ? tables::matching_log_subintervals : tables::matching_inverse_subintervals) - 1);
  const auto& fits =
      tables::matching_fits[M / 2 - 1]
                           [small ? subinterval : tables::matching_log_subintervals + subinterval];
  const double t = place - subinterval - 0.5;
  const auto value = [t](const auto& c) {
    const double square = t * t;
    const double fourth = square * square;
    const auto cubic = [&](std::size_t k) {
      return (c[k] + c[k + 1] * t) + (c[k + 2] + c[k + 3] * t) * square;
    };
    return (cubic(0) + cubic(4) * fourth) + (cubic(8) + cubic(12) * fourth) * (fourth * fourth);
  };
  return {alpha, T(value(fits[0])), T(value(fits[1]))};
}

template <class T>
matching<T> matching_at(const T& alpha, const T& t) {
  const shape<T> at(t);
  const T gap = alpha * (at.c_less_one() + at.psi());
  return {alpha, t * (alpha + gap), gap};
}

// Gamma(alpha) over Stirling's formula. For large orders that is Debye's series at q = 1.
template <class T>
T stirling_ratio(const T& alpha) {
  if (alpha > binary_digits<T>()) {
    const auto sums = sum_debye_series(T(1), T(1 / alpha), effort<T>{epsilon<T>(), UINT32_MAX});
    return sums.even - sums.odd;
  }
  return boost::math::tgamma(alpha) * exp(alpha) * sqrt(alpha) /
         (pow(alpha, alpha) * boost::math::constants::root_two_pi<T>());
}

// ln(series / K) as x goes to 0. It falls as t rises.
template <int M, class T>
T matching_defect(const matching<T>& m, const T& stirling) {
  const gaussian_saddle<T> f(m.alpha, T(0), m.sigma0_squared());
  const T ratio = sqrt(f.order) * correction<M>(m.alpha, f) / stirling;
  // Far above the root e^s overflows, and all that matters is the sign.
  return ratio < 0x1p100 ? T(log(ratio) + m.gap * f.s / 2) : T(100);
}

// The root of a falling function of t > 0, bracketed by steps outwards from a guess.
template <class T, class Function>
std::optional<T> falling_root(const Function& f, const T& guess, T step,
                              std::uint64_t max_iterations) {
  std::array<T, 2> ends = {guess, guess};
  std::array<T, 2> values = {f(guess), f(guess)};
  const std::size_t moving = values[0] > 0 ? 1 : 0;
  for (int i = 0; values[0] < 0 || values[1] > 0; ++i) {
    if (i == 64) return std::nullopt;
    ends[1 - moving] = ends[moving];
    values[1 - moving] = values[moving];
    ends[moving] *= moving == 1 ? T(1 + step) : T(1 / (1 + step));
    values[moving] = f(ends[moving]);
    step = std::min<T>(8 * step, 1);
  }
  if (values[moving] == 0) return ends[moving];
  std::uintmax_t iterations = max_iterations;
  const auto root =
      boost::math::tools::toms748_solve(f, ends[0], ends[1], values[0], values[1],
                                        boost::math::tools::eps_tolerance<T>(), iterations);
  return iterations < max_iterations ? std::optional<T>((root.first + root.second) / 2)
                                     : std::nullopt;
}

template <int M, class T>
std::optional<matching<T>> solved_matching(const T& alpha, std::uint64_t max_iterations) {
  const bool fitted = alpha >= least_fitted_order;
  const matching<T> near = fitted_matching<M>(std::max<T>(alpha, least_fitted_order));
  const T guess = fitted ? T(near.w * near.sigma0_squared()) : T(1 - log(alpha));
  const T stirling = stirling_ratio(alpha);
  const auto defect = [&](const T& t) {
    return matching_defect<M>(matching_at(alpha, t), stirling);
  };
  const std::optional<T> t =
      falling_root(defect, guess, T(fitted ? 0x1p-44 : 0x1p-6), max_iterations);
  return t ? std::optional(matching_at(alpha, *t)) : std::nullopt;
}

// The root loses a factor of about alpha^(M / 2 + 1) to rounding, and K depends on it that much
// less. The fit serves wherever it is the better of the two, and always in double.
template <int M, class T>
std::optional<matching<T>> match(const T& alpha, std::uint64_t max_iterations) {
  if (alpha < least_matched_order) return std::nullopt;
  const int spare_bits = binary_digits<T>() - std::numeric_limits<double>::digits;
  if (alpha >= least_fitted_order &&
      (spare_bits <= 0 || binary_exponent(alpha) > spare_bits / (M / 2 + 1))) {
    return fitted_matching<M>(alpha);
  }
  return solved_matching<M>(alpha, max_iterations);
}

// The paper's Pade approximant of z1 for M = 2, with the sigma0^2 that goes with it.
template <class T>
std::optional<matching<T>> pade_matching(const T& alpha, std::uint64_t max_iterations) {
  if (alpha < least_matched_order) return std::nullopt;
  const T w = (396949 / alpha + 892620) / (1012625 / alpha + 4284576);
  const auto excess = [&](const T& t) -> T { return log(T(w / matching_at(alpha, t).w)); };
  const T guess = alpha < 1 ? T(w - log(alpha)) : T(w / alpha);
  const std::optional<T> t = falling_root(excess, guess, T(0x1p-6), max_iterations);
  return t ? std::optional(matching<T>{alpha, w, matching_at(alpha, *t).gap}) : std::nullopt;
}

}  // namespace SCE_DETAIL
