// The blocks of the Matern gradient and complement, which run the map again for some elements.
#if SCE_HAS_LANES

// Runs the map for the descent of each element that needs(i), a few at a time. Then use(few,
// members, count) has those elements as a block, and their indices.
template <class Needs, class Use>
SCE_INLINE void with_descents(const element_block& block, std::size_t count, const Needs& needs,
                              const Use& use) {
  constexpr std::size_t at_once = 128;
  block_storage<at_once> storage;
  const element_block few = storage.view(refuse);
  std::array<std::uint16_t, at_once> members;
  for (std::size_t i = 0; i < count;) {
    std::size_t taken = 0;
    for (; i < count && taken < at_once; ++i) {
      members[taken] = static_cast<std::uint16_t>(i);
      few.inputs[0][taken] = block.inputs[0][i];
      few.inputs[1][taken] = block.inputs[1][i];
      taken += needs(i) ? 1U : 0U;
    }
    if (taken == 0) return;
    compute_block<real_lanes<matern_descent_step>>(few, taken);
    use(few, members, taken);
  }
}

// An element that is in no region for the descent is in none for the rest, and has had a whole
// call.
inline SCE_FLATTEN void matern_gradient_block(const element_block& block, std::size_t count) {
  compute_block<real_lanes<last_step<functions::matern_gradient>>>(block, count);
  with_descents(
      block, count, [&](std::size_t i) { return std::isnan(block.result(i, 2)); },
      [&](const element_block& few, const auto& members, std::size_t taken) {
        for (std::size_t j = 0; j < taken; ++j)
          block.sorted[2][block.place[members[j]]] = few.result(j, 0);
      });
}

inline SCE_FLATTEN void matern_complement_block(const element_block& shared, std::size_t count) {
  element_block block = shared;
  block.by_calls = by_scalar_calls<functions::matern>;
  block_for<functions::matern>(block, count);
  const auto cancels = [&](std::size_t i) SCE_LAMBDA {
    double& result = block.sorted[0][block.place[i]];
    const double value = block.sorted[1][block.place[i]] = result;
    result = 1 - value;
    return value >= least_cancelling_matern;
  };
  with_descents(block, count, cancels,
                [&](const element_block& few, const auto& members, std::size_t taken) SCE_LAMBDA {
                  for (std::size_t j = 0; j < taken; j += lanes) {
                    const std::size_t width = std::min(lanes, taken - j);
                    std::array<std::array<double, lanes>, 2> known{};
                    for (std::size_t n = 0; n < width; ++n) {
                      known[0][n] = block.result(members[j + n], 1);
                      known[1][n] = few.result(j + n, 1);
                    }
                    const double* v = few.inputs[0] + j;
                    const double* x = few.inputs[1] + j;
                    store(cancelling_complement(load(v), load(x), load(known[0].data()),
                                                load(known[1].data())),
                          known[0].data());
                    for (std::size_t n = 0; n < width; ++n) {
                      block.sorted[0][block.place[members[j + n]]] =
                          std::isnan(known[0][n])
                              ? kernels::real_entry<functions::matern_complement>::call(
                                    precision::full, v[n], x[n])
                              : known[0][n];
                    }
                  }
                });
}

template <>
inline constexpr block_kernel block_for<functions::matern_gradient> = matern_gradient_block;
template <>
inline constexpr block_kernel block_for<functions::matern_complement> = matern_complement_block;

#endif
