// The methods need rounding to nearest, and at extreme arguments their intermediate results leave
// the range. This keeps both from the caller, whose mode, flags, traps and errno stay as they are.
#pragma once

#include <cerrno>
#include <cfenv>
#include <sce/detail/arithmetic/double_double.hpp>

#if defined(__MINGW32__) && defined(__SSE__)
#include <xmmintrin.h>
#define SCE_DETAIL_SSE_APART  // its feholdexcept() neither saves nor masks the SSE unit
#endif

namespace SCE_DETAIL {

// By arithmetic, which is quicker than reading a control register.
SCE_DETAIL_INLINE bool rounds_to_nearest() {
  static const volatile double unknown_to_the_compiler = 0x1p-80;
  const double tiny = unknown_to_the_compiler;
#ifdef SCE_DETAIL_INEXACT
  return !(split_products::keep(1 + tiny) > split_products::keep(1 - tiny));
#else
  double above = 1 + tiny;
  SCE_DETAIL_HIDE(above);  // from flags of which Clang gives no sign
  return !(above > 1 - tiny);
#endif
}

class kept_errno {
 public:
  kept_errno() = default;
  kept_errno(const kept_errno&) = delete;
  kept_errno& operator=(const kept_errno&) = delete;
  ~kept_errno() { errno = value_; }

 private:
  int value_ = errno;
};

// While it lives, rounding is to nearest and nothing traps. The flags raised meanwhile are dropped.
class private_state {
 public:
  private_state() {
    std::feholdexcept(&callers_);
#ifdef SCE_DETAIL_SSE_APART
    _mm_setcsr(sse_ | _MM_MASK_MASK);
#endif
    std::fesetround(FE_TONEAREST);
  }
  private_state(const private_state&) = delete;
  private_state& operator=(const private_state&) = delete;
  ~private_state() {
    std::fesetenv(&callers_);
#ifdef SCE_DETAIL_SSE_APART
    _mm_setcsr(sse_);
#endif
  }

 private:
  kept_errno errno_;
  std::fenv_t callers_{};
#ifdef SCE_DETAIL_SSE_APART
  unsigned sse_ = _mm_getcsr();
#endif
};

// compute(), at a cost of about 100 ns. A compiler may move arithmetic across a change of mode,
// but not out of a call through a pointer that it cannot read.
template <class Compute>
SCE_DETAIL_NOINLINE auto in_private_state(const Compute& compute) {
  using Result = decltype(compute());
  Result (*const volatile call)(const Compute&) = [](const Compute& f) { return f(); };
  const private_state state;
  return call(compute);
}

// Within these sizes nothing overflows on the way to a result that is in range.
template <class V, class Z>
SCE_DETAIL_INLINE bool is_moderate(const V& v, const Z& z) {
  const auto size = magnitude(z);
  return magnitude(v) < 0x1p20 && size > 0x1p-30 && size < 0x1p30;
}

// compute(), in a state that is safe for it: the caller's if the arguments are moderate and
// rounding is to nearest, and otherwise a private one. For methods that never set errno.
template <class Compute>
SCE_DETAIL_INLINE auto in_safe_state(bool moderate, const Compute& compute) {
  return SCE_DETAIL_LIKELY(moderate && rounds_to_nearest()) ? compute() : in_private_state(compute);
}

// The same for methods that call the C library. On x86 a long double has a mode of its own.
template <class Compute>
auto in_safe_state_with_libm(bool moderate, const Compute& compute) {
  const kept_errno callers;
  return in_safe_state(moderate && std::fegetround() == FE_TONEAREST, compute);
}

}  // namespace SCE_DETAIL
