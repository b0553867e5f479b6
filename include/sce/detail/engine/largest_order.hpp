// The one limit on the order. Beyond it, a result that has a phase is refused. The phase is about
// as large as the order, and a double-double holds it to an epsilon only so far.
#pragma once

#include <sce/detail/arithmetic/number.hpp>

namespace SCE_DETAIL {

// The manual's limit is 2^50. A function at that order plus a half, or a term of a sequence, takes
// its value from the orders around it, and the margin is for those.
inline constexpr double largest_order = 0x1p50 + 64;

template <class T>
SCE_DETAIL_ON_DEVICE bool is_past_largest_order(const T& v) {
  return magnitude(v) > largest_order;
}

}  // namespace SCE_DETAIL
