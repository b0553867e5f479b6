// Which solution of Bessel's equation is wanted, and in which form. I, J, Y and the Hankel
// functions share their limits, their recurrences and their complex methods, which all read this.
#pragma once

#include <sce/detail/engine/descriptor.hpp>

namespace SCE_DETAIL {

// z^2 f'' + z f' = (v^2 - z^2) f is Bessel's own (DLMF 10.2.1). The modified one has v^2 + z^2
// (DLMF 10.25.1).
enum class equation { ordinary, modified };

// J and I are of the first kind, and Y and K are of the second.
enum class kind { first, second, hankel_1, hankel_2 };

enum class form { value, scaled, prime };

template <class T>
SCE_DETAIL_ON_DEVICE bool is_whole(const T& v) {
  return floor(root(v)) == root(v);
}

struct cylinder_form {
  equation solves;
  kind solution;
  bool is_scaled;
  bool is_prime;
  double order_shift;  // 1/2 for a spherical function, and otherwise 0

  [[nodiscard]] SCE_DETAIL_ON_DEVICE constexpr bool is_modified() const {
    return solves == equation::modified;
  }
  // That of z^2 in the equation. Formulas for the two equations often differ in this alone.
  [[nodiscard]] SCE_DETAIL_ON_DEVICE constexpr int sign() const { return is_modified() ? 1 : -1; }

  [[nodiscard]] SCE_DETAIL_ON_DEVICE constexpr bool is_hankel() const {
    return solution >= kind::hankel_1;
  }
  // Only the runs take this form. K's other methods are its family's own.
  [[nodiscard]] constexpr bool is_k() const { return is_modified() && solution == kind::second; }
  // Whether it is the Hankel function that decays in this half-plane.
  [[nodiscard]] constexpr bool decays(bool lower) const {
    return solution == (lower ? kind::hankel_2 : kind::hankel_1);
  }
  [[nodiscard]] constexpr cylinder_form as(form other) const {
    return {solves, solution, other == form::scaled, other == form::prime, order_shift};
  }
  [[nodiscard]] constexpr cylinder_form of_kind(kind other) const {
    return {solves, other, is_scaled, is_prime, order_shift};
  }

  // A spherical function takes the orders 0, 1, 2 and so on, unless it is a Hankel function.
  template <class T>
  [[nodiscard]] SCE_DETAIL_ON_DEVICE bool has_order(const T& v) const {
    return order_shift == 0 || is_hankel() || (root(v) >= 0 && root(v) < 0x1p52 && is_whole(v));
  }
  // Whether the complex methods answer. On the positive axis they serve a Hankel function only.
  template <class T>
  [[nodiscard]] bool accepts(const T& v, const cartesian<T>& z) const {
    return is_hankel() ? is_regular_point(v, z) : is_off_the_axis(v, z) && has_order(v);
  }
};

// On an axis, I and J are a real number times i^quarters, and a derivative along the imaginary axis
// has one more factor of i. Where that leaves a part 0, this gives its index, with 0 for the real
// part. A method leaves a rounding error there, which may even overflow. Elsewhere it gives -1.
inline int vanishing_part(const cylinder_form& f, double v, const cartesian<double>& z) {
  const double quarters = z.im == 0 ? v + v : v;
  if (f.solution != kind::first || (z.re != 0 && z.im != 0) || !is_whole(quarters)) return -1;
  return is_whole(quarters / 2) == (f.is_prime && z.im != 0) ? 0 : 1;
}

}  // namespace SCE_DETAIL
