// Double words and fused multiply-adds for the current instruction set. A CPU without FMA gets the
// same results from split products.
#if defined(SCE_ARITHMETIC_WORDS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_WORDS_INL
#undef SCE_ARITHMETIC_WORDS_INL
#else
#define SCE_ARITHMETIC_WORDS_INL
#endif

#include <hwy/highway.h>

#include <algorithm>
#include <array>
#include <utility>

#include "arithmetic/bits.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

namespace hn = hwy::HWY_NAMESPACE;

using word =
    double_word<double, std::conditional_t<HWY_NATIVE_FMA, fused_products, unfused_products>>;

// At most 8 lanes: the tables are padded for no more.
using wide_tag = hn::CappedTag<double, 8>;
inline constexpr std::size_t lanes = hn::MaxLanes(wide_tag());

using vector = hn::Vec<wide_tag>;

HWY_INLINE double lane_sum(vector x) { return hn::GetLane(hn::SumOfLanes(wide_tag(), x)); }

#if HWY_TARGET != HWY_SCALAR
// Adds the halves of a vector until it has the lanes of To.
template <class To, class D, class V>
HWY_INLINE auto fold_to(To to, D d, V x) {
  if constexpr (hn::MaxLanes(d) == hn::MaxLanes(to)) {
    return x;
  } else {
    const hn::Half<D> half;
    return fold_to(to, half, hn::LowerHalf(half, x) + hn::UpperHalf(half, x));
  }
}
#endif

// The sums of the lanes of two vectors, which share their steps.
template <class D, class V>
HWY_INLINE word lane_sums([[maybe_unused]] D d, V a, V b) {
#if HWY_TARGET != HWY_SCALAR
  const hn::FixedTag<double, 2> pair;
  const V mixed = hn::InterleaveLower(d, a, b) + hn::InterleaveUpper(d, a, b);
  const auto sums = fold_to(pair, d, mixed);
  return {hn::GetLane(sums), hn::GetLane(hn::UpperHalf(hn::Half<decltype(pair)>(), sums))};
#else
  return {hn::GetLane(a), hn::GetLane(b)};
#endif
}

HWY_INLINE word word_at(const double* pair) { return {pair[0], pair[1]}; }

HWY_INLINE word renormalized(const word& w) { return word::ordered_sum(w.hi, w.lo); }

// a^2 + b^2, not renormalised.
HWY_INLINE word exact_norm(double a, double b) {
  const word first = word::exact_product(a, a);
  const word second = word::exact_product(b, b);
  const word sum = word::ordered_sum(std::max(first.hi, second.hi), std::min(first.hi, second.hi));
  return {sum.hi, sum.lo + (first.lo + second.lo)};
}

// a b + c, where the rounding of the product does no harm.
HWY_INLINE double multiply_add(double a, double b, double c) {
  return HWY_NATIVE_FMA ? std::fma(a, b, c) : a * b + c;
}

// a b + c, where the product must be exact.
HWY_INLINE double fused(double a, double b, double c) {
  return HWY_NATIVE_FMA ? std::fma(a, b, c) : (word::exact_product(a, b) + c).hi;
}

template <class D, class V>
HWY_INLINE V fused(D d, V a, V b, V c) {
  if constexpr (HWY_NATIVE_FMA) {
    return hn::MulAdd(a, b, c);
  } else {
    std::array<std::array<double, lanes>, 3> operands{};
    hn::StoreU(a, d, operands[0].data());
    hn::StoreU(b, d, operands[1].data());
    hn::StoreU(c, d, operands[2].data());
    for (std::size_t i = 0; i < hn::Lanes(d); ++i) {
      operands[0][i] = fused(operands[0][i], operands[1][i], operands[2][i]);
    }
    return hn::LoadU(d, operands[0].data());
  }
}

// a b + c d for unnormalised words.
HWY_INLINE word dot(const word& a, const word& b, const word& c, const word& d) {
  const word first = word::exact_product(a.hi, b.hi);
  const word second = word::exact_product(c.hi, d.hi);
  const word sum = word::exact_sum(first.hi, second.hi);
  return {sum.hi, sum.lo + (multiply_add(a.hi, b.lo, multiply_add(a.lo, b.hi, first.lo)) +
                            multiply_add(c.hi, d.lo, multiply_add(c.lo, d.hi, second.lo)))};
}

// a b - c, with an exact product.
template <class D, class V>
HWY_INLINE V fused_difference(D d, V a, V b, V c) {
  return HWY_NATIVE_FMA ? hn::MulSub(a, b, c) : fused(d, a, b, hn::Neg(c));
}

// The sum of lane k times x^k.
template <class D, class V>
HWY_INLINE double lanes_polynomial([[maybe_unused]] D d, V c, [[maybe_unused]] double x) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (hn::MaxLanes(d) > 1) {
    const hn::Half<D> half;
    double power = x;
    for (std::size_t n = 1; n < hn::MaxLanes(half); n *= 2) power *= power;
    return lanes_polynomial(
        half, hn::MulAdd(hn::UpperHalf(half, c), hn::Set(half, power), hn::LowerHalf(half, c)), x);
  }
#endif
  return hn::GetLane(c);
}

// The entries from Begin to End of an aligned row as a polynomial, two to a register.
template <std::size_t Begin, std::size_t End>
HWY_INLINE double row_polynomial(const double* row, double t) {
  const hn::CappedTag<double, 2> d;
  constexpr std::size_t width = hn::MaxLanes(d);
  const auto power = hn::Set(d, width == 2 ? t * t : t);
  auto sum = hn::Load(d, row + End - width);
  HWY_UNROLL(16)
  for (std::size_t k = End - width; k > Begin; k -= width) {
    sum = hn::MulAdd(sum, power, hn::Load(d, row + k - width));
  }
  return lanes_polynomial(d, sum, t);
}

// c[0] + c[1] x + ... by Horner's rule in x^2, which halves the chain of dependent steps.
template <std::size_t Count>
HWY_INLINE double polynomial(const double* c, double x) {
  if constexpr (Count == 1) {
    return c[0];
  } else if constexpr (Count == 2) {
    return multiply_add(c[1], x, c[0]);
  } else {
    return multiply_add(polynomial<Count - 2>(c + 2, x), x * x, polynomial<2>(c, x));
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

// A normal x > 0 as m 2^e with m in [1, 2).
HWY_INLINE extended<double> decomposed_normal(double x) {
  constexpr std::uint64_t fraction_mask = (std::uint64_t{1} << fraction_bits) - 1;
  return {from_bits((bits_of(x) & fraction_mask) | bits_of(1.0)),
          static_cast<std::int64_t>(bits_of(x) >> fraction_bits) - exponent_bias};
}

// Any x > 0.
HWY_INLINE extended<double> decomposed(double x) {
  if (HWY_LIKELY(x >= 0x1p-1022)) return decomposed_normal(x);
  const extended<double> lifted = decomposed_normal(x * 0x1p64);
  return {lifted.significand, lifted.exponent - 64};
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
