// The zeros of Airy's functions and of their derivatives, which lie on the negative axis. The first
// are listed. The later ones are (DLMF 9.9.6 to 9.9.13)
//   -t^(2/3) (1 + p(1 / t^2) / t^2),   t = (3 pi / 8) (4 m - shift),
// where p is a fitted polynomial, and the shift is 1 for Ai and Bi' and 3 for Ai' and Bi. This file
// serves any type: it takes Newton's steps from there. real_calls.ipp has the kernel.
// Tables: tools/tables/airy_expansions.py.
#pragma once

#include <sce/detail/airy/any_type.hpp>
#include <sce/detail/airy/tables/airy_expansions.hpp>

namespace SCE_DETAIL {

// 4 m - shift.
SCE_DETAIL_ON_DEVICE constexpr double airy_zero_eighths(const airy_form& form, double m) {
  return 4 * m - (form.is_bi == form.is_prime ? 1 : 3);
}

// p(1 / t^2) / t^2.
SCE_DETAIL_ON_DEVICE inline double airy_zero_excess(const airy_form& form, double t) {
  const double* c = SCE_DETAIL_OWN_TABLES::airy_zero_fits[form.place()];
  const double u = 1 / (t * t);
  return u * (c[0] + u * (c[1] + u * (c[2] + u * c[3])));
}

template <class T>
outcome<T> generic_airy_zero(const airy_form& form, double m, const effort<T>& limits) {
  const double t = 3 * boost::math::constants::pi<double>() / 8 * airy_zero_eighths(form, m);
  T x = m <= tables::listed_airy_zeros
            ? tables::airy_zeros[form.place()][static_cast<std::size_t>(m) - 1]
            : -std::cbrt(t * t) * (1 + airy_zero_excess(form, t));
  bool converged = true;
  const auto at = [&](bool is_prime) {
    const auto f = generic_airy({form.is_bi, is_prime, false}, cartesian<T>(x), limits);
    converged = converged && f.converged;
    return f.value.re;
  };
  // The estimate has 48 bits. A step doubles them, and at the largest index loses 20 of those.
  for (int bits = 48; bits < binary_digits<T>() + 4; bits = 2 * bits - 20)
    x -= form.is_prime ? T(at(true) / (x * at(false))) : T(at(false) / at(true));
  return {x, converged};
}

}  // namespace SCE_DETAIL
