// From a scaled pair to K, e^z K, K' or ln K, with one scaling. It serves the generic methods, the
// paper's series, and the kernels at extreme arguments. All of it is for v >= 0 and Im z >= 0.
#pragma once

#include <sce/detail/methods/debye/saddle_point.hpp>
#include <sce/detail/methods/pair/scaled_pair.hpp>

namespace SCE_DETAIL {

// The common factor of k's members in K (or, with z = 0, in e^z K), and its real logarithm.
template <class Math, class Z>
struct common_factor {
  using T = typename Math::real;
  using dd = typename Math::dd;

  Z mantissa = Z(T(1));
  std::int64_t exponent;
  dd log_size;

  common_factor(const scaled_pair<Z, dd>& k, const Z& z)
      : exponent(k.exponent), log_size(real_part(k.log_scale)) {
    if (magnitude(log_size) <= boost::math::tools::max_value<root_t<Z>>()) {
      log_size = log_size - real_part(z);
    }
    if constexpr (is_cartesian<Z>) {
      // The reduction of Im z stays exact when it is taken apart from the low part.
      const dd phase = dd::exact_sum(k.log_scale.im.hi, -z.im);
      if (magnitude(phase) > 0x1p30) {
        // A phase that overflows was lost long before, which reliable() reports.
        if (magnitude(phase) <= boost::math::tools::max_value<root_t<T>>()) {
          mantissa = Math::cis(phase) * Math::cis(dd(k.log_scale.im.lo));
        }
      } else if (!is_plain_number<T> || root(phase) != 0) {
        mantissa = Math::cis(phase + k.log_scale.im.lo);
      }
    }
    if (!is_plain_number<T> || root(log_size) != 0) {
      const extended<T> size = Math::exp(log_size);
      mantissa = mantissa * size.mantissa;
      exponent += size.exponent;
    }
  }

  // False where the exponent's rounding error spoils a result that may be in range.
  [[nodiscard]] bool reliable(const scaled_pair<Z, dd>& k) const {
    return k.converged && (k.log_scale_error <= 4 * epsilon<T>() ||
                           magnitude(log_size) / 4 >
                               k.log_scale_error + boost::math::tools::log_max_value<root_t<Z>>());
  }
};

// Within pi of the continuous argument of K, for Re z >= 0 and Im z >= 0: the phase of the leading
// term of the series at 0, or of Debye's expansion.
template <class Math, class T>
T continuous_phase_estimate(const T& v, const cartesian<T>& z) {
  using dd = typename Math::dd;
  if (magnitude(z) < 1) return -v * atan2(z.im, z.re);
  const saddle_point<Math, cartesian<T>> saddle(dd(v), z);
  return saddle.scaled_exponent(dd(v)).im.hi - z.im;
}

// The imaginary part is continuous for Re z >= 0, and principal for Re z < 0.
template <class Math, class Z>
outcome<Z> log_from_pair(const scaled_pair<Z, typename Math::dd>& k, const typename Math::real& v,
                         const Z& z) {
  using T = typename Math::real;
  if constexpr (is_cartesian<Z>) {
    if (magnitude(k.value) == 0) return {Z(log(T(epsilon<T>() * size_beside_zero))), k.converged};
  }
  const common_factor<Math, Z> factor(k, z);
  const extended<Z> value = normalized(Z(k.value * factor.mantissa));
  // Within the range of T the powers of two are added exactly, so nothing cancels near K = 1.
  const bool in_range = magnitude(factor.log_size) < 0x1p20;
  Z result = log(value.mantissa);
  if (in_range) {
    const auto powers = static_cast<double>(value.exponent + factor.exponent);
    result = result + T(Math::ln_two() * powers);
  } else {
    const T size = real_part(Z(log(k.value))) + Math::ln_two() * static_cast<double>(k.exponent);
    if constexpr (is_cartesian<Z>) {
      result.re = factor.log_size.hi + size;
    } else {
      result = factor.log_size.hi + size;
    }
  }
  root_t<Z> scale = std::max(magnitude(real_part(result)), root_t<Z>(1));
  if constexpr (is_cartesian<Z>) {
    if (z.re >= 0) {
      const T turn = 2 * Math::pi();
      const T estimate = continuous_phase_estimate<Math>(v, z);
      // Past 1 / eps the estimate is as good as any value, and the phase itself may be lost.
      result.im = abs(estimate) * epsilon<T>() > 1
                      ? estimate
                      : T(result.im + turn * floor(T((estimate - result.im) / turn + 0.5)));
      scale = std::max(scale, magnitude(result.im));
    }
  }
  return {result, k.converged && k.log_scale_error <= 4 * epsilon<T>() * scale};
}

// A combination of k's members, times their common factor in K; or with z = 0, in e^z K.
template <class Math, class Z>
outcome<Z> times_common_factor(const extended<Z>& members,
                               const scaled_pair<Z, typename Math::dd>& k, const Z& z) {
  const common_factor<Math, Z> factor(k, z);
  return {Math::scale(Z(members.mantissa * factor.mantissa), members.exponent + factor.exponent),
          factor.reliable(k)};
}

}  // namespace SCE_DETAIL
