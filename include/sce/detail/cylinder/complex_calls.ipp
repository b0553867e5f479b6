// One call with a complex argument, and a sequence of them.

template <class Region>
SCE_OUTLINE SCE_FLATTEN two_solutions<double> solutions_by(double v, const complex& w,
                                                           const cylinder_form& f) {
  return typename Region::template method<double, true>{v, f}(w);
}

// With the saddle point in full double-double.
inline SCE_OUTLINE two_solutions<double> extreme_solutions(double order, const complex& w,
                                                           const cylinder_form& f) {
  const double v = std::abs(order);
  const saddle_point<kernel_math, complex> saddle = full_saddle(v, w);
  const complex rho = turning_variable<kernel_math>(saddle);
  if (olver_applies(rho)) {
    two_solutions<double> s = olver_in(saddle, order, w, rho, f);
    s.is_on_map = w.im < largest_moderate_argument;  // a larger phase needs an exact reduction
    return s;
  }
  complex_dd exponent = saddle.scaled_exponent(dd(v));
  if (has_long_waves(v, saddle)) {  // eta + w = w - rho - i pi v / 2
    const complex_dd precise = long_wave_variable(v, saddle);
    exponent = {-precise.re + w.re, angle_of(w) - moderate_angle(precise.im) - quarter_turns(v)};
  }
  // Where a part overflows, so does the error, and only a result far out of range is known.
  const dd size = std::abs(exponent.re.hi) < 0x1p1020 ? exponent.re
                                                      : dd(std::copysign(0x1p1020, exponent.re.hi));
  const dd phase = std::abs(exponent.im.hi) < 0x1p1020 ? moderate_angle(exponent.im) : dd();
  two_solutions<double> s =
      debye_solutions<kernel_math>(saddle, rho, complex_dd(size, phase), v, f.is_prime);
  s.is_on_map = false;
  s.exponent_error = saddle.exponent_error(v);
  return s;
}

// For an order that a double holds.
inline SCE_OUTLINE SCE_FLATTEN two_solutions<double> solutions_at(double order, const complex& z,
                                                                  const cylinder_form& f) {
  const complex w = first_quadrant_point(z, f.sign);
  const double size = std::abs(order);
  const double v = order < 0 && std::floor(order) != order ? order : size;
  if (f.is_prime && is_beside_double_zero(v, w)) return by_both_orders(size, w);
  if (f.solution == kind::first && first_series_region::applies<void>(v, w)) {
    return series_01_region::applies<void>(v, w) ? solutions_by<series_01_region>(v, w, f)
                                                 : solutions_by<first_series_region>(v, w, f);
  }
  if (both_series_region::applies<void>(v, w)) return solutions_by<both_series_region>(v, w, f);
  if (miller_region::applies<void>(v, w)) return solutions_by<miller_region>(v, w, f);
  if (debye_solutions_region::applies<void>(v, w))
    return solutions_by<debye_solutions_region>(v, w, f);
  return extreme_solutions(v, w, f);
}

// use(in_form), where in_form() takes f in any of its forms to what combination() gives.
template <class Use>
SCE_INLINE auto with_solution(const cylinder_form& f, double v, const complex& z, const Use& use) {
  const complex t = turned_argument(z, f.solution);
  if (f.is_hankel() && is_on_principal_sheet(t)) {
    const pair_and_form found =
        pair_on_the_map(std::abs(v), k_complex_family::image(t), f.is_prime);
    if (found.k.converged) {
      return use([&](const cylinder_form& wanted)
                     SCE_LAMBDA { return hankel_from(found.k, found.form, wanted, v, t); });
    }
  }
  const two_solutions<double> s = solutions_at(v, z, f);
  const bool alone = f.solution == kind::first && v >= 0 && s.stokes == 0 && s.is_on_map;
  return use([&](const cylinder_form& wanted) SCE_LAMBDA {
    return alone ? first_alone(s, wanted, v, z) : combination(s, wanted, v, z);
  });
}

inline SCE_OUTLINE SCE_FLATTEN complex cylinder_at(const cylinder_form& f, double v,
                                                   const complex& z) {
  return finished(
      with_solution(f, v, z, [&](const auto& in_form) SCE_LAMBDA { return in_form(f); }), f, z);
}

inline SCE_OUTLINE complex cylinder_anywhere(const cylinder_form& f, double v, const complex& z) {
  // The series would give z f' = v + z^2 / 2 and so on, which underflows long before f' does. Below
  // this order the factor (z / 2)^v / Gamma(1 + v) is 1.
  if (f.is_prime && std::abs(v) < 0x1p-70 && f.solution == kind::first &&
      larger_part(z) < least_moderate_argument) {
    const int shift = kernel_math::exponent(z);
    const complex m = kernel_math::scale(z, -shift);
    constexpr int lift = 128;  // of an order that may be subnormal
    const complex pole = conj(m) * (scaled_by(v, lift) / norm(m));
    return z / (f.sign * (2 + 2 * f.order_shift)) + kernel_math::scale(pole, -shift - lift);
  }
  complex result = cylinder_at(f, v + f.order_shift, z);
  // On an axis, I and J are a real number times a power of e^(i pi v / 2).
  const double quarters = z.im == 0 ? v + v : v;
  if (f.solution == kind::first && (z.re == 0 || z.im == 0) && std::floor(quarters) == quarters)
    (std::abs(result.re) < std::abs(result.im) ? result.re : result.im) = 0;
  // On the cut at a whole order, Y's imaginary part is 2 J, however small (DLMF 10.11.6).
  if (f.solution == kind::second && z.im == 0 && std::floor(v) == v) {
    cylinder_form of_j = f;
    of_j.solution = kind::first;
    result.im =
        f.order_shift != 0 ? 0 : std::copysign(2.0, z.im) * cylinder_anywhere(of_j, v, z).re;
  }
  return result;
}

// For a point that the function takes, and an order that its shift does not round.
inline SCE_OUTLINE complex cylinder_call(const cylinder_form& f, double v, double re,
                                         double im) noexcept {
  const complex z(re, im);
  const bool moderate = is_moderate(v, z) && min(std::abs(re), std::abs(im)) > 0;
  if (SCE_DETAIL_LIKELY(moderate && f.order_shift == 0 && rounds_to_nearest()))
    return cylinder_at(f, v, z);
  return unseen(is_moderate(v, z), [&]() SCE_TARGET { return cylinder_anywhere(f, v, z); });
}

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
template <class Terms>
SCE_OUTLINE SCE_FLATTEN void cylinder_run(const cylinder_form& f, double v, double tail, complex z,
                                          Terms terms) {
  const double direction = f.solution == kind::first ? -1 : 1;
  const dd order = start_of_run(dd(v, tail), direction, terms);
  auto start = with_slope(f, order.hi, z);
  if (order.lo != 0) add_low_part(start, f, order, z);
  const complex_dd two_over_z = twice_inverse(z);
  const complex_dd second =
      (start[0].mantissa * order - start[1].mantissa * dd(direction)) * two_over_z;
  const int shift = kernel_math::exponent(magnitude(two_over_z));
  const double highest = v + static_cast<double>(terms.count) + 1;
  write_run<complex_dd>(order, direction, start[0], {second, start[0].exponent - 1},
                        {kernel_math::scale(two_over_z, -shift), shift}, terms,
                        [&](const auto& older, const auto& newer, const dd& from,
                            const auto& factor, double /*steps*/) SCE_LAMBDA {
                          return complex_recurrence<double>(older, newer, factor, from, direction,
                                                            f.sign, highest);
                        });
}
