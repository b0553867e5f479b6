// The four Airy functions over a real array: one sort, and one run of each method for all four.

template <class Function>
struct four_airy_lanes : real_lanes<last_step<functions::airy_ai>> {
  template <class Region>
  static SCE_FLATTEN void group(const element_block& block, std::size_t begin, std::size_t end) {
    const auto sorted = block.sorted;  // a copy, which no store can change
    for (std::size_t i = begin; i < end; i += lanes) {
      store_outputs(sorted,
                    four_by_region<Region>(typename Function::members(), load(sorted[1] + i)), i);
    }
  }
  template <class Region>
  static constexpr group_kernel in_lanes() {
    return group<Region>;
  }
};

template <>
inline constexpr block_kernel block_for<functions::airy> =
    compute_block<four_airy_lanes<functions::airy>>;
template <>
inline constexpr block_kernel block_for<functions::airy_scaled> =
    compute_block<four_airy_lanes<functions::airy_scaled>>;
