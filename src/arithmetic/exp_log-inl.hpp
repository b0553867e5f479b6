// Table-driven exponential and logarithms that are accurate beyond one double.
// Tables: tools/tables/elementary.py.
#if defined(SCE_ARITHMETIC_EXP_LOG_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_EXP_LOG_INL
#undef SCE_ARITHMETIC_EXP_LOG_INL
#else
#define SCE_ARITHMETIC_EXP_LOG_INL
#endif

#include <sce/detail/arithmetic/cartesian.hpp>

#include "arithmetic/words-inl.hpp"
#include "tables/elementary.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// e^(a + b) = 2^exponent head (1 + tail) e^r, for |a + b| < 2^40. The estimate of a + b, within
// 2^-10, lets the table be read before b is known.
struct exp_reduction {
  double head;
  double tail;
  double r;  // at most ln 2 / 256, and the estimate's error
  std::int64_t exponent;

  static HWY_INLINE exp_reduction of(double a, double b, double estimate) {
    const double shifted = multiply_add(estimate, 128 * tables::log2_e[0], round_to_integer);
    const double k = shifted - round_to_integer;
    const std::int64_t steps = integer_in(shifted);
    const double* entry = tables::exp2_steps[steps & 127];
    return {entry[0], entry[1],
            fused(k, -tables::ln_two[0] / 128, a) + multiply_add(k, -tables::ln_two[1] / 128, b),
            steps >> 7};
  }

  // (1 + tail) e^r - 1, raised to a power of 1 or -2. With one term the error is 2^-28 a power.
  template <int Power, std::size_t Terms = 4>
  [[nodiscard]] HWY_INLINE double excess() const {
    constexpr double p = Power;
    constexpr std::array<double, 4> taylor = {p * p / 2, p * p * p / 6, p * p * p * p / 24,
                                              p * p * p * p * p / 120};
    return multiply_add(r * r, polynomial<Terms>(taylor.data(), r), p * (r + tail));
  }
};

// e^t, with a relative error under 2^-60. The low word of the result is up to 2^-8 of the high one.
HWY_INLINE extended<word> exp_word(const word& t) {
  // Further out the reduction loses bits, and no sequence is long enough to come back into range.
  if (HWY_UNLIKELY(!(std::abs(t.hi) < 0x1p40))) {
    return {word(1.0), t.hi > 0 ? saturated_exponent : -saturated_exponent};
  }
  const exp_reduction at = exp_reduction::of(t.hi, t.lo, t.hi);
  return {{at.head, at.head * at.excess<1>()}, at.exponent};
}

// Adding this rounds to a multiple of 1/128.
inline constexpr double round_to_steps = round_to_integer / 128;

// head (1 + tail).
struct exp2_factors {
  double head;
  double tail;

  [[nodiscard]] HWY_INLINE double value() const { return multiply_add(head, tail, head); }
};

// 2^(n + r), from shifted = n + round_to_steps and |r| <= 1/256, for |n| < 1000. The error is
// 2^-60; with three terms, 2^-38.
template <std::size_t Terms = 5>
HWY_INLINE exp2_factors exp2_factored(double shifted, double r) {
  constexpr double l = tables::ln_two[0];
  constexpr std::array<double, 5> taylor = {l, l * l / 2, l * l * l / 6, l * l * l * l / 24,
                                            l * l * l * l * l / 120};
  const std::uint64_t steps = bits_of(shifted);
  const double* entry = tables::exp2_steps[steps & 127U];
  const double head = from_bits(bits_of(entry[0]) + ((steps >> 7U) << fraction_bits));
  double slope = taylor[Terms - 1];
  HWY_UNROLL(4)
  for (std::size_t k = Terms - 1; k > 0; --k) slope = multiply_add(slope, r, taylor[k - 1]);
  return {head, multiply_add(slope, r, entry[1])};
}

