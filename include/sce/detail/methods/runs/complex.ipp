// A run of any of the functions at a complex argument, as one or both of the parts of parts.ipp.
// One evaluation gives a part and its derivative at its starting order v, and so its second term:
//   z f_{v+d} = v f - d z f'   for J, Y and the Hankel functions (DLMF 10.6.2),
//   z I_{v+d} = z I' - d v I,   z K_{v+d} = d v K - z K'   (DLMF 10.29.2),
// where d is 1 or -1. The recurrence of leapfrog.ipp gives the rest.
// Region: orders under largest_secant_order, and |z| over least_run_argument.

// f and z f' / 2^e, where 2^e is the size of z. Both are times 2^-exponent.
struct value_and_slope {
  complex_dd value;
  complex_dd slope;
  std::int64_t exponent;

  SCE_INLINE void multiply(const complex& factor, std::int64_t factor_exponent = 0) {
    value = regrouped(times(value, exactly(factor)));
    slope = regrouped(times(slope, exactly(factor)));
    exponent += factor_exponent;
  }
};

// From f and z f', each with an exponent of its own.
SCE_INLINE value_and_slope at_one_scale(const extended<complex_dd>& value,
                                        extended<complex_dd> slope, const complex& z) {
  slope.exponent -= kernel_math::exponent(z);
  const std::int64_t exponent =
      std::max(value.exponent + kernel_math::exponent(high_parts(value.mantissa)),
               slope.exponent + kernel_math::exponent(high_parts(slope.mantissa)));
  return {kernel_math::scale(value.mantissa, value.exponent - exponent),
          kernel_math::scale(slope.mantissa, slope.exponent - exponent), exponent};
}

// For Re z >= 0. The slope is not rounded again, since the second term may be far smaller.
inline SCE_OUTLINE SCE_FLATTEN value_and_slope k_with_slope(double v, const complex& z,
                                                            bool scaled) {
  const complex upper(z.re, std::abs(z.im));
  auto [k, form] = pair_by_map(v, upper, true);
  binary_complex<double> factor = {complex(1.0), k.exponent};
  if (SCE_DETAIL_UNLIKELY(!k.converged)) {
    k = extreme_complex_pair(v, upper, true);
    const common_factor<kernel_math, complex> whole(k, scaled ? complex() : upper);
    factor = {whole.reliable(k) ? whole.mantissa : complex(NAN, NAN), whole.exponent};
  } else if (form != (scaled ? scale_form::decay : scale_form::none)) {
    factor = complex_power<true>(scaled ? exponent_of<true>(k, form, upper)
                                        : exponent_of<false>(k, form, upper));
    factor.exponent += k.exponent;
  }
  const complex_dd value = exactly(k.value);
  value_and_slope f =
      at_one_scale({value, 0}, {plus(times(value, v - k.reduction), -exactly(k.next)), 0}, z);
  f.multiply(factor.mantissa, factor.exponent);
  if (has_sign_bit(z.im)) f = {conj(f.value), conj(f.slope), f.exponent};
  return f;
}

// For an order v >= 0 that a double holds, and without a spherical function's factor.
inline SCE_OUTLINE SCE_FLATTEN value_and_slope with_slope(const cylinder_form& f, double v,
                                                          const complex& z) {
  if (f.is_k()) return k_with_slope(v, z, f.is_scaled);
  const cylinder_form plain = {f.solves, f.solution, f.is_scaled, false, 0};
  const cylinder_form prime = {f.solves, f.solution, f.is_scaled, true, 0};
  const auto [value, slope] = with_solution(prime, v, z, [&](const auto& in_form) SCE_LAMBDA {
    return std::array{in_form(plain), in_form(prime)};
  });
  return at_one_scale({exactly(value.mantissa), value.exponent},
                      {exactly(slope.mantissa), slope.exponent}, z);
}

