// Any real orders and arguments, an element to a lane.

// A block's inputs are v and x.
template <class Call>
SCE_INLINE void each_by(const Call& call, const element_block& block, std::size_t begin,
                        std::size_t end) {
  for (std::size_t i = begin; i < end; ++i) {
    store_outputs(block.sorted, call(block.sorted[0][i], block.sorted[1][i]), i);
  }
}

template <class Function>
void by_scalar_calls(const element_block& block, std::size_t begin, std::size_t end) {
  each_by(real_dispatcher<Function>::table().calls[block.full ? 0 : 1], block, begin, end);
}

template <class Regions, class Request>
struct real_keys {
  using regions = Regions;
  using request = Request;
  static constexpr std::size_t inputs = 2;

  static SCE_INLINE pack argument(const element_block& block, std::size_t i) {
    return load(block.inputs[1] + i);
  }
};

// Single is the step for a block of single precision. In lanes that gains so little that only a
// step with copies of its own has it.
template <class Step, class Single = Step>
struct real_lanes {
  using request = typename Step::request;
  using keys =
      real_keys<typename Step::map::regions, typename Step::map::template map_request<request>>;

  static SCE_INLINE pack order(const element_block& block, std::size_t i) {
    return Step::order(load(block.inputs[0] + i));
  }

  template <class Region>
  static SCE_FLATTEN void group(const element_block& block, std::size_t begin, std::size_t end) {
    if constexpr (!std::is_void_v<typename Region::template of_one_order<false>>) {
      if (block.one_order) return by_lanes_of_one_order<Step, Region>(block, begin, end);
    }
    if constexpr (Step::inlined == inlining::also_in_lanes && Region::is_table) {
      block.full ? by_own_table<Step, Region>(block, begin, end)
                 : by_own_table<Single, Region>(block, begin, end);
    } else if constexpr (Step::inlined == inlining::also_in_lanes && Region::has_own_lanes) {
      block.full ? by_own_lanes<Step, Region>(block, begin, end)
                 : by_own_lanes<Single, Region>(block, begin, end);
    } else if constexpr (Step::inlined == inlining::also_in_lanes && Region::has_single_precision) {
      block.full ? by_shared_lanes<Step>(block, begin, end, run_method_for<Region, request>)
                 : by_shared_lanes<Single>(block, begin, end,
                                           run_method_for<Region, typename Single::request>);
    } else {
      by_shared_lanes<Step>(block, begin, end, run_method_for<Region, request>);
    }
  }

  template <class Region>
  static constexpr group_kernel in_lanes() {
    if constexpr (Region::template serves<request, pack>) {
      return group<Region>;
    } else {
      return nullptr;
    }
  }
};

template <class Function>
using lanes_for =
    real_lanes<last_step<Function>, last_step<Function, !Function::has_single_precision>>;

// A family specialises this for a function that takes more than one pass over the map.
template <class Function>
inline constexpr block_kernel block_for = compute_block<lanes_for<Function>>;
