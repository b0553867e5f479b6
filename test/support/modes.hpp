// Floating-point modes, set for as long as an object lives.
#pragma once

#include <array>
#include <cfenv>

#ifdef __SSE2_MATH__
#include <xmmintrin.h>
#endif

namespace test {

inline constexpr std::array<int, 3> directed_modes = {FE_UPWARD, FE_DOWNWARD, FE_TOWARDZERO};

struct rounding_mode {
  explicit rounding_mode(int mode) { std::fesetround(mode); }
  ~rounding_mode() { std::fesetround(FE_TONEAREST); }
};

// What linking with -ffast-math sets.
struct flush_to_zero {
#ifdef __SSE2_MATH__
  static constexpr bool exists = true;
  static constexpr unsigned bits = 0x8040;
  flush_to_zero() { _mm_setcsr(_mm_getcsr() | bits); }    // NOLINT(portability-simd-intrinsics)
  ~flush_to_zero() { _mm_setcsr(_mm_getcsr() & ~bits); }  // NOLINT(portability-simd-intrinsics)
#else
  static constexpr bool exists = false;
  flush_to_zero() {}  // NOLINT(modernize-use-equals-default): or the object counts as unused
#endif
};

}  // namespace test
