// Complex arrays, an element to a lane. A block's inputs are v and the two parts of z. A
// result's parts lie side by side, in one of two columns by the parity of its place, and each
// further output has two more columns. What the lanes leave as NaN or infinite gets one call.

using call_pointer = complex (*)(double, double, double) noexcept;

// The kernel for one element, or NaN where that alone does not give the function.
template <class Function>
complex by_one_kernel_call(double v, double re, double im) noexcept {
  bool needs_more = is_past_largest_order(v);
  if constexpr (Function::has_derived_values)
    needs_more = needs_more || Function::is_derived_at(v, complex(re, im));
  return needs_more ? complex(NAN, NAN) : kernels::complex_entry<Function>::call(v, re, im);
}

// From what the lanes found, or else by one call. What a policy must hear of is marked. The parts
// come apart, since GCC passes a struct through memory here, and the load stalls.
template <class T>
SCE_OUTLINE void put_or_retry(const chunk<std::complex<T>>& at, std::size_t i, double re, double im,
                              call_pointer call) {
  if (std::isfinite(re) && std::isfinite(im)) return at.put(i, std::array{re, im});
  const complex f = call(at.order_at(i), at.x[i].real(), at.x[i].imag());
  at.put(i, std::array{f.re, f.im});
}

#if SCE_HAS_LANES
// One copy of a method serves every function, and one copy of a last step every method.
template <class Map, std::size_t Outputs>
using lanes_step = kernels::complex_result<Outputs, pack> (*)(
    const typename Map::template result<pack>&, scale_form, const pack&, const cartesian<pack>&);

template <class Function, bool Full, class Result>
SCE_FLATTEN kernels::complex_result<Function::outputs, pack> last_step_in_lanes(
    const Result& result, scale_form form, const pack& v, const cartesian<pack>& z) {
  return complex_step<Function>::template in_plane<Full>(result, form, v, z);
}

template <class Map, class Region, bool Full, std::size_t Outputs = 1>
SCE_OUTLINE SCE_FLATTEN void complex_group(const element_block& block, std::size_t begin,
                                           std::size_t end, typename Map::request request,
                                           lanes_step<Map, Outputs> last) {
  double* const orders = block.sorted[0];
  double* const re = block.sorted[1];
  double* const im = block.sorted[2];
  for (std::size_t i = begin; i < end;) {
    const pack given = load(orders + i);
    const typename Region::template method<pack, Full> method{Map::order(given, request), request};
    do {
      const cartesian<pack> z(load(re + i), load(im + i));
      const auto f = last(method(Map::image(z, request)), Region::form, given, z);
      const auto put = [&](const cartesian<pack>& output, double* even, double* odd) SCE_LAMBDA {
        const auto pairs = interleaved(output.re, output.im);
        store(pairs[0], even + i);
        store(pairs[1], odd + i);
      };
      if constexpr (Outputs == 1) {
        put(f, orders, re);
      } else {
        for (std::size_t k = 0; k < Outputs; ++k)
          put(f[k], block.sorted[2 * k], block.sorted[2 * k + 1]);
      }
      i += lanes;
    } while (i < end && all(load(orders + i) == given));
  }
}

template <class Method, class Request>
SCE_OUTLINE SCE_FLATTEN void direct_group(const element_block& block, std::size_t begin,
                                          std::size_t end, Request request) {
  const auto sorted = block.sorted;  // a copy, which no store can change
  for (std::size_t i = begin; i < end;) {
    const pack given = load(sorted[0] + i);
    const Method method{given, request};
    do {
      const cartesian<pack> f = method({load(sorted[1] + i), load(sorted[2] + i)});
      store_outputs(sorted, interleaved(f.re, f.im), i);
      i += lanes;
    } while (i < end && all(load(sorted[0] + i) == given));
  }
}

template <class Regions, class Symmetry>
struct complex_keys {
  using regions = Regions;
  using request = Symmetry;
  static constexpr std::size_t inputs = 3;

  static SCE_INLINE cartesian<pack> argument(const element_block& block, std::size_t i) {
    return Symmetry::image(cartesian<pack>(load(block.inputs[1] + i), load(block.inputs[2] + i)));
  }
};

template <class Function, bool Full>
struct complex_lanes {
  using step = complex_step<Function>;
  using map = typename step::map;
  using keys = complex_keys<complex_regions<step>, typename step::symmetry>;

  // NaN for what the lanes must leave to one call.
  static SCE_INLINE pack order(const element_block& block, std::size_t i) {
    auto suits = map::suits_lanes(keys::argument(block, i));
    if constexpr (Function::strip_left_by_lanes > 0) {
      const pack width = min(abs(load(block.inputs[1] + i)), 1.0) * Function::strip_left_by_lanes;
      suits = suits && abs(load(block.inputs[2] + i)) >= width;
    }
    return select(suits, step::order(load(block.inputs[0] + i)), double{NAN});
  }

