// Olver's uniform expansion (DLMF 10.20.4 and 10.20.7) near the turning point x = v:
//   J = phi (Ai(t) A / v^(1/3) + Ai'(t) B / v^(5/3)),   t = v^(2/3) zeta,
//   x J' = -(2 / phi) (Ai(t) C / v^(1/3) + Ai'(t) D v^(1/3)),   phi^4 = 4 zeta / (1 - x^2 / v^2),
// and Y is the same with -Bi. The waves are far longer than a unit of x here, so t and Airy's
// functions are in double-double.
// Region: v >= 32 in the turning zone, where |t| < 13 and |zeta| < 1.25.
// Error:  at most 2 eps.
// Tables: tools/tables/airy.py and olver.py.

// Whether the integral of sqrt|v^2 - s^2| / s from x to v is under about 28, by its integrand at
// one point. Outside that, and so far below v that zeta would pass 1.2, Debye's expansion holds.
template <class N>
SCE_INLINE auto in_turning_zone(const N& v, const N& x) {
  const N gap = v - x;
  const N middle = multiply_add(gap, -0.6, v);
  return abs(gap) * (gap * gap) * (v + middle) < 1677.0 * (middle * middle) && x > 0.34 * v;
}

// zeta / d, for d = 1 - x / v.
template <class N>
SCE_INLINE dd_of<N> zeta_rate(const dd_of<N>& d) {
  const N node = on_grid(d.hi, 1.0 / 32);
  const table_row<N> row(tables::zeta_rows[0],
                         whole_part(multiply_add(node, 32.0, double{tables::zeta_middle_row}))
                             << 4);
  const N t = d.hi - node;
  const auto linear = dd_of<N>::exact_product(row[2], t);
  const auto sum = dd_of<N>::ordered_sum(row[0], linear.hi);
  const N bend = row.template polynomial<4, 16>(t) * t;
  const N tails = multiply_add(multiply_add(bend, 2.0, row[2]), d.lo, row[1] + linear.lo);
  return renormalized(dd_of<N>(sum.hi, multiply_add(bend + row[3], t, tails + sum.lo)));
}

SCE_INLINE real_airy airy_for(kind solution) {
  return solution == kind::first ? real_airy::ai : real_airy::minus_bi;
}

template <class Request, class N>
SCE_INLINE unrounded<N> near_turning(kind solution, const N& v, const N& x) {
  using W = dd_of<N>;
  const N inverse = 1.0 / v;
  const W gap = W::exact_sum(v, -x);
  const W d = quotient(gap, v, inverse);
  const W rate = zeta_rate(d);
  const W root = inverse_cube_root(v);
  const auto [airy, slope] =
      airy_at(airy_for(solution), renormalized(times(times(gap, root), rate)));
  const N zeta = d.hi * rate.hi;
  const N square = inverse * inverse;
  const N phi = sqrt(sqrt(4.0 * rate.hi / (2.0 - d.hi)));

  unrounded<N> f;
  const N second = slope.hi * olver_sum<0>(olver_function::b, square, zeta) * (root.hi * inverse);
  f.value = times(
      times(
          regrouped(W(airy.hi, multiply_add(airy.hi, olver_sum<1>(olver_function::a, square, zeta),
                                            airy.lo + second))),
          root),
      phi);
  if constexpr (Request::next) {
    const W square_root = times(root, root);
    const N first = airy.hi * olver_sum<0>(olver_function::c, square, zeta) * square_root.hi;
    const W sum =
        regrouped(W(slope.hi, multiply_add(slope.hi, olver_sum<1>(olver_function::d, square, zeta),
                                           slope.lo + first)));
    // f_{v+1} = (v / x) (f - x f' / v).
    const W descent = times(times(sum, square_root), 2.0 / phi);
    f.next = times(regrouped(plus(f.value.number, descent)), quotient(W(v, -0.0), x, 1.0 / x));
  }
  return f;
}
