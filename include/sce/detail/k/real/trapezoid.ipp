// K_v(x) = int_0^inf exp(-x cosh u) cosh(v u) du (DLMF 10.32.9) by the midpoint rule, which
// converges geometrically. The nodes of one call fill the lanes, in arrays too.
// Region: trapezoid_region. A table gives each cell of it the longest step and the shortest window
//         that keep the rule's own error under 2^-57 (single precision: 2^-28.5).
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
SCE_INLINE typename Request::totals full_trapezoid(double v, double x,
                                                   const tables::trapezoid_cell& cell) {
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

template <class Request, bool Mirrored>
SCE_INLINE typename Request::totals single_trapezoid(double v, double x,
                                                     const tables::trapezoid_cell& cell) {
  // For so few nodes, eight lanes gain less than they cost in clock speed.
  using N = pack_of<4>;
  const tables::trapezoid_level& level = tables::trapezoid_levels[cell.level];
  const N growth = first_nodes<Mirrored, N>(cell, level.step) * v;
  N linear = growth + (Request::scaled ? multiply_add(x, tables::log2_e[0], level.weight_head)
                                       : level.weight_head);
  N g = Mirrored ? exp2_single(growth * -2.0) : N(0.0);
  const N ratio = g * reversed(g);
  N sum = 0.0;
  std::size_t k = cell.begin;
  // Most windows have at most 16 nodes, and a fixed count is a branch that is always predicted.
  const std::size_t end = k + std::max<std::size_t>(cell.count, 16);
  do {
    // The lanes past the window may lie below the range of the exponential.
    const N term =
        exp2_single(max(fused_remainder(load<N>(tables::trapezoid_cosh + k), x, linear), -500.0));
    sum = sum + (Mirrored ? multiply_add(term, g, term) : term);
    linear = linear + v * level.step * lanes_in<N>;
    g = g * ratio;
    k += lanes_in<N>;
  } while (k < end);
  return {lane_sum(sum), 0};
}

template <class Request>
SCE_DETAIL_NOINLINE SCE_FLATTEN typename Request::totals trapezoid_totals(double v, double x) {
  const auto* cells = !Request::full ? tables::trapezoid_single_cells
                      : Request::derivative || Request::order_slope
                          ? tables::trapezoid_derivative_cells
                          : tables::trapezoid_value_cells;
  const tables::trapezoid_cell& cell = cells[trapezoid_cell_index(v, x)];
  if constexpr (Request::full) {
    return cell.first == 0 ? full_trapezoid<Request, true>(v, x, cell)
                           : full_trapezoid<Request, false>(v, x, cell);
  } else {
    return cell.first == 0 ? single_trapezoid<Request, true>(v, x, cell)
                           : single_trapezoid<Request, false>(v, x, cell);
  }
}

template <class Request>
SCE_INLINE unrounded<double> trapezoid(double v, double x) {
  using asked = trapezoid_request<Request::full, is_scaled<Request>, Request::derivative,
                                  Request::order_slope, Request::order_slope && is_matern<Request>>;
#ifdef SCE_DETAIL_WIDEST_TRAPEZOID
  const auto totals = widest_trapezoid<asked>(v, x);
#else
  const auto totals = trapezoid_totals<asked>(v, x);
#endif
  unrounded<double> k;
  k.weighted = is_scaled<Request>;
  k.value = dd(totals[0], Request::full ? totals[1] : -0.0);
  if constexpr (Request::derivative) k.derivative = dd(totals[2], totals[3]);
  if constexpr (Request::order_slope) k.order_slope = {totals[4], totals[5]};
  return k;
}
