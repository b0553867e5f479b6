// What K's functions give at the edges of their domain.
#pragma once

#include <sce/detail/front/exceptional.hpp>

namespace SCE_DETAIL {

SCE_DETAIL_BEGIN_VISIBLE
namespace families {
struct k;
}
SCE_DETAIL_END_VISIBLE
using k_descriptor = descriptor<families::k, signature::order_and_argument>;

// K's own limits. A function replaces those in which it differs.
template <class Function>
struct k_limits : k_descriptor {
  // As in Boost, x = 0 is a domain error, except that at order 0 it may count as an overflow.
  static constexpr bool overflows_at_origin = false;
  // Whether it overflows as Re z goes to -infinity.
  static constexpr bool grows_to_the_left = true;

  template <class T>
  SCE_DETAIL_ON_DEVICE static T at_infinite_argument() {
    return T(0);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_infinite_order(const call_site<T>& site, const Policy& pol) {
    return report_overflow(site, pol);
  }
  // As x goes to 0, under a policy with poles.
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_pole(const call_site<T>& site, const Policy& pol) {
    return Function::at_infinite_order(site, pol);
  }

  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    const T& v = site.order;
    const T& x = site.re;
    if (is_nan(v) || is_nan(x)) return not_a_number<T>();
    if (root(x) < 0) return report_domain_error(site, negative_argument, x, pol);
    if (root(x) == 0) {
      if constexpr (std::is_base_of_v<with_poles, Policy>) return Function::at_pole(site, pol);
      return Function::overflows_at_origin && root(v) == 0
                 ? report_overflow(site, pol)
                 : report_domain_error(site, zero_argument, x, pol);
    }
    if (is_finite(v)) return Function::template at_infinite_argument<T>();
    return is_finite(x) ? Function::at_infinite_order(site, pol)
                        : report_domain_error(site, no_limit, v, pol);
  }

  // For Im z >= 0.
  template <class T, class Policy>
  static cartesian<T> at_edge(const call_site<T>& site, const cartesian<T>& z, const Policy& pol) {
    if (is_nan(site.order) || is_nan(z)) return {not_a_number<T>(), not_a_number<T>()};
    if (!is_finite(site.order)) {
      if (is_finite(z)) return cartesian<T>(Function::at_infinite_order(site, pol));
      const T error = report_domain_error(site, no_limit, site.order, pol);
      return {error, error};
    }
    if (Function::grows_to_the_left && !is_finite(z.re) && z.re < 0)
      return cartesian<T>(report_overflow(site, pol));
    return {Function::template at_infinite_argument<T>(), Function::is_logarithm ? T(-z.im) : T(0)};
  }
};

}  // namespace SCE_DETAIL
