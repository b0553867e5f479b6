// What the descriptors of I, J, Y and the Hankel functions share: see front/descriptor.hpp.
#pragma once

#include <sce/detail/cylinder/beside_zero.hpp>
#include <sce/detail/cylinder/generic.hpp>
#include <sce/detail/cylinder/limits.hpp>
#include <sce/detail/front/largest_order.hpp>

namespace SCE_DETAIL::functions {

// A spherical function is sqrt(pi / (2 z)) times the cylinder function at the order v + 1/2.
template <int Sign, kind Solution, form Form, bool Spherical = false>
struct cylinder_function : descriptor {
  static constexpr int sign = Sign;
  static constexpr kind solution = Solution;
  static constexpr bool is_scaled = Form == form::scaled;
  static constexpr bool is_prime = Form == form::prime;
  static constexpr double order_shift = Spherical ? 0.5 : 0;
  static constexpr cylinder_form complex_form = {sign, solution, is_scaled, is_prime, order_shift};

  static constexpr bool takes_complex = true;
  static constexpr bool takes_plain_order = true;
  static constexpr bool is_mirrored = false;  // the methods take the whole plane

  template <class T>
  SCE_DETAIL_ON_DEVICE static bool has_order(const T& v) {
    return !Spherical || Solution >= kind::hankel_1 ||
           (root(v) >= 0 && root(v) < 0x1p52 && is_whole(v));
  }
  template <class T>
  SCE_DETAIL_ON_DEVICE static bool accepts(const T& v, const T& x) {
    const bool has_parity = Solution == kind::first && !Spherical && is_finite(v) && is_whole(v);
    return is_regular_point(v, has_parity ? without_sign(x) : x) && has_order(v);
  }
  template <class T>
  static bool accepts(const T& v, const cartesian<T>& z) {
    return is_off_the_axis(v, z) && has_order(v);
  }

  template <class T>
  static bool alternates_at(const T& v, const T& x) {
    return (Sign < 0 && v < 0) != (x < 0);
  }

  template <class V, class T>
  static outcome<T> generic(const V& v, const T& x, const effort<root_t<T>>& limits) {
    if (Sign < 0 && is_past_largest_order(v) && magnitude(x) > magnitude(v))
      return {not_a_number<T>(), false};
    const auto f =
        generic_cylinder(complex_form, T(v), is_plain_number<V>, cartesian<T>(x), limits);
    // A wider type already has the digits of a double-double.
    if constexpr (Sign < 0 && !is_prime && std::is_floating_point_v<T> &&
                  std::numeric_limits<T>::digits <= 64) {
      return {mended_beside_zero<portable_math<T>>(Solution, order_shift, f.value.re, T(v), x),
              f.converged};
    }
    return {f.value.re, f.converged};
  }
  template <class T>
  static outcome<cartesian<T>> generic(const T& v, const cartesian<T>& z, const effort<T>& limits) {
    return generic_cylinder(complex_form, v, true, z, limits);
  }

  template <class T, class Policy>
  SCE_DETAIL_ON_DEVICE static T at_edge(const call_site<T>& site, const Policy& pol) {
    return real_at_edge({sign, solution, is_scaled, is_prime, order_shift}, site, pol);
  }
  template <class T, class Policy>
  static cartesian<T> at_edge(const call_site<T>& site, const cartesian<T>& z, const Policy& pol) {
    return complex_at_edge(complex_form, site, z, pol);
  }
};

}  // namespace SCE_DETAIL::functions
