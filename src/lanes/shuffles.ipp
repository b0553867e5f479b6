// What moves numbers between lanes: halves, and transposes.

template <std::size_t C>
SCE_INLINE auto halves_of(const doubles<C>& x) {
  const hn::FixedTag<double, C / 2> half;
  if constexpr (C == 2) {
    return std::array{hn::GetLane(x.raw), hn::GetLane(hn::UpperHalf(half, x.raw))};
  } else {
    return std::array{doubles<C / 2>(hn::LowerHalf(half, x.raw)),
                      doubles<C / 2>(hn::UpperHalf(half, x.raw))};
  }
}

// The even lanes of a and b in turn, and the odd ones.
template <std::size_t C>
SCE_INLINE std::array<doubles<C>, 2> interleaved(const doubles<C>& a, const doubles<C>& b) {
  const typename doubles<C>::tag d;
  return {doubles<C>(hn::InterleaveLower(d, a.raw, b.raw)),
          doubles<C>(hn::InterleaveUpper(d, a.raw, b.raw))};
}

template <std::size_t C>
SCE_INLINE double least_lane(const doubles<C>& x) {
  return least_lane(min(halves_of(x)[0], halves_of(x)[1]));
}

// Column k of the rows in the Taken vectors row(first), row(first + 1), ... The columns of one
// matrix share their shuffles.
template <std::size_t Taken, class Row>
SCE_INLINE pack column_of(const Row& row, std::size_t k, std::size_t first = 0) {
  const pack::tag d;
  if constexpr (Taken == 1) {
    return row(first);
  } else if constexpr (lanes == 4) {  // AVX2 has no quick shuffle across two whole vectors
    const pack upper = interleaved(row(0), row(1))[k % 2];
    const pack lower = interleaved(row(2), row(3))[k % 2];
    return pack(k < 2 ? hn::ConcatLowerLower(d, lower.raw, upper.raw)
                      : hn::ConcatUpperUpper(d, lower.raw, upper.raw));
  } else {
    const pack upper = column_of<Taken / 2>(row, k, first);
    const pack lower = column_of<Taken / 2>(row, k, first + Taken / 2);
    return pack((k & (Taken / 2)) == 0 ? hn::ConcatEven(d, lower.raw, upper.raw)
                                       : hn::ConcatOdd(d, lower.raw, upper.raw));
  }
}

// Lanes from the Width entries at each of several addresses, side by side.
template <std::size_t C, std::size_t Width, class Address>
SCE_INLINE auto load_blocks(const Address& address, std::size_t first = 0) {
  using N = lanes_of<std::decay_t<decltype(*address(first))>, C>;
  if constexpr (C == Width) {
    return N::loaded(address(first));
  } else {
    return N(hn::Combine(typename N::tag(),
                         load_blocks<C / 2, Width>(address, first + C / 2 / Width).raw,
                         load_blocks<C / 2, Width>(address, first).raw));
  }
}

// The lanes, in memory. Left to itself the compiler takes them out by shuffles, on the port that
// the loads which follow need.
template <class T, std::size_t C>
struct spilled {
  alignas(64) std::array<T, C> each;

  SCE_INLINE explicit spilled(const lanes_of<T, C>& x) {
    store(x, each.data());
#ifdef __GNUC__
    asm("" : "+m"(each));
#endif
  }
};

// By single loads: on many processors the gather instruction is slower.
template <class T, std::size_t C>
SCE_INLINE lanes_of<T, C> look_up(const T* table, const lanes_of<std::uint64_t, C>& index) {
  const spilled<std::uint64_t, C> at(index);
  return load_blocks<C, 1>([&](std::size_t i) { return table + at.each[i]; });
}

SCE_INLINE std::size_t number_of(pack::mask wanted) {
  return hn::CountTrue(pack::tag(), wanted.raw);
}

// For each set of wanted lanes: the halves of those lanes, in order; and the number of them before
// each lane. Highway's own Compress copies its table to the stack at each call.
struct lane_choices {
  static constexpr std::size_t width = std::min<std::size_t>(lanes, 4);
  alignas(64) std::array<std::array<std::uint32_t, 2 * width>, 1U << width> halves{};
  alignas(64) std::array<std::array<std::uint64_t, width>, 1U << width> before{};

  constexpr lane_choices() {
    for (std::size_t set = 0; set < halves.size(); ++set) {
      std::uint32_t taken = 0;
      for (std::uint32_t lane = 0; lane < width; ++lane) {
        before[set][lane] = taken / 2;
        for (std::uint32_t half = 0; half < 2 && (set >> lane & 1U) != 0; ++half)
          halves[set][taken++] = 2 * lane + half;
      }
    }
  }
};
inline constexpr lane_choices choices_of_lanes;

// The wanted lanes, side by side from the first on.
template <std::size_t C>
SCE_INLINE doubles<C> packed(lane_mask<C> wanted, const doubles<C>& x) {
  if constexpr (C == 8) {
    return doubles<C>(decltype(x.raw){_mm512_maskz_compress_pd(wanted.raw.raw, x.raw.raw)});
  } else {
    const hn::Repartition<std::uint32_t, typename doubles<C>::tag> halves;
    const auto order =
        hn::SetTableIndices(halves, choices_of_lanes.halves[lane_bits(wanted)].data());
    return doubles<C>(hn::BitCast(typename doubles<C>::tag(),
                                  hn::TableLookupLanes(hn::BitCast(halves, x.raw), order)));
  }
}

// For each lane, the number of wanted lanes before it.
template <std::size_t C>
SCE_INLINE lanes_of<std::uint64_t, C> wanted_before(lane_mask<C> wanted) {
  const std::uint64_t set = lane_bits(wanted);
  if constexpr (C == 8) {
    const auto half = [set](std::size_t which) SCE_LAMBDA {
      return lanes_of<std::uint64_t, C / 2>::loaded(
          choices_of_lanes.before[set >> 4 * which & 15U].data());
    };
    return lanes_of<std::uint64_t, C>(hn::Combine(
        hn::FixedTag<std::uint64_t, C>(), (half(1) + hwy::PopCount(set & 15U)).raw, half(0).raw));
  } else {
    return lanes_of<std::uint64_t, C>::loaded(choices_of_lanes.before[set].data());
  }
}
