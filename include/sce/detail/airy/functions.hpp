// The descriptors of Airy's functions and of their zeros: see engine/descriptor.hpp. Their kernels
// are in real.ipp and complex.ipp.
#pragma once

#include <sce/detail/airy/zeros.hpp>
#include <sce/detail/front/of_index.hpp>
#include <sce/detail/methods/equation/beside_axis.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL {

// Whether z is so near the negative axis that f(x + i y) = f(x) + i y f'(x) to an epsilon. There
// the complex methods would leave a rounding error in place of the small imaginary part.
template <class T>
SCE_DETAIL_INLINE bool is_beside_negative_axis(const cartesian<T>& z) {
  if (SCE_DETAIL_LIKELY(!(magnitude(z.im) < axis_strip && is_finite(z.re) && z.re < 0)))
    return false;
  const T width = is_binary32_or_64<T> ? T(axis_strip) : T(sqrt(epsilon<T>()));
  return abs(z.im) <= width * (z.re > -1 ? T(-z.re) : T(1 / sqrt(-z.re)));
}

namespace functions {
struct airy_ai;
struct airy_ai_prime;
struct airy_bi;
struct airy_bi_prime;
}  // namespace functions

template <bool IsBi, bool IsPrime>
using plain_airy =
    std::conditional_t<IsBi,
                       std::conditional_t<IsPrime, functions::airy_bi_prime, functions::airy_bi>,
                       std::conditional_t<IsPrime, functions::airy_ai_prime, functions::airy_ai>>;

template <bool IsBi, bool IsPrime, bool IsScaled>
struct airy_function : descriptor<families::airy, signature::argument> {
  SCE_DETAIL_ON_DEVICE static constexpr airy_form wanted() { return {IsBi, IsPrime, IsScaled}; }
  static constexpr bool is_bi = IsBi;
  static constexpr bool is_prime = IsPrime;
  static constexpr bool is_scaled = IsScaled;
  // The factor of the scaled Ai is complex at x < 0.
  static constexpr bool is_real_below_zero = IsBi || !IsScaled;

  static constexpr bool takes_complex = true;
  static constexpr bool needs_exact_order = false;
  static constexpr bool has_derived_values = is_real_below_zero;
  static constexpr double strip_left_by_lanes = axis_strip;

  template <class T>
  SCE_DETAIL_ON_DEVICE static bool accepts(const T& /*v*/, const T& x) {
    return is_finite(x) && (is_real_below_zero || root(x) >= 0);
  }
  template <class T>
  static bool accepts(const T& v, const cartesian<T>& z) {
    return is_off_the_axis(v, z);
  }

  template <class T>
  static outcome<T> generic(const T& /*v*/, const T& x, const effort<root_t<T>>& limits) {
    const outcome<cartesian<T>> f = generic_airy(wanted(), cartesian<T>(x), limits);
    return {f.converged ? f.value.re : not_a_number<T>(), f.converged};
  }
  template <class T>
  static outcome<cartesian<T>> generic(const T& /*v*/, const cartesian<T>& z,
                                       const effort<T>& limits) {
    const outcome<cartesian<T>> f = generic_airy(wanted(), z, limits);
    return {f.converged ? f.value : cartesian<T>(not_a_number<T>(), not_a_number<T>()),
            f.converged};
  }

  template <class T>
  static SCE_DETAIL_INLINE bool is_derived_at(const T& /*v*/, const cartesian<T>& z) {
    return is_beside_negative_axis(z);
  }
  template <class Function, class Values, class V, class T>
  static SCE_DETAIL_NOINLINE outcome<cartesian<T>> derived_value(const V& v,
                                                                 const cartesian<T>& z) {
    const outcome<T> f = Values::template at<plain_airy<IsBi, IsPrime>>(v, z.re);
    const T other = Values::template at<plain_airy<IsBi, !IsPrime>>(v, z.re).value;
    return in_safe_state(false, [&]() -> outcome<cartesian<T>> {
      const T decay = IsScaled ? T(1 - abs(z.im) * sqrt(-z.re)) : T(1);  // e^-|Re zeta|
      const T slope = IsPrime ? T(z.re * other) : other;
      return {{f.value * decay, z.im == 0 ? z.im : T(z.im * slope * decay)}, f.converged};
    });
  }

