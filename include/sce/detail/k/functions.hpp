// The descriptors of K's functions: see engine/descriptor.hpp. Their last steps in the kernels are
// in real/last_steps.ipp and complex.ipp.
#pragma once

#include <sce/detail/k/any_type.hpp>
#include <sce/detail/k/limits.hpp>
#include <sce/detail/k/weighted_exponent.hpp>
#include <sce/detail/methods/equation/form.hpp>

SCE_DETAIL_BEGIN_VISIBLE
namespace SCE_DETAIL::functions {

// A function of K and K' alone. It takes a complex argument too, and gives from_pair().
template <class Function>
struct of_pair : k_limits<Function>, tabled_orders<false> {
  static constexpr bool takes_complex = true;
  static constexpr bool table_on_stack = true;
  static constexpr bool with_next = false;  // whether from_pair() reads K_{v+1}

  template <class T>
  static outcome<T> generic(const T& v, const T& x, const effort<root_t<T>>& limits) {
    const T order = without_sign(v);
    return Function::template from_pair<portable_math<T>>(
        pair_at(order, x, limits, Function::with_next), order, x);
  }
  template <class T>
  static outcome<cartesian<T>> generic(const T& v, const cartesian<T>& z, const effort<T>& limits) {
    return generic_complex<Function>(T(abs(v)), z, limits);
  }

  template <class Math, class Pair, class T>
  static outcome<cartesian<T>> on_cut(const T& v, const cartesian<T>& w, const Pair& k,
                                      const Pair& i_term) {
    return sum_on_cut<Function, Math>(v, w, k, i_term);
  }
};

struct cyl_bessel_k;

// K, e^z K and ln K share a table, and the paper's series gives them too.
template <class Function>
struct of_value : of_pair<Function> {
  static constexpr bool takes_chosen_method = true;
  static constexpr bool has_single_precision = true;
  static constexpr bool overflows_at_origin = true;
  using table = cyl_bessel_k;

  // In paper/guarded.hpp.
  template <class Result, class V, class Z, class Policy>
  static Z by_chosen_method(caller from, const V& v, const Z& z, const Policy& pol);
};

struct cyl_bessel_k : of_value<cyl_bessel_k> {
  static constexpr const char* name = "sce::cyl_bessel_k<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_bessel_k_sequence<%1%>";
  // It is the second solution of the modified equation: see methods/equation/form.hpp.
  static constexpr kind solution = kind::second;
  static constexpr bool is_modified = true;
  static constexpr int sign = 1;

  template <class Math, class Pair, class Z>
  static outcome<Z> from_pair(const Pair& k, const real_t<Z>& /*v*/, const Z& z) {
    return times_common_factor<Math>({k.value, 0}, k, z);
  }
};

struct cyl_bessel_k_scaled : of_value<cyl_bessel_k_scaled> {
  static constexpr const char* name = "sce::cyl_bessel_k_scaled<%1%>";
  static constexpr const char* sequence_name = "sce::cyl_bessel_k_scaled_sequence<%1%>";
  static constexpr bool grows_to_the_left = false;

  template <class Math, class Pair, class Z>
  static outcome<Z> from_pair(const Pair& k, const real_t<Z>& /*v*/, const Z& /*z*/) {
    return times_common_factor<Math>({k.value, 0}, k, Z());
  }
};

struct log_cyl_bessel_k : of_value<log_cyl_bessel_k> {
  static constexpr const char* name = "sce::log_cyl_bessel_k<%1%>";
  static constexpr bool is_logarithm = true;

  template <class Math, class Pair, class Z>
  static outcome<Z> from_pair(const Pair& k, const real_t<Z>& v, const Z& z) {
    return log_from_pair<Math>(k, v, z);
  }
  template <class Math, class Pair, class T>
  static outcome<cartesian<T>> on_cut(const T& v, const cartesian<T>& w, const Pair& k,
                                      const Pair& i_term) {
    return log_on_cut<Math>(v, w, k, i_term);
  }
  template <class T>
  SCE_DETAIL_ON_DEVICE static T at_infinite_argument() {
    return -infinity<T>();
  }
};

struct cyl_bessel_k_prime : of_pair<cyl_bessel_k_prime> {
  static constexpr const char* name = "sce::cyl_bessel_k_prime<%1%>";
  static constexpr bool with_next = true;
  using table = cyl_bessel_k_prime;

