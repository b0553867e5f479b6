// Table look-ups with a different row in each lane. Loading each row and transposing beats
// gathering the columns.
#if defined(SCE_ARITHMETIC_ROWS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_ROWS_INL
#undef SCE_ARITHMETIC_ROWS_INL
#else
#define SCE_ARITHMETIC_ROWS_INL
#endif

#include "arithmetic/words-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Each lane's row, from a vector of offsets into a table.
class row_pointers {
 public:
  HWY_INLINE row_pointers(const double* table, hn::Vec<hn::RebindToUnsigned<wide_tag>> offsets) {
    alignas(64) std::array<std::uint64_t, lanes> stored;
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

// Count vectors that hold rows of Count entries, one after another, become the columns.
template <std::size_t Count>
HWY_INLINE std::array<vector, Count> transposed(std::array<vector, Count> v) {
#if HWY_TARGET != HWY_SCALAR
  const wide_tag d;
  if constexpr (lanes == 4 && Count == 4) {  // AVX2 has no quick shuffle across two whole vectors
    const std::array<vector, 4> pairs = {
        hn::InterleaveLower(d, v[0], v[1]), hn::InterleaveUpper(d, v[0], v[1]),
        hn::InterleaveLower(d, v[2], v[3]), hn::InterleaveUpper(d, v[2], v[3])};
    return {
        hn::ConcatLowerLower(d, pairs[2], pairs[0]), hn::ConcatLowerLower(d, pairs[3], pairs[1]),
        hn::ConcatUpperUpper(d, pairs[2], pairs[0]), hn::ConcatUpperUpper(d, pairs[3], pairs[1])};
  }
  HWY_UNROLL(4)
  for (std::size_t round = 1; round < Count; round += round) {
    const std::array<vector, Count> before = v;
    HWY_UNROLL(4)
    for (std::size_t k = 0; k < Count / 2; ++k) {
      v[k] = hn::ConcatEven(d, before[2 * k + 1], before[2 * k]);
      v[k + Count / 2] = hn::ConcatOdd(d, before[2 * k + 1], before[2 * k]);
    }
  }
#endif
  return v;
}

// Width columns, where load(row, k) gives a vector of a row's entries from k on.
template <std::size_t Width, class Load>
HWY_INLINE std::array<vector, Width> columns_by(const Load& load) {
  // Without the braces GCC cannot compile the array's constructor for NEON.
  std::array<vector, Width> columns{};
  HWY_UNROLL(8)
  for (std::size_t k = 0; k < Width; k += lanes) {
    std::array<vector, lanes> block{};
    HWY_UNROLL(8)
    for (std::size_t row = 0; row < lanes; ++row) block[row] = load(row, k);
    block = transposed(block);
    HWY_UNROLL(8)
    for (std::size_t j = 0; j < lanes; ++j) columns[k + j] = block[j];
  }
  return columns;
}

// For aligned rows of 16: column k plus a factor times column k + 8. Folding first halves the
// shuffles.
HWY_INLINE std::array<vector, 8> folded_columns(const double* table, const std::uint64_t* offsets,
                                                const double* factors) {
  return columns_by<8>([=](std::size_t row, std::size_t k) HWY_ATTR {
    const double* from = table + offsets[row] + k;
    return hn::MulAdd(hn::Load(wide_tag(), from + 8), hn::Set(wide_tag(), factors[row]),
                      hn::Load(wide_tag(), from));
  });
}

// For aligned rows of 4.
template <class D = wide_tag>
HWY_INLINE std::array<vector, 4> four_columns(const double* table, const std::uint64_t* offsets) {
#if HWY_TARGET != HWY_SCALAR
  if constexpr (hn::MaxLanes(D()) == 8) {
    std::array<vector, 4> pairs;
    HWY_UNROLL(4)
    for (std::size_t k = 0; k < 4; ++k) {
      pairs[k] = hn::Combine(D(), hn::Load(hn::Half<D>(), table + offsets[2 * k + 1]),
                             hn::Load(hn::Half<D>(), table + offsets[2 * k]));
    }
    return transposed(pairs);
  } else
#endif
    return columns_by<4>([=](std::size_t row, std::size_t k)
                             HWY_ATTR { return hn::Load(D(), table + offsets[row] + k); });
}

HWY_INLINE vector load_doubles(const double* from) { return hn::LoadU(wide_tag(), from); }
HWY_INLINE vector load_doubles(const float* from) {
  return hn::PromoteTo(wide_tag(), hn::LoadU(hn::Rebind<float, wide_tag>(), from));
}

// Fewer than a vector, padded with zeros.
template <class T>
HWY_INLINE vector load_doubles(const T* from, std::size_t count) {
  std::array<T, lanes> padded{};
  std::copy_n(from, count, padded.begin());
  return load_doubles(padded.data());
}

HWY_INLINE void store_doubles(vector x, double* to) { hn::StoreU(x, wide_tag(), to); }
HWY_INLINE void store_doubles(vector x, float* to) {
  const hn::Rebind<float, wide_tag> narrow;
  hn::StoreU(hn::DemoteTo(narrow, x), narrow, to);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