  template <class Region>
  static SCE_FLATTEN void group(const element_block& block, std::size_t begin, std::size_t end) {
    using owner = typename method_owner<Region>::type;
    if constexpr (is_among<Region, direct_regions<step>>) {
      direct_group<typename Region::template method<pack, Full>>(block, begin, end,
                                                                 step::direct_request);
    } else if constexpr (std::is_same_v<owner, Region>) {
      complex_group<map, Region, Full, Function::outputs>(block, begin, end, step::request,
                                                          last_step_in_lanes<Function, Full>);
    } else {  // the method of another map, at another point
      double* const orders = block.sorted[0];
      double* const re = block.sorted[1];
      double* const im = block.sorted[2];
      for (std::size_t i = begin; i < end; i += lanes) {
        const auto [v, z] =
            step::point_on_other_map(load(orders + i), {load(re + i), load(im + i)});
        store(v, orders + i);
        store(z.re, re + i);
        store(z.im, im + i);
      }
      complex_group<typename step::other_map, owner, Full>(block, begin, end, step::other_request,
                                                           last_step_in_lanes<Function, Full>);
    }
  }
  template <class Region>
  static constexpr group_kernel in_lanes() {
    if constexpr (Region::template serves<typename step::symmetry, pack>)
      return group<Region>;
    else
      return nullptr;
  }
};

// The standard lays an array of complex numbers out as one of their parts.
template <class Z>
SCE_INLINE auto* flat(Z* z) {
  using T = typename Z::value_type;
  // NOLINTNEXTLINE(*-reinterpret-cast)
  return reinterpret_cast<std::conditional_t<std::is_const_v<Z>, const T, T>*>(z);
}

template <class T>
SCE_INLINE void read_block(const chunk<std::complex<T>>& at, std::size_t first, std::size_t count,
                           const element_block& block) {
  double* const orders = block.inputs[0];
  double* const re = block.inputs[1];
  double* const im = block.inputs[2];
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    const cartesian<pack> z = load_complex(at.x + first + i);
    store(at.orders != nullptr ? load(at.orders + first + i) : pack(at.order), orders + i);
    store(z.re, re + i);
    store(z.im, im + i);
  }
  for (; i < count; ++i) {
    orders[i] = at.order_at(first + i);
    re[i] = at.x[first + i].real();
    im[i] = at.x[first + i].imag();
  }
}

template <class T>
SCE_INLINE void write_block(const chunk<std::complex<T>>& shared, std::size_t first,
                            std::size_t count, const element_block& block, call_pointer call) {
  const chunk<std::complex<T>> at = shared;  // a copy, which no store can change
  const auto result = [&](std::size_t i) {
    const auto place = static_cast<std::size_t>(block.place[i]);
    return block.sorted[place % 2] + place / 2 * 2;
  };
  const auto one_by_one = [&](std::size_t begin, std::size_t end) SCE_LAMBDA {
    for (std::size_t i = begin; i < end; ++i)
      put_or_retry(shared, first + i, result(i)[0], result(i)[1], call);
  };
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    const pack low = load_blocks<lanes, 2>(result, i);
    const pack high = load_blocks<lanes, 2>(result, i + lanes / 2);
    const std::array<pack, 2> parts = interleaved(low, high);
    const pack size = larger_part(cartesian<pack>(parts[0], parts[1]));
    if (SCE_DETAIL_LIKELY(all(at.fits(low) && at.fits(high) && size >= double{at.least}))) {
      store(low, flat(at.out[0] + first + i));
      store(high, flat(at.out[0] + first + i) + lanes);
    } else {
      one_by_one(i, i + lanes);
    }
  }
  one_by_one(i, count);
}

// An element of a bundle is marked unless each of its outputs is an ordinary number.
template <std::size_t Outputs, class T>
SCE_INLINE void write_bundle(const chunk<std::complex<T>>& at, std::size_t first, std::size_t count,
                             const element_block& block) {
  for (std::size_t i = 0; i < count; ++i) {
    const auto place = static_cast<std::size_t>(block.place[i]);
    bool is_ordinary = true;
    const auto f = array_of<Outputs>([&](std::size_t k) SCE_LAMBDA {
      const double* parts = block.sorted[2 * k + place % 2] + place / 2 * 2;
      is_ordinary = is_ordinary && at.fits_as_complex(complex(parts[0], parts[1]));
      return std::complex<T>(static_cast<T>(parts[0]), static_cast<T>(parts[1]));
    });
    for (std::size_t k = 0; is_ordinary && k < Outputs; ++k) at.out[k][first + i] = f[k];
    if (!is_ordinary) at.mark(first + i, 1);
  }
}

