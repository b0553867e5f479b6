// A row of a table, or a different row for each lane. Loading each row and transposing beats
// gathering the columns.
#if defined(SCE_ARITHMETIC_ROWS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_ROWS_INL
#undef SCE_ARITHMETIC_ROWS_INL
#else
#define SCE_ARITHMETIC_ROWS_INL
#endif

#include "arithmetic/shuffles-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// The number of the piece that holds x > 0, with 2^piece_bits pieces to an octave. Anything outside
// the octaves from 2^lowest_octave up, NaN and negative numbers included, gives a huge number.
template <class N>
HWY_INLINE bits_like<N> piece_index(const N& x, int piece_bits, int lowest_octave) {
  return (bits_of(x) - bits_of(power_of_two(lowest_octave))) >> (fraction_bits - piece_bits);
}

// N is the type of an entry. An offset is counted in doubles.
template <class N>
class table_row {
 public:
  HWY_INLINE table_row(const double* table, std::uint64_t offset) : row_(table + offset) {}

  HWY_INLINE double operator[](std::size_t k) const { return row_[k]; }

  // The entries from Begin to End, both even, as a polynomial; two to a register.
  template <std::size_t Begin, std::size_t End>
  [[nodiscard]] HWY_INLINE double polynomial(double t) const {
    using pair = pack_of<2>;
    constexpr std::size_t width = lanes_in<pair>;
    const pair power = width == 2 ? t * t : t;
    pair sum = load<pair>(row_ + End - width);
    HWY_UNROLL(16)
    for (std::size_t k = End - width; k > Begin; k -= width) {
      sum = multiply_add(sum, power, load<pair>(row_ + k - width));
    }
    return lanes_polynomial(sum, t);
  }

 private:
  const double* row_;
};

#if SCE_HAS_LANES
template <>
class table_row<pack> {
 public:
  HWY_INLINE table_row(const double* table, const std::uint64_t* offsets) {
    HWY_UNROLL(8)
    for (std::size_t i = 0; i < lanes; ++i) rows_[i] = table + offsets[i];
  }
  HWY_INLINE table_row(const double* table, const bits_like<pack>& offsets)
      : table_row(table, spilled(offsets).each.data()) {}

  // An even entry and the next share their loads.
  HWY_INLINE pack operator[](std::size_t k) const {
    const auto every_second = [&](std::size_t first) SCE_LAMBDA {
      return load_blocks<lanes, 2>([&](std::size_t i) { return rows_[first + 2 * i] + k / 2 * 2; });
    };
    return interleaved(every_second(0), every_second(1))[k % 2];
  }

  template <std::size_t Begin, std::size_t End>
  [[nodiscard]] HWY_INLINE pack polynomial(const pack& t) const {
    const pack pair = multiply_add((*this)[Begin + 1], t, (*this)[Begin]);
    if constexpr (Begin + 2 == End) {
      return pair;
    } else {
      return multiply_add(polynomial<Begin + 2, End>(t), t * t, pair);
    }
  }

  // For rows of 16: calls use(entry), where entry(k) is entry k plus its lane's factor times entry
  // k + 8. Folding first halves the shuffles.
  template <class Use>
  [[nodiscard]] HWY_INLINE auto folded(const double* factors, const Use& use) const {
    return use([&](std::size_t k) SCE_LAMBDA {
      const std::size_t block = k / lanes * lanes;
      return column_of<lanes>(
          [&](std::size_t i) SCE_LAMBDA {
            return multiply_add(load(rows_[i] + block + 8), factors[i], load(rows_[i] + block));
          },
          k % lanes);
    });
  }

  // For rows of 4.
  [[nodiscard]] HWY_INLINE pack of_four(std::size_t k) const {
    constexpr std::size_t width = std::min<std::size_t>(lanes, 4);
    const auto rows = [&](std::size_t i) SCE_LAMBDA {
      return load_blocks<lanes, width>(
          [&](std::size_t j) { return rows_[i * (lanes / width) + j] + k / width * width; });
    };
    return column_of<width>(rows, k % width);
  }

 private:
  std::array<const double*, lanes> rows_{};
};
#endif

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
