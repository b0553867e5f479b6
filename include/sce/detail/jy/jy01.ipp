// Piecewise polynomials of the functions themselves (expansions/piecewise.ipp), at the order
// first + parity, where Y_0 and Y_1 count as 3 and 4.
// Region: jy01_region, where v = 0 or 1 and x < 8.
// Error:  at most 0.6 eps.
// Tables: tools/tables/jy01.py.

inline constexpr double least_jy01_argument = 1.0 / (1 << -tables::jy01_lowest_octave);

template <class N>
SCE_INLINE dd_of<N> from_jy01_table(std::size_t first, const bits_like<N>& parity, const N& x) {
  const piecewise_table<true> table(tables::jy01_rows[first * tables::jy01_subintervals],
                                    tables::jy01_lowest_octave, tables::jy01_subintervals);
  const logarithm<N> sum = table.log_at(x, parity);
  return {sum.head, sum.rest};
}
