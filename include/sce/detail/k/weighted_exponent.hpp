// Debye's exponent for K with the Matern function's weight, in any floating type.
#pragma once

#include <sce/detail/arithmetic/double_double.hpp>

namespace SCE_DETAIL {

// The exponent of 2 (x / 2)^v K_v(x) / Gamma(v) once Stirling's formula has cancelled the large
// terms: v (ln(1 + d) - 2 d), with d = (r - v) / (2 v). For x / v below the root of the range.
template <class Math>
SCE_DETAIL_ON_DEVICE typename Math::dd matern_exponent(const typename Math::real& v,
                                                       const typename Math::real& x) {
  using T = typename Math::real;
  using dd = typename Math::dd;
  // The quotient is formed at a lower scale, where its exact products cannot overflow.
  const int shift = Math::exponent(root(v));
  const dd ratio = dd(Math::scale(x, -shift)) / Math::scale(v, -shift);
  const dd lean = ratio / ((sqrt(ratio * ratio + T(1)) + T(1)) * T(2));
  const dd d = lean * ratio;
  const bool linear = root(d) < Math::epsilon() * Math::epsilon();
  return lean * x * (linear ? dd(T(-1)) : Math::log1p(d) / d - T(2));
}

}  // namespace SCE_DETAIL
