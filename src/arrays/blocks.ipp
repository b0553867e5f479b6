// Takes a chunk of real arguments through a block kernel, a block at a time.

// Writes the element `to`, or the vector of elements from there on, whose output k is output(k).
template <std::size_t Outputs, class T, class Output>
SCE_INLINE void put_outputs(const chunk<T>& at, std::size_t to, const Output& output) {
  if constexpr (Outputs == 1) {
    at.put(to, output(0));
  } else {
    at.put(to, array_of<Outputs>(output));
  }
}

template <std::size_t Outputs, class T>
SCE_INLINE void put_result(const chunk<T>& at, std::size_t to, const element_block& block,
                           std::size_t i) {
  put_outputs<Outputs>(at, to, [&](std::size_t k) SCE_LAMBDA { return block.result(i, k); });
}

// If T is complex, the arguments lie on the real axis and the two outputs are the parts of the
// result.
template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN void every_element(const chunk<T>& shared, block_kernel compute,
                                           group_kernel by_calls) {
  const chunk<T> at = shared;  // a copy, which no store can change
  block_storage<long_block, 2, Outputs> storage;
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
    for (; i + lanes <= count; i += lanes)
      put_outputs<Outputs>(at, first + i,
                           [&](std::size_t k) SCE_LAMBDA { return block.results(i, k); });
    for (; i < count; ++i) put_result<Outputs>(at, first + i, block, i);
  }
}

// Computes the marked elements. Those that a policy must hear of are marked again.
template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN void marked_elements(const chunk<T>& at, block_kernel compute,
                                             group_kernel by_calls) {
  block_storage<short_block, 2, Outputs> storage;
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
