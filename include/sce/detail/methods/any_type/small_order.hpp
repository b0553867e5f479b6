// The scaled pair of K at a small order, for any floating type. It starts at mu = v - round(v), by
// Temme's series near 0 and by his continued fraction further out, and then takes the upward
// recurrence (DLMF 10.29.1).
// Region: -1/2 <= v < debye_order(); |z| <= 2 or Re z >= 0.
// Error:  that of the start, and a few roundings for each step. real_pair.hpp and complex_pair.hpp give
//         the bounds.
#pragma once

#include <boost/math/special_functions/math_fwd.hpp>  // bessel_k.hpp has the definitions
#include <sce/detail/methods/any_type/continued_fraction.hpp>
#include <sce/detail/methods/any_type/recurrence.hpp>
#include <sce/detail/methods/any_type/temme.hpp>
#include <utility>

namespace SCE_DETAIL {

// Where the series' cancellation and the fraction's length are both still moderate.
template <class Z>
bool temme_applies(const Z& z) {
  return 4 * root(real_part(z)) <= 3 && modulus(z) <= 2;
}

// Boost's functions refuse long double on some systems, and not every version knows C++23's types.
template <class T>
inline constexpr bool boost_takes = !std::is_floating_point_v<T> || std::is_same_v<T, double>
#ifndef BOOST_MATH_NO_LONG_DOUBLE_MATH_FUNCTIONS
                                    || std::is_same_v<T, long double>
#endif
    ;

// Up to 113 bits Boost has rational fits of K_0 and K_1, several times faster than any series.
// The limits on x keep both inside the range of a double.
template <class T>
bool rational_fits_apply(const T& mu, const T& x) {
  return mu == 0 && binary_digits<T>() <= 113 && x > 0x1p-500 && x < 500;
}

template <class T>
generic_pair<T> rational_fits(int order, const T& x, bool with_next) {
  // With its template arguments the name means Boost's own code, also under the switch.
  using policy = boost::math::policies::policy<>;
  const auto k = [&](int n) -> T {
    return boost::math::cyl_bessel_k<int, T, policy>(n, x, policy());
  };
  return {k(order), with_next ? T(x * k(order + 1)) : T(0), 0, double_double<T>(x)};
}

// Halves go down.
template <class T>
int nearest_whole_order(const T& v) {
  const int below = as_int(root(v));
  return 2 * (root(v) - below) > 1 ? below + 1 : below;
}

// Without with_next, the member `next` of the result may be left out.
template <class Z>
generic_pair<Z> small_order(const real_t<Z>& v, const Z& z, const effort<root_t<Z>>& limits,
                            bool with_next = true) {
  using T = real_t<Z>;
  int steps = nearest_whole_order(v);
  const T mu = v - T(steps);

  const auto start = [&]() -> generic_pair<Z> {
    if constexpr (is_plain_number<Z>) {
      if constexpr (boost_takes<T>) {
        if (rational_fits_apply(mu, z)) {
          const bool alone = !with_next && steps <= 1;
          return rational_fits(alone ? std::exchange(steps, 0) : 0, z, !alone);
        }
      }
      if (2 * mu == 1) return continued_fraction(mu, z, limits);  // a closed form at any x
    }
    return temme_applies(z) ? temme_series(mu, z, limits) : continued_fraction(mu, z, limits);
  };
  generic_pair<Z> k = start();
  raise_order(k, mu, z, steps);
  return k;
}

}  // namespace SCE_DETAIL
