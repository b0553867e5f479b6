// What I, J, Y and the Hankel functions give at the edges of their domains: their limits at 0 (DLMF
// 10.7 and 10.30) and at infinity, or Boost's error where there is none. docs/reference.md has the
// table.
#pragma once

#include <sce/detail/methods/equation/form.hpp>
#include <sce/policies/error_reporting.hpp>

namespace SCE_DETAIL {

// The sign of sin(pi v), for a finite v.
template <class R>
SCE_DETAIL_ON_DEVICE int sine_sign(const R& v) {
  const R below = floor(v);
  return below == v ? 0 : is_whole(R(below / 2)) ? 1 : -1;
}
template <class R>
SCE_DETAIL_ON_DEVICE int cosine_sign(const R& v) {
  const R rest = abs(v) - 2 * floor(R(abs(v) / 2));
  return 2 * rest == 1 || 2 * rest == 3 ? 0 : 2 * rest < 1 || 2 * rest > 3 ? 1 : -1;
}

// A function's limit as x falls to 0: numerator / denominator, which is infinite if that is 0.
// A limit of 0 has the denominator's sign.
struct limit_at_zero {
  int numerator;
  int denominator = 1;

  template <class T>
  [[nodiscard]] SCE_DETAIL_ON_DEVICE T finite() const {
    return T(T(numerator) / T(denominator));
  }
};

// Of I or J, from the first term of the series.
template <class R>
SCE_DETAIL_ON_DEVICE limit_at_zero first_kind_at_zero(const cylinder_form& f, const R& v) {
  if (v < 0 && !is_whole(v)) return {f.is_prime ? sine_sign(v) : -sine_sign(v), 0};
  const int sign = v < 0 && !is_whole(R(v / 2)) ? f.sign() : 1;  // DLMF 10.4.1 and 10.27.1
  if (!f.is_prime) return {v == 0 ? 1 : 0, sign};
  if (v == 0) return {0, f.sign()};
  if (abs(v) == 1) return {sign, f.order_shift != 0 ? 3 : 2};
  return abs(v) > 1 ? limit_at_zero{0, sign} : limit_at_zero{1, 0};
}

// Of Y, which at a negative half-integer order is J at its size but for the sign.
template <class R>
SCE_DETAIL_ON_DEVICE limit_at_zero second_kind_at_zero(const cylinder_form& f, const R& v) {
  const int sign = v >= 0 ? 1 : cosine_sign(v);
  if (sign != 0) return {f.is_prime ? sign : -sign, 0};
  return f.is_prime && 2 * v == -1 ? limit_at_zero{1, 0} : limit_at_zero{0, -sine_sign(v)};
}

// Whether the function is odd in x. At a whole order, I, J and their spherical forms have the
// order's parity, and the spherical y has the other (DLMF 10.47.14). A derivative swaps the two.
template <class T>
SCE_DETAIL_ON_DEVICE bool is_odd_in_x(const cylinder_form& f, const T& v) {
  const bool first = f.solution == kind::first;
  return (first || f.order_shift != 0) && is_whole(v) &&
         is_whole(T(v / T(2))) == (f.is_prime == first);
}

template <class T, class Policy>
SCE_DETAIL_ON_DEVICE T signed_overflow(int sign, const call_site<T>& site, const Policy& pol) {
  const T overflow = report_overflow(site, pol);
  return sign < 0 ? T(-overflow) : overflow;
}

// Boost's errors: an infinite limit is a domain error, except for I, Y_0 and y_n.
template <class T, class Policy>
SCE_DETAIL_ON_DEVICE T real_at_zero(const cylinder_form& f, const call_site<T>& site,
                                    const Policy& pol) {
  const root_t<T> v = root(site.order);
  const bool first = f.solution == kind::first;
  const limit_at_zero limit = first ? first_kind_at_zero(f, v) : second_kind_at_zero(f, v);
  constexpr bool has_poles = std::is_base_of_v<with_poles, Policy>;
  if (limit.denominator != 0 && (first || has_poles)) {
    const T value = limit.finite<T>();
    return has_sign_bit(site.re) && is_odd_in_x(f, v) ? T(-value) : value;
  }
  const bool overflows =
      !f.is_prime && (f.is_modified() || (!first && (v == 0 || f.order_shift != 0)));
  return overflows || has_poles ? signed_overflow(limit.numerator, site, pol)
                                : report_domain_error(site, zero_argument, site.re, pol);
}

// At x = -infinity the order is whole.
template <class T, class Policy>
SCE_DETAIL_ON_DEVICE T real_at_infinity(const cylinder_form& f, const call_site<T>& site,
                                        const Policy& pol) {
  if (!f.is_modified()) return T(0);
  const int sign = root(site.re) < 0 && is_odd_in_x(f, site.order) ? -1 : 1;
  return f.is_scaled ? limit_at_zero{0, sign}.finite<T>() : signed_overflow(sign, site, pol);
}

// Of a real function, where it does not accept its arguments.
template <class T, class Policy>
SCE_DETAIL_ON_DEVICE T real_at_edge(const cylinder_form& f, const call_site<T>& site,
                                    const Policy& pol) {
  const T& v = site.order;
  const T& x = site.re;
  if (is_nan(v) || is_nan(x)) return not_a_number<T>();
  if (f.order_shift != 0 && !(root(v) >= 0 && is_whole(v) && (root(v) < 0x1p52 || !is_finite(v))))
    return report_domain_error(site, "The order must be a whole number from 0 to 2^52", v, pol);
  if (root(x) < 0 &&
      !(f.solution == kind::first && f.order_shift == 0 && is_finite(v) && is_whole(v)))
    return report_domain_error(site,
                               f.solution == kind::first && f.order_shift == 0
                                   ? "x must not be negative unless the order is whole"
                                   : negative_argument,
                               x, pol);
  if (!is_finite(v)) {
    if (!is_finite(x) || root(v) < 0)
      return report_domain_error(site, "There is no limit at this infinite order", v, pol);
    return f.solution == kind::first ? T(0) : signed_overflow(f.is_prime ? 1 : -1, site, pol);
  }
  if (root(x) == 0) return real_at_zero(f, site, pol);
  return real_at_infinity(f, site, pol);
}

// A Hankel function overflows at 0, in the parts whose limits are infinite.
template <class T, class Policy>
cartesian<T> hankel_at_zero(const cylinder_form& f, const call_site<T>& site, const Policy& pol) {
  const T overflow = report_overflow(site, pol);
  const auto part = [&](const limit_at_zero& limit, int sign) {
    return limit.denominator != 0       ? T(limit.finite<T>() * T(sign))
           : limit.numerator * sign < 0 ? T(-overflow)
                                        : overflow;
  };
  const T v = site.order;
  // A spherical function at an order under 0 is that of the other kind at -1 - v, but for the sign.
  const bool turned = f.order_shift != 0 && (v < 0 || !is_whole(v));
  const T order = turned ? T(v + T(0.5)) : v;
  return {part(first_kind_at_zero(f, order), 1),
          part(second_kind_at_zero(f, order), f.solution == kind::hankel_1 ? 1 : -1)};
}

// Off the real function's domain, where z is 0 or something is not finite.
template <class T, class Policy>
cartesian<T> complex_at_edge(const cylinder_form& f, const call_site<T>& site,
                             const cartesian<T>& z, const Policy& pol) {
  const T& v = site.order;
  if (is_nan(v) || is_nan(z)) return {not_a_number<T>(), not_a_number<T>()};
  if (is_finite(v) ? is_finite(z) && magnitude(z) != 0 : !is_finite(z) || v < 0) {
    const T error =
        report_domain_error(site,
                            is_finite(v) ? "The order must be a whole number from 0 to 2^52"
                                         : "There is no limit at this infinite order",
                            v, pol);
    return {error, error};
  }
  if (!is_finite(v))
    return f.solution == kind::first ? cartesian<T>() : cartesian<T>(report_overflow(site, pol));
  if (is_finite(z)) return hankel_at_zero(f, site, pol);
  if (z.im == 0 && f.solution == kind::first && is_whole(v))
    return cartesian<T>(real_at_infinity(f, site, pol));
  const bool grows =
      !is_finite(f.is_modified() ? z.re : z.im) && !f.is_scaled && !f.decays(z.im < 0);
  return grows ? cartesian<T>(report_overflow(site, pol)) : cartesian<T>();
}

}  // namespace SCE_DETAIL
