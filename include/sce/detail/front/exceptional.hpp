// The arguments that no method sees and the results that a policy must hear of.
#pragma once

#include <sce/detail/front/classify.hpp>
#include <sce/detail/generic/quantity.hpp>
#include <sce/policies/error_reporting.hpp>

namespace sce::detail {

constexpr const char* function_name(quantity q) {
  switch (q) {
    case quantity::value:
      return "sce::cyl_bessel_k<%1%>";
    case quantity::scaled:
      return "sce::cyl_bessel_k_scaled<%1%>";
    case quantity::prime:
      return "sce::cyl_bessel_k_prime<%1%>";
    case quantity::log:
      return "sce::log_cyl_bessel_k<%1%>";
    case quantity::ratio:
      return "sce::cyl_bessel_k_ratio<%1%>";
    case quantity::order_derivative:
      return "sce::cyl_bessel_k_dv<%1%>";
    case quantity::matern:
      return "sce::matern<%1%>";
    case quantity::matern_complement:
      return "sce::matern_complement<%1%>";
    case quantity::log_gradient:
      return "sce::log_cyl_bessel_k_gradient<%1%>";
    case quantity::matern_gradient:
      break;
  }
  return "sce::matern_gradient<%1%>";
}

// A policy for which x = 0 is a pole at every order, as in libm: an overflow, not a domain error.
struct with_poles {};

// Which call an error belongs to.
struct caller {
  const char* function;
  std::size_t index = no_index;

  template <class Z>
  [[nodiscard]] call_site<real_t<Z>> at(const real_t<Z>& v, const Z& z) const {
    if constexpr (is_cartesian<Z>) {
      return {function, v, z.re, z.im, true, index};
    } else {
      return {function, v, z, Z(0), false, index};
    }
  }
};

template <class Z>
bool is_regular_point(const real_t<Z>& v, const Z& z) {
  return is_finite(v) && is_finite(z) &&
         (is_cartesian<Z> ? magnitude(z) > 0 : root(real_part(z)) > 0);
}

template <quantity Q, class T>
bool methods_accept(const T& v, const T& x) {
  if constexpr (!is_matern(Q)) return is_regular_point(v, x);
  // At 0 there may be derivatives to find.
  const bool at_zero = carries_derivatives<T> && is_finite(v) && is_finite(x) && root(x) == 0;
  return (at_zero || is_regular_point(v, x)) && root(v) > 0;
}

// The limit as x goes to infinity.
template <quantity Q, class T>
T at_infinite_argument() {
  if constexpr (Q == quantity::log) return -infinity<T>();
  if constexpr (Q == quantity::prime) return T(-0.0);
  return T(Q == quantity::ratio || Q == quantity::matern_complement ? 1 : 0);
}

template <quantity Q, class T, class Policy>
T at_infinite_order(const call_site<T>& site, const Policy& pol) {
  const bool negative = root(site.order) < 0;
  if (is_matern(Q)) return T(Q == quantity::matern ? 1 : 0);
  if (Q == quantity::ratio && negative) return T(0);
  const T overflow = report_overflow(site, pol);
  return Q == quantity::prime || (Q == quantity::order_derivative && negative) ? T(-overflow)
                                                                               : overflow;
}

// The limit as x goes to 0, which is that of an infinite order unless it is finite.
template <quantity Q, class T, class Policy>
T at_pole(const call_site<T>& site, const Policy& pol) {
  if (Q == quantity::order_derivative && site.order == 0) return site.order;
  if (Q != quantity::ratio) return at_infinite_order<Q>(site, pol);
  return site.order > -0.5 ? report_overflow(site, pol) : T(site.order == -0.5 ? 1 : 0);
}

inline constexpr const char* no_limit = "There is no limit as both arguments go to infinity";

// The result for real arguments that methods_accept() refuses.
template <quantity Q, class T, class Policy>
T at_exceptional_arguments(const call_site<T>& site, const Policy& pol) {
  const T& v = site.order;
  const T& x = site.re;
  if (is_nan(v) || is_nan(x)) return not_a_number<T>();
  if (root(x) < 0) return report_domain_error(site, "x must not be negative", x, pol);
  if (is_matern(Q) && root(v) <= 0) {
    return report_domain_error(site, "The order must be positive", v, pol);
  }
  if (root(x) == 0) {
    if (is_matern(Q)) return T(Q == quantity::matern ? 1 : 0);
    if constexpr (std::is_base_of_v<with_poles, Policy>) return at_pole<Q>(site, pol);
    // As in Boost, only the logarithmic singularity of K_0 counts as an overflow.
    const bool grows = Q == quantity::value || Q == quantity::scaled || Q == quantity::log;
    return grows && root(v) == 0 ? report_overflow(site, pol)
                                 : report_domain_error(site, "The argument must not be 0", x, pol);
  }
  if (is_finite(v)) return at_infinite_argument<Q, T>();
  return is_finite(x) ? at_infinite_order<Q>(site, pol)
                      : report_domain_error(site, no_limit, v, pol);
}

// The same for z off the positive real axis, with Im z >= 0.
template <quantity Q, class T, class Policy>
cartesian<T> at_exceptional_arguments(const call_site<T>& site, const cartesian<T>& z,
                                      const Policy& pol) {
  if (is_nan(site.order) || is_nan(z)) return {not_a_number<T>(), not_a_number<T>()};
  if (!is_finite(site.order)) {
    if (is_finite(z)) return cartesian<T>(at_infinite_order<Q>(site, pol));
    const T error = report_domain_error(site, no_limit, site.order, pol);
    return {error, error};
  }
  const bool grows = Q != quantity::scaled && !is_finite(z.re) && z.re < 0;
  if (grows) return cartesian<T>(report_overflow(site, pol));
  return {at_infinite_argument<Q, T>(), Q == quantity::log ? T(-z.im) : T(0)};
}

// Reports a result that is not a normal number, and returns what the policy makes of it.
template <class T, class Policy>
T report_result(const call_site<T>& site, const T& result, bool converged, const Policy& pol) {
  if (!converged || is_nan(result)) {
    return report_evaluation_error(site, "No accurate value could be computed", result, pol);
  }
  if (is_normal(result)) return result;
  if (is_finite(result) && root(result) != 0) return report_denorm(site, result, pol);
  if (is_finite(result) && is_ignored<typename Policy::underflow_error_type>) return result;
  const T answer = is_finite(result) ? report_underflow(site, pol) : report_overflow(site, pol);
  return has_sign_bit(result) ? T(-answer) : answer;
}

// A complex result is judged by its larger part, which the policy's answer replaces.
template <class T, class Policy>
cartesian<T> report_result(const call_site<T>& site, const cartesian<T>& result, bool converged,
                           const Policy& pol) {
  if (is_nan(result)) {
    const T answer = report_result(site, not_a_number<T>(), false, pol);
    return {answer, answer};
  }
  if (magnitude(result.re) < magnitude(result.im)) {
    return {result.re, report_result(site, result.im, converged, pol)};
  }
  const T answer = report_result(site, result.re, converged, pol);
  return {answer, is_finite(result.im) ? result.im : with_sign_of(answer, result.im)};
}

// Whether a result that is not a normal number is nevertheless exact, or a logarithm near 0.
template <quantity Q, class Z>
bool is_true_zero(const real_t<Z>& v, const Z& z, const Z& result) {
  return is_finite(result) &&
         (Q == quantity::log || (Q == quantity::order_derivative && root(v) == 0) ||
          (Q == quantity::matern_complement && magnitude(z) == 0));
}

}  // namespace sce::detail
