// The patches that one order passes through, each summed over its powers of a. An element is then
// left with 16 coefficients in place of 152. See sce/detail/k/real/patches.ipp.
#if SCE_HAS_LANES

template <bool Derivative>
class patches_of_one_order {
 public:
  SCE_OUTLINE SCE_FLATTEN patches_of_one_order(double v, double least, double greatest) {
    const double* last = nullptr;
    std::size_t count = 0;
    for (std::uint64_t cell = patch_cell(v, least); cell <= patch_cell(v, greatest); ++cell) {
      const double* row = tables::patch_rows + std::size_t{8} * tables::patch_starts[cell];
      if (std::exchange(last, row) != row) sum_over_order(row, v, count++);
      starts_[cell % starts_.size()] = static_cast<std::uint16_t>((count - 1) * width / 8);
    }
  }

  template <class Request>
  [[nodiscard]] SCE_INLINE unrounded<pack> evaluate(const pack& v, const pack& x) const {
    const table_row<pack> row(rows_[0].data(), starts_.data(),
                              subinterval_index(x, 1, tables::patch_lowest_octave));
    const auto t = patch_variable<pack>::at<true>(x, row.of_four(3));
    const pack fourth = (t.value * t.value) * (t.value * t.value);
    const auto sum = [&](std::size_t first) SCE_LAMBDA {
      return row.from(first).folded(fourth * fourth, [&](const auto& c) SCE_LAMBDA {
        const std::array<pack, 8> each = {c(0), c(1), c(2), c(3), c(4), c(5), c(6), c(7)};
        return polynomial<8>(each.data(), t.value);
      });
    };
    return from_quadratic<Request, pack>({row.of_four(0), row.of_four(1), row.of_four(2)},
                                         {-0.0, -0.0}, {sum(8), Derivative ? sum(24) : pack()}, t,
                                         v, x);
  }

 private:
  // The quadratic and u0, a gap, the 16 coefficients of the rest, and those of its derivative.
  static constexpr std::size_t width = Derivative ? 40 : 24;

  SCE_INLINE void sum_over_order(const double* row, double v, std::size_t number) {
    using blocks = patch_blocks<true>;
    using four = pack_of<4>;
    double* own = rows_[number].data();
    const auto q = patch_quadratic<double>::at<true>(table_row<double>(row, 0).first_eight(), v);
    std::copy(q.c.begin(), q.c.end(), own);
    own[3] = row[1];
    unrolled<16 / lanes_in<four>>([&](auto part) SCE_LAMBDA {
      constexpr std::size_t j = part * lanes_in<four>;
      const double* c = row + 8 * blocks::first_line<j / 4> + j % 4;
      four sum = -0.0;
      SCE_UNROLL(16)
      for (std::size_t k = 2 * blocks::lines<j / 4>; k > 0; --k) {
        sum = multiply_add(sum, v - row[0], load<four>(c + 4 * (k - 1)));
      }
      store(sum, own + 8 + j);
    });
    own[8] += q.constant_tail;
    own[9] += q.linear_tail;
    for (std::size_t j = 1; Derivative && j <= 16; ++j) {
      own[23 + j] = j < 16 ? own[8 + j] * static_cast<double>(j) : 0;
    }
  }

  alignas(64) std::array<std::array<double, width>, tables::most_patches_of_an_order> rows_;
  std::array<std::uint16_t, 64> starts_;
};

#endif
