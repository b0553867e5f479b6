// What a function takes.
#pragma once

#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

// Inside the library every function takes two numbers, v and z, so that one set of kernels and
// drivers serves them all. A function without an order gets v = 0, and one of an index gets that
// index as its z.
enum class signature { order_and_argument, argument, order_and_index, index };

constexpr bool takes_index(signature takes) {
  return takes == signature::order_and_index || takes == signature::index;
}
constexpr bool takes_order(signature takes) {
  return takes == signature::order_and_argument || takes == signature::order_and_index;
}

}  // namespace SCE_DETAIL
