// K on the upper side of its cut, where each part has a formula of its own (DLMF 10.34.2):
//   K_v(-x + 0 i) = cos(pi v) K_v(x) - i (sin(pi v) K_v(x) + pi I_v(x)).
// The two terms may be further apart than any type's range, so each keeps its own scale.
#pragma once

#include <sce/detail/arithmetic/classify.hpp>
#include <sce/detail/methods/pair/from_pair.hpp>
#include <sce/detail/methods/pair/left_half_plane.hpp>

namespace SCE_DETAIL {

// Both are for v >= 0 and w = x + 0 i, from the pair of K at w and that of the term i pi I_v(w) at
// -w. At a whole order the first term is real, and the sign of its imaginary 0 is no guide.

// A function that is linear in K.
template <class Function, class Math, class Pair, class T>
outcome<cartesian<T>> sum_on_cut(const T& v, const cartesian<T>& w, const Pair& k,
                                 const Pair& i_term) {
  const cartesian<T> z(-w.re, T(0));
  const auto first = Function::template from_pair<Math>(mirrored(turned<Math>(v, w, k)), v, z);
  auto second = Function::template from_pair<Math>(mirrored(i_term), v, z);
  // Where K overflows, I underflows. The least number then says that the result is not real.
  if (magnitude(first.value.re) > boost::math::tools::max_value<T>() && second.value.im == 0) {
    second.value.im = with_sign_of(std::numeric_limits<T>::denorm_min(), second.value.im);
  }
  // Both derivatives may overflow at a subnormal x, where K's is the larger.
  const T im = floor(v) == v               ? second.value.im
               : is_finite(first.value.im) ? T(first.value.im + second.value.im)
                                           : first.value.im;
  return {{first.value.re, im}, first.converged && second.converged};
}

template <class Math, class Pair, class T>
outcome<cartesian<T>> log_on_cut(const T& v, const cartesian<T>& w, const Pair& k,
                                 const Pair& i_term) {
  // With values near 1, the smaller term is subnormal in the sum only where the phase is.
  const auto near_one = [](Pair term) {
    const int shift = Math::exponent(term.value);
    term.value = Math::scale(term.value, -shift);
    term.exponent += shift;
    return term;
  };
  const Pair sum = mirrored(reflected<Math>(v, w, near_one(k), near_one(i_term)));
  auto result = log_from_pair<Math>(sum, v, cartesian<T>(-w.re, T(0)));
  if (floor(v) == v) result.value.im = -abs(result.value.im);
  return result;
}

}  // namespace SCE_DETAIL
