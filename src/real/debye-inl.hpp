// Debye's expansion (see sce/detail/generic/debye.hpp) for real x.
// Region: debye_applies(v, x), where the first dropped term is under 2^-61 (coarse: 2^-29).
// Tables: tools/tables/debye.py.
//
// The series is a correction of at most 1/380, so the accuracy rests on the exponent eta, a
// difference of terms of size v. Three tiers keep its absolute error under 2^-56.
#if defined(SCE_REAL_DEBYE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_DEBYE_INL
#undef SCE_REAL_DEBYE_INL
#else
#define SCE_REAL_DEBYE_INL
#endif

#include <sce/detail/generic/debye_frame.hpp>

#include "arithmetic/kernel_math-inl.hpp"
#include "real/parts-inl.hpp"
#include "tables/debye.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline constexpr std::size_t debye_terms = 14;

// S - 1, q dS/dq divided by q, and w dS/dw, for S = sum_k P_k(q) (-w)^k.
struct debye_series {
  double excess;
  double by_q = 0;
  double by_log_w = 0;
};

// The lanes hold the polynomials P_k(q) of consecutive k.
template <class Request>
HWY_INLINE debye_series sum_debye(double q, double w) {
  constexpr std::size_t terms = Request::fine ? debye_terms : 4;
  constexpr bool slopes = Request::derivative || Request::order_slope;
  const hn::CappedTag<double, Request::fine ? 8 : 4> d;
  constexpr std::size_t width = hn::MaxLanes(d);
  alignas(64) std::array<double, 16> values;
  alignas(64) std::array<double, 16> slopes_in_q;
  HWY_UNROLL(16)
  for (std::size_t first = 0; first < terms; first += width) {
    const std::size_t degree = std::min(first + width, terms);
    auto value = hn::Load(d, tables::debye_coefficients[degree] + first);
    auto slope = hn::Zero(d);
    HWY_UNROLL(16)
    for (std::size_t j = degree; j > 0; --j) {
      slope = hn::MulAdd(slope, hn::Set(d, q), value);
      value =
          hn::MulAdd(value, hn::Set(d, q), hn::Load(d, tables::debye_coefficients[j - 1] + first));
    }
    hn::Store(value, d, values.data() + first);
    if constexpr (slopes) hn::Store(slope, d, slopes_in_q.data() + first);
  }
  debye_series sum = {-w * polynomial<terms>(values.data(), -w)};
  if constexpr (slopes) {
    // These are divided by r again, so two terms fewer serve.
    sum.by_q = -w * polynomial<terms - 2>(slopes_in_q.data(), -w);
    for (std::size_t k = 1; k < terms - 2; ++k) values[k] *= static_cast<double>(k + 1);
    sum.by_log_w = -w * polynomial<terms - 2>(values.data(), -w);
  }
  return sum;
}

// -x K' / K - r, and (asinh(v / x) - d ln K / dv) r / p, where p = v / r.
struct debye_slopes {
  double argument;
  double order;

  HWY_INLINE debye_slopes(const debye_series& sum, double q, double one_minus_q) {
    const double inverse = 1 / (1 + sum.excess);
    argument = one_minus_q * (0.5 + (2 * q * sum.by_q + sum.by_log_w) * inverse);
    order = 0.5 - (2 * one_minus_q * sum.by_q - sum.by_log_w) * inverse;
  }
};

HWY_INLINE bool debye_applies(double v, double x) { return v >= 32 || x >= 48; }

// log_word's error times the order stays under 2^-56, and no square leaves the range.
HWY_INLINE bool quick_debye_applies(double v, double x) {
  return debye_applies(v, x) && v < 2048 && x > 0x1p-200 && x < 0x1p30;
}

