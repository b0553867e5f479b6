// Sorts a block of elements by group and cost, so that each vector takes one path and few lanes
// wait for the others. It knows nothing of the map.

// A sort key is a group times costs_in_group, plus a cost.
inline constexpr int cost_bits = 4;
inline constexpr std::size_t costs_in_group = std::size_t{1} << cost_bits;
inline constexpr std::size_t most_groups = 17;

SCE_INLINE bits_like<pack> lane_numbers() {
  alignas(64) static constexpr std::array<std::uint64_t, 8> counting = {0, 1, 2, 3, 4, 5, 6, 7};
  return load<bits_like<pack>>(counting.data());
}

// A longer block leaves fewer lanes empty. These fit on a 64 KiB stack, beside a table or without.
inline constexpr std::size_t short_block = 192;
inline constexpr std::size_t complex_block = 512;
inline constexpr std::size_t long_block = 640;

struct element_block;

// Computes the sorted elements from begin to end, which share a group.
using group_kernel = void (*)(const element_block&, std::size_t, std::size_t);
using group_kernels = std::array<group_kernel, most_groups>;

// Columns of one block. The inputs are sorted into the first columns of `sorted`, which the outputs
// then replace.
struct element_block {
  struct columns {
    double* first;
    std::int32_t stride;
    std::uint32_t count;

    SCE_INLINE double* operator[](std::size_t k) const {
      return first + static_cast<std::ptrdiff_t>(k) * stride;
    }
  };
  columns inputs;
  columns sorted;
  std::uint64_t* place;   // each element's sort key, and after the sort its place
  group_kernel by_calls;  // for a group that has no kernel, or too few members to repay it
  std::size_t least_in_lanes = 0;
  bool full = true;                  // the precision
  mutable bool is_unsorted = false;  // whether each element is known to be in its own place
  bool one_order = false;            // and enough elements to repay a region's form for that

  // For a call whose every element goes through such blocks.
  template <class T>
  SCE_INLINE void suit(const kernels::array_job<T>& job) {
    full = job.level == precision::full;
    one_order = job.orders == nullptr && job.length >= 64;
    // A vector costs as much as two or three calls, or four single-precision ones. In a longer
    // array equal elements could fall in groups of either kind, and so get different bits.
    if (job.length <= long_block) least_in_lanes = full ? 3 : 4;
  }

  [[nodiscard]] SCE_INLINE double result(std::size_t i, std::size_t k = 0) const {
    return look_up(sorted[k], place[i]);
  }

  // Those of a vector of elements.
  [[nodiscard]] SCE_INLINE pack results(std::size_t i, std::size_t k = 0) const {
#if SCE_HAS_LANES
    if (is_unsorted) return load(sorted[k] + i);
    return load_blocks<lanes, 1>([&](std::size_t lane) { return sorted[k] + place[i + lane]; });
#else
    return result(i, k);
#endif
  }

  // In place of a sort, where there is one sort key.
  template <std::size_t Inputs>
  SCE_INLINE void keep_order(std::size_t count) const {
    for (std::size_t i = 0; i < count; i += lanes) {
      unrolled<Inputs>([&](std::size_t k)
                           SCE_LAMBDA { store(load(inputs[k] + i), sorted[k] + i); });
      store(lane_numbers() + i, place + i);
    }
  }
};

template <class N>
SCE_INLINE void store_outputs(const element_block::columns& columns, const N& output,
                              std::size_t i) {
  store(output, columns[0] + i);
}
template <class N, std::size_t Count>
SCE_INLINE void store_outputs(const element_block::columns& columns,
                              const std::array<N, Count>& outputs, std::size_t i) {
  unrolled<Count>([&](std::size_t k) SCE_LAMBDA { store(outputs[k], columns[k] + i); });
}

template <std::size_t Length, std::size_t Inputs = 2, std::size_t Outputs = 1>
class block_storage {
 public:
  SCE_INLINE element_block view(group_kernel by_calls) {
    return {{inputs_.data(), Length, Inputs},
            {sorted_.data(), padded_length, width},
            place_.data(),
            by_calls};
  }

 private:
  // Before the sort, the third column has the orders at which the map is run.
  static constexpr std::size_t width = std::max<std::size_t>(Outputs, 3);
  static constexpr std::size_t padded_length = Length + most_groups * lanes;

  alignas(64) std::array<double, Inputs * Length> inputs_;
  alignas(64) std::array<double, width * padded_length> sorted_;
  alignas(64) std::array<std::uint64_t, Length> place_;
};

