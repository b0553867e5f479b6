// Double words over either number type, and binary scaling. A CPU without FMA gets the same results
// from split products.
#if defined(SCE_ARITHMETIC_WORDS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_WORDS_INL
#undef SCE_ARITHMETIC_WORDS_INL
#else
#define SCE_ARITHMETIC_WORDS_INL
#endif

#include <utility>

#include "arithmetic/lanes-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline HWY_NOINLINE HWY_FLATTEN double split_product_error(double a, double b, double product) {
  return split_products::product_error(a, b, product);
}

// Not forced inline, for the reason that lanes_of gives.
struct kernel_products {
  template <class N>
  static N keep(const N& x) {
    return x;
  }
  template <class N>
  static N product_error(const N& a, const N& b, const N& product) {
    if constexpr (SCE_HAS_LANES) {
      return fused_difference(a, b, product);
    } else {
      return split_product_error(a, b, product);
    }
  }
};

template <class N>
using word_of = double_word<N, kernel_products>;
using word = word_of<double>;

template <class N = double>
HWY_INLINE word_of<N> word_at(const double* pair) {
  return {pair[0], pair[1]};
}

// Moves what it can of the low word to the high one.
template <class N>
HWY_INLINE word_of<N> renormalized(const word_of<N>& w) {
  return word_of<N>::ordered_sum(w.hi, w.lo);
}

template <class Mask, class N>
HWY_INLINE word_of<N> select(const Mask& m, const word_of<N>& a, const word_of<N>& b) {
  return {select(m, a.hi, b.hi), select(m, a.lo, b.lo)};
}

template <class N>
HWY_INLINE word_of<N> flipped_by(const word_of<N>& w, const bits_like<N>& bits) {
  return {flipped_by(w.hi, bits), flipped_by(w.lo, bits)};
}

// The exact sum of two numbers that are not negative.
template <class N>
HWY_INLINE word_of<N> positive_sum(const N& a, const N& b) {
  return word_of<N>::ordered_sum(max(a, b), min(a, b));
}

// a b + c - sum, where sum is that rounded once and no term is negative.
template <class N>
HWY_INLINE N positive_step_error(const N& a, const N& b, const N& c, const N& sum) {
  const N product = sum - c;
  return fused_difference(a, b, product) + (c - (sum - product));
}

// These take and give words that are not renormalised.

template <class N>
HWY_INLINE word_of<N> times(const word_of<N>& a, const N& b) {
  const auto product = word_of<N>::exact_product(a.hi, b);
  return {product.hi, multiply_add(a.lo, b, product.lo)};
}

// The sum of coefficient(k) w^k, where nothing is negative. Horner's rule gathers its rounding
// errors, and those of w, in the low word.
template <bool Fine, std::size_t Terms, class Coefficient, class N>
HWY_INLINE word_of<N> positive_polynomial(const Coefficient& coefficient, const word_of<N>& w) {
  word_of<N> sum(coefficient(Terms - 1), -0.0);
  HWY_UNROLL(16)
  for (std::size_t k = Terms - 1; k > 0; --k) {
    const N c = coefficient(k - 1);
    const N next = multiply_add(sum.hi, w.hi, c);
    if constexpr (Fine) {
      const N carried = multiply_add(sum.hi, w.lo, positive_step_error(sum.hi, w.hi, c, next));
      sum.lo = k == Terms - 1 ? carried : multiply_add(sum.lo, w.hi, carried);
    }
    sum.hi = next;
  }
  return sum;
}

// a b + c d.
template <class N>
HWY_INLINE word_of<N> dot(const word_of<N>& a, const word_of<N>& b, const word_of<N>& c,
                          const word_of<N>& d) {
  const auto first = word_of<N>::exact_product(a.hi, b.hi);
  const auto second = word_of<N>::exact_product(c.hi, d.hi);
  const auto sum = word_of<N>::exact_sum(first.hi, second.hi);
  return {sum.hi, sum.lo + (multiply_add(a.hi, b.lo, multiply_add(a.lo, b.hi, first.lo)) +
                            multiply_add(c.hi, d.lo, multiply_add(c.lo, d.hi, second.lo)))};
}

