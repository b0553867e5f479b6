// A Hessian's first three tables are its gradient's. tabled() gives what the other three are made
// from, logarithm_at() what they hold at a vector of nodes, and apply() the Hessian from all six.

SCE_INLINE dd_of<pack> log_of_column(const element_block& block, std::size_t node, std::size_t k) {
  return renormalized(log_dd(decomposed(load(block.sorted[k] + node))));
}

// The logarithms of the entries' sizes.
template <>
struct table_step<functions::log_cyl_bessel_k_hessian> {
  static SCE_INLINE std::array<double, 3> tabled(const std::array<double, 6>& h, double /*v*/) {
    return {h[3], std::abs(h[4]), h[5]};
  }
  static SCE_FLATTEN dd_of<pack> logarithm_at(const element_block& block, std::size_t node,
                                              std::size_t k) {
    return log_of_column(block, node, k);
  }
  static SCE_INLINE std::array<pack, 6> apply(const std::array<logarithm<pack>, 6>& t, double v,
                                              const pack& x) {
    const auto g =
        table_step<functions::log_cyl_bessel_k_gradient>::apply<pack>({t[0], t[1], t[2]}, v, x);
    return {g[0],
            g[1],
            g[2],
            rounded_exp(t[3]),
            rounded_exp(t[4]) * std::copysign(1.0, -v),
            rounded_exp(t[5])};
  }
};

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
