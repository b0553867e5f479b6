// A row of a table of coefficients, and the subinterval of x that selects it.

// The number of the subinterval that holds x > 0, with 2^subinterval_bits subintervals to an
// octave. Anything outside the octaves from 2^lowest_octave up, NaN and negative numbers included,
// gives a huge number.
template <class N>
SCE_INLINE bits_like<N> subinterval_index(const N& x, int subinterval_bits, int lowest_octave) {
  return (bits_of(x) - bits_of(power_of_two(lowest_octave))) >> (fraction_bits - subinterval_bits);
}

// For one double; lanes have a form of their own. An offset is counted in doubles.
template <class N>
class table_row {
 public:
  SCE_INLINE table_row(const double* table, std::uint64_t offset) : row_(table + offset) {}

  // The row whose start, counted in eights, is at an index of another table.
  SCE_INLINE table_row(const double* table, const std::uint16_t* starts, std::uint64_t index)
      : table_row(table, std::uint64_t{8} * starts[index]) {}

  SCE_INLINE double operator[](std::size_t k) const { return row_[k]; }

  [[nodiscard]] SCE_INLINE std::array<double, 8> first_eight() const {
    return array_of<8>([this](std::size_t k) SCE_LAMBDA { return row_[k]; });
  }

  // The entries from Begin to End, both even, as a polynomial; two to a register.
  template <std::size_t Begin, std::size_t End>
  [[nodiscard]] SCE_INLINE double polynomial(double t) const {
    using pair = pack_of<2>;
    constexpr std::size_t width = lanes_in<pair>;
    const pair power = width == 2 ? t * t : t;
    pair sum = load<pair>(row_ + End - width);
    SCE_UNROLL(16)
    for (std::size_t k = End - width; k > Begin; k -= width) {
      sum = multiply_add(sum, power, load<pair>(row_ + k - width));
    }
    return lanes_polynomial(sum, t);
  }

  template <class Blocks>
  [[nodiscard]] SCE_INLINE sloped<double> polynomial_of_two(double a, double t) const {
    return combined_lanes(sum_of_lines<Blocks, true>(row_, {a, t}), a, t);
  }

 private:
  const double* row_;
};
