// Debye's expansion with its exponent in full double words, for any order and argument. Near the
// exponent's zero a third tier keeps its absolute error under 2^-56.
// Region: extreme_region, where v >= 32 or x >= 48.
// Error:  at most 0.75 ulp; worst seen at v = 1154161465968.2905, x = 764912916182.67773.
// Tables: tools/tables/debye.py.
#if defined(SCE_METHODS_PRECISE_DEBYE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_PRECISE_DEBYE_INL
#undef SCE_METHODS_PRECISE_DEBYE_INL
#else
#define SCE_METHODS_PRECISE_DEBYE_INL
#endif

#include <sce/detail/generic/debye_frame.hpp>

#include "arithmetic/kernel_math-inl.hpp"
#include "methods/debye-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Near its zero at x = c v, eta = v g(x / v) is g'(c) d + g''(c) d^2 / (2 v) with d = x - c v. Two
// doubles can bring d down to 2^-110 v, so c takes four words.
HWY_INLINE bool near_laplace_limit(double v, double x) {
  return v >= 0x1p40 && std::abs(x - tables::laplace_limit[0] * v) < 0x1p-32 * v;
}

HWY_INLINE word laplace_exponent(const word& v, double x) {
  word d(x);
  for (const double part : tables::laplace_limit) {
    for (const double order : {v.hi, v.lo}) {
      const word product = word::exact_product(part, order);
      d = d - product.hi - product.lo;
    }
  }
  return d * (word_at(tables::laplace_slope) + tables::laplace_curvature * d.hi / v.hi);
}

// The low word of an exponent that has overflowed may be anything.
HWY_INLINE logarithm<double> scale_from(const word& t) {
  return {t.hi, std::abs(t.hi) < 0x1p1000 ? t.lo : 0, t.hi};
}

inline HWY_NOINLINE HWY_FLATTEN real_parts<double> precise_debye(const word& v, double x,
                                                                 bool scaled) {
  const debye_frame<kernel_math, double> frame(v, x);
  real_parts<double> k;
  k.weighted = scaled;
  k.set_scale(scale_from(scaled ? frame.scaled_exponent(v)
                         : near_laplace_limit(v.hi, x)
                             ? laplace_exponent(v, x)
                             : scaled_by(frame.rate * frame.order - frame.argument, frame.shift)),
              size::any);

  const double inverse = 1 / frame.radius.hi;
  const double p = frame.order.hi * inverse;
  const double sine = frame.argument.hi * inverse;
  // The series is 1 to all the bits at hand long before its terms could become subnormal and slow.
  const double w = frame.shift < 80 ? scaled_by(inverse, -frame.shift) : 0;
  const debye_series<double> series = sum_debye<request<true, wants_derivative>>(p * p, w);
  const debye_slopes<double> slopes(series, p * p, sine * sine);
  const word value =
      sqrt(word_at(tables::half_pi) / frame.radius) * word::ordered_sum(1, series.excess);
  k.value = scaled_by(value, -frame.shift / 2);

  const binary_form<double> split = decomposed(x);
  k.derivative = k.value.word *
                 (frame.radius + w * frame.radius.hi * (sine * sine * slopes.argument)) /
                 split.significand;
  k.derivative_exponent = frame.shift - split.exponent;
  k.order_slope.hi = frame.angle.hi - p * w * slopes.order;
  return k;
}

// With Matern's weight, for v >= 32.
inline HWY_NOINLINE HWY_FLATTEN real_parts<double> precise_matern(double v, double x) {
  real_parts<double> k;
  k.weighted = true;
  const double ratio = x / v;
  if (ratio > 0x1p100) {
    k.set_scale(logarithm<double>::of(-x), size::any);
    return k;
  }
  const word stretch = sqrt(word::exact_product(ratio, ratio) + 1.0);  // r / v
  const double q = 1 / (stretch.hi * stretch.hi);
  const double w = v < 0x1p80 ? 1 / v : 0;
  const auto series = sum_debye<request<true, wants_derivative>>(q, w / stretch.hi);
  k.value = word::ordered_sum(1, over_stirling(series.excess, w)) / sqrt(stretch);
  const word lean = word(ratio) / (stretch + 1.0);
  set_matern_slopes(k, series, q, w, log1p_precise(lean * (0.5 * ratio)).hi, lean,
                    ratio / stretch.hi, w / stretch.hi);
  k.set_scale(scale_from(matern_exponent<kernel_math>(v, x)), size::any);
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