// From those two at the order's high part, to those at the whole of it.
inline SCE_OUTLINE SCE_FLATTEN void add_low_part(value_and_slope& start, const cylinder_form& f,
                                                 const dd& order, const complex& z) {
  std::array<complex, 2> changes;
  if (f.solution == kind::first && within(order.hi, 4, 0x1p20) && larger_part(z) < order.hi &&
      norm(z) < 0.5 * order.hi * order.hi) {
    // With no zero near, Debye's leading term gives the slopes in the order to about 0.4 / order,
    // from r = z f' / f. That leaves a fifth of an eps.
    const complex value = rounded(start.value);
    const complex slope = rounded(start.slope);
    const complex r = kernel_math::scale(slope, kernel_math::exponent(z)) / value;
    const complex base = z / (r + order.hi);
    const complex log = rounded(complex_log<false>(complex(base.re, std::abs(base.im)), 0));
    // Rounding may have taken the base across the cut.
    const complex rate(log.re, flipped_by(log.im, bits_of(z.im)));
    const complex bend = complex(0.5 * order.hi) / (r * r);
    changes = {value * (rate - bend) * order.lo, slope * (rate + bend) * order.lo};
  } else {
    const order_neighbour other(order);
    const value_and_slope beside = with_slope(f, other.order, z);
    const auto change = [&](const complex_dd& own, const complex_dd& there) SCE_LAMBDA {
      return rounded(kernel_math::scale(there, beside.exponent - start.exponent) - own) *
             other.share;
    };
    changes = {change(start.value, beside.value), change(start.slope, beside.slope)};
  }
  start.value = start.value + exactly(changes[0]);
  start.slope = start.slope + exactly(changes[1]);
}

SCE_INLINE value_and_slope with_slope(const cylinder_form& f, const dd& order, const complex& z) {
  value_and_slope start = with_slope(f, order.hi, z);
  if (order.lo != 0) add_low_part(start, f, order, z);
  return start;
}

// p and q of parts.ipp, at the order v.
inline SCE_OUTLINE SCE_FLATTEN std::array<complex, 2> part_weights(const cylinder_form& f, double v,
                                                                   const complex& z) {
  constexpr double pi = kernel_math::pi();
  const double side = side_of(z);
  if (!f.is_modified() && v >= 0) return ordinary_weights(f.solution, side);
  const complex half_turns = cis_half_turns(std::abs(v));
  const complex turn(half_turns.re, side * half_turns.im);  // e^(s i pi |v|)
  if (!f.is_modified()) {                                   // DLMF 10.4.6
    const auto [p, q] = ordinary_weights(f.solution, side);
    return {times(p, conj(turn)), times(q, turn) + times_i(p) * turn.im};
  }
  const bool left = z.re < 0;
  if (f.is_k())  // DLMF 10.34.2
    return {complex(0, left ? -side * pi : 0), left ? conj(turn) : complex(1.0)};
  const complex p = left ? conj(turn) : complex(1.0);  // for v < 0: DLMF 10.34.1 and 10.27.2
  return {p, p * (half_turns.im * tables::two_over_pi[0])};
}

// One part of f with its weight, at an order of the given size. The weight is that at the order v.
inline SCE_OUTLINE SCE_FLATTEN value_and_slope weighted_part(const cylinder_form& f, bool rises,
                                                             const dd& size, double v,
                                                             const complex& z) {
  const complex t = decay_variable(f, z);
  const kind decaying = has_sign_bit(z.im) ? kind::hankel_2 : kind::hankel_1;
  const kind part = !rises ? kind::first : f.is_modified() ? kind::second : decaying;
  value_and_slope start = with_slope(f.of_kind(part), size, f.is_modified() ? t : z);
  // On K's cut each part is then right by itself.
  if (f.is_modified() && z.im == 0) start.value.im = start.slope.im = dd();
  const std::array<complex, 2> weights = part_weights(f, v, z);
  start.multiply(weights[rises ? 1 : 0]);
  if (f.is_scaled && larger_part(weights[0]) > 0) {
    const binary_complex<double> change = change_of_scale(f, rises, t);
    start.multiply(change.mantissa, change.exponent);
  }
  return start;
}

