// Complex arrays, an element to a lane. A block's inputs are v and the two parts of z. A
// result's parts lie side by side, in one of two columns by the parity of its place. What the lanes
// leave as NaN or infinite gets one call.

// Writes an element, unless a policy must hear of it.
template <class T>
SCE_INLINE bool put_complex(const chunk<std::complex<T>>& at, std::size_t i, const complex& k) {
  if (!(at.fits(k.re) && at.fits(k.im) && at.needs_no_report(larger_part(k)))) return false;
  at.out[0][i] = {static_cast<T>(k.re), static_cast<T>(k.im)};
  return true;
}

using call_pointer = complex (*)(double, double, double) noexcept;

// The kernel for one element, or NaN where that alone does not give the function.
template <class Function>
complex by_one_kernel_call(double v, double re, double im) noexcept {
  bool needs_more = is_past_largest_order(v);
  if constexpr (Function::has_derived_values)
    needs_more = needs_more || Function::is_derived_at(v, complex(re, im));
  return needs_more ? complex(NAN, NAN) : kernels::complex_entry<Function>::call(v, re, im);
}

// From what the lanes found, or else by one call. What a policy must hear of is marked.
template <class T>
SCE_OUTLINE void put_or_retry(const chunk<std::complex<T>>& at, std::size_t i, complex k,
                              call_pointer call) {
  if (!(std::isfinite(k.re) && std::isfinite(k.im)))
    k = call(at.order_at(i), at.x[i].real(), at.x[i].imag());
  if (!put_complex(at, i, k)) at.mark(i, 1);
}

#if SCE_HAS_LANES
// One copy of a method serves every function, and one copy of a last step every method.
template <class Family>
using lanes_step = cartesian<pack> (*)(const typename Family::template solved<pack>&, scale_form,
                                       const pack&, const cartesian<pack>&);

template <class Function, bool Full, class Solved>
SCE_FLATTEN cartesian<pack> last_step_in_lanes(const Solved& solved, scale_form form, const pack& v,
                                               const cartesian<pack>& z) {
  return complex_step<Function>::template in_plane<Full>(solved, form, v, z);
}

template <class Family, class Region, bool Full>
SCE_OUTLINE SCE_FLATTEN void complex_group(const element_block& block, std::size_t begin,
                                           std::size_t end, typename Family::demand demand,
                                           lanes_step<Family> last) {
  const auto [orders, re, im] = block.sorted;
  for (std::size_t i = begin; i < end;) {
    const pack given = load(orders + i);
    const typename Region::template method<pack, Full> method{Family::order(given, demand), demand};
    do {
      const cartesian<pack> z(load(re + i), load(im + i));
      const cartesian<pack> result = last(method(Family::image(z, demand)), Region::form, given, z);
      const auto pairs = interleaved(result.re, result.im);
      store(pairs[0], orders + i);
      store(pairs[1], re + i);
      i += lanes;
    } while (i < end && all(load(orders + i) == given));
  }
}

template <class Map, class Chart>
struct complex_keys {
  using map = Map;
  using request = Chart;
  static constexpr std::size_t inputs = 3;

  static SCE_INLINE cartesian<pack> argument(const element_block& block, std::size_t i) {
    return Chart::image(cartesian<pack>(load(block.inputs[1] + i), load(block.inputs[2] + i)));
  }
};

template <class Function, bool Full>
struct complex_lanes {
  using step = complex_step<Function>;
  using family = typename step::family;
  using keys = complex_keys<typename family::map, typename step::chart>;

  // NaN for what the lanes must not have.
  static SCE_INLINE pack order(const element_block& block, std::size_t i) {
    auto suits = family::suits_lanes(keys::argument(block, i));
    if constexpr (Function::strip_left_by_lanes > 0) {
      const pack width = min(abs(load(block.inputs[1] + i)), 1.0) * Function::strip_left_by_lanes;
      suits = suits && abs(load(block.inputs[2] + i)) >= width;
    }
    return select(suits, step::order(load(block.inputs[0] + i)), double{NAN});
  }

