// The private state of an array call, in which unused lanes may raise what they like.
#pragma once

#include <sce/detail/arithmetic/host_state.hpp>

#if defined(__x86_64__) || defined(_M_X64)
#include <xmmintrin.h>
#endif

namespace sce::detail {

#if defined(__x86_64__) || defined(_M_X64)
// private_state at a tenth of the cost. The kernels use no x87 instruction and call nothing that
// sets errno, and in the usual case the control register is only read.
// NOLINTBEGIN(portability-simd-intrinsics)
class array_state {
 public:
  array_state() {
    const unsigned wanted = (callers_ | _MM_MASK_MASK) & ~unsigned{_MM_ROUND_MASK};
    if (wanted != callers_) _mm_setcsr(wanted);
  }
  array_state(const array_state&) = delete;
  array_state& operator=(const array_state&) = delete;
  ~array_state() {
    constexpr unsigned harmless = _MM_EXCEPT_INEXACT | _MM_EXCEPT_UNDERFLOW | _MM_EXCEPT_DENORM;
    if (((_mm_getcsr() ^ callers_) & ~harmless) != 0) _mm_setcsr(callers_);
  }

 private:
  unsigned callers_ = _mm_getcsr();
};
// NOLINTEND(portability-simd-intrinsics)
#else
using array_state = private_state;
#endif

}  // namespace sce::detail
