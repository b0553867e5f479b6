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

template <std::size_t Count, class D, class V>
HWY_INLINE V polynomial(D d, const double* c, V x) {
  if constexpr (Count == 1) {
    return hn::Set(d, c[0]);
  } else {
    return hn::MulAdd(polynomial<Count - 1>(d, c + 1, x), x, hn::Set(d, c[0]));
  }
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

// 2^(n + r), from shifted = n + round_to_eighths and |r| <= 1/16. Relative error: 2^-56.
template <class D, class V>
HWY_INLINE exp2_parts<D> exp2_fine(D d, V shifted, V r) {
  const hn::RebindToUnsigned<D> du;
  const auto steps = hn::BitCast(du, shifted);
  const exp2_parts<D> entry = look_up_eighths(d, steps);
  // The upper half of the polynomial runs beside the lower, whose own order keeps it accurate.
  const V square = r * r;
  const V upper = hn::MulAdd(polynomial<3>(d, tables::exp2_fine + 5, r), square * r,
                             polynomial<3>(d, tables::exp2_fine + 2, r));
  const V curved = hn::MulAdd(hn::MulAdd(upper, r, hn::Set(d, tables::exp2_fine[1])), square,
                              entry.tail);
  return {hn::BitCast(d, hn::BitCast(du, entry.head) + hn::ShiftLeft<fraction_bits - 3>(steps)),
          hn::MulAdd(r, hn::Set(d, tables::exp2_fine[0]), curved)};
}

// Relative error: 2^-28.9.
template <class D, class V>
HWY_INLINE V exp2_coarse(D d, V y) {
  const hn::RebindToUnsigned<D> du;
  const V shifted = y + hn::Set(d, round_to_integer);
  const V r = y - (shifted - hn::Set(d, round_to_integer));
  const V power = hn::MulAdd(polynomial<4>(d, tables::exp2_coarse + 3, r), r * r * r,
                             polynomial<3>(d, tables::exp2_coarse, r));
  return hn::BitCast(
      d, hn::BitCast(du, power) + hn::ShiftLeft<fraction_bits>(hn::BitCast(du, shifted)));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
