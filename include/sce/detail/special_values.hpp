// Infinity and NaN, by a way that a caller's -ffinite-math-only cannot see through. Under that flag
// Clang deletes such a constant, and assumes that no function takes or returns one.
#pragma once

#include <cmath>
#include <cstdint>
#include <cstring>
#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

#if defined(__FINITE_MATH_ONLY__) && __FINITE_MATH_ONLY__ && !defined(__CUDACC__)
template <class Bits>
Bits hidden_from_finite_math(Bits bits) {
  const volatile Bits stored = bits;
  return stored;
}

inline double special_value(std::uint64_t bits) {
  bits = hidden_from_finite_math(bits);
  double x = 0;
  std::memcpy(&x, &bits, sizeof x);
  return x;
}
inline double infinite_double() { return special_value(0x7FF0000000000000); }
inline double nan_double() { return special_value(0x7FF8000000000000); }
#else
template <class Bits>
SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE Bits hidden_from_finite_math(Bits bits) {
  return bits;
}

SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE double infinite_double() { return HUGE_VAL; }
SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE double nan_double() { return NAN; }
#endif

}  // namespace SCE_DETAIL
