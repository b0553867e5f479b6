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
