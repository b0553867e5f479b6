// The method series<M>: the paper's expansion where its bound meets the policy's tolerance, and the
// policy's fallback elsewhere.
#pragma once

#include <boost/math/special_functions/bessel.hpp>
#include <sce/detail/front/evaluate.hpp>
#include <sce/detail/k/functions.hpp>
#include <sce/detail/paper/error_bound.hpp>

namespace SCE_DETAIL {

// The series is not accurate enough to need more.
template <class T>
using series_working_t = std::conditional_t<std::is_same_v<T, float>, double, T>;

template <class Policy>
constexpr double series_tolerance() {
  constexpr bool decimal = decimal_digits<Policy> != 0;
  constexpr int digits = decimal ? decimal_digits<Policy> : requested_bits<Policy>;
  double tolerance = digits > 0 ? 1 : 0.05;
  for (int n = 0; n < std::min(digits, 100); ++n) tolerance /= decimal ? 10 : 2;
  return tolerance;
}

// A real value in every part of Z.
template <class Z>
Z filled_with(const real_t<Z>& x) {
  if constexpr (is_cartesian<Z>) {
    return {x, x};
  } else {
    return x;
  }
}

inline constexpr const char* series_undefined =
    "The series needs an order other than 0 and Re z >= 0";

template <class Function, class Z, class Policy>
Z report_not_converged(caller from, const real_t<Z>& v, const Z& z, const Policy& pol) {
  return filled_with<Z>(report_evaluation_error(from.at<Function>(v, z),
                                                "The series' equations were not solved",
                                                not_a_number<real_t<Z>>(), pol));
}

// compute(), which evaluates the series at one point. Its complex iterations, and its matching
// where that is not a fit, can overflow on their way to the root.
template <class W, class Z, class Compute>
auto series_in_safe_state(const W& alpha, const Z& z, const Compute& compute) {
  const bool moderate = std::is_same_v<W, double> && !is_cartesian<Z> && alpha > 0x1p-10;
  return in_safe_state_with_libm(moderate && is_moderate(alpha, z), compute);
}

// For a regular point with Re z >= 0. The result is that in the upper half-plane.
template <class Function, int M, class Policy, class W, class Z>
std::optional<Z> upper_series(const std::optional<matching<W>>& m, const Z& z) {
  const auto k = m ? series_value<Function, M>(*m, converted<W>(mirrored_as(z, z)),
                                               bmp::get_max_root_iterations<Policy>())
                   : std::nullopt;
  return k ? std::optional<Z>(converted<real_t<Z>>(*k)) : std::nullopt;
}

// That result on the side of z, with its errors reported.
template <class Function, class Z, class Policy>
Z checked_series(caller from, const std::optional<Z>& k, const real_t<Z>& v, const Z& z,
                 const Policy& pol) {
  if (!k) return report_not_converged<Function>(from, v, z, pol);
  return mirrored_as(is_normal(*k) ? *k : unusual_result<Function>(from, v, z, {*k, true}, pol), z);
}

// e^z K or ln K from a fallback's K, which must be in range for that.
template <class Function, class Z, class Policy>
Z from_unscaled_value(caller from, const real_t<Z>& v, const Z& z, const Z& k, const Policy& pol) {
  using W = series_working_t<real_t<Z>>;
  if (std::is_same_v<Function, functions::cyl_bessel_k> || is_nan(k)) return k;
  if (!is_normal(k)) {
    return filled_with<Z>(report_evaluation_error(from.at<Function>(v, z),
                                                  "The fallback's K is out of range",
                                                  not_a_number<real_t<Z>>(), pol));
  }
  return in_private_state([&] {
    const auto upper = converted<W>(mirrored_as(z, z));
    const auto split = normalized(converted<W>(mirrored_as(k, z)));
    const generic_pair<same_kind_t<Z, W>> pair = {
        split.mantissa, {}, split.exponent, widened<double_double<W>>(upper)};
    return mirrored_as(
        converted<real_t<Z>>(
            Function::template from_pair<portable_math<W>>(pair, W(abs(v)), upper).value),
        z);
  });
}

template <class Function, class Result, class V, class Z, class Policy>
Z fall_back(caller from, const V& v, const Z& z, const Policy& pol) {
  using T = real_t<Z>;
  using F = fallback_of<Policy>;
  const auto order = static_cast<T>(v);
  if constexpr (std::is_same_v<F, automatic>) {
    return evaluate<Function>(from, v, z, pol);
  } else if constexpr (std::is_same_v<F, none>) {
    return filled_with<Z>(report_domain_error(from.at<Function>(order, z), series_undefined,
                                              order == 0 ? order : real_part(z), pol));
  } else if constexpr (std::is_same_v<F, raise_error>) {
    return filled_with<Z>(report_evaluation_error(from.at<Function>(order, z),
                                                  "The series is not within the tolerance",
                                                  not_a_number<T>(), pol));
  } else if constexpr (std::is_same_v<F, boost_math>) {
    if constexpr (!is_cartesian<Z>) {
      // With its template arguments the name means Boost's own code, also under the switch.
      const Z k = boost::math::cyl_bessel_k<T, Z, Policy>(order, z, pol);
      return from_unscaled_value<Function>(from, order, z, k, pol);
    }
    return z;  // a complex argument was refused at compile time
  } else {
    const auto k = static_cast<Result>(F{}(order, components<Result>::packed(z), pol));
    return from_unscaled_value<Function>(from, order, z, components<Result>::of(k), pol);
  }
}

template <class Function>
template <class Result, class V, class Z, class Policy>
Z functions::of_value<Function>::by_chosen_method(caller from, const V& v, const Z& z,
                                                  const Policy& pol) {
  using T = real_t<Z>;
  using W = series_working_t<T>;
  constexpr int m = method_of<Policy>::order;
  static_assert(!is_cartesian<Z> || !std::is_same_v<fallback_of<Policy>, boost_math>,
                "sce: the fallback boost_math takes a real argument only");

  const auto order = static_cast<T>(v);
  if (!is_regular_point(order, z)) return evaluate<Function>(from, v, z, pol);
  const W alpha = abs(static_cast<W>(v));
  if (alpha > 0 && real_part(z) >= 0) {
    bool within_tolerance = false;
    const std::optional<Z> k = series_in_safe_state(alpha, z, [&]() -> std::optional<Z> {
      constexpr double tolerance = series_tolerance<Policy>();
      within_tolerance =
          std::is_same_v<fallback_of<Policy>, none> ||
          (order_tail(v) == 0 &&
           series_error_bound<m, T>(alpha, converted<W>(mirrored_as(z, z))) <= tolerance);
      if (!within_tolerance) return std::nullopt;
      return upper_series<Function, m, Policy>(
          match<m>(alpha, bmp::get_max_root_iterations<Policy>()), z);
    });
    if (within_tolerance) return checked_series<Function>(from, k, order, z, pol);
  }
  return fall_back<Function, Result>(from, v, z, pol);
}

}  // namespace SCE_DETAIL