template <class Request>
HWY_INLINE real_parts quick_debye(double v, double x) {
  const double v_squared = v * v;
  const double r_squared = multiply_add(x, x, v_squared);
  word r(std::sqrt(r_squared));
  const double w = 1 / r.hi;
  const double inverse_x = 1 / x;
  const word larger = word::exact_product(std::max(v, x), std::max(v, x));
  const word residual = word::exact_product(r.hi, r.hi);
  // r.hi^2 is within a factor of 2 of the larger square, so their difference is exact.
  r.lo =
      (fused(std::min(v, x), std::min(v, x), larger.hi - residual.hi) + (larger.lo - residual.lo)) *
      (0.5 * w);

  const word sum = word::ordered_sum(r.hi, v);
  const double quotient = sum.hi * inverse_x;
  const word angle =
      log_word({quotient, (fused(-quotient, x, sum.hi) + (sum.lo + r.lo)) * inverse_x});
  const word product = word::exact_product(v, angle.hi);
  const word decay = Request::scaled ? word(r.hi - x, r.lo + ((r.hi - (r.hi - x)) - x)) : r;
  const word eta = word::exact_sum(product.hi, -decay.hi);

  real_parts k;
  k.has_log_scale = true;
  k.log_scale =
      word::exact_sum(eta.hi, multiply_add(v, angle.lo, eta.lo + (product.lo - decay.lo)));

  const double q = v_squared * (w * w);
  const debye_series series = sum_debye<Request>(q, w);
  const double amplitude = std::sqrt(tables::half_pi[0] * w);
  double correction = series.excess;
  if constexpr (Request::fine) {
    // One Newton step on amplitude^2 r = pi / 2, as a relative change.
    const word square = word::exact_product(amplitude, amplitude);
    const double defect = fused(-square.hi, r.hi, tables::half_pi[0]) +
                          (tables::half_pi[1] - multiply_add(square.hi, r.lo, square.lo * r.hi));
    correction = multiply_add(defect, 0.5 / tables::half_pi[0], correction);
  }
  k.value = {amplitude, amplitude * correction};

  if constexpr (Request::derivative || Request::order_slope) {
    const debye_slopes slopes(series, q, (x * w) * (x * w));
    const word slope = r + slopes.argument;
    const double head = slope.hi * inverse_x;
    k.derivative =
        renormalized(k.value) * word(head, (fused(-head, x, slope.hi) + slope.lo) * inverse_x);
    // The logarithm's error is absolute, and below this ratio asinh is its argument.
    const double asinh = v < 0x1p-27 * x ? v * inverse_x : rounded(angle);
    k.order_slope = asinh - v * w * w * slopes.order;
  }
  return k;
}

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

// Wherever debye_applies().
template <bool Scaled>
HWY_NOINLINE HWY_FLATTEN real_parts precise_debye(const word& v, double x) {
  const debye_frame<kernel_math, double> frame(v, x);
  real_parts k;
  k.has_log_scale = true;
  if constexpr (Scaled) {
    k.log_scale = frame.scaled_exponent(v);
  } else {
    k.log_scale = near_laplace_limit(v.hi, x)
                      ? laplace_exponent(v, x)
                      : scaled_by(frame.rate * frame.order - frame.argument, frame.shift);
  }

  const double inverse = 1 / frame.radius.hi;
  const double p = frame.order.hi * inverse;
  const double sine = frame.argument.hi * inverse;
  // The series is 1 to all the bits at hand long before its terms could become subnormal and slow.
  const double w = frame.shift < 80 ? scaled_by(inverse, -frame.shift) : 0;
  const debye_series series = sum_debye<request<true, Scaled, true, true>>(p * p, w);
  const debye_slopes slopes(series, p * p, sine * sine);
  k.value = sqrt(word_at(tables::half_pi) / frame.radius) * word::ordered_sum(1, series.excess);
  k.exponent = -frame.shift / 2;

  const extended<double> split = decomposed(x);
  k.derivative =
      k.value * (frame.radius + w * frame.radius.hi * slopes.argument) / split.significand;
  k.derivative_exponent = frame.shift - split.exponent;
  k.order_slope = frame.angle.hi - p * w * slopes.order;
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
