// Arguments of every kind, for the tests that need no true value.
#pragma once

#include <array>
#include <cstring>
#include <limits>

#include "reference/workloads.hpp"

namespace test {

// Half are raw bits; the rest are special values, or of a size at which K is in range.
template <class T>
T any_number(reference::sampler& s) {
  using limits = std::numeric_limits<T>;
  if (s.bits() % 2 == 0) {
    if constexpr (sizeof(T) > sizeof(double)) {
      return std::ldexp(
          static_cast<T>(s.uniform(-1, 1)),
          static_cast<int>(s.integer(limits::min_exponent - 64, limits::max_exponent)));
    } else {
      const std::uint64_t bits = s.bits();
      T x = 0;
      std::memcpy(&x, &bits, sizeof x);
      return x;
    }
  }
  const std::array<T, 8> special = {0,
                                    0.5,
                                    1,
                                    limits::denorm_min(),
                                    limits::min(),
                                    limits::max(),
                                    limits::infinity(),
                                    limits::quiet_NaN()};
  const auto sign = static_cast<T>(s.sign());
  return sign *
         (s.bits() % 4 == 0 ? special[s.bits() % 8] : static_cast<T>(s.log_uniform(1e-6, 3e3)));
}

}  // namespace test
