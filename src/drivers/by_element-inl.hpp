// Any orders and arguments, an element to a lane: the map ranks the elements of a block, and each
// group of them goes to its region's method.
#if defined(SCE_DRIVERS_BY_ELEMENT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_BY_ELEMENT_INL
#undef SCE_DRIVERS_BY_ELEMENT_INL
#else
#define SCE_DRIVERS_BY_ELEMENT_INL
#endif

#include <numeric>

#include "drivers/chunk-inl.hpp"
#include "drivers/scalar-inl.hpp"
#include "drivers/sort-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// A block's inputs are v and x.
template <class Function>
HWY_NOINLINE void by_scalar_calls(const element_block& block, std::size_t begin, std::size_t end) {
  for (std::size_t i = begin; i < end; ++i) {
    const double v = block.sorted[0][i];
    const double x = block.sorted[1][i];
    if constexpr (SCE_HAS_LANES) {  // they have left only what the map has no answer to
      block.store_outputs(at_long_order<Function>(v, 0, x), i);
    } else {
      block.store_outputs(one_call<Function>(v, x), i);
    }
  }
}

#if SCE_HAS_LANES
template <class Function, class Region>
HWY_NOINLINE HWY_FLATTEN void in_lanes(const element_block& shared, std::size_t begin,
                                       std::size_t end) {
  if constexpr (Region::template serves<typename Function::request, pack>) {
    using N = std::conditional_t<Region::fills_lanes, double, pack>;
    const element_block block = shared;  // a copy, which no store can change
    for (std::size_t i = begin; i < end; i += lanes_in<N>) {
      block.store_outputs(
          by_region<Function>(Region(), load<N>(block.sorted[0] + i), load<N>(block.sorted[1] + i)),
          i);
    }
  }
}

// Each lane's rank among the groups of the whole map. The lanes in no region get the last group.
template <class Request, std::size_t Group, class Mask>
HWY_INLINE bits_like<pack> rank_on(region_list<> /*unused*/, const pack& /*v*/, const pack& /*x*/,
                                   const Mask& open, const bits_like<pack>& rank) {
  return select(!open, rank, Group * costs_in_group);
}

template <class Request, std::size_t Group, class Mask, class Region, class... Rest>
HWY_INLINE bits_like<pack> rank_on(region_list<Region, Rest...> /*unused*/, const pack& v,
                                   const pack& x, Mask open, bits_like<pack> rank) {
  if constexpr (Region::template serves<Request, pack>) {
    if (Region::may_apply(v)) {
      const Mask inside = open && Region::template applies<Request>(v, x);
      rank = select(inside, ((Region::group(x) + Group) << cost_bits) + Region::cost(v), rank);
      open = open && !inside;
    }
    if (Region::often_last && !any(open)) return rank;
  }
  return rank_on<Request, Group + Region::groups>(region_list<Rest...>(), v, x, open, rank);
}

template <class Function, class... Regions>
constexpr group_kernels kernels_on(region_list<Regions...> /*unused*/) {
  static_assert((Regions::groups + ...) < most_groups);
  group_kernels kernels{};
  std::size_t next = 0;
  for (const auto& [kernel, groups] :
       {std::pair<group_kernel, std::size_t>(in_lanes<Function, Regions>, Regions::groups)...}) {
    for (std::size_t n = 0; n < groups; ++n) kernels[next++] = kernel;
  }
  kernels[next] = by_scalar_calls<Function>;
  return kernels;
}
#endif

template <class Function>
HWY_NOINLINE HWY_FLATTEN void compute_block(const element_block block, std::size_t count) {
  double* v = block.inputs[0];
  double* x = block.inputs[1];
#if SCE_HAS_LANES
  for (std::size_t i = count; i % lanes != 0; ++i) v[i] = x[i] = 0;
  for (std::size_t i = 0; i < count; i += lanes) {
    const auto every_lane = pack(0.0) == 0.0;
    store(rank_on<typename Function::request, 0>(real_map(), Function::order(load(v + i)),
                                                 load(x + i), every_lane, 0),
          block.place + i);
  }
  static constexpr group_kernels kernels = kernels_on<Function>(real_map());
  sort_and_compute<2>(block, count, kernels);
#else
  std::copy_n(v, count, block.sorted[0]);
  std::copy_n(x, count, block.sorted[1]);
  std::iota(block.place, block.place + count, 0);
  by_scalar_calls<Function>(block, 0, count);
#endif
}

using block_kernel = void (*)(element_block, std::size_t);

template <class T>
HWY_INLINE void copy_as_doubles(const T* from, std::size_t count, double* to) {
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) store(load(from + i), to + i);
  for (; i < count; ++i) to[i] = from[i];
}

template <std::size_t Length, class T>
HWY_NOINLINE HWY_FLATTEN void every_element(const chunk<T> at, block_kernel compute) {
  block_storage<Length> storage;
  const element_block block = storage.view();
  // Blocks of equal length, so that none is short.
  const std::size_t blocks = (at.count + Length - 1) / Length;
  const std::size_t stride = (at.count + blocks * lanes - 1) / (blocks * lanes) * lanes;
  for (std::size_t first = 0; first < at.count; first += stride) {
    const std::size_t count = std::min(stride, at.count - first);
    copy_as_doubles(at.x + first, count, block.inputs[1]);
    if (at.orders != nullptr) {
      copy_as_doubles(at.orders + first, count, block.inputs[0]);
    } else {
      for (std::size_t i = 0; i < count; i += lanes) store(pack(at.order), block.inputs[0] + i);
    }
    compute(block, count);
    std::size_t i = 0;
    for (; i + lanes <= count; i += lanes) at.put(first + i, block.results(i));
    for (; i < count; ++i) at.put(first + i, block.result(i));
  }
}

// Computes the marked elements. Those that a policy must hear of are marked again.
template <class T>
HWY_NOINLINE HWY_FLATTEN void marked_elements(const chunk<T> at, block_kernel compute) {
  block_storage<short_block> storage;
  const element_block block = storage.view();
  std::array<std::uint16_t, short_block> members;
  std::size_t count = 0;
  for (std::size_t first = 0; first < at.count; first += 64) {
    for (std::uint64_t rest = std::exchange(at.pending[first / 64], 0); rest != 0;
         rest &= rest - 1) {
      const std::size_t i = first + hwy::Num0BitsBelowLS1Bit_Nonzero64(rest);
      members[count] = static_cast<std::uint16_t>(i);
      block.inputs[0][count] = at.order_at(i);
      block.inputs[1][count++] = at.x[i];
    }
    if (count + 64 > short_block || first + 64 >= at.count) {
      compute(block, count);
      for (std::size_t i = 0; i < count; ++i) at.put(members[i], block.result(i));
      count = 0;
    }
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
