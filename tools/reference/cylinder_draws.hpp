// The random orders and arguments that the regions of I, J, Y and the Hankel functions are made of.
#pragma once

#include "reference/datasets.hpp"
#include "reference/near_zeros.hpp"

namespace reference {

// A whole or a half order, or one up to a hundredth away.
inline double beside_special_order(sampler& s, int most) {
  return s.integer(0, 2 * most) / 2 +
         (s.bits() % 4 == 0 ? 0 : s.sign() * s.log_uniform(1e-15, 1e-2));
}

template <class Order, class Argument>
region region_of(const char* name, Order order, Argument argument) {
  return {name, [=](sampler& s) {
            const double v = order(s);
            return point{v, argument(s, std::abs(v))};
          }};
}

inline auto orders_from(double least, double greatest) {
  return [=](sampler& s) { return s.uniform(least, greatest); };
}
inline auto large_orders(double least, double greatest) {
  return [=](sampler& s) { return s.log_uniform(least, greatest); };
}
inline auto arguments_from(double least, double greatest) {
  return [=](sampler& s, double /*v*/) { return s.log_uniform(least, greatest); };
}

// Of either sign, up to the largest order at which a result may have a phase. Some are just below a
// power of two, so that a double cannot hold the orders above them.
inline double any_large_order(sampler& s) {
  const double v = s.bits() % 4 == 0 ? std::exp2(s.integer(6, 50)) - s.uniform(0, 1)
                                     : s.log_uniform(32, largest_order_with_phase);
  return s.bits() % 4 == 0 ? -v : v;
}

// J' vanishes at the turning point near the orders -n - 1/6, and Y' near -n - 2/3.
inline double order_of_a_double_zero(sampler& s) {
  const double n = std::floor(s.log_uniform(1, s.bits() % 2 == 0 ? 40 : 1e9));
  return -n - one_of(s, {1.0 / 6, 2.0 / 3}) + s.log_uniform(1e-3, 0.1) / std::cbrt(n * n);
}

// In units of v^(1/3). The turning zone ends near 9.6.
inline double past_turning(double v, double distance) {
  return std::max(v + distance * std::cbrt(v), 0.1);
}

}  // namespace reference
