// The descriptors of the Matern function M = 2 (x / 2)^v K_v(x) / Gamma(v) and of those around it:
// see engine/descriptor.hpp. They are of K's family, since they are K with a weight. Their last
// steps are in real.ipp.
#pragma once

#include <sce/detail/k/functions.hpp>
#include <sce/detail/matern/taylor.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL::functions {

// A Matern function: `at_origin` at x = 0 and at an infinite order, and 1 less that at an infinite
// x.
template <class T, class Policy>
SCE_DETAIL_ON_DEVICE T matern_at_edge(const call_site<T>& site, int at_origin, const Policy& pol) {
  const T& v = site.order;
  const T& x = site.re;
  if (is_nan(v) || is_nan(x)) return not_a_number<T>();
  if (root(x) < 0) return report_domain_error(site, negative_argument, x, pol);
  if (root(v) <= 0) return report_domain_error(site, "The order must be positive", v, pol);
  if (is_finite(x)) return T(at_origin);
  return is_finite(v) ? T(1 - at_origin) : report_domain_error(site, no_limit, v, pol);
}

// What the Matern functions share.
struct of_matern : k_descriptor, tabled_orders<true> {
  static constexpr bool needs_exact_order = false;

  static constexpr bool can_prepare(double v) { return v > 0 && tabled_orders::can_prepare(v); }

  // At 0 there may be derivatives to find.
  template <class T>
  SCE_DETAIL_ON_DEVICE static bool accepts(const T& v, const T& x) {
    const bool at_zero = carries_derivatives<T> && is_finite(v) && is_finite(x) && root(x) == 0;
    return (at_zero || is_regular_point(v, x)) && root(v) > 0;
  }
};

struct matern : of_matern {
  static constexpr const char* name = "sce::matern<%1%>";
  static constexpr bool takes_plain_order = true;
  static constexpr bool table_on_stack = true;
  static constexpr bool table_is_derived = true;
  using table = matern;

  template <class V, class T>
  static outcome<T> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_matern<false>(v, x, limits);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    return matern_at_edge(site, 1, pol);
  }
};

struct matern_complement : of_matern {
  static constexpr const char* name = "sce::matern_complement<%1%>";
  static constexpr bool takes_plain_order = true;
  using table = matern_complement;

  template <class V, class T>
  static outcome<T> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_matern<true>(v, x, limits);
  }
  template <class T>
  static bool vanishes_at(const T& /*v*/, const T& x) {
    return root(x) == 0;
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    return matern_at_edge(site, 0, pol);
  }
};

struct matern_gradient : of_matern {
  static constexpr const char* name = "sce::matern_gradient<%1%>";
  static constexpr std::size_t outputs = 3;
  template <class T>
  using answer = gradient<T>;
  using table = matern;

  template <class T>
  static outcome<gradient<T>> generic(const T& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_matern_gradient(v, x, limits);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static gradient<T> at_edge(const call_site<T>& site, const Policy& pol) {
    const T value = matern_at_edge(site, 1, pol);
    if (is_nan(value)) return {value, value, value};
    return {value, T(0), root(site.re) == 0 ? T(0 - descent_at_zero(root(site.order))) : T(-0.0)};
  }
};

struct matern_hessian : of_matern {
  static constexpr const char* name = "sce::matern_hessian<%1%>";
  static constexpr std::size_t outputs = 6;
  template <class T>
  using answer = hessian<T>;
  static constexpr bool has_last_step = false;
  using table = matern_gradient;

  template <class T>
  static outcome<hessian<T>> generic(const T& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_hessian<matern_gradient>(v, x, limits);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static hessian<T> at_edge(const call_site<T>& site, const Policy& pol) {
    const auto [value, dv, dx] = matern_gradient::at_edge(site, pol);
    if (is_nan(value)) return {value, value, value, value, value, value};
    const T& v = site.order;
    if (root(site.re) != 0 || !is_finite(v)) return {value, dv, dx, T(0), T(0), T(0)};
    const root_t<T> half = 0.5;
    const T dxx = root(v) > 1       ? T(T(0.5) / (T(1) - v))
                  : root(v) > half  ? T(-infinity<T>())
                  : root(v) == half ? T(1)
                                    : infinity<T>();
    return {value, dv, dx, T(0), root(v) > half ? T(0) : infinity<T>(), dxx};
  }
};

}  // namespace SCE_DETAIL::functions
SCE_DETAIL_END_VISIBLE
