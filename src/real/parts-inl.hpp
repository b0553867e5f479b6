// What a real kernel is asked for and what it returns.
#if defined(SCE_REAL_PARTS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_PARTS_INL
#undef SCE_REAL_PARTS_INL
#else
#define SCE_REAL_PARTS_INL
#endif

#include <sce/detail/kernels/entry_points.hpp>

#include "arithmetic/words-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <bool Fine, bool Scaled, bool Derivative, bool OrderSlope>
struct request {
  static constexpr bool fine = Fine;
  static constexpr bool scaled = Scaled;  // everything times e^x
  static constexpr bool derivative = Derivative;
  static constexpr bool order_slope = OrderSlope;
};

// With c = 2^exponent exp(log_scale):  K = value c  and  -K' = derivative 2^derivative_exponent c.
// The low word of value may be a tenth of its high word.
struct real_parts {
  word value;
  word derivative;
  double order_slope = 0;  // d ln K / dv
  std::int64_t exponent = 0;
  std::int64_t derivative_exponent = 0;
  bool has_log_scale = false;
  word log_scale;
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
