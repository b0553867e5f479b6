// The Hankel functions on the real axis. An array of one order reads the tables of J and Y.
// Otherwise one sort by jy_plane serves J and Y, whose results take the first two columns.

// A kernel reads the orders and the arguments from two columns, and its result replaces the first.
// So Y's runs on the last two columns in reverse, with a copy of the orders in the third.
inline SCE_OUTLINE void each_in_turn(const element_block& block, std::size_t begin, std::size_t end,
                                     group_kernel of_j, group_kernel of_y) {
  const std::size_t bytes = (end - begin + lanes - 1) / lanes * lanes * sizeof(double);
  element_block with_copy = block;
  with_copy.sorted = {block.sorted[2], -block.sorted.stride, 2};
  std::memcpy(block.sorted[2] + begin, block.sorted[0] + begin, bytes);
  of_y(with_copy, begin, end);
  of_j(block, begin, end);
  std::memcpy(block.sorted[1] + begin, block.sorted[2] + begin, bytes);
}

template <class J, class Y>
struct parts_lanes {
  using keys =
      real_keys<std::conditional_t<J::order_shift != 0, spherical_plane, jy_plane>, joint_request>;
  static constexpr bool is_plain = std::is_same_v<J, functions::cyl_bessel_j>;

  static SCE_INLINE pack order(const element_block& block, std::size_t i) {
    return lanes_for<J>::order(block, i);
  }

  template <class Region>
  static SCE_FLATTEN void jointly(const element_block& block, std::size_t begin, std::size_t end) {
    const auto sorted = block.sorted;  // a copy, which no store can change
    for (std::size_t i = begin; i < end; i += lanes) {
      const pack v = load(sorted[0] + i);
      const pack x = load(sorted[1] + i);
      const auto [j, y] = joint_method<Region>::evaluate(last_step<J>::order(v), x);
      store_outputs(sorted, std::array{last_step<J>::apply(j, v, x), last_step<Y>::apply(y, v, x)},
                    i);
    }
  }

  template <class Region>
  static void apart(const element_block& block, std::size_t begin, std::size_t end) {
    each_in_turn(block, begin, end, lanes_for<J>::template group<typename Region::of_j>,
                 lanes_for<Y>::template group<typename Region::of_y>);
  }

  template <class Region>
  static constexpr group_kernel in_lanes() {
    if constexpr (is_plain && joint_method<Region>::value) {
      return jointly<Region>;
    } else {
      return apart<Region>;
    }
  }

  static void by_calls(const element_block& block, std::size_t begin, std::size_t end) {
    if constexpr (is_plain) {
      by_scalar_calls<functions::hankel_parts<false>>(block, begin, end);
    } else {
      each_in_turn(block, begin, end, by_scalar_calls<J>, by_scalar_calls<Y>);
    }
  }
};

// From J and Y, H2 takes a conjugate, and a scaled function its factor.
template <class Function>
SCE_FLATTEN void block_of_parts(const element_block& shared, std::size_t count) {
  using parts = parts_lanes<std::tuple_element_t<0, typename Function::parts>,
                            std::tuple_element_t<1, typename Function::parts>>;
  element_block block = shared;
  block.by_calls = parts::by_calls;
  compute_block<parts>(block, count);
  shared.is_unsorted = block.is_unsorted;
  for (std::size_t i = 0; (Function::is_scaled || Function::imaginary_sign < 0) && i < count; ++i) {
    std::array<double, 2> h = {block.result(i, 0), block.result(i, 1)};
    if (Function::is_scaled) h = scaled_hankel_parts(h, block.inputs[1][i]);
    store_outputs(block.sorted, std::array{h[0], h[1] * Function::imaginary_sign},
                  static_cast<std::size_t>(block.place[i]));
  }
}

#if SCE_HAS_LANES
// An element that the tables do not cover is marked.
template <class T>
SCE_OUTLINE SCE_FLATTEN void stream_parts(const chunk<std::complex<T>>& shared,
                                          const kernels::order_table* of_y, bool is_scaled,
                                          double imaginary_sign) {
  const chunk<std::complex<T>> at = shared;  // a copy, which no store can change
  const double begin = at.table->begin;
  const double end = at.table->end;
  for (std::size_t first = 0; first < at.count; first += staged_length) {
    const std::size_t count = std::min(staged_length, at.count - first);
    alignas(64) staged_column given;
    alignas(64) staged_column x;
    alignas(64) std::array<staged_column, 2> parts;
    store(pack(begin), &given[(count - 1) / lanes * lanes]);
    copy_as_doubles(at.x + first, count, given.data());
    for (std::size_t i = 0; i < count; i += lanes)
      store(select(within(load(&given[i]), begin, end), load(&given[i]), begin), &x[i]);
    stream_waves(at.table, 0, x.data(), count, nullptr, parts[0].data());
    stream_waves(of_y, 0, x.data(), count, nullptr, parts[1].data());
    for (std::size_t i = 0; i < count; i += lanes) {
      cartesian<pack> h(load(&parts[0][i]), load(&parts[1][i]));
      if (is_scaled) h = times(h, moderate_cis(dd_of<pack>(-load(&x[i]), -0.0)));
      h = {select(load(&x[i]) == load(&given[i]), h.re, double{NAN}), h.im * imaginary_sign};
      if (i + lanes <= count) {
        at.put(first + i, std::array{h.re, h.im});
      } else {
        store(h.re, &parts[0][i]);
        store(h.im, &parts[1][i]);
        for (std::size_t k = i; k < count; ++k)
          at.put(first + k, std::array{parts[0][k], parts[1][k]});
      }
    }
  }
}
#endif

template <class Function, class T>
bool run_parts(const kernels::array_job<std::complex<T>>& job, std::size_t begin, std::size_t count,
               std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  const array_state state;
  const chunk<std::complex<T>> at(job, begin, count, pending);
#if SCE_HAS_LANES
  if (job.table != nullptr) {
    stream_parts(at, job.table + Function::tables_of_a_part, Function::is_scaled,
                 Function::imaginary_sign);
    return at.any_marked();
  }
#endif
  every_element<2>(at, block_of_parts<Function>, nullptr);
  return at.any_marked();
}

template <class Function>
void prepare_parts(precision level, double v, kernels::table_span span,
                   kernels::order_table* tables) {
  unrolled<2>([&](auto part) {
    using Part = std::tuple_element_t<part, typename Function::parts>;
    own_tables_of<Part>::template prepare_as<true>(level, v, span,
                                                   tables + part * Function::tables_of_a_part);
  });
}

// See arrays/complex.ipp.
template <class Function>
const kernels::array_kernels& kernels_of_parts() {
  static constexpr kernels::array_kernels all = {
      {nullptr, nullptr, run_parts<Function, double>, run_parts<Function, float>},
      nullptr,
      {nullptr, nullptr, repays_waves<std::complex<double>>, repays_waves<std::complex<float>>},
      prepare_parts<Function>};
  return all;
}
