// The descriptors of I's functions: see engine/descriptor.hpp. Their last steps in the kernels are
// in last_steps.ipp and complex.ipp.
#pragma once

#include <sce/detail/i/any_type.hpp>
#include <sce/detail/methods/equation/beside_axis.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL::families {
struct i;
}
namespace SCE_DETAIL::functions {

template <form Form, bool Spherical = false>
using i_descriptor =
    cylinder_function<families::i, equation::modified, kind::first, Form, Spherical>;

// A table holds a logarithm, so it leaves out the negative orders, at which I' has a zero.
struct tabled_i : tabled_orders<false> {
  static constexpr bool can_prepare(double v) { return v >= 0 && tabled_orders::can_prepare(v); }
};

struct cyl_bessel_i;
struct cyl_bessel_i_prime;
template <form Form>
struct of_i : real_on_axis<i_descriptor<Form>, cyl_bessel_i, cyl_bessel_i_prime>, tabled_i {
  static constexpr bool table_on_stack = true;
  static constexpr bool has_single_precision = Form != form::prime;
};

struct cyl_bessel_i : of_i<form::value> {
  static constexpr const char* name = "sce::cyl_bessel_i<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_bessel_i_sequence<%1%>";
  using table = cyl_bessel_i;
};

struct cyl_bessel_i_scaled : of_i<form::scaled> {
  static constexpr const char* name = "sce::cyl_bessel_i_scaled<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_bessel_i_scaled_sequence<%1%>";
  using table = cyl_bessel_i;
};

struct cyl_bessel_i_prime : of_i<form::prime> {
  static constexpr const char* name = "sce::cyl_bessel_i_prime<%1%>";
  using table = cyl_bessel_i_prime;
};

// The slope of e^-|x| I, for the frameworks in Python. At 0 it is that on the right.
struct cyl_bessel_i_scaled_dx : i_descriptor<form::prime> {
  static constexpr const char* name = "sce::cyl_bessel_i_scaled_dx<%1%>";
  static constexpr bool is_scaled = true;
  static constexpr bool takes_complex = false;

  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    if (site.re != 0) return cyl_bessel_i_scaled::at_edge(site, pol);
    return cyl_bessel_i_prime::at_edge(site, pol) - (site.order == 0 ? T(1) : T(0));
  }
};

// SciPy's spherical_in, which is in Python alone.
struct sph_bessel_i;
struct sph_bessel_i_prime;
template <form Form>
using of_spherical_i = real_on_axis<i_descriptor<Form, true>, sph_bessel_i, sph_bessel_i_prime>;

struct sph_bessel_i : of_spherical_i<form::value> {
  static constexpr const char* name = "sce::sph_bessel_i<%1%>";
};
struct sph_bessel_i_prime : of_spherical_i<form::prime> {
  static constexpr const char* name = "sce::sph_bessel_i_prime<%1%>";
};

// For x >= 0 and the orders at which I is positive there.
template <class Function>
struct of_positive_i : descriptor<families::i, signature::order_and_argument> {
  static constexpr bool is_modified = true;
  static constexpr double order_shift = 0;
  static constexpr bool takes_plain_order = true;

  template <class T>
  SCE_DETAIL_ON_DEVICE static bool accepts(const T& v, const T& x) {
    return is_regular_point(v, x) && (root(v) > -1 || is_whole(v));
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    const T& v = site.order;
    const T& x = site.re;
    if (is_nan(v) || is_nan(x)) return not_a_number<T>();
    if (root(x) < 0) return report_domain_error(site, negative_argument, x, pol);
    if (root(v) <= -1 && !(is_finite(v) && is_whole(v)))
      return report_domain_error(site, "The order must be whole or above -1", v, pol);
    if (is_finite(x)) return Function::at_small_argument(site, pol);
    return is_finite(v) ? Function::template at_infinite_argument<T>()
                        : report_domain_error(site, no_limit, v, pol);
  }
};

struct log_cyl_bessel_i : of_positive_i<log_cyl_bessel_i>, tabled_i {
  static constexpr const char* name = "sce::log_cyl_bessel_i<%1%>";
  static constexpr bool is_logarithm = true;
  static constexpr bool table_on_stack = true;
  using table = cyl_bessel_i;

  template <class V, class T>
  static outcome<T> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_log_i(T(v), is_plain_number<V>, x, limits);
  }
  // At 0, or at an infinite order.
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_small_argument(const call_site<T>& site, const Policy& pol) {
    const root_t<T> v = root(site.order);
    return v == 0 ? T(0) : signed_overflow(floor(v) == -1 && v != -1 ? 1 : -1, site, pol);
  }
  template <class T>
  SCE_DETAIL_ON_DEVICE static T at_infinite_argument() {
    return infinity<T>();
  }
};

struct cyl_bessel_i_ratio : of_positive_i<cyl_bessel_i_ratio> {
  static constexpr const char* name = "sce::cyl_bessel_i_ratio<%1%>";

  template <class V, class T>
  static outcome<T> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_i_ratio(T(v), is_plain_number<V>, x, limits);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_small_argument(const call_site<T>& site, const Policy& pol) {
    return root(site.order) > -1 ? T(0) : report_overflow(site, pol);
  }
  template <class T>
  SCE_DETAIL_ON_DEVICE static T at_infinite_argument() {
    return T(1);
  }
};

struct log_cyl_bessel_i_gradient : of_positive_i<log_cyl_bessel_i> {
  static constexpr const char* name = "sce::log_cyl_bessel_i_gradient<%1%>";
  static constexpr std::size_t outputs = 3;
  template <class T>
  using answer = gradient<T>;
  static constexpr bool is_logarithm = true;

  template <class V, class T>
  static outcome<gradient<T>> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_log_i_gradient(T(v), is_plain_number<V>, x, limits);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static gradient<T> at_edge(const call_site<T>& site, const Policy& pol) {
    const T value = log_cyl_bessel_i::at_edge(site, pol);
    if (is_nan(value)) return {value, value, value};
    if (!is_finite(site.re)) return {value, T(0), T(1)};
    // At the order -n, the slope in v is that of -2 (-1)^n K / I.
    const bool rises = root(site.order) <= -1 && !is_whole(T(site.order / T(2)));
    return {value, rises ? infinity<T>() : T(-infinity<T>()),
            root(site.order) == 0 ? T(0) : T(-value)};
  }
};

}  // namespace SCE_DETAIL::functions
SCE_DETAIL_END_VISIBLE
