// K_{n+1/2}(x) = sqrt(pi / (2 x)) e^-x sum_k (n + k)! / (k! (n - k)!) (2 x)^-k (DLMF 10.49.12).
// Every n takes the same steps, so mixed orders do not branch.
// Region: half_integer_region.
// Error:  at most 0.75 ulp; worst seen at v = 0.5, x = 0.22048022063373449.
// Tables: tools/tables/closed_forms.py.

// 945 e^x M at the order 11/2, or 105 e^x M at 9/2, has whole coefficients. Its sums stay below
// 2^53, so a coefficient less a sum is exact, and Horner's rule can keep the error of every step.
template <class Order, class N>
SCE_INLINE dd_of<N> compensated_matern_polynomial(const Order& v, const N& x) {
  const auto quintic = N(v) > 5.0;
  dd_of<N> sum(select(quintic, 1.0, 0.0), -0.0);
  unrolled<5>([&](std::size_t k) SCE_LAMBDA {
    const N c = select(quintic, tables::half_integer_coefficients[0][5][k + 1],
                       tables::half_integer_coefficients[0][4][k]);
    const N next = multiply_add(sum.hi, x, c);
    sum = {next, multiply_add(sum.lo, x, fused(sum.hi, x, c - next))};
  });
  constexpr double quintic_constant = tables::half_integer_coefficients[0][5][5];
  constexpr double quartic_constant = tables::half_integer_coefficients[0][4][4];
  return quotient(sum, select(quintic, quintic_constant, quartic_constant),
                  select(quintic, 1 / quintic_constant, 1 / quartic_constant));
}

// e^x M. It keeps the last step's rounding error, which near x = 0 is all there is. The other steps
// add up to 2.2 ulp, unless terms of degree 4 and 5 outweigh the rest.
template <class Order, class N>
SCE_INLINE dd_of<N> matern_polynomial(const table_row<Order>& c, const Order& v, const N& x) {
  const auto one_plus = [&](const N& slope) SCE_LAMBDA {
    const N sum = multiply_add(slope, x, 1.0);
    return dd_of<N>(sum, fused(slope, x, 1.0 - sum));
  };
  const N linear = multiply_add(c[2], x, c[1]);
  if constexpr (!std::is_same_v<Order, N>) {  // an array of one order can afford the branch
    if (v < 3) return one_plus(linear);
  }
  const dd_of<N> rough =
      one_plus(multiply_add(multiply_add(multiply_add(c[5], x, c[4]), x, c[3]), x * x, linear));
  const auto needs_more = x > c[6];
  if (SCE_DETAIL_LIKELY(!any(needs_more))) return rough;
  return select(needs_more, compensated_matern_polynomial(v, x), rough);
}

template <class Request, class Order, class N>
SCE_INLINE unrounded<N> half_integer(const Order& v, const N& x) {
  const auto row = [&](std::size_t kind) SCE_LAMBDA {
    return table_row<Order>(tables::half_integer_coefficients[kind][0], (twice(v) >> 1) << 3);
  };
  unrounded<N> k;
  k.weighted = is_matern<Request>;
  k.set_decay(x);
  if constexpr (is_matern<Request>) {
    k.value = matern_polynomial(row(2), v, x);
  } else {
    const dd_of<N> w = reciprocal(x);
    const near_power<N> root = hankel_prefactor<Request::full>(x, w.hi);
    const auto sum = [&](std::size_t kind, auto terms) SCE_LAMBDA {
      const auto c = row(kind);
      const auto bracket = positive_polynomial<Request::full, terms()>(
          [&](std::size_t j) SCE_LAMBDA { return N(c[j]); }, w);
      if constexpr (Request::up_to_a_factor) return bracket;
      return Request::full ? times(bracket, root) : dd_of<N>(bracket.hi * root.head, -0.0);
    };
    k.value = sum(0, std::integral_constant<std::size_t, tables::half_integer_orders>());
    if constexpr (Request::derivative)
      k.derivative = sum(1, std::integral_constant<std::size_t, tables::half_integer_orders + 1>());
  }
  return k;
}
