// A function that may change its sign, from a polynomial of 14 terms on each cell of the axis. The
// variable t is x less the cell's centre, so it is exact. The first two coefficients are
// double-doubles, and the other terms together are under a third of the function or of its waves.

// A row holds the high parts of c_0 and c_1, their low parts, c_2 to c_5, c_12 and c_13, then c_6
// to c_11. Lanes fold its second half onto its first.
struct taylor_row_layout {
  static constexpr int width_bits = 4;
  static constexpr std::size_t terms = 14;

  static constexpr std::size_t place_of(std::size_t term) {
    return term < 6 ? term + 2 : term < 12 ? term + 4 : term - 4;
  }
};

// The centre of the cell that holds x, with 2^bits cells to an octave.
template <class N>
SCE_INLINE N centre_in_octave(const N& x, int bits) {
  const std::uint64_t within_cell = fraction_mask >> bits;
  return from_bits((bits_of(x) & ~within_cell) | (within_cell / 2 + 1));
}

template <class N>
SCE_INLINE dd_of<N> from_taylor_row(const table_row<N>& row, const N& t) {
  const N sixth = (t * t) * (t * t) * (t * t);
  const N last = row.template polynomial<8, 10>(t) * sixth;
  N rest;
  if constexpr (is_lanes<N>) {
    rest = row.folded(sixth, [&](const auto& c) SCE_LAMBDA {
      const std::array<N, 6> folded = {
          multiply_add(last, sixth, c(2)), c(3), c(4), c(5), c(6), c(7)};
      return polynomial<6>(folded.data(), t);
    });
  } else {
    rest = multiply_add(row.template polynomial<10, 16>(t) + last, sixth,
                        row.template polynomial<2, 8>(t));
  }
  const auto linear = dd_of<N>::exact_product(row[1], t);
  const auto sum = dd_of<N>::exact_sum(row[0], linear.hi);
  return {sum.hi, (sum.lo + linear.lo) + rest};
}
