// Reports the results that a policy must hear of.
#pragma once

#include <sce/detail/engine/descriptor.hpp>
#include <sce/policies/error_reporting.hpp>

namespace SCE_DETAIL {

// Whether a policy wants to hear of an underflow or a subnormal result.
template <class Policy>
inline constexpr bool heeds_tiny_results = !(is_ignored<typename Policy::underflow_error_type> &&
                                             is_ignored<typename Policy::denorm_error_type>);

// Which call an error belongs to.
struct caller {
  const char* function;
  std::size_t index = no_index;

  template <class Function, class Z>
  [[nodiscard]] call_site<real_t<Z>> at(const real_t<Z>& v, const Z& z) const {
    if constexpr (is_cartesian<Z>) {
      return {function, v, z.re, z.im, true, index, Function::takes};
    } else {
      return {function, v, z, Z(0), false, index, Function::takes};
    }
  }
};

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

}  // namespace SCE_DETAIL