HWY_INLINE word exp_in_range(const word& t) {
  const extended<word> power = exp_word(t);
  return scaled_by(renormalized(power.significand), power.exponent);
}

// x 2^e = 2^exponent (1 + r) / entry[0], exactly, with |r| < 2^-7.
struct log_reduction {
  const double* entry;
  double r;
  double exponent;
  double head;  // exponent ln 2 - ln entry[0], to 42 bits; exact for exponents below 2^11
  double tail;

  HWY_INLINE explicit log_reduction(const extended<double>& x)
      : entry(tables::log_steps[(bits_of(x.significand) >> (fraction_bits - 7)) & 127]),
        r(fused(x.significand, entry[0], -1.0)),
        exponent(static_cast<double>(x.exponent)),
        head(multiply_add(exponent, tables::ln_two_short[0], entry[1])),
        tail(multiply_add(exponent, tables::ln_two_short[1], entry[2])) {}
};

inline constexpr std::array<double, 8> log1p_taylor = {-1.0 / 2, 1.0 / 3, -1.0 / 4, 1.0 / 5,
                                                       -1.0 / 6, 1.0 / 7, -1.0 / 8, 1.0 / 9};

// ln(x 2^e) for x > 0, within 2^-52 max(1/4, |result|); with two terms, within 2^-30.
template <std::size_t Terms = 6>
HWY_INLINE double log_double(double x, std::int64_t e = 0) {
  const extended<double> split = decomposed(x);
  const log_reduction at({split.significand, split.exponent + e});
  return (at.head + at.r) +
         multiply_add(at.r * at.r, polynomial<Terms>(log1p_taylor.data(), at.r), at.tail);
}

// ln(x (1 + excess)) for x > 0 and an excess of a few ulp, with an absolute error under 2^-67. The
// low word is up to 2^-15.
HWY_INLINE word log_word(const extended<double>& x, double excess) {
  const log_reduction at(x);
  const word sum = word::ordered_sum(at.head, at.r);
  const double small = sum.lo + (at.tail + excess);
  return {sum.hi, multiply_add(at.r * at.r, polynomial<8>(log1p_taylor.data(), at.r), small)};
}

HWY_INLINE word log_word(const word& x) { return log_word(decomposed(x.hi), x.lo / x.hi); }

// The sum of t^k / (2 k + 3) for a real or complex double word with |t| <= 2^-14:
// atanh s = s + s^3 odd_series(s^2).
template <class W>
HWY_INLINE W odd_series(const W& t) {
  const auto plain = rounded(t);
  auto tail = plain * tables::odd_reciprocals[7][0];
  for (int k = 6; k > 3; --k) tail = (tail + tables::odd_reciprocals[k][0]) * plain;
  W sum = widened<word>(tail);
  for (int k = 3; k > 0; --k) sum = (sum + word_at(tables::odd_reciprocals[k])) * t;
  return sum + word_at(tables::odd_reciprocals[0]);
}

// ln(1 + r) for |r| <= 2^-6, to a relative 2^-103.
HWY_INLINE word log1p_small(const word& r) {
  const word s = r / (r + 2.0);
  const word square = s * s;
  return (s + s * square * odd_series(square)).scaled(2.0);
}

// ln x for x > 0, within 2^-103 max(1, |ln x|).
inline HWY_FLATTEN word log_precise(const word& x) {
  const extended<double> split = decomposed(x.hi);
  const log_reduction at(split);
  const word r = word::exact_sum(at.r, scaled_by(x.lo, -split.exponent) * at.entry[0]);
  const word tail = word::exact_product(at.exponent, tables::ln_two_short[1]) +
                    word(at.entry[2], at.entry[3] + at.exponent * tables::ln_two_short[2]);
  return tail + at.head + log1p_small(r);
}

HWY_INLINE word log1p_precise(const word& u) {
  return std::abs(u.hi) <= 0x1p-6 ? log1p_small(u) : log_precise(u + 1.0);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