// For a group that is left to a later step. A complex result takes two places.
inline void refuse(const element_block& block, std::size_t begin, std::size_t end) {
  for (std::size_t k = 0; k < block.sorted.count; ++k)
    std::fill(block.sorted[k] + begin, block.sorted[k] + end + end % 2, double{NAN});
}

SCE_INLINE void compute_group(const element_block& block, group_kernel kernel, std::size_t begin,
                              std::size_t end) {
  (kernel == nullptr || end - begin < block.least_in_lanes ? block.by_calls : kernel)(block, begin,
                                                                                      end);
}

// write(i, read(i)) for each element. Several are read first, since on some systems no load may
// pass a store whose address is not yet known.
template <class Read, class Write>
SCE_INLINE void read_ahead(std::size_t count, const Read& read, const Write& write) {
  constexpr std::size_t at_once = 8;
  std::size_t i = 0;
  for (; i + at_once <= count; i += at_once) {
    std::array<decltype(read(i)), at_once> items;
    unrolled<at_once>([&](std::size_t k) SCE_LAMBDA { items[k] = read(i + k); });
    unrolled<at_once>([&](std::size_t k) SCE_LAMBDA { write(i + k, items[k]); });
  }
  for (; i < count; ++i) write(i, read(i));
}

// The first element of the last vector fills its spare lanes.
template <std::size_t Inputs>
SCE_INLINE void pad(const element_block::columns& columns, std::size_t end) {
  const std::size_t last = (end - 1) / lanes * lanes;
  const auto spare = lane_numbers() > end - 1 - last;
  unrolled<Inputs>([&](std::size_t k) SCE_LAMBDA {
    double* column = columns[k] + last;
    store(select(spare, pack(*column), load(column)), column);
  });
}

// Up to this many elements, most groups are too small for lanes and a sort would cost a fifth.
inline constexpr std::size_t most_unsorted = 32;

// Picks out the groups that repay their kernel. The others are computed together, by calls.
template <std::size_t Inputs>
SCE_OUTLINE SCE_FLATTEN void pick_and_compute(const element_block& shared, std::size_t count,
                                              const group_kernels& kernels) {
  const element_block block = shared;  // a copy, which no store can change
  const auto group_of = [&](std::size_t i) {
    return static_cast<std::size_t>(block.place[i] >> cost_bits);
  };
  std::array<std::uint32_t, most_groups> sizes{};
  std::array<std::uint32_t, most_unsorted> within_group;
  for (std::size_t i = 0; i < count; ++i) within_group[i] = sizes[group_of(i)]++;

  // The few come first. No branch depends on a size, since it could not be predicted.
  std::array<std::size_t, most_groups> starts;
  std::size_t few = 0;
  std::size_t end = most_unsorted;
  std::uint32_t picked = 0;
  static_assert(most_groups <= 32, "a bit for each group");
  unrolled<most_groups>([&](std::size_t group) SCE_LAMBDA {
    const std::size_t repays = 0 - std::size_t{sizes[group] >= block.least_in_lanes};
    starts[group] = few + ((end - few) & repays);
    few += sizes[group] & ~repays;
    end += (sizes[group] + lanes - 1) / lanes * lanes & repays;
    picked |= (1U << group) & static_cast<std::uint32_t>(repays);
  });
  for (std::size_t i = 0; i < count; ++i) {
    const std::size_t place = starts[group_of(i)] + within_group[i];
    unrolled<Inputs>([&](std::size_t k)
                         SCE_LAMBDA { block.sorted[k][place] = block.inputs[k][i]; });
    block.place[i] = place;
  }
  block.by_calls(shared, 0, few);
  for (; picked != 0; picked &= picked - 1) {
    const std::size_t group = hwy::Num0BitsBelowLS1Bit_Nonzero32(picked);
    pad<Inputs>(block.sorted, starts[group] + sizes[group]);
    compute_group(shared, kernels[group], starts[group], starts[group] + sizes[group]);
  }
}

#if SCE_HAS_LANES
// Adds each lane to the end of the first or of the second part of some columns, and returns its
// place. It writes a whole vector at each end.
template <std::size_t Count>
SCE_INLINE bits_like<pack> part(pack::mask is_first, const std::array<pack, Count>& inputs,
                                const std::array<double*, Count>& columns,
                                std::array<std::size_t, 2>& ends) {
  unrolled<Count>([&](std::size_t k) SCE_LAMBDA {
    store(packed(is_first, inputs[k]), columns[k] + ends[0]);
    store(packed(!is_first, inputs[k]), columns[k] + ends[1]);
  });
  const bits_like<pack> before = wanted_before(is_first);
  const bits_like<pack> places =
      select(is_first, before + ends[0], lane_numbers() - before + ends[1]);
  ends = {ends[0] + number_of(is_first), ends[1] + lanes - number_of(is_first)};
  return places;
}

