// Airy's functions and their derivatives at a real t, in double-double. A table has them at every
// eighth of a unit, and Airy's equation f'' = t f (DLMF 9.2.1) gives the other terms of Taylor's
// series about the nearest of those nodes:
//   (k + 2) (k + 3) c_{k+3} = node c_{k+1} + c_k.
// Region: |t| < 13, which is the extent of the table.
// Error:  the first dropped term is under 2^-60.
// Tables: tools/tables/airy.py.

// The two real solutions, with the sign that Y's expansion gives the second.
enum class real_airy { ai, minus_bi };

// The function and its derivative at a node, each as a high and a low part.
template <class N>
SCE_INLINE table_row<N> airy_node(real_airy which, const N& node) {
  return {tables::airy_nodes[which == real_airy::ai ? 0 : 1][0],
          whole_part(multiply_add(node, 8.0, double{tables::airy_middle_node})) << 2};
}

template <class N>
SCE_INLINE std::array<dd_of<N>, 2> airy_at(real_airy which, const dd_of<N>& t) {
  using W = dd_of<N>;
  const N node = on_grid(t.hi, 1.0 / 8);
  const table_row<N> row = airy_node(which, node);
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
