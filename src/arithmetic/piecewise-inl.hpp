// A function f > 0 from piecewise polynomials of log2 f, with the piece chosen by the bits of x.
//
// The variable t is the significand of x less its value at the centre of the piece, so it is exact.
// A fine row holds the heads of c_0 and c_1 (multiples of 2^-30), their tails, then c_2, c_3, ...
// A coarse row holds c_0, c_1, ... Each lane loads its own row, which beats gathering columns.
#if defined(SCE_ARITHMETIC_PIECEWISE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_PIECEWISE_INL
#undef SCE_ARITHMETIC_PIECEWISE_INL
#else
#define SCE_ARITHMETIC_PIECEWISE_INL
#endif

#include "arithmetic/exp_log-inl.hpp"
#include "arithmetic/vector_exp2-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <int PieceBits, class D, class V>
HWY_INLINE V offset_in_piece(D d, V x) {
  const hn::RebindToUnsigned<D> du;
  constexpr std::uint64_t within = (std::uint64_t{1} << (fraction_bits - PieceBits)) - 1;
  const V from_one = hn::Or(hn::And(x, hn::BitCast(d, hn::Set(du, within))), hn::Set(d, 1.0));
  return from_one - hn::Set(d, 1 + 0.5 / (1 << PieceBits));
}

template <int PieceBits>
HWY_INLINE double offset_in_piece(double x) {
  const hn::CappedTag<double, 1> d;
  return hn::GetLane(offset_in_piece<PieceBits>(d, hn::Set(d, x)));
}

// f at one x, from the first Width entries of a fine row; see fine_logarithm.
template <std::size_t Width, std::size_t ExpTerms = 5>
HWY_INLINE double power_from_row(const double* row, double t) {
  const double rest = row_polynomial<2, Width>(row, t);
  const double shifted = multiply_add(row[1], t, row[0]) + rest + round_to_steps;
  return exp2_reduced<ExpTerms>(shifted, fused(row[1], t, row[0] - (shifted - round_to_steps)) + rest);
}

// Each lane's row, from a vector of offsets into a table.
class row_pointers {
 public:
  HWY_INLINE row_pointers(const double* table, hn::Vec<hn::RebindToUnsigned<wide_tag>> offsets) {
    alignas(64) std::array<std::uint64_t, lanes> stored;  // NOLINT(*-member-init)
    hn::Store(offsets, hn::RebindToUnsigned<wide_tag>(), stored.data());
#ifdef __GNUC__
    // Otherwise the compiler takes the lanes out by shuffles, on the port that the rows need.
    asm("" : "+m"(stored));
#endif
    HWY_UNROLL(8)
    for (std::size_t i = 0; i < lanes; ++i) rows_[i] = table + stored[i];
  }

  [[nodiscard]] HWY_INLINE const double* const* data() const { return rows_.data(); }

 private:
  std::array<const double*, lanes> rows_{};
};

template <class D>
struct column_pair {
  hn::Vec<D> even;
  hn::Vec<D> odd;
};

#if HWY_TARGET != HWY_SCALAR
// Entries k and k + 1 of every second row, side by side.
template <class D>
HWY_INLINE hn::Vec<D> load_blocks(D d, const double* const* rows, std::size_t k) {
  if constexpr (hn::MaxLanes(d) == 2) {
    return hn::LoadU(d, rows[0] + k);
  } else {
    const hn::Half<D> half;
    return hn::Combine(d, load_blocks(half, rows + hn::MaxLanes(half), k),
                       load_blocks(half, rows, k));
  }
}
#endif

// Entries k and k + 1 of each lane's row.
template <class D>
HWY_INLINE column_pair<D> load_columns(D d, const double* const* rows, std::size_t k) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (hn::MaxLanes(d) > 1) {
    const auto even_rows = load_blocks(d, rows, k);
    const auto odd_rows = load_blocks(d, rows + 1, k);
    return {hn::InterleaveLower(d, even_rows, odd_rows),
            hn::InterleaveUpper(d, even_rows, odd_rows)};
  }
#endif
  return {hn::Set(d, rows[0][k]), hn::Set(d, rows[0][k + 1])};
}

// The polynomial whose coefficients are the entries from Begin to End, both even.
template <std::size_t Begin, std::size_t End, class D, class V>
HWY_INLINE V row_polynomial(D d, const double* const* rows, V t) {
  const column_pair<D> c = load_columns(d, rows, Begin);
  const V pair = hn::MulAdd(c.odd, t, c.even);
  if constexpr (Begin + 2 == End) {
    return pair;
  } else {
    return hn::MulAdd(row_polynomial<Begin + 2, End>(d, rows, t), t * t, pair);
  }
}

// log2 f = constant + slope t + rest, from the first Width entries of fine rows.
template <std::size_t Width, class D>
struct fine_logarithm {
  using V = hn::Vec<D>;
  V t;
  column_pair<D> heads;
  V rest;

  HWY_INLINE fine_logarithm(D d, const double* const* rows, V offset)
      : t(offset), heads(load_columns(d, rows, 0)), rest(row_polynomial<2, Width>(d, rows, t)) {}

  // ln f.
  [[nodiscard]] HWY_INLINE V natural(D d) const {
    const V head = fused(d, heads.odd, t, heads.even);
    const V ln_two = hn::Set(d, tables::ln_two[0]);
    return fused(d, head, ln_two, hn::MulAdd(head, hn::Set(d, tables::ln_two[1]), rest * ln_two));
  }

  // f. The constant less a multiple of 1/8 is exact, so only small numbers are rounded.
  [[nodiscard]] HWY_INLINE V power(D d) const {
    const V shifted = hn::MulAdd(heads.odd, t, heads.even) + rest + hn::Set(d, round_to_eighths);
    const V r = fused(d, heads.odd, t, heads.even - (shifted - hn::Set(d, round_to_eighths))) + rest;
    const exp2_parts<D> parts = exp2_fine(d, shifted, r);
    return hn::MulAdd(parts.head, parts.tail, parts.head);
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
