// K_n = A(w) K_0 + B(w) K_1 with w = 2 / x, where A and B are the polynomials that the recurrence
// (DLMF 10.29.1) builds. Their coefficients are positive, so nothing cancels. Every n takes the
// same steps, so mixed orders do not branch.
// Region: integer_region.
// Error:  at most 0.85 ulp; worst seen at v = 18, x = 0.13824304528725984.
// Tables: tools/tables/closed_forms.py.

// The even and the odd powers as polynomials in y = w^2. One call has them side by side.
template <bool Full, class N>
SCE_INLINE std::array<dd_of<N>, 2> even_and_odd_sums(const N& n, const dd_of<N>& y) {
  constexpr std::size_t terms = tables::largest_integer_order / 2;
  if constexpr (has_lanes && !is_lanes<N>) {
    const double* row = tables::integer_coefficients[static_cast<std::size_t>(twice(n) / 2)];
    const auto sums = positive_polynomial<Full, terms>(
        [=](std::size_t k) SCE_LAMBDA { return load<pack_of<2>>(row + 2 * k); },
        dd_of<pack_of<2>>(y.hi, y.lo));
    const std::array halves = {halves_of(sums.hi), halves_of(sums.lo)};
    return {dd(halves[0][0], halves[1][0]), dd(halves[0][1], halves[1][1])};
  }
  const table_row<N> row(tables::integer_coefficients[0],
                         whole_part(n * double{tables::largest_integer_order}));
  return {positive_polynomial<Full, terms>([&](std::size_t k) SCE_LAMBDA { return row[2 * k]; }, y),
          positive_polynomial<Full, terms>([&](std::size_t k) SCE_LAMBDA { return row[2 * k + 1]; },
                                           y)};
}

template <class Request, class N>
SCE_INLINE unrounded<N> integer_order(const N& n, const N& x) {
  constexpr bool full = Request::full;
  using W = dd_of<N>;
  const W w = reciprocal(x).scaled(2.0);
  const W y = times(W(w.hi, w.lo + w.lo), w.hi);
  // The even powers go with the K of the order's own parity.
  const auto k_of = [&](const bits_like<N>& parity) SCE_LAMBDA {
    const exp_reduction<N> at(log_k01<full>(parity, x), true);
    return near_power<N>{at.entry.head, at.template excess<full>()};
  };
  const near_power<N> same = k_of(parity_of(n));
  const near_power<N> other = k_of(parity_of(n) ^ 1);
  const auto sums = even_and_odd_sums<full>(n, y);
  unrounded<N> k;
  k.value =
      full ? dot(with_excess(sums[0], same.tail), W(same.head, -0.0),
                 with_excess(sums[1], other.tail), times(w, other.head))
           : W(multiply_add(sums[0].hi, same.value(), sums[1].hi * (w.hi * other.value())), -0.0);
  return k;
}
