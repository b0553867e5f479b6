// Each real function, from the parts that one method returns.
#if defined(SCE_REAL_FUNCTIONS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_FUNCTIONS_INL
#undef SCE_REAL_FUNCTIONS_INL
#else
#define SCE_REAL_FUNCTIONS_INL
#endif

#include "real/half_integer-inl.hpp"
#include "real/integer-inl.hpp"
#include "real/matern-inl.hpp"
#include "real/regions-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Only K, e^x K and ln K have coarse kernels.
template <quantity Q, accuracy A = accuracy::fine>
using request_for = request<A == accuracy::fine || Q == quantity::prime || (Q > quantity::log),
                            Q == quantity::scaled, Q == quantity::prime || Q == quantity::ratio,
                            Q == quantity::order_derivative>;

HWY_INLINE double rounded_log_of(const real_parts& k) {
  return k.has_log_scale ? log_of(k).hi : log_double(rounded(k.value), k.exponent);
}

// K_{v+1} / K_v = v / x - K' / K, for v >= 0.
HWY_INLINE extended<word> ratio_of(const real_parts& k, double v, double x) {
  // One division each, and no renormalising, which the sum does for both.
  const auto quotient = [](const word& a, const word& b) {
    const double inverse = 1 / b.hi;
    const double head = rounded(a) * inverse;
    return word(head, multiply_add(-head, b.lo, fused(-head, b.hi, a.hi) + a.lo) * inverse);
  };
  const word slope = quotient(k.derivative, renormalized(k.value));
  if (k.derivative_exponent == 0) return {quotient(word(v), word(x)) + slope, 0};
  const extended<double> split = decomposed(x);
  const double order = scaled_by(v, -k.derivative_exponent - split.exponent);
  return {quotient(word(order), word(split.significand)) + slope, k.derivative_exponent};
}

template <quantity Q>
struct finish_real : finish_to_double {
  HWY_INLINE double operator()(const real_parts& k, double v, double x) const {
    if constexpr (Q == quantity::log) {
      return rounded_log_of(k);
    } else if constexpr (Q == quantity::prime) {
      const extended<word> slope = with_common_factor(k.derivative, k);
      return -rounded_once({slope.significand, slope.exponent + k.derivative_exponent});
    } else if constexpr (Q == quantity::ratio) {
      const extended<word> ratio = ratio_of(k, v, x);
      return scaled_by(ratio.significand.hi, ratio.exponent);
    } else if constexpr (Q == quantity::order_derivative) {
      const extended<word> value = with_common_factor(k.value, k);
      return scaled_by(rounded(value.significand) * k.order_slope, value.exponent);
    } else {
      return rounded_once(with_common_factor(k.value, k));
    }
  }
};

// K_{v+1} / K_v for any order.
inline HWY_NOINLINE HWY_FLATTEN extended<word> general_ratio(const word& v, double x) {
  using ratio_request = request_for<quantity::ratio>;
  if (v.hi >= 0) return ratio_of(parts_at<ratio_request>(v, x), v.hi, x);
  if (v.hi <= -1) {
    const word mirrored = -v - 1.0;
    const extended<word> ratio = ratio_of(parts_at<ratio_request>(mirrored, x), mirrored.hi, x);
    return {word(1.0) / ratio.significand, -ratio.exponent};
  }
  // v / x - K' / K would cancel. The order v + 1 is rounded, and the slope makes up for that.
  const word above = word::ordered_sum(1, v.hi);
  const real_parts upper = parts_at<request_for<quantity::order_derivative>>(word(above.hi), x);
  const real_parts lower = parts_at<request_for<quantity::value>>(-v, x);
  real_parts quotient = upper;
  quotient.log_scale = upper.log_scale - lower.log_scale + above.lo * upper.order_slope;
  quotient.has_log_scale = true;
  const extended<word> above_value = normalized(renormalized(upper.value));
  const extended<word> below_value = normalized(renormalized(lower.value));
  quotient.exponent += above_value.exponent - below_value.exponent - lower.exponent;
  const extended<word> ratio =
      with_common_factor(above_value.significand / below_value.significand, quotient);
  return {renormalized(ratio.significand), ratio.exponent};
}

