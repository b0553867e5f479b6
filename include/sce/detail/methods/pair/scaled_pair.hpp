// The scaled pair: K at two neighbouring orders, with their common exponential kept apart. It is
// what the complex methods and those for any type return, and every other function follows from it.
#pragma once

#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/engine/outcome.hpp>

namespace SCE_DETAIL {

// K and its neighbour, at a common scale c = 2^exponent exp(log_scale - z) that is kept apart, so
// that nothing leaves the range:
//   K_v(z) = value c,     z K_{v+1}(z) = (next + reduction value) c.
// The large-order methods take reduction = v, which makes next = -z K' / c: near a turning point
// that is far smaller than v K, and could not be recovered from the sum.
template <class Z, class DoubleDouble>
struct scaled_pair {
  Z value;
  Z next;
  std::int64_t exponent = 0;
  same_kind_t<Z, DoubleDouble> log_scale = {};
  bool converged = true;
  root_t<Z> log_scale_error = 0;  // absolute; it matters only at orders beyond 1 / eps
  real_t<Z> reduction = real_t<Z>(0);

  [[nodiscard]] Z whole_next() const { return next + value * reduction; }

  // z K' / c.
  [[nodiscard]] Z slope(const real_t<Z>& v) const {
    return value * real_t<Z>(v - reduction) - next;
  }
};

template <class Z>
using generic_pair = scaled_pair<Z, double_double<real_t<Z>>>;

// Beside a zero of K the terms may cancel to exactly 0, which has no logarithm. There they are of
// about this size, so K is under that many epsilons.
inline constexpr double size_beside_zero = 0.25;

// The pair at conj z, from that at z.
template <class Z, class DoubleDouble>
scaled_pair<Z, DoubleDouble> mirrored(scaled_pair<Z, DoubleDouble> k) {
  k.value = conj(k.value);
  k.next = conj(k.next);
  k.log_scale = conj(k.log_scale);
  return k;
}

}  // namespace SCE_DETAIL
