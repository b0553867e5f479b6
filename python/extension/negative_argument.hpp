// SciPy's spherical functions take any real argument, by their parity (DLMF 10.47.14 and 10.47.16).
#pragma once

#include <cmath>
#include <sce/detail/cylinder/form.hpp>

namespace sce::python {

// The function at -x, from its value f at x.
template <class Function, class T>
SCE_DETAIL_ON_DEVICE T at_negative_argument(double n, T f) {
  constexpr bool odd_at_order_0 =
      (Function::solution == detail::kind::second) != Function::is_prime;
  return (std::fmod(n, 2.0) != 0) != odd_at_order_0 ? -f : f;
}

}  // namespace sce::python
