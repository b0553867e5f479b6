// The derivative of a Hankel function near its turning point on the cut, for any floating type.
// There the function is a multiple of H1 + (1 + e^(-2 pi i v)) H2 at -z (DLMF 10.11.4). If v is a
// third above a whole number, its derivative nearly has a double zero, where those two terms
// cancel by a factor of about 7 v^(2/3). The function itself is at a crest. So this finds z f' / f,
// in double-double, from the same rates of H1, H2 and J, none of which depends on a scale.
// Region: is_beside_double_zero_on_cut().
// Error:  a few eps, by the measure in docs/accuracy.md.
#pragma once

#include <sce/detail/arithmetic/classify.hpp>
#include <sce/detail/methods/any_type/turning_point.hpp>

namespace SCE_DETAIL {

// The order is a whole number plus (1 + offset) / 3. This is exact.
template <class T>
T offset_from_third(const T& v) {
  return 3 * (v - floor(v)) - 1;
}

// For the image w of z in the first quadrant. Outside this region the terms cancel no more than
// beside a simple zero. The least order lets the steps below forget their start.
template <class T>
bool is_beside_double_zero_on_cut(const T& v, const cartesian<T>& w) {
  const T distance = modulus(cartesian<T>(w.re, w.im - v));
  return 4 * v >= binary_digits<T>() && 8 * distance * distance * distance < v &&
         8 * abs(offset_from_third(v)) < 1;
}

// w y' / y for the solution that grows fastest from `start` to w. Any values will do at the start,
// since the share of another solution shrinks to under eps on the way.
template <class T>
cartesian<double_double<T>> rate_of_growing_solution(const T& v, const cartesian<T>& start,
                                                     const cartesian<T>& w) {
  using W = cartesian<double_double<T>>;
  const auto y = stepped_along(ode_state<T>{W(double_double<T>(T(1))), W()}, v, start, w,
                               {binary_digits<T>() / 4, epsilon<T>() * epsilon<T>()});
  return y.slope / y.value;
}

template <class T>
cartesian<T> rate_beside_double_zero(const T& v, const cartesian<T>& w) {
  using Z = cartesian<T>;
  using dd = double_double<T>;
  using W = cartesian<dd>;
  const Z start = recessive_point_of_k(v);
  const W h2 = rate_of_growing_solution(v, start, w);
  const W h1 = rate_of_growing_solution(v, Z(-start.re, start.im), w);
  const W j = rate_of_growing_solution(v, Z(T(0), std::max<T>(v - turning_reach(v), v / 16)), w);

  // e^(-2 pi i v) is a cube root of 1, turned by a small angle.
  const T offset = offset_from_third(v);
  const W cube_root(dd(T(-0.5)), -sqrt(dd(T(0.75))));
  const Z half_turn = portable_math<T>::cis_pi(T(abs(offset) / 3));
  const T sine = with_sign_of<T>(half_turn.im, offset);
  const Z turn_less_one = Z(sine, half_turn.re) * T(-2 * sine);
  const W weight = cube_root + cube_root * widened<dd>(turn_less_one) + dd(T(1));

  // H1 + H2 = 2 J, and the same of the derivatives, give H1 : H2.
  const W first = h2 - j;
  const W second = (j - h1) * weight;
  return rounded((first * h1 + second * h2) / (first + second));
}

}  // namespace SCE_DETAIL
