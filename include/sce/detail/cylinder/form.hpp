// Which of I, J, Y and the Hankel functions is wanted, and in which form.
#pragma once

#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

enum class kind { first, second, hankel_1, hankel_2 };
enum class form { value, scaled, prime };

// One copy of the complex kernels serves every function, and reads this as it goes.
struct cylinder_form {
  int sign;  // of x^2 in the power series: 1 for I, and -1 for the others
  kind solution;
  bool is_scaled;
  bool is_prime;
  double order_shift;  // 1/2 for a spherical function

  [[nodiscard]] constexpr bool is_hankel() const { return solution >= kind::hankel_1; }
  // Whether it is the Hankel function that decays in this half-plane.
  [[nodiscard]] constexpr bool decays(bool lower) const {
    return solution == (lower ? kind::hankel_2 : kind::hankel_1);
  }
  [[nodiscard]] constexpr cylinder_form as(form other) const {
    return {sign, solution, other == form::scaled, other == form::prime, order_shift};
  }
};

}  // namespace SCE_DETAIL
