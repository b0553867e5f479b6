// Writes the octaves of a prepared table: see prepare.ipp.

// NOLINTNEXTLINE(misc-definitions-in-headers): drivers.cpp alone includes it
SCE_OUTLINE SCE_FLATTEN void prepare_octaves(const node_values& values, bool full, double v,
                                             kernels::table_span span,
                                             kernels::order_table* tables) {
  // The table and a method's own coefficients share the stack with this block.
  constexpr std::size_t at_once = short_block / 2 / nodes_in_octave;
  constexpr std::size_t length = at_once * nodes_in_octave;
  const auto start_of = [](std::size_t octave) {
    return power_of_two(static_cast<std::int64_t>(octave) + kernels::table_lowest_octave);
  };
  const std::size_t end = table_octave(span.greatest) + 1;
  for (std::size_t k = 0; k < values.tables; ++k) {
    tables[k].begin = start_of(table_octave(span.least));
    tables[k].end = std::min(start_of(end), kernels::table_end);
    tables[k].order = v;
    tables[k].full = full;
  }

  block_storage<length> storage;
  element_block block = storage.view(values.by_calls);
  block.one_order = true;
  std::fill_n(block.inputs[0], length, v);
  for (std::size_t first = table_octave(span.least); first < end; first += at_once) {
    const std::size_t octaves = std::min(at_once, end - first);
    for (std::size_t n = 0; n < octaves; ++n) {
      for (std::size_t j = 0; j < nodes_in_octave; j += lanes) {
        store(load(tables::octave_nodes + j) * start_of(first + n),
              block.inputs[1] + n * nodes_in_octave + j);
      }
    }
    values.compute(block, octaves * nodes_in_octave);
    for (std::size_t k = 0; k < values.tables; ++k) {
      for (std::size_t n = 0; n < octaves; ++n) {
        node_logarithms halves;
        for (std::size_t j = 0; j < nodes_in_octave; j += lanes) {
          const dd_of<pack> t = values.logarithm(block, n * nodes_in_octave + j, k);
          store(t.hi, &halves[0][j]);
          store(t.lo, &halves[1][j]);
        }
        interpolate_octave(halves, full,
                           tables[k].entries + (first + n) * kernels::entries_in_octave);
      }
    }
  }
}
