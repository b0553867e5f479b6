// The Matern function's prepared table, from K's. Its weight is a power of x, so in every octave it
// adds the same polynomials to the logarithm, and a constant.

SCE_INLINE void add_matern_weight(const kernels::order_table& k, kernels::order_table& matern) {
  const std::size_t width =
      std::size_t{1} << (k.full ? row_layout<true>::width_bits : row_layout<false>::width_bits);
  const double v = k.order;
  node_logarithms halves;
  for (std::size_t j = 0; j < nodes_in_octave; j += lanes) {
    const auto power =
        times(renormalized(log_dd(decomposed_normal(load(tables::octave_nodes + j)))), pack(v));
    store(power.hi, &halves[0][j]);
    store(power.lo, &halves[1][j]);
  }
  alignas(64) std::array<double, kernels::entries_in_octave> first_octave;
  interpolate_octave(halves, k.full, first_octave.data());

  const logarithm<double> power = matern_power(v, -dd_at(tables::ln_two));
  const dd at_one = dd::exact_sum(power.head, power.rest) + renormalized(log_dd(decomposed(v + v)));
  const dd rise = dd_at(tables::ln_two) * v;
  for (std::size_t octave = table_octave(k.begin); octave <= table_octave(k.end - 0x1p-30);
       ++octave) {
    const dd constant =
        at_one + rise * (static_cast<double>(octave) + kernels::table_lowest_octave);
    alignas(64) std::array<double, 16> in_row{};
    for (std::size_t first = 0; first < in_row.size(); first += width) {
      in_row[first] = on_grid(constant.hi, 0x1p-30);
      in_row[first + (k.full ? row_layout<true>::place_of(0) : 0)] +=
          (constant.hi - in_row[first]) + constant.lo;
    }
    const std::size_t start = octave * kernels::entries_in_octave;
    for (std::size_t i = 0; i < kernels::entries_in_octave; i += lanes) {
      store(
          load(k.entries + start + i) + (load(&first_octave[i]) + load(&in_row[i % in_row.size()])),
          matern.entries + start + i);
    }
  }
}

template <>
struct table_from<functions::matern> {
  using source = functions::cyl_bessel_k;

  static SCE_OUTLINE SCE_FLATTEN void derive(const kernels::order_table& k,
                                             kernels::order_table& matern) {
    add_matern_weight(k, matern);
    std::tie(matern.begin, matern.end, matern.order, matern.full) =
        std::tie(k.begin, k.end, k.order, k.full);
  }
};
