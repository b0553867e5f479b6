// K on the upper side of its cut, where each part has a formula of its own (DLMF 10.34.2):
//   K_v(-x + 0 i) = cos(pi v) K_v(x) - i (sin(pi v) K_v(x) + pi I_v(x)).
// The two terms may be further apart than any type's range, so each keeps its own scale.
#pragma once

#include <sce/detail/generic/finish.hpp>
#include <sce/detail/generic/reflection.hpp>

namespace sce::detail {

// For v >= 0 and w = x + 0 i, from the parts of K at w and those of the term i pi I_v(w) at -w.
template <quantity Q, class Math, class Parts, class T>
outcome<cartesian<T>> finish_on_cut(const T& v, const cartesian<T>& w, const Parts& k,
                                    const Parts& i_term) {
  const cartesian<T> z(-w.re, T(0));
  const bool whole =
      floor(v) == v;  // then the first term is real, and the sign of its 0 is no guide
  if constexpr (Q == quantity::log) {
    // With values near 1, the smaller term is subnormal in the sum only where the phase is.
    const auto near_one = [](Parts term) {
      const int shift = Math::exponent(term.value);
      term.value = Math::scale(term.value, -shift);
      term.exponent += shift;
      return term;
    };
    outcome<cartesian<T>> result =
        finish<Q, Math>(mirrored(reflected<Math>(v, w, near_one(k), near_one(i_term))), v, z);
    if (whole) result.value.im = -abs(result.value.im);
    return result;
  } else {
    const auto first = finish<Q, Math>(mirrored(turned<Math>(v, w, k)), v, z);
    auto second = finish<Q, Math>(mirrored(i_term), v, z);
    // The parts hold x I_0' = x^2 / 2, which underflows long before I_0' does.
    if (Q == quantity::prime && v == 0 && w.re < epsilon<T>())
      second.value.im = w.re * T(Math::pi() / 2);
    // Where K overflows I underflows. The least number says that the result is not real.
    if (magnitude(first.value.re) > boost::math::tools::max_value<T>() && second.value.im == 0) {
      second.value.im = std::numeric_limits<T>::denorm_min() * (Q == quantity::prime ? 1 : -1);
    }
    return {{first.value.re, whole ? second.value.im : T(first.value.im + second.value.im)},
            first.converged && second.converged};
  }
}

}  // namespace sce::detail
