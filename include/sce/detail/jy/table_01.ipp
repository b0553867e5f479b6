// J_0, J_1, J_2, Y_0 and Y_1 from piecewise polynomials of the functions themselves
// (arithmetic/piecewise.ipp). Each gives the function at the order 0 or 1, and the next order.
// Region: table_01_region, where v = 0 or 1 and x < 8.
// Error:  at most 0.6 eps.
// Tables: tools/tables/jy01.py.

inline constexpr double least_jy01_argument = 1.0 / (1 << -tables::jy01_lowest_octave);

// The functions, in the order of their rows.
enum class tabled { j0, j1, j2, y0, y1 };

// The function `first`, or where the parity is 1 the one after it.
template <class N>
SCE_INLINE dd_of<N> from_jy01_table(tabled first, const bits_like<N>& parity, const N& x) {
  const piecewise_table<true> table(
      tables::jy01_rows[static_cast<std::size_t>(first) * tables::jy01_subintervals],
      tables::jy01_lowest_octave, tables::jy01_subintervals);
  const logarithm<N> sum = table.log_at(x, parity);  // here the polynomials' sum is no logarithm
  return {sum.head, sum.rest};
}

template <kind Kind, class Request, class N>
SCE_INLINE unrounded<N> by_table_01(const N& v, const N& x) {
  unrounded<N> f;
  f.value = from_jy01_table(Kind == kind::first ? tabled::j0 : tabled::y0, parity_of(v), x);
  if constexpr (Request::next && Kind == kind::first) {
    f.next = from_jy01_table(tabled::j1, parity_of(v), x);
  } else if constexpr (Request::next) {  // Y_1, or Y_2 = (2 / x) Y_1 - Y_0
    const dd_of<N> other = from_jy01_table(tabled::y0, parity_of(v) ^ 1U, x);
    const dd_of<N> rate = quotient(dd_of<N>(v + v, -0.0), x, 1.0 / x);
    f.next = plus(times(rate, regrouped(f.value.number)), other.scaled(1.0 - (v + v)));
  }
  return f;
}
