// 2^y in every lane, for |y| < 1000, at two accuracies.
// Tables: tools/tables/elementary.py.
#if defined(SCE_ARITHMETIC_VECTOR_EXP2_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_VECTOR_EXP2_INL
#undef SCE_ARITHMETIC_VECTOR_EXP2_INL
#else
#define SCE_ARITHMETIC_VECTOR_EXP2_INL
#endif

#include "arithmetic/words-inl.hpp"
#include "tables/elementary.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Adding this rounds to a multiple of 1/8.
inline constexpr double round_to_eighths = round_to_integer / 8;

// c[0] + c[1] x + ... as two chains in x^2 that run side by side.
template <std::size_t Count, class D, class V>
HWY_INLINE V polynomial(D d, const double* c, V x) {
  const V square = x * x;
  V even = hn::Set(d, c[(Count - 1) / 2 * 2]);
  V odd = hn::Set(d, c[Count / 2 * 2 - 1]);
  HWY_UNROLL(8)
  for (std::size_t k = Count - 2; k > 0; --k) {
    V& chain = k % 2 == 1 ? even : odd;
    chain = hn::MulAdd(chain, square, hn::Set(d, c[k - 1]));
  }
  return hn::MulAdd(odd, x, even);
}

// head (1 + tail), with |tail| < 0.045.
template <class D>
struct exp2_parts {
  hn::Vec<D> head;
  hn::Vec<D> tail;
};

// The table's entries at the three low bits of each lane, by the quickest route of each width.
template <class D, class VU>
HWY_INLINE exp2_parts<D> look_up_eighths(D d, VU steps) {
  const hn::RebindToUnsigned<D> du;
  if constexpr (hn::MaxLanes(d) == 8) {
    const auto index = hn::IndicesFromVec(d, hn::And(steps, hn::Set(du, 7)));
    return {hn::TableLookupLanes(hn::BitCast(d, hn::Load(du, tables::exp2_heads)), index),
            hn::TableLookupLanes(hn::Load(d, tables::exp2_tails), index)};
#if HWY_TARGET != HWY_SCALAR
  } else if constexpr (hn::MaxLanes(d) == 4) {
    // A register holds eight half entries. A tail's lower half is too small to matter.
    const hn::Repartition<std::uint32_t, D> dh;
    const auto index =
        hn::IndicesFromVec(dh, hn::And(hn::DupEven(hn::BitCast(dh, steps)), hn::Set(dh, 7)));
    const auto upper = hn::TableLookupLanes(hn::Load(dh, tables::exp2_halves[0]), index);
    const auto lower = hn::TableLookupLanes(hn::Load(dh, tables::exp2_halves[1]), index);
    return {hn::BitCast(d, hn::OddEven(upper, lower)),
            hn::BitCast(d, hn::TableLookupLanes(hn::Load(dh, tables::exp2_halves[2]), index))};
#endif
  } else {
    const auto index = hn::BitCast(hn::RebindToSigned<D>(), hn::And(steps, hn::Set(du, 7)));
    return {hn::BitCast(d, hn::GatherIndex(du, tables::exp2_heads, index)),
            hn::GatherIndex(d, tables::exp2_tails, index)};
  }
}

// 2^n, from shifted = n + round_to_eighths.
template <class D, class V>
HWY_INLINE exp2_parts<D> exp2_of_eighths(D d, V shifted) {
  const hn::RebindToUnsigned<D> du;
  const auto steps = hn::BitCast(du, shifted);
  const exp2_parts<D> entry = look_up_eighths(d, steps);
  return {hn::BitCast(d, hn::BitCast(du, entry.head) + hn::ShiftLeft<fraction_bits - 3>(steps)),
          entry.tail};
}

// 2^(n + r), for |r| <= 1/16. Relative error: 2^-56.
template <class D, class V>
HWY_INLINE exp2_parts<D> exp2_fine(D d, V shifted, V r) {
  const exp2_parts<D> entry = exp2_of_eighths(d, shifted);
  // The linear term is added last, so that it is rounded once.
  const V curved = hn::MulAdd(polynomial<6>(d, tables::exp2_fine + 1, r), r * r, entry.tail);
  return {entry.head, hn::MulAdd(r, hn::Set(d, tables::exp2_fine[0]), curved)};
}

// The same to 2^-61, as head (1 + tail + the second result), with r = r_head + r_tail.
template <class D, class V>
HWY_INLINE std::pair<exp2_parts<D>, V> exp2_precise(D d, V shifted, V r_head, V r_tail) {
  static constexpr std::array<double, 8> taylor = {1. / 2,   1. / 6,    1. / 24,    1. / 120,
                                                   1. / 720, 1. / 5040, 1. / 40320, 1. / 362880};
  const exp2_parts<D> entry = exp2_of_eighths(d, shifted);
  const V ln_two = hn::Set(d, tables::ln_two[0]);
  const V r = r_head + r_tail;
  const V t = r * ln_two;
  const V small = hn::MulAdd(r_head - r + r_tail, ln_two, fused_difference(d, r, ln_two, t)) +
                  hn::MulAdd(r, hn::Set(d, tables::ln_two[1]), entry.tail);
  return {{entry.head, t},
          hn::MulAdd(polynomial<8>(d, taylor.data(), t), t * t, hn::MulAdd(small, t, small))};
}

// Relative error: 2^-28.9.
template <class D, class V>
HWY_INLINE V exp2_coarse(D d, V y) {
  const hn::RebindToUnsigned<D> du;
  const V shifted = y + hn::Set(d, round_to_integer);
  const V r = y - (shifted - hn::Set(d, round_to_integer));
  const V power = polynomial<7>(d, tables::exp2_coarse, r);
  return hn::BitCast(
      d, hn::BitCast(du, power) + hn::ShiftLeft<fraction_bits>(hn::BitCast(du, shifted)));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