  template <class Region>
  static SCE_FLATTEN void group(const element_block& block, std::size_t begin, std::size_t end) {
    using owner = typename method_owner<Region>::type;
    if constexpr (std::is_same_v<owner, Region>) {
      complex_group<family, Region, Full>(block, begin, end, step::demand,
                                          last_step_in_lanes<Function, Full>);
    } else {  // the method of another family, at another point
      const auto [orders, re, im] = block.sorted;
      for (std::size_t i = begin; i < end; i += lanes) {
        const auto [v, z] = step::for_lender(load(orders + i), {load(re + i), load(im + i)});
        store(v, orders + i);
        store(z.re, re + i);
        store(z.im, im + i);
      }
      complex_group<typename step::lender, owner, Full>(block, begin, end, step::lender_demand,
                                                        last_step_in_lanes<Function, Full>);
    }
  }
  template <class Region>
  static constexpr group_kernel in_lanes() {
    if constexpr (Region::template serves<typename step::chart, pack>)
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
  const auto [orders, re, im] = block.inputs;
  std::size_t i = 0;
  for (; i + lanes <= count; i += lanes) {
    const T* parts = flat(at.x + first + i);
    const pack low = load(parts);
    const pack high = load(parts + lanes);
    store(at.orders != nullptr ? load(at.orders + first + i) : pack(at.order), orders + i);
    store(pack(hn::ConcatEven(pack::tag(), high.raw, low.raw)), re + i);
    store(pack(hn::ConcatOdd(pack::tag(), high.raw, low.raw)), im + i);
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
      put_or_retry(shared, first + i, {result(i)[0], result(i)[1]}, call);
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
#endif

template <class T>
SCE_OUTLINE SCE_FLATTEN bool run_complex(const chunk<std::complex<T>>& at,
                                         [[maybe_unused]] block_kernel compute, call_pointer call) {
#if SCE_HAS_LANES
  block_storage<complex_block, 3> storage;
  const element_block block = storage.view(refuse);
  for (std::size_t first = 0; first < at.count; first += complex_block) {
    const std::size_t count = std::min(complex_block, at.count - first);
    read_block(at, first, count, block);
    compute(block, count);
    write_block(at, first, count, block, call);
  }
#else
  for (std::size_t i = 0; i < at.count; ++i) put_or_retry(at, i, {NAN, NAN}, call);
#endif
  return at.any_marked();
}

template <class T>
SCE_OUTLINE SCE_FLATTEN bool is_real(const chunk<std::complex<T>>& at) {
  return std::all_of(at.x, at.x + at.count, [](const std::complex<T>& z) { return z.imag() == 0; });
}

// A block of real orders and arguments, for the two real functions that are a complex one's parts.
// The family that has them compiles it.
template <class First, class Second>
void compute_parts(element_block& block, std::size_t count);

template <class T>
SCE_OUTLINE SCE_FLATTEN bool run_in_parts(const chunk<std::complex<T>>& shared,
                                          void (*compute)(element_block&, std::size_t),
                                          double imaginary_sign, bool scaled) {
  const chunk<std::complex<T>> at = shared;  // a copy, which no store can change
  block_storage<long_block> storage;
  element_block block = storage.view(nullptr);
  block.suit(at);
  for (std::size_t first = 0; first < at.count; first += long_block) {
    const std::size_t count = std::min(long_block, at.count - first);
    for (std::size_t i = 0; i < count; ++i) {
      block.inputs[0][i] = at.order_at(first + i);
      block.inputs[1][i] = at.x[first + i].real();
    }
    compute(block, count);
    for (std::size_t i = 0; i < count; ++i) {
      complex h(block.result(i, 0), block.result(i, 1));
      if (scaled) {
        const double x = block.inputs[1][i];
        h = within(x, 0, largest_moderate_argument) ? h * moderate_cis(dd(-x)) : complex(NAN, NAN);
      }
      if (!put_complex(at, first + i, {h.re, imaginary_sign * h.im})) at.mark(first + i, 1);
    }
  }
  return at.any_marked();
}

template <class Function, class T>
bool run_complex_chunk(
    const kernels::array_job<std::complex<T>>& job, std::size_t begin, std::size_t count,
    std::uint64_t* pending) {  // NOLINT(*-non-const-parameter): the chunk writes it
  const array_state state;
  block_kernel compute = nullptr;
#if SCE_HAS_LANES
  constexpr bool full =
      std::is_same_v<T, double> || !complex_step<Function>::family::has_single_precision;
  compute = compute_block<complex_lanes<Function, full>>;
#endif
  const chunk<std::complex<T>> at(job, begin, count, pending);
  if constexpr (has_parts<Function>) {
    using parts = typename Function::parts;
    if (is_real(at)) {
      return run_in_parts(
          at, compute_parts<std::tuple_element_t<0, parts>, std::tuple_element_t<1, parts>>,
          Function::imaginary_sign, Function::is_scaled);
    }
  }
  return run_complex<T>(at, compute, by_one_kernel_call<Function>);
}

template <class Function>
inline constexpr kernels::array_kernels complex_array_kernels_of = {
    {nullptr, nullptr, run_complex_chunk<Function, double>, run_complex_chunk<Function, float>}};

// What every family runs is compiled once, by k/complex_arrays.cpp.
SCE_SHARED(run_complex<double>);
SCE_SHARED(run_complex<float>);
#if SCE_HAS_LANES
SCE_SHARED(pick_and_compute<3>);
SCE_SHARED(sort_and_compute<3>);
SCE_SHARED(complex_group<k_complex_family, complex_temme_region, true>);
SCE_SHARED(complex_group<k_complex_family, pole_sum_region, true>);
SCE_SHARED(complex_group<k_complex_family, reflection_region, true>);
SCE_SHARED(complex_group<k_complex_family, complex_debye_region, true>);
#endif