  template <class Math, class Pair, class Z>
  static outcome<Z> from_pair(const Pair& k, const real_t<Z>& v, const Z& z) {
    const int shift = Math::exponent(magnitude(z));
    return times_common_factor<Math>({k.slope(v) / Math::scale(z, -shift), -shift}, k, z);
  }
  template <class Math, class Pair, class T>
  static outcome<cartesian<T>> on_cut(const T& v, const cartesian<T>& w, const Pair& k,
                                      const Pair& i_term) {
    auto result = sum_on_cut<cyl_bessel_k_prime, Math>(v, w, k, i_term);
    // The pair holds x I_0' = x^2 / 2, which underflows long before I_0' does.
    if (v == 0 && w.re < epsilon<T>()) result.value.im = w.re * T(Math::pi() / 2);
    return result;
  }
  template <class T>
  SCE_DETAIL_ON_DEVICE static T at_infinite_argument() {
    return T(-0.0);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_infinite_order(const call_site<T>& site, const Policy& pol) {
    return -report_overflow(site, pol);
  }
};

// A table would not keep its bound.
struct cyl_bessel_k_ratio : k_limits<cyl_bessel_k_ratio> {
  static constexpr const char* name = "sce::cyl_bessel_k_ratio<%1%>";

  template <class T>
  static outcome<T> generic(const T& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_ratio(v, x, limits);
  }
  template <class T>
  SCE_DETAIL_ON_DEVICE static T at_infinite_argument() {
    return T(1);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_infinite_order(const call_site<T>& site, const Policy& pol) {
    return root(site.order) < 0 ? T(0) : report_overflow(site, pol);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_pole(const call_site<T>& site, const Policy& pol) {
    return site.order > -0.5 ? report_overflow(site, pol) : T(site.order == -0.5 ? 1 : 0);
  }
};

struct cyl_bessel_k_dv : k_limits<cyl_bessel_k_dv>, tabled_orders<true> {
  static constexpr const char* name = "sce::cyl_bessel_k_dv<%1%>";
  using table = cyl_bessel_k_dv;

  template <class T>
  static outcome<T> generic(const T& v, const T& x, const effort<root_t<T>>& limits) {
    const sloped_order<T> order(v);
    const auto k = cyl_bessel_k::generic(dual<T>(order.at, T(1)), dual<T>(x, T(0)), limits);
    return {k.value.slope * order.share, k.converged};
  }
  template <class T>
  static bool vanishes_at(const T& v, const T& /*x*/) {
    return root(v) == 0;
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_infinite_order(const call_site<T>& site, const Policy& pol) {
    const T overflow = report_overflow(site, pol);
    return root(site.order) < 0 ? T(-overflow) : overflow;
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_pole(const call_site<T>& site, const Policy& pol) {
    return site.order == 0 ? site.order : at_infinite_order(site, pol);
  }
};

struct log_cyl_bessel_k_gradient : k_descriptor, tabled_orders<true> {
  static constexpr const char* name = "sce::log_cyl_bessel_k_gradient<%1%>";
  static constexpr std::size_t outputs = 3;
  template <class T>
  using answer = gradient<T>;
  static constexpr bool is_logarithm = true;
  using table = cyl_bessel_k;

  template <class T>
  static outcome<gradient<T>> generic(const T& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_log_gradient(v, x, limits);
  }
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static gradient<T> at_edge(const call_site<T>& site, const Policy& pol) {
    const T value = log_cyl_bessel_k::at_edge(site, pol);
    if (is_nan(value)) return {value, value, value};
    if (!is_finite(site.re)) return {value, T(0), T(-1)};
    return {value, root(site.order) == 0 ? T(0) : with_sign_of(value, site.order), -value};
  }
};

struct log_cyl_bessel_k_hessian : k_descriptor, tabled_orders<true> {
  static constexpr const char* name = "sce::log_cyl_bessel_k_hessian<%1%>";
  static constexpr std::size_t outputs = 6;
  template <class T>
  using answer = hessian<T>;
  static constexpr bool has_last_step = false;
  static constexpr bool is_logarithm = true;
  using table = log_cyl_bessel_k_gradient;

  template <class T>
  static outcome<hessian<T>> generic(const T& v, const T& x, const effort<root_t<T>>& limits) {
    return generic_hessian<log_cyl_bessel_k_gradient>(v, x, limits);
  }
  // At the pole dvv tends to the trigamma function, which is not computed there.
  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static hessian<T> at_edge(const call_site<T>& site, const Policy& pol) {
    const auto [value, dv, dx] = log_cyl_bessel_k_gradient::at_edge(site, pol);
    if (is_nan(value)) return {value, value, value, value, value, value};
    if (!is_finite(site.re)) return {value, dv, dx, T(0), T(0), T(0)};
    if (root(site.re) == 0) return {value, dv, dx, not_a_number<T>(), T(-dv), value};
    return {value, dv, dx, T(0), with_sign_of(T(T(1) / site.re), T(-dv)), value};
  }
};

// The slopes of e^x K, for the frameworks in Python.
struct cyl_bessel_k_scaled_dx : k_limits<cyl_bessel_k_prime> {
  static constexpr const char* name = "sce::cyl_bessel_k_scaled_dx<%1%>";
};
struct cyl_bessel_k_scaled_dv : cyl_bessel_k_dv {
  static constexpr const char* name = "sce::cyl_bessel_k_scaled_dv<%1%>";
  using table = void;
};

}  // namespace SCE_DETAIL::functions
SCE_DETAIL_END_VISIBLE
