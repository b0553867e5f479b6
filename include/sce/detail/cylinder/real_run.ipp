// A sequence of real terms: I and J fall from the last order, and Y rises from the first. It comes
// after the family's calls.

template <class Function>
SCE_FLATTEN void real_cylinder_run(double v, double tail, double x, kernels::real_terms terms) {
  constexpr double direction = Function::solution == kind::first ? -1 : 1;
  const dd order = start_of_run(dd(v, tail), direction, terms);
  order_pair start = pair_for_run<Function>(order.hi, x);
  if (order.lo != 0) {
    const order_neighbour other(order);
    const order_pair beside = pair_for_run<Function>(other.order, x);
    const auto moved = [&](extended_dd& own, const extended_dd& there) SCE_LAMBDA {
      const dd change = scaled_by(there.mantissa, there.exponent - own.exponent) - own.mantissa;
      own.mantissa = own.mantissa + change.hi * other.share;
    };
    moved(start.value, beside.value);
    moved(start.next, beside.next);
  }
  const dd two_over_x = reciprocal(x).scaled(2.0);
  if constexpr (direction < 0) {
    const dd next = scaled_by(start.next.mantissa, start.next.exponent - start.value.exponent);
    start.next = {start.value.mantissa * (two_over_x * order) + next.scaled(Function::sign),
                  start.value.exponent};
  }
  const std::int64_t shift = decomposed_normal(two_over_x.hi).exponent;
  const double highest = v + static_cast<double>(terms.count) + 1;
  write_run<dd>(
      order, direction, start.value, start.next, {scaled_by(two_over_x, -shift), shift}, terms,
      [&](const dd& older, const dd& newer, const dd& from, const dd& factor, double /*steps*/)
          SCE_LAMBDA {
            return signed_recurrence<double>(older, newer, factor, from, direction, Function::sign,
                                             highest);
          });
}
