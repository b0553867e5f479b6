// A run of I, J or Y at a real argument, from the function at one order and the next. The
// recurrence (DLMF 10.6.1 and 10.29.1) goes in the direction in which it is stable. So I and J fall
// from the last order, and Y rises from the first. J rises too if x is over twice the last order,
// since it oscillates there and the first order is the quicker start. At negative orders a function
// is the sum of two such runs, of the first and of the second kind (DLMF 10.4.6 and 10.27.2).
// Region: orders under largest_secant_order, and x over least_run_argument.

// The solution of that form at the orders v >= 0 and v + 1, without a spherical function's factor.
using pair_function = order_pair (*)(const cylinder_form& part, double v, double x);

// For write_run(), by a recurrence of methods/recurrence.ipp.
template <class Recurrence>
SCE_INLINE void take_steps(Recurrence run, std::array<dd, 2>& state, std::size_t count,
                           double scale, double* to, std::ptrdiff_t stride) {
  for (std::size_t k = 0; k < count; ++k) {
    run.step();
    to[static_cast<std::ptrdiff_t>(k) * stride] = run.rounded_newer() * scale;
  }
  state = {run.older(), run.newer()};
}

// From the pair at the order's high part, to that at the whole of it.
SCE_INLINE void add_low_part(order_pair& f, const cylinder_form& part, pair_function pair_at,
                             const dd& order, double x) {
  std::array<double, 2> changes;  // of the two mantissas
  if (within(order.hi, 4, 0x1p20) && (part.is_modified() || x < 0.75 * order.hi) &&
      part.solution == kind::first) {
    // With no zero near, ln f is so smooth in the order that differences give its slopes, to
    // about 1 / order^2. At a larger order the low part would change f by more than its first term.
    const double ratio =
        scaled_by(f.next.mantissa.hi / f.value.mantissa.hi, f.next.exponent - f.value.exponent);
    const double up = log_double(decomposed_normal(ratio));
    const double down = -log_double(decomposed_normal(2 * order.hi / x + part.sign() * ratio));
    changes = {f.value.mantissa.hi * order.lo * (0.5 * (up + down)),
               f.next.mantissa.hi * order.lo * (1.5 * up - 0.5 * down)};
  } else {
    const order_neighbour other(order);
    const order_pair beside = pair_at(part, other.order, x);
    const auto change = [&](const extended_dd& own, const extended_dd& there) SCE_LAMBDA {
      return (scaled_by(there.mantissa, there.exponent - own.exponent) - own.mantissa).hi *
             other.share;
    };
    changes = {change(f.value, beside.value), change(f.next, beside.next)};
  }
  f.value.mantissa = f.value.mantissa + changes[0];
  f.next.mantissa = f.next.mantissa + changes[1];
}

// weight times the part at the order `size`, and on upwards. The signs may alternate.
template <pair_function PairAt>
SCE_OUTLINE SCE_FLATTEN bool write_real_part(const cylinder_form& part, const dd& size, double x,
                                             dd weight, bool alternates,
                                             term_writer<double, float> out) {
  const std::size_t last = out.terms.count - 1;
  const double highest = size.hi + static_cast<double>(last + 2);
  const bool rises = part.solution != kind::first || (!part.is_modified() && x > 2 * highest);
  const double direction = rises ? 1 : -1;
  const double turn = alternates ? -1 : 1;
  const double coupling = part.sign();
  const dd order = rises ? size : size + static_cast<double>(last);
  if (!rises) out.terms = out.terms.backwards();
  if (!rises && last % 2 != 0) weight = weight.scaled(turn);

  order_pair start = PairAt(part, order.hi, x);
  if (order.lo != 0) add_low_part(start, part, PairAt, order, x);
  // At a larger x a step's product is lost beside the other term, and would underflow.
  const dd two_over_x = reciprocal(min(x, 0x1p100)).scaled(2.0);
  if (!rises) {
    const dd next = scaled_by(start.next.mantissa, start.next.exponent - start.value.exponent);
    start.next = {start.value.mantissa * (two_over_x * order) + next.scaled(coupling),
                  start.value.exponent};
  }
  if (part.order_shift != 0) {
    const extended_dd factor = spherical_factor(x);
    weight = weight * factor.mantissa;
    start.value.exponent += factor.exponent;
    start.next.exponent += factor.exponent;
  }
  if (weight.hi != 1 || weight.lo != 0)
    start = {times(start.value, weight), times(start.next, weight)};
  start.next.mantissa = start.next.mantissa.scaled(turn);

  return write_run<real_math, dd>(
      {start.value, start.next, start.value.mantissa,
       bits_in_step(real_math::exponent(two_over_x.hi), highest)},
      out, [&](std::array<dd, 2>& state, std::size_t n, auto... rest) SCE_LAMBDA {
        take_steps(signed_recurrence<double>(state[0], state[1], two_over_x.scaled(turn),
                                             order + direction * static_cast<double>(n), direction,
                                             coupling, highest),
                   state, rest...);
      });
}

// A family's real_run derives from this.
template <pair_function PairAt>
struct real_cylinder_run {
  static SCE_OUTLINE bool write(const cylinder_form& f, double v, double tail, double x,
                                const kernels::real_terms& terms) {
    const dd size = size_of_order(v, tail);
    const bool left = x < 0;
    // See DLMF 10.11.1, 10.34.1 and 10.47.14.
    const bool is_spherical_y = f.order_shift != 0 && f.solution == kind::second;
    const double sign = left && is_odd(size.hi - f.order_shift) != is_spherical_y ? -1 : 1;
    if (v >= 0) return write_real_part<PairAt>(f, size, std::abs(x), dd(sign), left, {terms});

    const std::array<dd, 2> weights = negative_order_weights(f.solves, f.solution, size);
    bool all_normal = true;
    bool adds = false;
    for (const kind part : {kind::first, kind::second}) {
      const dd& weight = weights[static_cast<std::size_t>(part)];
      if (weight.hi == 0) continue;
      // Each weight but that of I is a sine or a cosine of pi v.
      const bool alternates = !(f.is_modified() && part == kind::first) != left;
      all_normal = write_real_part<PairAt>(f.of_kind(part), size, std::abs(x), weight.scaled(sign),
                                           alternates, {terms, adds}) &&
                   all_normal;
      adds = true;
    }
    return all_normal;
  }
};
