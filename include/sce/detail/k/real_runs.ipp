// A run of K at a real argument, by the upward recurrence (DLMF 10.29.1) from K and the ratio
// K_{v+1} / K_v at its first order.
// Region: any order and any x > 0.

// One that starts in a patch and stays in range needs no scaling. Returns false for any other.
template <class Terms>
SCE_INLINE bool write_run_in_range(double v, double x, bool scaled, const Terms& terms) {
  using Request = request_for<true, wants_value | wants_derivative>;
  const auto count = static_cast<double>(terms.count);
  if (!patch_region::applies<Request>(v, x) || terms.count < 2) return false;
  const dd two_over_x = reciprocal(x).scaled(2.0);
  // A step adds fewer bits than this, and K at the first order is under v steps from 2^4.
  const auto step_bits =
      decomposed_normal(multiply_add(v + count, two_over_x.hi, 4.0)).exponent + 1;
  const double most_bits = (v + count) * static_cast<double>(step_bits);
  if (most_bits > (terms.wide != nullptr ? 990 : 120) || terms.stride != 1) return false;

  const unrounded<double> k = from_patches<Request>(v, x);
  const dd first = exp_in_range(scaled ? k.scale + logarithm<double>::of(x) : k.scale);
  const dd second = first * ratio_of(k, v, x);
  const auto write = [&](auto* out) SCE_LAMBDA {
    // In lanes, since GCC copies a single double by an instruction that would lengthen every step.
    using N = pack_of<2>;
    rising_orders<N> run(in_each_lane<N>(first), in_each_lane<N>(second),
                         in_each_lane<N>(dd::exact_sum(v, 1)), in_each_lane<N>(two_over_x), count);
    store(first.hi, out);
    store(second.hi, out + 1);
    for (std::size_t n = 2; n < terms.count; ++n) {
      run.step();
      store(first_lane(run.rounded_newer()), out + n);
    }
  };
  terms.wide != nullptr ? write(terms.wide) : write(terms.narrow);
  return true;
}

// K or e^x K, with a mantissa from 1 to 2.
SCE_INLINE extended_dd whole_value(const unrounded<double>& k) {
  const binary_dd<double> value = with_scale<true>(k.value, k);
  return extended_from(value.mantissa, value.exponent);
}

template <class Family>
struct real_run<Family, std::enable_if_t<std::is_same_v<Family, families::k>>> {
  static SCE_FLATTEN bool write(const cylinder_form& f, double v, double tail, double x,
                                const kernels::real_terms& terms) {
    if (tail == 0 && write_run_in_range(std::abs(v), x, f.is_scaled, terms)) return true;
    return write_anywhere(size_of_order(v, tail), x, f.is_scaled, terms);
  }

 private:
  static SCE_OUTLINE SCE_FLATTEN bool write_anywhere(dd order, double x, bool scaled,
                                                     const kernels::real_terms& terms) {
    // A small order has a low part only as 1 + v, for a v between -1/2 and 0. The run starts at
    // that.
    const bool from_below = order.lo != 0 && order.hi <= 1;
    if (from_below) order = dd((order.hi - 1) + order.lo);
    const unrounded<double> k = unrounded_at<wants_derivative>(order, x);
    const extended_dd ratio = from_below
                                  ? general_ratio(order, x)
                                  : extended_dd{ratio_of(k, order.hi, x), k.derivative_exponent};
    // At a large x, only a method that cancels the two exponentials itself keeps every digit.
    const extended_dd first =
        whole_value(scaled ? unrounded_at<0, exponential_weight>(order, x) : k);
    const binary_form<double> split = decomposed(x);
    // Beyond this limit write_run takes no step.
    const dd two_over_x =
        reciprocal(split.mantissa).scaled(power_of_two(min(1 - split.exponent, room_in_bits)));
    const auto count = static_cast<double>(terms.count);
    return write_run<real_math, dd>(
        {first,
         {first.mantissa * ratio.mantissa, first.exponent + ratio.exponent},
         first.mantissa,
         bits_in_step(1 - split.exponent, order.hi + count + 2)},
        term_writer<double, float>{terms, false, from_below ? 1U : 0U},
        [&](std::array<dd, 2>& state, std::size_t n, std::size_t length, auto... rest) SCE_LAMBDA {
          take_steps(rising_orders<double>(state[0], state[1], order + static_cast<double>(n),
                                           two_over_x, static_cast<double>(length)),
                     state, length, rest...);
        });
  }
};