// a^2 + b^2.
template <class N>
HWY_INLINE word_of<N> exact_norm(const N& a, const N& b) {
  const auto first = word_of<N>::exact_product(a, a);
  const auto second = word_of<N>::exact_product(b, b);
  const auto sum = positive_sum(first.hi, second.hi);
  return {sum.hi, sum.lo + (first.lo + second.lo)};
}

// a b, with a high word that is a multiple of the rounder's last place.
template <class N>
HWY_INLINE word_of<N> product_on_grid(const word_of<N>& a, const word_of<N>& b, const N& rounder) {
  const N head = multiply_add(a.hi, b.hi, rounder) - rounder;
  return {head,
          multiply_add(a.lo, b.hi, multiply_add(a.hi, b.lo, fused_difference(a.hi, b.hi, head)))};
}

// a / b, given 1 / b.
template <class N>
HWY_INLINE word_of<N> quotient(const word_of<N>& a, const N& b, const N& inverse) {
  const N head = a.hi * inverse;
  return {head, (fused_remainder(head, b, a.hi) + a.lo) * inverse};
}

// 1 / x.
template <class N>
HWY_INLINE word_of<N> reciprocal(const N& x) {
  const N head = 1.0 / x;
  return {head, fused_remainder(head, x, 1.0) * head};
}

// Of numbers whose product is in range, by one division. Their count is a power of two.
template <class N, std::size_t Count>
HWY_INLINE std::array<N, Count> reciprocals(const std::array<N, Count>& x) {
  if constexpr (Count == 1) {
    return {1.0 / x[0]};
  } else {
    std::array<N, Count / 2> pairs;
    unrolled<Count / 2>([&](std::size_t i) SCE_LAMBDA { pairs[i] = x[2 * i] * x[2 * i + 1]; });
    pairs = reciprocals(pairs);
    std::array<N, Count> each;
    unrolled<Count>([&](std::size_t i) SCE_LAMBDA { each[i] = pairs[i / 2] * x[i ^ 1U]; });
    return each;
  }
}

// x 2^e for any e, without touching errno. Only the last product can round.
HWY_INLINE double scaled_by(double x, std::int64_t e) {
  constexpr std::int64_t stride = 1000;
  if (HWY_LIKELY(e >= -stride && e <= stride)) return x * power_of_two(e);
  e = std::clamp(e, -3 * stride, 3 * stride);
  for (x *= power_of_two(e % stride); e >= stride; e -= stride) x *= power_of_two(stride);
  for (; e <= -stride; e += stride) x *= power_of_two(-stride);
  return x;
}

HWY_INLINE word scaled_by(const word& x, std::int64_t e) {
  return {scaled_by(x.hi, e), scaled_by(x.lo, e)};
}

#if SCE_HAS_LANES
// For x within 2^900 of 1.
HWY_INLINE pack scaled_by(const pack& x, const pack& e) {
  const pack first = min(max(e, -1000.0), 1000.0);
  return x * power_of_two(min(max(e - first, -1000.0), 1000.0)) * power_of_two(first);
}
#endif

// significand 2^exponent.
template <class N>
struct binary_form {
  N significand;
  exponent_like<N> exponent;
};

// A normal x > 0, with a significand in [1, 2).
template <class N>
HWY_INLINE binary_form<N> decomposed_normal(const N& x) {
  const N significand = from_bits((bits_of(x) & fraction_mask) | bits_of(1.0));
  const auto biased = bits_of(x) >> fraction_bits;
  if constexpr (is_lanes<N>) {
    return {significand, from_bits(biased | bits_of(0x1p52)) - (0x1p52 + exponent_bias)};
  } else {
    return {significand, static_cast<std::int64_t>(biased) - exponent_bias};
  }
}

// Any x > 0. No region gives the lanes a subnormal one.
template <class N>
HWY_INLINE binary_form<N> decomposed(const N& x) {
  if constexpr (!is_lanes<N>) {
    if (HWY_UNLIKELY(x < 0x1p-1022)) {
      const binary_form<N> lifted = decomposed_normal(x * 0x1p64);
      return {lifted.significand, lifted.exponent - 64};
    }
  }
  return decomposed_normal(x);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
