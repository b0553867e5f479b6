// A run of I, J or Y at a real argument, from the function at one order and the next. The
// recurrence of steps.ipp (DLMF 10.6.1 and 10.29.1) goes in the direction in which it is stable. So
// I and J fall from the last order, and Y rises from the first. J rises too if x is over twice the
// last order, since it oscillates there and the first order is the quicker start.
// Region: v >= 0, and 2^-200 < x < 2^30.

// A family's function at the orders v >= 0 and v + 1.
using pair_function = order_pair (*)(double v, double x);

// From the pair at the order's high part, to that at the whole of it.
template <class Function, pair_function PairAt>
SCE_INLINE void add_low_part(order_pair& f, const dd& order, double x) {
  std::array<double, 2> changes;  // of the two mantissas
  if (within(order.hi, 4, 0x1p20) && (Function::is_modified || x < 0.75 * order.hi) &&
      Function::solution == kind::first) {
    // With no zero near, ln f is so smooth in the order that differences give its slopes, to
    // about 1 / order^2. At a larger order the low part would change f by more than its first term.
    const double ratio =
        scaled_by(f.next.mantissa.hi / f.value.mantissa.hi, f.next.exponent - f.value.exponent);
    const double up = log_double(decomposed_normal(ratio));
    const double down = -log_double(decomposed_normal(2 * order.hi / x + Function::sign * ratio));
    changes = {f.value.mantissa.hi * order.lo * (0.5 * (up + down)),
               f.next.mantissa.hi * order.lo * (1.5 * up - 0.5 * down)};
  } else {
    const order_neighbour other(order);
    const order_pair beside = PairAt(other.order, x);
    const auto change = [&](const extended_dd& own, const extended_dd& there) SCE_LAMBDA {
      return (scaled_by(there.mantissa, there.exponent - own.exponent) - own.mantissa).hi *
             other.share;
    };
    changes = {change(f.value, beside.value), change(f.next, beside.next)};
  }
  f.value.mantissa = f.value.mantissa + changes[0];
  f.next.mantissa = f.next.mantissa + changes[1];
}

// A family's real_run derives from this.
template <class Function, pair_function PairAt>
struct real_cylinder_run {
  static SCE_FLATTEN bool write(double v, double tail, double x, const kernels::real_terms& out) {
    kernels::real_terms terms = out;
    const double highest = v + static_cast<double>(terms.count) + 1;
    const bool rises =
        Function::solution != kind::first || (!Function::is_modified && x > 2 * highest);
    const double direction = rises ? 1 : -1;
    const dd order = start_of_run(dd(v, tail), direction, terms);
    order_pair start = PairAt(order.hi, x);
    if (order.lo != 0) add_low_part<Function, PairAt>(start, order, x);
    const dd two_over_x = reciprocal(x).scaled(2.0);
    if (!rises) {
      const dd next = scaled_by(start.next.mantissa, start.next.exponent - start.value.exponent);
      start.next = {start.value.mantissa * (two_over_x * order) + next.scaled(Function::sign),
                    start.value.exponent};
    }
    const std::int64_t shift = decomposed_normal(two_over_x.hi).exponent;
    write_run<real_math, dd>(
        order, direction, start.value, start.next, {scaled_by(two_over_x, -shift), shift}, terms,
        [&](const dd& older, const dd& newer, const dd& from, const dd& factor, double /*steps*/)
            SCE_LAMBDA {
              return signed_recurrence<double>(older, newer, factor, from, direction,
                                               Function::sign, highest);
            });
    return false;
  }
};
