// Gives each element of a block a sort key from the map, and sends each group to its region's
// kernel.

#if SCE_HAS_LANES
template <class Region, class Request>
inline constexpr std::size_t groups_of =
    Region::template serves<Request, pack> ? Region::groups : 0;

// Each lane's sort key among the groups of the whole map. The lanes in no region get the last
// group.
template <class Request, std::size_t Group, class Z, class Mask>
SCE_INLINE bits_like<pack> sort_key_on(region_list<> /*unused*/, const pack& /*v*/, const Z& /*z*/,
                                       const Mask& open, const bits_like<pack>& key) {
  return select(!open, key, Group * costs_in_group);
}

template <class Request, std::size_t Group, class Z, class Mask, class Region, class... Rest>
SCE_INLINE bits_like<pack> sort_key_on(region_list<Region, Rest...> /*unused*/, const pack& v,
                                       const Z& z, Mask open, bits_like<pack> key) {
  if constexpr (Region::template serves<Request, pack>) {
    if (Region::may_apply(v)) {
      const Mask inside = open && Region::template applies<Request>(v, z);
      key = select(inside, ((Region::group(v, z) + Group) << cost_bits) + Region::cost(v, z), key);
      open = open && !inside;
      if ((Region::is_short || Region::may_finish_sort) && !any(open)) return key;
    }
  }
  return sort_key_on<Request, Group + groups_of<Region, Request>>(region_list<Rest...>(), v, z,
                                                                  open, key);
}

template <class Kernels, class... Regions>
constexpr group_kernels kernels_on(region_list<Regions...> /*unused*/) {
  using Request = typename Kernels::keys::request;
  static_assert((0 + ... + groups_of<Regions, Request>) < most_groups);
  group_kernels kernels{};
  std::size_t next = 0;
  [[maybe_unused]] const auto add = [&](group_kernel kernel, std::size_t groups) {
    for (std::size_t n = 0; n < groups; ++n) kernels[next++] = kernel;
  };
  (add(Kernels::template in_lanes<Regions>(), groups_of<Regions, Request>), ...);
  return kernels;
}
#endif

// Sorts a block by the map, and runs the groups' kernels. The orders at which the map is run are in
// the third sorted column. Keys has the map's regions, its request, the number of inputs, and the
// argument of the vector at an index.
template <class Keys>
SCE_OUTLINE SCE_FLATTEN void sort_by_map(const element_block& shared, std::size_t count,
                                         const group_kernels& kernels) {
  const element_block block = shared;  // a copy, which no store can change
#if SCE_HAS_LANES
  bits_like<pack> differences = 0;
  for (std::size_t i = 0; i < count; i += lanes) {
    const auto every_lane = pack(0.0) == 0.0;
    const bits_like<pack> key =
        sort_key_on<typename Keys::request, 0>(typename Keys::regions(), load(block.sorted[2] + i),
                                               Keys::argument(block, i), every_lane, 0);
    store(key, block.place + i);
    differences = differences | (key ^ block.place[0]);
  }
  shared.is_unsorted = all(differences == 0);
  if (!shared.is_unsorted) {
    return block.least_in_lanes > 0 && count <= most_unsorted
               ? pick_and_compute<Keys::inputs>(shared, count, kernels)
               : sort_and_compute<Keys::inputs>(shared, count, kernels);
  }
  const group_kernel kernel = kernels[static_cast<std::size_t>(block.place[0] >> cost_bits)];
#else
  const group_kernel kernel = kernels[0];
#endif
  block.keep_order<Keys::inputs>(count);
  compute_group(shared, kernel, 0, count);
}

// Lanes has the keys, the order of the vector at an index, and in_lanes(), which gives each
// region's kernel or null.
template <class Lanes>
SCE_OUTLINE SCE_FLATTEN void compute_block(const element_block& shared, std::size_t count) {
  using keys = typename Lanes::keys;
#if SCE_HAS_LANES
  const element_block block = shared;  // a copy, which no store can change
  if (count % lanes != 0) pad<keys::inputs>(block.inputs, count);
  for (std::size_t i = 0; i < count; i += lanes) store(Lanes::order(block, i), block.sorted[2] + i);
  static constexpr group_kernels kernels = kernels_on<Lanes>(typename keys::regions());
#else
  static constexpr group_kernels kernels{};
#endif
  sort_by_map<keys>(shared, count, kernels);
}

using block_kernel = void (*)(const element_block&, std::size_t);
