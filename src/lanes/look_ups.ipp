// Tables, read at a different place for each lane.

// Loading each row and transposing is quicker than gathering the columns.
template <>
class table_row<pack> {
 public:
  SCE_INLINE table_row(const double* table, const std::uint64_t* offsets) {
    SCE_UNROLL(8)
    for (std::size_t i = 0; i < lanes; ++i) rows_[i] = table + offsets[i];
  }
  SCE_INLINE table_row(const double* table, const lanes_of<std::uint64_t, lanes>& offsets)
      : table_row(table, spilled(offsets).each.data()) {}

  SCE_INLINE table_row(const double* table, const std::uint16_t* starts,
                       const lanes_of<std::uint64_t, lanes>& indices) {
    const spilled at(indices);
    SCE_UNROLL(8)
    for (std::size_t i = 0; i < lanes; ++i) rows_[i] = table + std::size_t{8} * starts[at.each[i]];
  }

  // An even entry and the next share their loads.
  SCE_INLINE pack operator[](std::size_t k) const {
    const auto every_second = [&](std::size_t first) SCE_LAMBDA {
      return load_blocks<lanes, 2>([&](std::size_t i) { return rows_[first + 2 * i] + k / 2 * 2; });
    };
    return interleaved(every_second(0), every_second(1))[k % 2];
  }

  template <std::size_t Begin, std::size_t End>
  [[nodiscard]] SCE_INLINE pack polynomial(const pack& t) const {
    const pack pair = multiply_add((*this)[Begin + 1], t, (*this)[Begin]);
    if constexpr (Begin + 2 == End) {
      return pair;
    } else {
      return multiply_add(polynomial<Begin + 2, End>(t), t * t, pair);
    }
  }

  [[nodiscard]] SCE_INLINE table_row from(std::size_t first) const {
    table_row later = *this;
    unrolled<lanes>([&](std::size_t i) SCE_LAMBDA { later.rows_[i] += first; });
    return later;
  }

  [[nodiscard]] SCE_INLINE std::array<pack, 8> first_eight() const {
    return array_of<8>([this](std::size_t k) SCE_LAMBDA {
      if constexpr (lanes < 8) return (*this)[k];
      return column_of<lanes>([this](std::size_t i) SCE_LAMBDA { return pack::loaded(rows_[i]); },
                              k);
    });
  }

  // Each row fills a register, and those are then transposed.
  template <class Blocks>
  [[nodiscard]] SCE_INLINE sloped<pack> polynomial_of_two(const pack& a, const pack& t) const {
    const two_variables<pack> all = {a, t};
    const std::array<spilled<double, lanes>, 4> at = {
        spilled(a), spilled(t), spilled(all.a_squared), spilled(all.t_fourth)};
    const auto sums = array_of<lanes>([&](std::size_t i) SCE_LAMBDA {
      return sum_of_lines<Blocks, false>(
          rows_[i], {at[0].each[i], at[1].each[i], at[2].each[i], at[3].each[i]});
    });
    const auto column = [&](std::size_t k) SCE_LAMBDA {
      return sloped<pack>{
          column_of<lanes>([&](std::size_t i) SCE_LAMBDA { return sums[i].value; }, k),
          column_of<lanes>([&](std::size_t i) SCE_LAMBDA { return sums[i].slope; }, k)};
    };
    return combined_registers<1>(array_of<lanes>(column), a, t);
  }

  // For rows of 16: calls use(entry), where entry(k) is entry k plus its lane's factor times entry
  // k + 8. Folding first halves the shuffles.
  template <class Use>
  [[nodiscard]] SCE_INLINE auto folded(const double* factors, const Use& use) const {
    return use([&](std::size_t k) SCE_LAMBDA {
      const std::size_t block = k / lanes * lanes;
      return column_of<lanes>(
          [&](std::size_t i) SCE_LAMBDA {
            return multiply_add(pack::loaded(rows_[i] + block + 8), factors[i],
                                pack::loaded(rows_[i] + block));
          },
          k % lanes);
    });
  }

  template <class Use>
  [[nodiscard]] SCE_INLINE auto folded(const pack& factors, const Use& use) const {
    return folded(spilled(factors).each.data(), use);
  }

  // For rows of 4.
  [[nodiscard]] SCE_INLINE pack of_four(std::size_t k) const {
    constexpr std::size_t width = std::min<std::size_t>(lanes, 4);
    const auto rows = [&](std::size_t i) SCE_LAMBDA {
      return load_blocks<lanes, width>(
          [&](std::size_t j) { return rows_[i * (lanes / width) + j] + k / width * width; });
    };
    return column_of<width>(rows, k % width);
  }

 private:
  std::array<const double*, lanes> rows_{};
};

// The table of exp2.ipp fits in a register of 8 lanes, and in one of 4 as half entries.
template <std::size_t C, std::enable_if_t<(C >= 4), int> = 0>
SCE_INLINE std::pair<lanes_of<std::uint64_t, C>, doubles<C>> look_up_eighths(
    const doubles<C>& shifted) {
  using N = doubles<C>;
  using Bits = lanes_of<std::uint64_t, C>;
  const Bits steps = bits_of(shifted);
  if constexpr (C == 8) {
    const auto index = hn::IndicesFromVec(typename N::tag(), (steps & 7).raw);
    return {
        bits_of(N(hn::TableLookupLanes(from_bits(Bits::loaded(tables::exp2_heads)).raw, index))),
        N(hn::TableLookupLanes(N::loaded(tables::exp2_tails).raw, index))};
  } else {  // a tail's lower half is too small to matter
    const hn::Repartition<std::uint32_t, typename N::tag> dh;
    const auto index =
        hn::IndicesFromVec(dh, hn::And(hn::DupEven(hn::BitCast(dh, steps.raw)), hn::Set(dh, 7)));
    const auto halves = [&](std::size_t which) SCE_LAMBDA {
      return hn::TableLookupLanes(hn::Load(dh, tables::exp2_halves[which]), index);
    };
    return {Bits(hn::BitCast(typename Bits::tag(), hn::OddEven(halves(0), halves(1)))),
            N(hn::BitCast(typename N::tag(), halves(2)))};
  }
}

// A vector of complex numbers. The standard lays an array of them out as one of their parts.
template <class T>
SCE_INLINE cartesian<pack> load_complex(const std::complex<T>* from) {
  const auto* parts = reinterpret_cast<const T*>(from);  // NOLINT(*-reinterpret-cast)
  const pack low = load(parts);
  const pack high = load(parts + lanes);
  return {pack(hn::ConcatEven(pack::tag(), high.raw, low.raw)),
          pack(hn::ConcatOdd(pack::tag(), high.raw, low.raw))};
}
