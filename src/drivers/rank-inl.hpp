// Ranks the elements of a block by a map, and sends each group of them to its region's kernel.
#if defined(SCE_DRIVERS_RANK_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_RANK_INL
#undef SCE_DRIVERS_RANK_INL
#else
#define SCE_DRIVERS_RANK_INL
#endif

#include "drivers/sort-inl.hpp"
#include "regions/region-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

#if SCE_HAS_LANES
// Each lane's rank among the groups of the whole map. The lanes in no region get the last group.
template <class Request, std::size_t Group, class Z, class Mask>
HWY_INLINE bits_like<pack> rank_on(region_list<> /*unused*/, const pack& /*v*/, const Z& /*z*/,
                                   const Mask& open, const bits_like<pack>& rank) {
  return select(!open, rank, Group * costs_in_group);
}

template <class Request, std::size_t Group, class Z, class Mask, class Region, class... Rest>
HWY_INLINE bits_like<pack> rank_on(region_list<Region, Rest...> /*unused*/, const pack& v,
                                   const Z& z, Mask open, bits_like<pack> rank) {
  if constexpr (Region::template serves<Request, pack>) {
    if (Region::may_apply(v)) {
      const Mask inside = open && Region::template applies<Request>(v, z);
      rank = select(inside, ((Region::group(z) + Group) << cost_bits) + Region::cost(v, z), rank);
      open = open && !inside;
      if ((Region::quick || Region::often_last) && !any(open)) return rank;
    }
  }
  return rank_on<Request, Group + Region::groups>(region_list<Rest...>(), v, z, open, rank);
}

template <class Kernels, class... Regions>
constexpr group_kernels kernels_on(region_list<Regions...> /*unused*/) {
  static_assert((Regions::groups + ...) < most_groups);
  group_kernels kernels{};
  std::size_t next = 0;
  for (const auto& [kernel, groups] : {std::pair<group_kernel, std::size_t>(
           Kernels::template in_lanes<Regions>, Regions::groups)...}) {
    for (std::size_t n = 0; n < groups; ++n) kernels[next++] = kernel;
  }
  return kernels;
}
#endif

// Kernels has the map, its request, the number of inputs, a kernel in_lanes for each region, and
// the order and argument of the vector at an index.
template <class Kernels>
HWY_NOINLINE HWY_FLATTEN void compute_block(const element_block& shared, std::size_t count) {
  const element_block block = shared;  // a copy, which no store can change
#if SCE_HAS_LANES
  using map = typename Kernels::map;
  if (count % lanes != 0) pad<Kernels::inputs>(block.inputs, count);
  bits_like<pack> differences = 0;
  for (std::size_t i = 0; i < count; i += lanes) {
    const auto every_lane = pack(0.0) == 0.0;
    const bits_like<pack> rank = rank_on<typename Kernels::request, 0>(
        map(), Kernels::order(block, i), Kernels::argument(block, i), every_lane, 0);
    store(rank, block.place + i);
    differences = differences | (rank ^ block.place[0]);
  }
  static constexpr group_kernels kernels = kernels_on<Kernels>(map());
  if (!all(differences == 0)) {
    return block.least_in_lanes > 0 && count <= most_unsorted
               ? pick_and_compute<Kernels::inputs>(shared, count, kernels)
               : sort_and_compute<Kernels::inputs>(shared, count, kernels);
  }
  const group_kernel kernel = kernels[static_cast<std::size_t>(block.place[0] >> cost_bits)];
#else
  const group_kernel kernel = nullptr;
#endif
  block.keep_order<Kernels::inputs>(count);
  compute_group(shared, kernel, 0, count);
}

using block_kernel = void (*)(const element_block&, std::size_t);

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
