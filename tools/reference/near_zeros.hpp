// Points beside the zeros of J and Y, for |v| < 32. Boost's functions say where to look, and give
// no true value.
#pragma once

#include <boost/math/special_functions/bessel.hpp>

#include "reference/regions.hpp"

namespace reference {

// The first zero of J or Y above `from`, to the last bit.
inline double zero_above(bool of_j, double v, double from) {
  namespace bmp = boost::math::policies;
  const auto is_positive = [&](long double x) {
    const bmp::policy<bmp::overflow_error<bmp::ignore_error>> pol;
    return (of_j ? boost::math::cyl_bessel_j(v, x, pol) : boost::math::cyl_neumann(v, x, pol)) > 0;
  };
  const bool start = is_positive(from);
  double below = from;
  double above = from;
  while (is_positive(above) == start) {
    below = above;
    above += std::min(above, 1.0);
  }
  for (;;) {
    const volatile double middle = below / 2 + above / 2;  // rounded on x87 too, so that this ends
    if (!(below < middle && middle < above)) return below;
    (is_positive(middle) == start ? below : above) = middle;
  }
}

// At a zero, or where the function is about small enough for a second look.
inline double beside_a_zero(sampler& s, double v) {
  const double from = s.bits() % 4 == 0   ? s.log_uniform(1e-9, 4)
                      : s.bits() % 4 == 0 ? s.log_uniform(100, 1e15)
                                          : s.uniform(0.1, 40 + v * v / 16);
  const double zero = zero_above(s.bits() % 2 == 0, v, from);
  const double distance = s.bits() % 2 == 0   ? 0
                          : s.bits() % 2 == 0 ? s.log_uniform(0x1p-15, 0x1p-11)
                                              : s.log_uniform(1e-16, 0x1p-15);
  return zero + s.sign() * distance * std::min(zero, 1.0);
}

}  // namespace reference