// From a part of f at an order of this size, along the sizes above it or below.
inline SCE_OUTLINE SCE_FLATTEN bool write_complex_part(
    const cylinder_form& f, value_and_slope start, const dd& size, bool negative, bool rises,
    const complex& z, const term_writer<std::complex<double>, std::complex<float>>& out) {
  if (f.order_shift != 0) {
    const binary_complex<double> factor = with_factors<double>({complex(1.0), 0}, f, z);
    start.multiply(factor.mantissa, factor.exponent);
  }
  const double direction = rises ? 1 : -1;
  const double order_sign = negative ? -1 : 1;
  const double d = direction * order_sign;
  // The signs of size f and of z f' in the second term.
  const double of_value = order_sign * (!f.is_modified() ? 1 : f.is_k() ? d : -d);
  const double of_slope = !f.is_modified() ? -d : f.is_k() ? -1 : 1;
  const double coupling = f.sign();

  const int shift = kernel_math::exponent(z);
  const complex m = kernel_math::scale(z, -shift);
  const complex_dd two_over_m = twice_inverse(m);
  const int step_shift = std::min(shift, largest_step_exponent);
  const complex_dd sum = plus(times(start.value, scaled_by(size, -step_shift).scaled(of_value)),
                              {start.slope.re.scaled(of_slope), start.slope.im.scaled(of_slope)});
  // r of leapfrog.ipp, and its inverse.
  const double scale = coupling * of_value * power_of_two(-step_shift);
  const complex_dd r(two_over_m.re.scaled(scale), two_over_m.im.scaled(scale));
  const complex inverse = m * (coupling * of_value * power_of_two(step_shift - 1));

  const double highest = size.hi + (rises ? static_cast<double>(out.skipped + out.terms.count) : 1);
  return write_run<kernel_math, complex_dd>(
      {{start.value, start.exponent},
       {regrouped(times(regrouped(sum), two_over_m)), start.exponent - 1},
       times(start.value, exactly(inverse)),
       bits_in_step(2 - step_shift, highest)},
      out,
      [&](std::array<complex_dd, 2>& state, std::size_t n, std::size_t count, double factor,
          std::complex<double>* to, std::ptrdiff_t stride) SCE_LAMBDA {
        leapfrog<double> steps(state[0], state[1], r, size + direction * static_cast<double>(n),
                               direction, coupling, highest);
        std::ptrdiff_t place = 0;
        steps.run(count, factor, [&](const packed_complex<double>& term) SCE_LAMBDA {
          term.store_in(to + std::exchange(place, place + stride));
        });
        state = steps.state();
      });
}

template <class = void>
SCE_OUTLINE SCE_FLATTEN bool complex_run(const cylinder_form& f, double v, double tail, complex z,
                                         const kernels::complex_terms& terms) {
  // On the positive axis neither Hankel function grows.
  if (f.is_hankel() && z.im == 0 && z.re > 0) z.im = f.solution == kind::hankel_1 ? 0.0 : -0.0;
  const bool negative = v < 0 && !f.is_k();
  const dd size = size_of_order(v, tail);
  const bool only_rises = f.is_k() ? z.re >= 0 : f.decays(has_sign_bit(z.im));
  const bool only_falls = f.solution == kind::first && (!negative || is_whole(v));
  const auto start_at = [&](const dd& order, bool rises) SCE_LAMBDA {
    return (only_rises || only_falls) && !negative
               ? with_slope(f, order, z)
               : weighted_part(f, rises, order, negative ? -order.hi : order.hi, z);
  };

  bool all_normal = true;
  if (!only_rises) {
    const dd last = size + static_cast<double>(terms.count - 1);
    all_normal =
        write_complex_part(f, start_at(last, false), last, negative, false, z, {terms.backwards()});
  }
  if (only_falls) return all_normal;
  const double skipped = f.is_k() ? steps_from_below_turning(size.hi, z) : 0;
  const dd first = size - skipped;
  return write_complex_part(f, start_at(first, true), first, negative, true, z,
                            {terms, !only_rises, static_cast<std::size_t>(skipped)}) &&
         all_normal;
}
