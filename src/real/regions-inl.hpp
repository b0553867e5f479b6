// The map of the (v, x) plane, for v >= 0 and x > 0:
//
//   v >= 32 or x >= 48   Debye's expansion
//   x below a limit      the two power series; the limit is up to 1/2, and 0 near v = 0, 1, ... 8
//   x >= 2^-14           the trapezoid rule
//   otherwise            Temme's series and the recurrence
//
// K itself has quicker kernels at small integer and half-integer orders. Arguments outside the
// plane give NaN.
#if defined(SCE_REAL_REGIONS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_REGIONS_INL
#undef SCE_REAL_REGIONS_INL
#else
#define SCE_REAL_REGIONS_INL
#endif

#include <sce/detail/arithmetic/host_state.hpp>

#include "real/debye-inl.hpp"
#include "real/small_argument-inl.hpp"
#include "real/temme-inl.hpp"
#include "real/trapezoid-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

HWY_INLINE bool in_plane(double v, double x) { return std::isfinite(v) && x > 0 && x < HUGE_VAL; }

template <class Request>
HWY_INLINE real_parts rare_parts(const word& v, double x) {
  if (debye_applies(v.hi, x)) return precise_debye<Request::scaled>(v, x);
  return tiny_argument<Request::order_slope>(v.hi, x, Request::scaled);
}

template <class Request, class Finish>
HWY_NOINLINE HWY_FLATTEN auto outside_trapezoid(double v, double x, Finish finish) {
  if (HWY_LIKELY(quick_debye_applies(v, x))) return finish(quick_debye<Request>(v, x), v, x);
  if (!in_plane(v, x)) return Finish::refusal();
  return in_private_state([=]() HWY_ATTR { return finish(rare_parts<Request>(word(v), x), v, x); });
}

// finish(parts, v, x) is inlined after each method, and drops what that method does not need.
template <class Request, class Finish>
HWY_INLINE auto with_parts(double v, double x, Finish finish) {
  if (small_argument_applies(v, x)) return finish(small_argument<Request>(v, x), v, x);
  if (HWY_LIKELY(trapezoid_applies(v, x))) return finish(trapezoid<Request>(v, x), v, x);
  return outside_trapezoid<Request>(v, x, finish);
}

struct finish_to_double {
  static double refusal() { return NAN; }
};

struct keep_parts {
  static real_parts refusal() { return {}; }
  HWY_INLINE real_parts operator()(const real_parts& k, double /*v*/, double /*x*/) const {
    return k;
  }
};

// For the callers that are not worth an inlined copy. The order's low word is zero below 2^53.
template <class Request>
HWY_NOINLINE HWY_FLATTEN real_parts parts_at(const word& v, double x) {
  return v.lo == 0 ? with_parts<Request>(v.hi, x, keep_parts()) : rare_parts<Request>(v, x);
}

// significand times the common factor of k's members.
HWY_INLINE extended<word> with_common_factor(const word& significand, const real_parts& k) {
  if (!k.has_log_scale) return {significand, k.exponent};
  const extended<word> power = exp_word(k.log_scale);
  const word& e = power.significand;
  const word head = word::exact_product(significand.hi, e.hi);
  const double tail = multiply_add(significand.lo, e.hi, head.lo);
  return {{head.hi, multiply_add(rounded(significand), e.lo, tail)}, k.exponent + power.exponent};
}

HWY_INLINE word log_of(const real_parts& k) {
  const word log_value = log_word(renormalized(k.value));
  if (!(std::abs(k.log_scale.hi) < 0x1p1000)) return word(k.log_scale.hi);
  return k.log_scale + log_value + word_at(tables::ln_two) * static_cast<double>(k.exponent);
}

HWY_INLINE double rounded_once(const extended<word>& x) {
  return scaled_by(rounded(x.significand), x.exponent);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
