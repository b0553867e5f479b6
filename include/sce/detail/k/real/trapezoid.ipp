// K_v(x) = int_0^inf exp(-x cosh u) cosh(v u) du (DLMF 10.32.9) by the midpoint rule, which
// converges geometrically. It gives the derivative in the order, which a polynomial of ln K would
// lose near v = 0. The nodes of one call fill the lanes, in arrays too.
// Region: trapezoid_region. A table gives each cell of it the longest step and the shortest window
//         that keep the rule's own error under 2^-57.
// Error:  at most 0.85 ulp; worst seen at v = -0.0099093403779273587, x = 0.0010100637464106805.
// Tables: tools/tables/trapezoid.py.

SCE_INLINE std::uint64_t trapezoid_cell_index(double v, double x) {
  return whole_part(v) * tables::trapezoid_columns +
         subinterval_index(x, 1, tables::trapezoid_lowest_octave);
}

// U at the first nodes of a cell's window.
template <bool Mirrored, class N>
SCE_INLINE N first_nodes(const tables::trapezoid_cell& cell, double step) {
  alignas(64) static constexpr std::array<double, 8> midpoints = {0.5, 1.5, 2.5, 3.5,
                                                                  4.5, 5.5, 6.5, 7.5};
  const N k = load<N>(midpoints.data());
  return (Mirrored ? k : k + static_cast<double>(cell.first)) * step;
}

template <class Request, bool Mirrored>
SCE_INLINE unrounded<double> sum_window(double v, double x, const tables::trapezoid_cell& cell) {
  const tables::trapezoid_level& level = tables::trapezoid_levels[cell.level];
  trapezoid_sums<Request, Mirrored> sums(
      v, x, first_nodes<Mirrored, pack>(cell, level.step), level.step * lanes,
      dd(level.weight_head, level.weight_tail), power_of_two(cell.ceiling));
  for (std::size_t k = cell.begin, end = k + cell.count;;) {
    sums.add({load(tables::trapezoid_cosh + k), load(tables::trapezoid_cosh_tails + k)});
    k += lanes;
    if (k >= end) return sums.result();
    sums.advance();
  }
}

template <class Request>
SCE_INLINE unrounded<double> trapezoid(double v, double x) {
  const tables::trapezoid_cell& cell = tables::trapezoid_cells[trapezoid_cell_index(v, x)];
  return cell.first == 0 ? sum_window<Request, true>(v, x, cell)
                         : sum_window<Request, false>(v, x, cell);
}
