// What the descriptors of I, J, Y and the Hankel functions share: see engine/descriptor.hpp.
#pragma once

#include <sce/detail/methods/any_type/solutions.hpp>
#include <sce/detail/methods/equation/limits.hpp>
#include <sce/detail/methods/solutions/entry.hpp>

namespace SCE_DETAIL {

// A spherical function is sqrt(pi / (2 z)) times the cylinder function at the order v + 1/2 (DLMF
// 10.47.3).
template <class Family, equation Equation, kind Solution, form Form, bool Spherical>
struct cylinder_function : descriptor<Family, signature::order_and_argument> {
  static constexpr kind solution = Solution;
  static constexpr bool is_scaled = Form == form::scaled;
  static constexpr bool is_prime = Form == form::prime;
  static constexpr double order_shift = Spherical ? 0.5 : 0;
  static constexpr cylinder_form whole_form = {Equation, solution, is_scaled, is_prime,
                                               order_shift};
  static constexpr bool is_modified = whole_form.is_modified();
  static constexpr int sign = whole_form.sign();

  static constexpr bool takes_complex = true;
  static constexpr bool takes_plain_order = true;
  static constexpr bool is_mirrored = false;  // the methods take the whole plane

  // At a whole order, I and J are even or odd in x (DLMF 10.11.1 and 10.34.1).
  template <class T>
  SCE_DETAIL_ON_DEVICE static bool accepts(const T& v, const T& x) {
    constexpr cylinder_form f = whole_form;  // device code cannot refer to the member itself
    const bool has_parity = Solution == kind::first && !Spherical && is_finite(v) && is_whole(v);
    return is_regular_point(v, has_parity ? without_sign(x) : x) && f.has_order(v);
  }
  template <class T>
  static bool accepts(const T& v, const cartesian<T>& z) {
    return whole_form.accepts(v, z);
  }

  template <class T>
  static bool alternates_at(const T& v, const T& x) {
    return (!is_modified && v < 0) != (x < 0);
  }

  template <class V, class T>
  static outcome<T> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    const auto f = generic_cylinder(whole_form, T(v), is_plain_number<V>, cartesian<T>(x), limits);
    return {f.value.re, f.converged};
  }
  template <class T>
  static outcome<cartesian<T>> generic(const T& v, const cartesian<T>& z, const effort<T>& limits) {
    return generic_cylinder(whole_form, v, true, z, limits);
  }

  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    constexpr cylinder_form f = whole_form;
    return real_at_edge(f, site, pol);
  }
  template <class T, class Policy>
  static cartesian<T> at_edge(const call_site<T>& site, const cartesian<T>& z, const Policy& pol) {
    return complex_at_edge(whole_form, site, z, pol);
  }
};

}  // namespace SCE_DETAIL