  // The limits follow from DLMF 9.7.5 to 9.7.12.
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    const T& x = site.re;
    if (is_nan(x)) return not_a_number<T>();
    if (root(x) < 0 && !is_real_below_zero)
      return report_domain_error(site, negative_argument, x, pol);
    if (root(x) < 0) return IsPrime ? report_domain_error(site, "There is no limit", x, pol) : T(0);
    const int sign = IsPrime && !IsBi ? -1 : 1;
    const bool grows = (IsScaled && IsPrime) || (!IsScaled && IsBi);
    return grows ? signed_overflow(sign, site, pol) : limit_at_zero{0, sign}.finite<T>();
  }
  template <class T, class Policy>
  static cartesian<T> at_edge(const call_site<T>& site, const cartesian<T>& z, const Policy& pol) {
    if (is_nan(z)) return {not_a_number<T>(), not_a_number<T>()};
    if (z.im == 0 && !IsPrime) return {};  // at minus infinity
    const T error = report_domain_error(site, "z must be finite", z.re, pol);
    return {error, error};
  }
};

// Ai, Ai', Bi and Bi' at once, which share most of their work.
template <class Ai, class AiPrime, class Bi, class BiPrime>
struct four_airy_functions : descriptor<families::airy, signature::argument> {
  using members = function_list<Ai, AiPrime, Bi, BiPrime>;
  static constexpr std::size_t outputs = 4;
  static constexpr bool is_scaled = Ai::is_scaled;
  static constexpr bool takes_complex = true;
  static constexpr bool needs_exact_order = false;
  static constexpr double strip_left_by_lanes = axis_strip;
};

template <bool IsBi, bool IsPrime>
struct airy_zero : of_index<families::airy, signature::index> {
  SCE_DETAIL_ON_DEVICE static constexpr airy_form wanted() { return {IsBi, IsPrime, false}; }

  template <class T>
  static outcome<T> generic(const T& /*v*/, const T& m, const effort<T>& limits) {
    return generic_airy_zero(wanted(), as_double(m), limits);
  }
};

namespace functions {

struct airy_ai : airy_function<false, false, false> {
  static constexpr const char* name = "sce::airy_ai<%1%>";
};
struct airy_ai_prime : airy_function<false, true, false> {
  static constexpr const char* name = "sce::airy_ai_prime<%1%>";
};
struct airy_bi : airy_function<true, false, false> {
  static constexpr const char* name = "sce::airy_bi<%1%>";
};
struct airy_bi_prime : airy_function<true, true, false> {
  static constexpr const char* name = "sce::airy_bi_prime<%1%>";
};
struct airy : four_airy_functions<airy_ai, airy_ai_prime, airy_bi, airy_bi_prime> {
  static constexpr const char* name = "sce::airy<%1%>";
};

struct airy_ai_scaled : airy_function<false, false, true> {
  static constexpr const char* name = "sce::airy_ai_scaled<%1%>";
};
struct airy_ai_prime_scaled : airy_function<false, true, true> {
  static constexpr const char* name = "sce::airy_ai_prime_scaled<%1%>";
};
struct airy_bi_scaled : airy_function<true, false, true> {
  static constexpr const char* name = "sce::airy_bi_scaled<%1%>";
};
struct airy_bi_prime_scaled : airy_function<true, true, true> {
  static constexpr const char* name = "sce::airy_bi_prime_scaled<%1%>";
};
struct airy_scaled : four_airy_functions<airy_ai_scaled, airy_ai_prime_scaled, airy_bi_scaled,
                                         airy_bi_prime_scaled> {
  static constexpr const char* name = "sce::airy_scaled<%1%>";
};

struct airy_ai_zero : airy_zero<false, false> {
  static constexpr const char* name = "sce::airy_ai_zero<%1%>";
};
struct airy_ai_prime_zero : airy_zero<false, true> {
  static constexpr const char* name = "sce::airy_ai_prime_zero<%1%>";
};
struct airy_bi_zero : airy_zero<true, false> {
  static constexpr const char* name = "sce::airy_bi_zero<%1%>";
};
struct airy_bi_prime_zero : airy_zero<true, true> {
  static constexpr const char* name = "sce::airy_bi_prime_zero<%1%>";
};

}  // namespace functions
}  // namespace SCE_DETAIL
SCE_DETAIL_END_VISIBLE
