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

// Ai and Ai', or -Bi and -Bi', by Taylor's series from the nearest node. The first dropped term is
// under 2^-60.
template <class N>
SCE_INLINE std::array<dd_of<N>, 2> airy_at(kind solution, const dd_of<N>& t) {
  using W = dd_of<N>;
  const N node = on_grid(t.hi, 1.0 / 8);
  const table_row<N> row(tables::airy_nodes[solution == kind::first ? 0 : 1][0],
                         whole_part(multiply_add(node, 8.0, double{tables::airy_middle_node}))
                             << 2);
  const W value(row[0], row[1]);
  const W slope(row[2], row[3]);
  const W curvature = times(value, node);
  const N h = t.hi - node;
  constexpr std::size_t terms = 14;
  std::array<N, terms> c = {value.hi, slope.hi, curvature.hi * 0.5};
  std::array<N, terms> weighted;
  unrolled<terms - 3>([&](std::size_t k) SCE_LAMBDA {
    const N sum = multiply_add(node, c[k + 1], c[k]);
    c[k + 3] = sum * (1.0 / static_cast<double>((k + 2) * (k + 3)));
    weighted[k] = sum * (1.0 / static_cast<double>(k + 2));
  });
  const W f = regrouped(
      plus(plus(value, times(slope, h)), W(h * h * polynomial<terms - 2>(&c[2], h), -0.0)));
  const W g = regrouped(plus(plus(slope, times(curvature, h)),
                             W(h * h * polynomial<terms - 3>(weighted.data(), h), -0.0)));
  return {{{f.hi, multiply_add(g.hi, t.lo, f.lo)}, {g.hi, multiply_add(t.hi * f.hi, t.lo, g.lo)}}};
}

// A, B, C or D by its place in the table, from the term in 1 / v^(2 First) on. The later terms
// need fewer coefficients. One call fills its lanes with consecutive powers of zeta.
template <std::size_t First, class N>
SCE_OUTLINE SCE_FLATTEN N olver_sum(std::size_t which, const N& inverse_square, const N& zeta) {
  using Work = std::conditional_t<is_lanes<N>, N, pack>;
  using Coefficients = std::conditional_t<is_lanes<N>, double, Work>;
  constexpr std::size_t width = lanes_in<Coefficients>;
  N stride = zeta;
  for (std::size_t n = 1; n < width; n *= 2) stride = stride * stride;
  Work sum = 0.0;
  unrolled<5 - First>([&](auto step) SCE_LAMBDA {
    constexpr std::size_t k = 4 - decltype(step)::value;
    constexpr std::size_t count = (k == 0 ? 40 : 48 - 8 * k) / width;
    const auto c = array_of<count>([&](std::size_t j) SCE_LAMBDA {
      return load<Coefficients>(tables::olver_coefficients[which][k] + j * width);
    });
    sum = multiply_add(sum, inverse_square, polynomial<count>(c.data(), Work(stride)));
  });
  if constexpr (is_lanes<N>) {
    return First == 0 ? sum : sum * inverse_square;
  } else {
    return lanes_polynomial(sum, zeta) * (First == 0 ? 1 : inverse_square);
  }
}

template <class Request, class N>
SCE_INLINE unrounded<N> near_turning(kind solution, const N& v, const N& x) {
  using W = dd_of<N>;
  const N inverse = 1.0 / v;
  const W gap = W::exact_sum(v, -x);
  const W d = quotient(gap, v, inverse);
  const W rate = zeta_rate(d);
  const W root = inverse_cube_root(v);
  const auto [airy, slope] = airy_at(solution, renormalized(times(times(gap, root), rate)));
  const N zeta = d.hi * rate.hi;
  const N square = inverse * inverse;
  const N phi = sqrt(sqrt(4.0 * rate.hi / (2.0 - d.hi)));

  unrounded<N> f;
  const N second = slope.hi * olver_sum<0>(1, square, zeta) * (root.hi * inverse);
  f.value = times(times(regrouped(W(airy.hi, multiply_add(airy.hi, olver_sum<1>(0, square, zeta),
                                                          airy.lo + second))),
                        root),
                  phi);
  if constexpr (Request::derivative) {
    const W square_root = times(root, root);
    const N first = airy.hi * olver_sum<0>(2, square, zeta) * square_root.hi;
    const W sum = regrouped(
        W(slope.hi, multiply_add(slope.hi, olver_sum<1>(3, square, zeta), slope.lo + first)));
    // f_{v+1} = (v / x) (f - x f' / v).
    const W descent = times(times(sum, square_root), 2.0 / phi);
    f.derivative =
        times(regrouped(plus(f.value.number, descent)), quotient(W(v, -0.0), x, 1.0 / x));
  }
  return f;
}
