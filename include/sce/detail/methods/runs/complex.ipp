// A run of I, J or a Hankel function at a complex argument. One evaluation gives the function and
// its derivative at the starting order, and so the second term:
//   f_{v +- 1} = (v f -+ z f') / z,   with the sign of the equation (DLMF 10.6.2 and 10.29.2).
// The recurrence of steps.ipp then runs in the direction in which the function grows.
// Region: v >= 0, and 2^-200 < |z| < 2^30.

// The function and z f' at an order v >= 0.
inline SCE_OUTLINE std::array<extended<complex_dd>, 2> with_slope(const cylinder_form& f, double v,
                                                                  const complex& z) {
  const cylinder_form prime = f.as(form::prime);
  const auto [value, slope] = with_solution(prime, v, z, [&](const auto& in_form) SCE_LAMBDA {
    return std::array{in_form(f), in_form(prime)};
  });
  const int shift = kernel_math::exponent(value.mantissa);
  const std::int64_t exponent = value.exponent + shift;
  return {{{exactly(kernel_math::scale(value.mantissa, -shift)), exponent},
           {exactly(kernel_math::scale(slope.mantissa, slope.exponent - exponent)), exponent}}};
}

// From those two at the order's high part, to those at the whole of it.
SCE_INLINE void add_low_part(std::array<extended<complex_dd>, 2>& start, const cylinder_form& f,
                             const dd& order, const complex& z) {
  std::array<complex, 2> changes;  // of the two mantissas
  if (f.solution == kind::first && within(order.hi, 4, 0x1p20) &&
      norm(z) < 0.5 * order.hi * order.hi) {
    // With no zero near, Debye's leading term gives the slopes in the order to about 0.4 / order,
    // from r = z f' / f. That leaves a fifth of an eps.
    const complex value = rounded(start[0].mantissa);
    const complex slope = rounded(start[1].mantissa);
    const complex r = slope / value;
    const complex base = z / (r + order.hi);
    const complex log = rounded(complex_log<false>(complex(base.re, std::abs(base.im)), 0));
    // Rounding may have taken the base across the cut.
    const complex rate(log.re, flipped_by(log.im, bits_of(z.im)));
    const complex bend = complex(0.5 * order.hi) / (r * r);
    changes = {value * (rate - bend) * order.lo, slope * (rate + bend) * order.lo};
  } else {
    const order_neighbour other(order);
    const auto beside = with_slope(f, other.order, z);
    for (std::size_t k = 0; k < 2; ++k) {
      const complex_dd there =
          kernel_math::scale(beside[k].mantissa, beside[k].exponent - start[k].exponent);
      changes[k] = rounded(there - start[k].mantissa) * other.share;
    }
  }
  for (std::size_t k = 0; k < 2; ++k) start[k].mantissa = start[k].mantissa + exactly(changes[k]);
}

// I and J fall from the last order, and a Hankel function that decays rises from the first.
inline SCE_OUTLINE SCE_FLATTEN void solution_run(const cylinder_form& f, double v, double tail,
                                                 complex z, kernels::complex_terms terms) {
  const double direction = f.solution == kind::first ? -1 : 1;
  const dd order = start_of_run(dd(v, tail), direction, terms);
  auto start = with_slope(f, order.hi, z);
  if (order.lo != 0) add_low_part(start, f, order, z);
  const complex_dd two_over_z = twice_inverse(z);
  const complex_dd second =
      (start[0].mantissa * order - start[1].mantissa * dd(direction)) * two_over_z;
  const int shift = kernel_math::exponent(magnitude(two_over_z));
  const double highest = v + static_cast<double>(terms.count) + 1;
  write_run<kernel_math, complex_dd>(
      order, direction, start[0], {second, start[0].exponent - 1},
      {kernel_math::scale(two_over_z, -shift), shift}, terms,
      [&](const auto& older, const auto& newer, const dd& from, const auto& factor,
          double /*steps*/) SCE_LAMBDA {
        return complex_recurrence<double>(older, newer, factor, from, direction, f.sign(), highest);
      });
}