// Below this order d/dv is linear in v to all the bits, and is scaled from here. That avoids
// subnormal numbers, and a mirror factor in the trapezoid rule within a few ulp of 1.
inline constexpr double linear_order = 0x1p-40;

HWY_INLINE double order_derivative_sign(double v) {
  return HWY_LIKELY(std::abs(v) >= linear_order) ? std::copysign(1.0, v) : v / linear_order;
}

HWY_INLINE bool is_multiple_of_half(double v) {
  return (v + round_to_integer / 2) - round_to_integer / 2 == v;
}

// 2 v for such a v >= 0, or a huge number if v is huge.
HWY_INLINE std::uint64_t twice(double v) {
  return bits_of(v + round_to_integer / 2) - bits_of(round_to_integer / 2);
}

template <quantity Q, accuracy A>
HWY_FLATTEN double real_function(double v, double x) noexcept {
  using Request = request_for<Q, A>;
  const double order = std::abs(v);
  if constexpr (Q == quantity::matern) {
    return matern(v, x);
  } else if constexpr (Q == quantity::order_derivative) {
    return with_parts<Request>(std::max(order, linear_order), x, finish_real<Q>()) *
           order_derivative_sign(v);
  } else {
    if constexpr (Q == quantity::value) {
      if (is_multiple_of_half(order)) {
        const std::uint64_t twice_order = twice(order);
        const std::uint64_t n = twice_order / 2;
        if (k01_applies(twice_order, x)) return k01_factors<Request::fine>(n, x).value();
        if (integer_applies(twice_order, x)) return integer_order<Request::fine>(n, x);
        if (half_integer_applies(twice_order, x)) return half_integer<Request::fine>(n, x);
      }
    }
    if constexpr (Q == quantity::ratio) {
      if (HWY_UNLIKELY(v < 0) && in_plane(v, x))
        return in_private_state([=]() HWY_ATTR { return rounded_once(general_ratio(word(v), x)); });
    }
    return with_parts<Request>(order, x, finish_real<Q>());
  }
}

template <quantity Q>
HWY_FLATTEN double real_at_long_order(double v, double excess, double x) {
  if (!in_plane(v, x)) return NAN;
  if constexpr (Q == quantity::ratio) return rounded_once(general_ratio({v, excess}, x));
  const word order = without_sign(word(v, excess));
  const double result = finish_real<Q>()(rare_parts<request_for<Q>>(order, x), order.hi, x);
  return Q == quantity::order_derivative && v < 0 ? -result : result;
}

struct finish_gradient {
  static log_gradient<double> refusal() { return {NAN, NAN, NAN}; }
  HWY_INLINE log_gradient<double> operator()(const real_parts& k, double /*v*/,
                                             double /*x*/) const {
    return {rounded_log_of(k), k.order_slope,
            -scaled_by(rounded(k.derivative) / rounded(k.value), k.derivative_exponent)};
  }
};

inline HWY_FLATTEN log_gradient<double> gradient(double v, double x) {
  log_gradient<double> result = with_parts<request<true, false, true, true>>(
      std::max(std::abs(v), linear_order), x, finish_gradient());
  result.dv *= order_derivative_sign(v);
  return result;
}

// The recurrence in double words, from unrounded starting values.
template <class T>
HWY_FLATTEN void real_run(double v, double excess, double x, kernels::run<T> terms) {
  const word order(v, excess);
  const real_parts k = parts_at<request_for<quantity::value>>(without_sign(order), x);
  const extended<word> start = with_common_factor(k.value, k);
  const extended<word> ratio = general_ratio(order, x);
  const extended<double> split = decomposed(x);
  // The two starting values may be up to 2^1075 apart, so they are placed either side of 1.
  const extended<word> value = normalized(renormalized(start.significand));
  const extended<word> next = normalized(value.significand * ratio.significand * split.significand);
  const std::int64_t gap = next.exponent + ratio.exponent + split.exponent;
  order_recurrence<word> run(order, word(x), scaled_by(value.significand, -gap / 2),
                             scaled_by(next.significand, gap - gap / 2),
                             start.exponent + value.exponent + gap / 2);
  for (std::size_t n = 0; n < terms.count; ++n, run.step()) {
    terms.out[static_cast<std::ptrdiff_t>(n) * terms.stride] =
        static_cast<T>(scaled_by(run.value.hi, run.exponent));
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