template <std::size_t Outputs, class T>
SCE_OUTLINE SCE_FLATTEN void run_blocks(const chunk<std::complex<T>>& at,
                                        const element_block& block, std::size_t length,
                                        block_kernel compute, [[maybe_unused]] call_pointer call) {
  for (std::size_t first = 0; first < at.count; first += length) {
    const std::size_t count = std::min(length, at.count - first);
    read_block(at, first, count, block);
    compute(block, count);
    if constexpr (Outputs == 1) {
      write_block(at, first, count, block, call);
    } else {
      write_bundle<Outputs>(at, first, count, block);
    }
  }
}

template <std::size_t Length, std::size_t Outputs, class T>
SCE_OUTLINE void run_in_blocks_of(const chunk<std::complex<T>>& at, block_kernel compute,
                                  call_pointer call) {
  block_storage<Length, 3, 2 * Outputs> storage;
  run_blocks<Outputs>(at, storage.view(refuse), Length, compute, call);
}
#endif

// A short chunk takes less of the stack, which leaves room for the grid that it may be a row of.
template <class T>
SCE_OUTLINE bool run_complex(const chunk<std::complex<T>>& at,
                             [[maybe_unused]] block_kernel compute, call_pointer call) {
#if SCE_HAS_LANES
  at.count <= short_block ? run_in_blocks_of<short_block, 1>(at, compute, call)
                          : run_in_blocks_of<complex_block, 1>(at, compute, call);
#else
  for (std::size_t i = 0; i < at.count; ++i) put_or_retry(at, i, NAN, NAN, call);
#endif
  return at.any_marked();
}

template <std::size_t Outputs, class T>
SCE_INLINE bool run_bundle(const chunk<std::complex<T>>& at,
                           [[maybe_unused]] block_kernel compute) {
#if SCE_HAS_LANES
  run_in_blocks_of<short_block, Outputs>(at, compute, nullptr);
#else
  for (std::size_t i = 0; i < at.count; ++i) at.mark(i, 1);
#endif
  return at.any_marked();
}

template <class T>
SCE_OUTLINE SCE_FLATTEN bool is_real(const std::complex<T>* z, std::size_t count) {
  // By the bits, so that no NaN can raise a flag.
  return std::all_of(z, z + count, [](const std::complex<T>& each) {
    return std::fpclassify(each.imag()) == FP_ZERO;
  });
}

// The kernels of a complex-valued function on the real axis, where two real functions are its
// parts. Its family compiles them with its real kernels.
template <class Function>
const kernels::array_kernels& kernels_of_parts();

template <class Function, class T>
bool run_complex_chunk(
    const kernels::array_job<std::complex<T>>& job, std::size_t begin, std::size_t count,
    std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  if constexpr (has_parts<Function>) {
    if (is_real(job.x + begin, count))
      return std::get<chunk_kernel<std::complex<T>>>(kernels_of_parts<Function>().run)(
          job, begin, count, pending);
  }
  const array_state state;
  block_kernel compute = nullptr;
#if SCE_HAS_LANES
  constexpr bool full =
      std::is_same_v<T, double> || !complex_step<Function>::map::has_single_precision;
  compute = compute_block<complex_lanes<Function, full>>;
#endif
  const chunk<std::complex<T>> at(job, begin, count, pending);
  if constexpr (Function::outputs > 1) {
    return run_bundle<Function::outputs>(at, compute);
  } else {
    return run_complex<T>(at, compute, by_one_kernel_call<Function>);
  }
}

template <class Function, class Z>
bool parts_repay_tables(const Z* z, std::size_t length, kernels::table_span& span) {
  return std::get<span_kernel<Z>>(kernels_of_parts<Function>().repays_table)(z, length, span);
}

template <class Function>
constexpr kernels::array_kernels complex_array_kernels_for() {
  constexpr decltype(kernels::array_kernels::run) run = {
      nullptr, nullptr, run_complex_chunk<Function, double>, run_complex_chunk<Function, float>};
  if constexpr (has_parts<Function>) {
    return {run,
            [](double /*v*/) { return false; },
            {nullptr, nullptr, parts_repay_tables<Function, std::complex<double>>,
             parts_repay_tables<Function, std::complex<float>>},
            [](precision level, double v, kernels::table_span span, kernels::order_table* tables) {
              kernels_of_parts<Function>().prepare(level, v, span, tables);
            }};
  } else {
    return {run};
  }
}

template <class Function>
inline constexpr kernels::array_kernels complex_array_kernels_of =
    complex_array_kernels_for<Function>();

// The drivers that know no function are compiled once, with the first map that needs them.
#define SCE_COMPLEX_DRIVERS(linkage)         \
  linkage SCE_INSTANCE(run_complex<double>); \
  linkage SCE_INSTANCE(run_complex<float>)
SCE_COMPLEX_DRIVERS(extern);
#if SCE_HAS_LANES
#define SCE_COMPLEX_SORTS(linkage)           \
  linkage SCE_INSTANCE(pick_and_compute<3>); \
  linkage SCE_INSTANCE(sort_and_compute<3>)
SCE_COMPLEX_SORTS(extern);
#endif
