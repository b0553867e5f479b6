// A run of K at a real argument, by the upward recurrence (DLMF 10.29.1) from K and the ratio
// K_{v+1} / K_v at its first order.
// Region: v >= -1/2.

// One that starts in a patch and stays in range needs no scaling. Returns false for any other.
template <class Terms>
SCE_INLINE bool write_run_in_range(double v, double x, const Terms& terms) {
  using Request = request_for<true, wants_value | wants_derivative>;
  const auto count = static_cast<double>(terms.count);
  if (!(v >= 0 && patch_region::applies<Request>(v, x)) || terms.count < 2) return false;
  const dd two_over_x = reciprocal(x).scaled(2.0);
  // A step adds fewer bits than this, and K at the first order is under v steps from 2^4.
  const auto step_bits =
      decomposed_normal(multiply_add(v + count, two_over_x.hi, 4.0)).exponent + 1;
  const double most_bits = (v + count) * static_cast<double>(step_bits);
  if (most_bits > (terms.wide != nullptr ? 990 : 120) || terms.stride != 1) return false;

  const unrounded<double> k = from_patches<Request>(v, x);
  const dd first = exp_in_range(k.scale);
  const dd second = first * ratio_of(k, v, x);
  const auto write = [&](auto* out) SCE_LAMBDA {
    // In lanes, since GCC copies a single double by an instruction that would lengthen every step.
    const auto spread = [](const dd& w) SCE_LAMBDA { return dd_of<pack_of<2>>(w.hi, w.lo); };
    rising_orders<pack_of<2>> run(spread(first), spread(second), spread(dd::exact_sum(v, 1)),
                                  spread(two_over_x), count);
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

template <class Function>
struct real_run<Function, in_family<Function, families::k>> {
  static SCE_FLATTEN bool write(double v, double tail, double x, const kernels::real_terms& terms) {
    if (tail == 0 && write_run_in_range(v, x, terms)) return true;
    const dd order(v, tail);
    const unrounded<double> k = unrounded_at<wants_derivative>(order, x);
    const binary_dd<double> value = with_scale<true>(k.value, k);
    const std::int64_t shift = decomposed(rounded(value.mantissa)).exponent;
    const extended<dd> first = {scaled_by(renormalized(value.mantissa), -shift),
                                value.exponent + shift};
    const extended<dd> ratio =
        v >= 0 ? extended<dd>{ratio_of(k, v, x), k.derivative_exponent} : general_ratio(order, x);
    const binary_form<double> split = decomposed(x);
    write_run<real_math, dd>(
        order, 1, first, {first.mantissa * ratio.mantissa, first.exponent + ratio.exponent},
        {reciprocal(split.mantissa), 1 - split.exponent}, terms,
        [](const auto&... start) SCE_LAMBDA { return rising_orders<double>(start...); });
    return false;
  }
};
