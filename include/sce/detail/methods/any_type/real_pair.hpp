// The scaled pair of K for real x > 0 and any floating type.
//
//   v >= real_debye_order()   Debye's expansion (DLMF 10.41.4)
//   otherwise                 small_order.hpp
//
// Region: v >= -1/2.
// Error:  under 35 eps in K.
#pragma once

#include <sce/detail/arithmetic/portable_math.hpp>
#include <sce/detail/methods/any_type/small_order.hpp>
#include <sce/detail/methods/debye/expansion.hpp>

namespace SCE_DETAIL {

// For real x Debye's expansion reaches full precision from here on. The recurrence would be a
// little quicker, but its rounding errors grow with its length.
template <class T>
int real_debye_order() {
  return std::max(32, binary_digits<T>() / 2);
}

// For v >= -1/2.
template <class T>
generic_pair<T> pair_at(const T& v, const T& x, const effort<root_t<T>>& limits,
                        bool with_next = true) {
  if (root(v) < real_debye_order<T>()) return small_order(v, x, limits, with_next);
  const saddle_point<portable_math<T>, T> saddle(double_double<T>(v), x);
  return generic_debye(v, saddle, limits).recessive();
}

}  // namespace SCE_DETAIL
