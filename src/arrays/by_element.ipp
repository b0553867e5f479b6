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

template <class Map, class Request>
struct real_keys {
  using map = Map;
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
      real_keys<typename Step::family::map, typename Step::family::template map_request<request>>;

  static SCE_INLINE pack order(const element_block& block, std::size_t i) {
    return Step::order(load(block.inputs[0] + i));
  }

  template <class Region>
  static SCE_FLATTEN void group(const element_block& block, std::size_t begin, std::size_t end) {
    if constexpr (!std::is_void_v<typename Region::template of_one_order<false>>) {
      if (block.one_order) return by_lanes_of_one_order<Step, Region>(block, begin, end);
    }
    if constexpr (Step::copies == own_copies::also_in_lanes && Region::is_table) {
      block.full ? by_table<Step, Region>(block, begin, end)
                 : by_table<Single, Region>(block, begin, end);
    } else if constexpr (Step::copies == own_copies::also_in_lanes &&
                         Region::has_single_precision) {
      block.full ? by_own_lanes<Step, Region>(block, begin, end)
                 : by_own_lanes<Single, Region>(block, begin, end);
    } else if constexpr (!std::is_void_v<typename Region::method_with_state>) {
      by_shared_lanes<Step>(
          block, begin, end,
          method_along<typename Region::method_with_state, shared_request<Region, request>, pack>,
          &Region::state);
    } else {
      by_shared_lanes<Step>(block, begin, end, run_method_for<Region, request>);
    }
  }

  template <class Region>
  static constexpr group_kernel in_lanes() {
    if constexpr (Region::template serves<request, pack> &&
                  !Region::template prefers_calls<request>) {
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

template <std::size_t Outputs, class T>
SCE_INLINE void put_result(const chunk<T>& at, std::size_t to, const element_block& block,
                           std::size_t i) {
  if constexpr (Outputs == 1) {
    at.put(to, block.result(i));
  } else {
    at.put(to, std::array{block.result(i, 0), block.result(i, 1), block.result(i, 2)});
  }
}

template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN void every_element(const chunk<T>& shared, block_kernel compute,
                                           group_kernel by_calls) {
  const chunk<T> at = shared;  // a copy, which no store can change
  block_storage<long_block> storage;
  element_block block = storage.view(by_calls);
  block.suit(at);
  // Blocks of equal length, so that none is short.
  const std::size_t blocks = (at.count + long_block - 1) / long_block;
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
    for (; i + lanes <= count; i += lanes) {
      if constexpr (Outputs == 1) {
        at.put(first + i, block.results(i));
      } else {
        at.put(first + i,
               std::array{block.results(i, 0), block.results(i, 1), block.results(i, 2)});
      }
    }
    for (; i < count; ++i) put_result<Outputs>(at, first + i, block, i);
  }
}

// Computes the marked elements. Those that a policy must hear of are marked again.
template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN void marked_elements(const chunk<T>& at, block_kernel compute,
                                             group_kernel by_calls) {
  block_storage<short_block> storage;
  element_block block = storage.view(by_calls);
  block.full = at.level == precision::full;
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
    if (count + 64 > short_block || (count > 0 && first + 64 >= at.count)) {
      compute(block, count);
      for (std::size_t i = 0; i < count; ++i) put_result<Outputs>(at, members[i], block, i);
      count = 0;
    }
  }
}
