// An octave's rows for piecewise.ipp, from the logarithm of a function at Chebyshev's nodes.
// Two fixed matrices give the octave's Chebyshev series, and from that each subinterval's
// polynomial.
// Region: logarithms under 2^10 that are no harder to fit than 32 ln x; 24 nodes then leave 2^-58.
// Error:  that of the values, times at most 3.
// Tables: tools/tables/chebyshev.py.

inline constexpr std::size_t nodes_in_octave = std::size(tables::octave_nodes);

// Each coefficient as a multiple of 2^-16 and a small rest.
struct chebyshev_series {
  alignas(64) std::array<double, nodes_in_octave> heads;
  alignas(64) std::array<double, nodes_in_octave> rests;

  // The heads of the weights and of the values are so short that their products add up exactly.
  SCE_INLINE chebyshev_series(const double* high_parts, const double* low_parts) {
    alignas(64) std::array<double, nodes_in_octave> value_heads;
    alignas(64) std::array<double, nodes_in_octave> value_rests;
    alignas(64) std::array<double, nodes_in_octave> values;
    for (std::size_t j = 0; j < nodes_in_octave; j += lanes) {
      const pack short_head = on_grid(load(high_parts + j), 0x1p-14);
      store(short_head, &value_heads[j]);
      store((load(high_parts + j) - short_head) + load(low_parts + j), &value_rests[j]);
      store(short_head + load(&value_rests[j]), &values[j]);
    }
    constexpr std::size_t at_once = 3;  // nine sums, which keeps the multipliers busy
    for (std::size_t first = 0; first < nodes_in_octave; first += at_once * lanes) {
      std::array<std::array<pack, 3>, at_once> sums{};
      SCE_UNROLL(4)
      for (std::size_t j = 0; j < nodes_in_octave; ++j) {
        SCE_UNROLL(3)
        for (std::size_t i = 0; i < at_once; ++i) {
          const pack weight = load(tables::node_weights[j][0] + first + i * lanes);
          const pack weight_rest = load(tables::node_weights[j][1] + first + i * lanes);
          sums[i] = {multiply_add(weight, value_heads[j], sums[i][0]),
                     multiply_add(weight, value_rests[j], sums[i][1]),
                     multiply_add(weight_rest, values[j], sums[i][2])};
        }
      }
      SCE_UNROLL(3)
      for (std::size_t i = 0; i < at_once; ++i) {
        const pack short_head = on_grid(sums[i][0], 0x1p-16);
        store(short_head, &heads[first + i * lanes]);
        store((sums[i][0] - short_head) + (sums[i][1] + sums[i][2]), &rests[first + i * lanes]);
      }
    }
  }
};

template <bool Full>
SCE_INLINE const auto& chebyshev_expansions() {
  if constexpr (Full) {
    return tables::full_expansions;
  } else {
    return tables::single_expansions;
  }
}

// The lanes hold consecutive subintervals.
template <bool Full>
SCE_INLINE void write_octave(const chebyshev_series& series, double* rows) {
  using layout = row_layout<Full>;
  const auto& expansions = chebyshev_expansions<Full>();
  constexpr std::size_t chebyshev_terms =
      std::extent_v<std::remove_reference_t<decltype(expansions)>>;
  // These T_k have short values and slopes at the centres, so the heads' sums are exact too.
  constexpr std::size_t short_terms = Full ? 6 : 0;
  constexpr std::size_t width = std::size_t{1} << layout::width_bits;
  for (std::size_t first = 0; first < std::size_t{1} << layout::subinterval_bits; first += lanes) {
    std::array<pack, width> row{};
    unrolled<chebyshev_terms>([&](auto step) SCE_LAMBDA {
      constexpr std::size_t k = chebyshev_terms - 1 - step;
      const double whole = series.heads[k] + series.rests[k];
      unrolled<std::min(k + 1, layout::terms)>([&](auto m) SCE_LAMBDA {  // T_k has degree k
        constexpr bool split = m < 2 && k < short_terms;
        const pack entry = load(expansions[k][m] + first);
        if constexpr (split) row[m] = multiply_add(entry, series.heads[k], row[m]);
        pack& sum = row[layout::place_of(m)];
        sum = multiply_add(entry, split ? series.rests[k] : whole, sum);
      });
    });
    alignas(64) std::array<std::array<double, lanes>, width> columns;
    SCE_UNROLL(16)
    for (std::size_t place = 0; place < width; ++place) store(row[place], columns[place].data());
    for (std::size_t i = 0; i < lanes; ++i) {
      SCE_UNROLL(16)
      for (std::size_t place = 0; place < width; ++place)
        rows[(first + i) * width + place] = columns[place][i];
    }
  }
}

// The high and the low parts of a logarithm at an octave's nodes.
using node_logarithms = std::array<std::array<double, nodes_in_octave>, 2>;

template <class = void>
SCE_OUTLINE SCE_FLATTEN void interpolate_octave(const node_logarithms& at, bool full,
                                                double* rows) {
  const chebyshev_series series(at[0].data(), at[1].data());
  full ? write_octave<true>(series, rows) : write_octave<false>(series, rows);
}
