// The start of a real grid of J or Y: the function at one order and the next, before either is
// rounded. The methods are those of the derivative's arrays.

template <kind Kind>
struct pair_step : step_defaults<jy_map<Kind>, request_for<true, wants_value | wants_next>> {
  static constexpr inlining inlined = inlining::none;

  // The two parts of each. The exponential's rounding errors are common to both orders.
  static SCE_INLINE std::array<pack, 4> apply(const unrounded<pack>& f, const pack& /*v*/,
                                              const pack& /*x*/) {
    const binary_dd<pack> power = with_scale<true>(factor<pack>(), f);
    const auto whole = [&](const factor<pack>& member) SCE_LAMBDA {
      const dd_of<pack> product =
          regrouped(times(regrouped(member.number), regrouped(power.mantissa)));
      if (f.scale_size <= size::in_range) return product;
      return dd_of<pack>(scaled_by(product.hi, power.exponent),
                         scaled_by(product.lo, power.exponent));
    };
    const dd_of<pack> value = whole(f.value);
    const dd_of<pack> next = whole(f.next);
    return {value.hi, value.lo, next.hi, next.lo};
  }
};

// See kernels::pair_rows_entry.
template <class Function>
SCE_FLATTEN void fill_pair_rows([[maybe_unused]] double v, [[maybe_unused]] const double* x,
                                [[maybe_unused]] std::size_t count,
                                [[maybe_unused]] kernels::pair_rows& out) {
#if SCE_HAS_LANES
  block_storage<kernels::grid_chunk_length, 2, 4> storage;
  const element_block block = storage.view(refuse);
  // A half that would round the order leaves it to a single run.
  const dd order = dd::exact_sum(v, Function::order_shift);
  for (std::size_t i = 0; i < count; i += lanes)
    store(pack(order.lo == 0 ? order.hi : NAN), block.inputs[0] + i);
  copy_as_doubles(x, count, block.inputs[1]);
  compute_block<real_lanes<pair_step<Function::solution>>>(block, count);
  for (std::size_t next = 0; next < count; next += lanes) {
    const std::size_t i = std::min(next, count - lanes);
    const pack argument = load(x + i);
    for (std::size_t k = 0; k < 2; ++k) {
      dd_of<pack> f(block.results(i, 2 * k), block.results(i, 2 * k + 1));
      if constexpr (Function::order_shift != 0)
        f = regrouped(times(f, hankel_prefactor<true>(argument, 1.0 / argument)));
      store(f.hi, &out.high[k][i]);
      store(f.lo, &out.low[k][i]);
    }
  }
#endif
}
