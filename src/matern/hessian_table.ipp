// The prepared tables of the Matern function's Hessian: see k/hessian_table.ipp.

// ln dv, and the ratios dvv / dv and dvx / dx, which pass through 0. Bessel's equation gives dxx.
template <>
struct table_step<functions::matern_hessian> {
  static SCE_INLINE std::array<double, 3> tabled(const std::array<double, 6>& h, double v) {
    return {h[1], h[3] / h[1], h[4] / h[2] * min(v, 1.0)};
  }
  static SCE_FLATTEN dd_of<pack> logarithm_at(const element_block& block, std::size_t node,
                                              std::size_t k) {
    return k == 0 ? log_of_column(block, node, k) : dd_of<pack>(load(block.sorted[k] + node));
  }
  static SCE_INLINE std::array<pack, 6> apply(const std::array<logarithm<pack>, 6>& t, double v,
                                              const pack& x) {
    const auto g = table_step<functions::matern_gradient>::apply<pack>({t[0], t[1], t[2]}, v, x);
    const pack dv = rounded_exp(t[3]);
    // Where it is not small, this table's dv has more of its nodes' errors than the gradient's.
    return {g[0],
            select(dv * (16 * v) < g[0], dv, g[1]),
            g[2],
            dv * (t[4].head + t[4].rest),
            g[2] * (1 / min(v, 1.0)) * (t[5].head + t[5].rest),
            multiply_add(g[2] / x, 2 * v - 1, g[0])};
  }
};