// Where the block has two groups and no costs, whole vectors can be parted at once. That is worth
// 20% on j01. It returns false for any other block, which most show in their first elements.
template <std::size_t Inputs>
SCE_INLINE bool part_and_compute(const element_block& block, std::size_t count,
                                 const group_kernels& kernels) {
  if (count % lanes != 0) return false;
  const std::uint64_t first_key = block.place[0];
  const std::uint64_t second_key =
      *std::find_if(block.place, block.place + count, [=](auto key) { return key != first_key; });
  if (first_key >> cost_bits == second_key >> cost_bits) return false;
  const auto key_at = [&](std::size_t i)
                          SCE_LAMBDA { return load<bits_like<pack>>(block.place + i); };
  std::size_t firsts = 0;
  for (std::size_t i = 0; i < count; i += lanes) {
    if (!all(key_at(i) == first_key || key_at(i) == second_key)) return false;
    firsts += number_of(key_at(i) == first_key);
  }

  // A spare vector lies between the two, for what the first's last store writes beyond its end.
  const std::size_t second_begin = (firsts / lanes + 2) * lanes;
  std::array<std::size_t, 2> ends = {0, second_begin};
  const auto columns = array_of<Inputs>([&](std::size_t k) SCE_LAMBDA { return block.sorted[k]; });
  for (std::size_t i = 0; i < count; i += lanes) {
    const auto inputs =
        array_of<Inputs>([&](std::size_t k) SCE_LAMBDA { return load(block.inputs[k] + i); });
    store(part(key_at(i) == first_key, inputs, columns, ends), block.place + i);
  }
  for (const std::size_t end : ends) pad<Inputs>(block.sorted, end);
  compute_group(block, kernels[static_cast<std::size_t>(first_key >> cost_bits)], 0, ends[0]);
  compute_group(block, kernels[static_cast<std::size_t>(second_key >> cost_bits)], second_begin,
                ends[1]);
  return true;
}
#endif

// A counting sort, with each group starting a new vector.
template <std::size_t Inputs>
SCE_OUTLINE SCE_FLATTEN void sort_and_compute(const element_block& shared, std::size_t count,
                                              const group_kernels& kernels) {
  const element_block block = shared;  // a copy, which no store can change
#if SCE_HAS_LANES
  if (Inputs == 2 && part_and_compute<Inputs>(block, count, kernels)) return;
#endif
  const auto place_of = [&](std::size_t i) { return static_cast<std::size_t>(block.place[i]); };
  std::array<std::uint16_t, most_groups * costs_in_group> starts{};
  std::array<std::uint16_t, long_block> within_key;
  read_ahead(count, place_of,
             [&](std::size_t i, std::size_t key) { within_key[i] = starts[key]++; });

  struct span {
    std::size_t group, begin, end;
  };
  std::array<span, most_groups> spans;
  std::size_t present = 0;
  for (std::size_t group = 0, total = 0; group < most_groups; ++group) {
    std::uint16_t* members = &starts[group * costs_in_group];
    static constexpr std::array<std::uint16_t, costs_in_group> none{};
    if (std::memcmp(members, none.data(), sizeof none) == 0) continue;
    const std::size_t begin = total = (total + lanes - 1) / lanes * lanes;
    unrolled<costs_in_group>([&](std::size_t cost) SCE_LAMBDA {
      total += std::exchange(members[cost], static_cast<std::uint16_t>(total));
    });
    spans[present++] = {group, begin, total};
  }

  const auto element = [&](std::size_t i) {
    return std::tuple(std::size_t{within_key[i]} + starts[place_of(i)], block.inputs[0][i],
                      block.inputs[1][i], block.inputs[Inputs - 1][i]);
  };
  read_ahead(count, element, [&](std::size_t i, const auto& item) {
    const auto& [place, first, second, third] = item;
    block.place[i] = place;
    block.sorted[0][place] = first;
    block.sorted[1][place] = second;
    if constexpr (Inputs > 2) block.sorted[2][place] = third;
  });
  for (std::size_t n = 0; n < present; ++n) pad<Inputs>(block.sorted, spans[n].end);
  for (std::size_t n = 0; n < present; ++n) {
    compute_group(block, kernels[spans[n].group], spans[n].begin, spans[n].end);
  }
}
