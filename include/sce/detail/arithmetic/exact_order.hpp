// A function at an order that its number type cannot hold, such as v + n in a sequence or v + 1/2
// in a spherical function. Rounding that order would cost up to |v| epsilons, so the function is
// interpolated between the numbers of the type.
#pragma once

#include <sce/detail/arithmetic/classify.hpp>

namespace SCE_DETAIL {

// The function at the order, less its value f at order.hi, by Lagrange's formula on `count` nodes.
// They are multiples of the gap, and the first two enclose the order if the gap has the sign of
// order.lo.
template <class T, class Z, class At>
Z change_by_low_part(const double_double<T>& order, const Z& f, const T& gap, int count,
                     const At& at) {
  const T start = floor(T(order.hi / gap)) * gap - order.hi;
  const auto offset = [&](int j) -> T { return start + gap * (j % 2 == 1 ? (j + 1) / 2 : -j / 2); };
  Z change{};
  for (int j = 0; j < count; ++j) {
    if (offset(j) == 0) continue;
    T weight = 1;
    for (int i = 0; i < count; ++i) {
      if (i != j) weight *= (order.lo - offset(i)) / (offset(j) - offset(i));
    }
    change = change + (at(T(order.hi + offset(j))) - f) * weight;
  }
  return change;
}

// at(v) is the function at an order of type T. An overflow or a zero is that at order.hi. The
// result is NaN where the numbers of the type are too far apart.
template <class T, class At>
auto at_exact_order(const double_double<T>& order, const At& at) {
  using Z = decltype(at(order.hi));
  const Z f = at(order.hi);
  if (order.lo == 0 || !is_finite(f) || magnitude(f) == 0) return f;
  return in_private_state([&]() -> Z {
    // The gap is that of the next binade if the nodes can reach it.
    const int gap_exponent =
        binary_exponent(T(abs(order.hi) + abs(order.hi) / 8)) - binary_digits<T>();
    if (gap_exponent < -1) {
      // The function turns by under 4 radians to a unit of the order, so each node gains a factor
      // of 2 gap.
      const int count = std::max(2, (binary_digits<T>() + 2) / -(gap_exponent + 1) + 1);
      const T gap = with_sign_of<T>(ldexp(T(1), gap_exponent), order.lo);
      // Just below an overflow, the nodes on one side are out of range.
      for (const T& each : {gap, T(-gap)}) {
        const Z change = change_by_low_part(order, f, each, count, at);
        if (is_finite(change)) return f + change;
      }
    }
    return f * not_a_number<T>();
  });
}

}  // namespace SCE_DETAIL
