// One call of I, J, Y or a Hankel function with a complex argument. It finds the two solutions by
// the map of map.ipp, and combines them. One copy serves every function.

template <class Region>
SCE_OUTLINE SCE_FLATTEN two_solutions<double> solutions_by(double v, const complex& w,
                                                           const cylinder_form& f) {
  return typename Region::template method<double, true>{v, f}(w);
}

// Where no region applies: Debye's or Olver's expansion, with the saddle point in full
// double-double.
inline SCE_OUTLINE two_solutions<double> extreme_solutions(double order, const complex& w,
                                                           const cylinder_form& f) {
  const double v = std::abs(order);
  const saddle_point<kernel_math, complex> saddle = full_saddle(v, w);
  const complex rho = turning_variable<kernel_math>(saddle);
  if (olver_applies(rho)) return olver_solutions(saddle, order, w, f);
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
  s.exponent_error = saddle.exponent_error(v);
  return s;
}

SCE_INLINE double map_order(double order) {
  return order < 0 && std::floor(order) != order ? order : std::abs(order);
}

// For an order that a double holds.
inline SCE_OUTLINE SCE_FLATTEN two_solutions<double> solutions_at(double order, const complex& z,
                                                                  const cylinder_form& f) {
  const complex w = first_quadrant_point(z, f.solves);
  const double v = map_order(order);
  if (f.is_prime && is_beside_double_zero(v, w)) return by_both_orders(std::abs(v), w);
  if (hankel_solutions_region::applies<void>(v, w))
    return solutions_by<hankel_solutions_region>(v, w, f);
  if (f.solution == kind::first && first_series_region::applies<void>(v, w))
    return solutions_by<first_series_region>(v, w, f);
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
  const auto is_quicker_by_hankel = [&]() SCE_LAMBDA {
    return hankel_solutions_region::applies<void>(v, t) &&
           !pole_sum_region::applies<void>(std::abs(v), pair_map::image(t));
  };
  if (f.is_hankel() && is_on_principal_sheet(t) && !is_quicker_by_hankel()) {
    const pair_and_form found = pair_by_map(std::abs(v), pair_map::image(t), f.is_prime);
    if (found.k.converged) {
      return use([&](const cylinder_form& wanted)
                     SCE_LAMBDA { return hankel_from(found.k, found.form, wanted, v, t); });
    }
  }
  const two_solutions<double> s = solutions_at(v, z, f);
  return use([&](const cylinder_form& wanted) SCE_LAMBDA {
    return is_first_alone(s, wanted, v) ? inlined_combination(s, wanted, v, z)
                                        : combination(s, wanted, v, z);
  });
}

// At the order of the cylinder function, which for a spherical one is v + 1/2.
inline SCE_OUTLINE SCE_FLATTEN complex solution_at(const cylinder_form& f, double v,
                                                   const complex& z) {
  return finished(
      with_solution(f, v, z, [&](const auto& in_form) SCE_LAMBDA { return in_form(f); }), f, z);
}

// With the special cases of tiny arguments and of the axes.
inline SCE_OUTLINE complex solution_anywhere(const cylinder_form& f, double v, const complex& z) {
  // The series would give z f' = v + z^2 / 2 and so on, which underflows long before f' does. Below
  // this order the factor (z / 2)^v / Gamma(1 + v) is 1.
  if (f.is_prime && std::abs(v) < 0x1p-70 && f.solution == kind::first &&
      larger_part(z) < least_moderate_argument) {
    const int shift = kernel_math::exponent(z);
    const complex m = kernel_math::scale(z, -shift);
    constexpr int lift = 128;  // of an order that may be subnormal
    const complex pole = conj(m) * (scaled_by(v, lift) / norm(m));
    return z / (f.sign() * (2 + 2 * f.order_shift)) + kernel_math::scale(pole, -shift - lift);
  }
  complex result = solution_at(f, v + f.order_shift, z);
  if (const int part = vanishing_part(f, v, z); part >= 0) (part == 0 ? result.re : result.im) = 0;
  // On the cut at a whole order, Y's imaginary part is 2 J, however small (DLMF 10.11.6).
  if (f.solution == kind::second && z.im == 0 && std::floor(v) == v) {
    cylinder_form of_j = f;
    of_j.solution = kind::first;
    result.im =
        f.order_shift != 0 ? 0 : std::copysign(2.0, z.im) * solution_anywhere(of_j, v, z).re;
  }
  return result;
}

// For an order that its shift does not round. NaN at a point that the function does not take.
inline SCE_OUTLINE complex solution_call(const cylinder_form& f, double v, double re,
                                         double im) noexcept {
  const complex z(re, im);
  // Every function takes these points, and they are no special case.
  const bool moderate = within(std::abs(v), 0, 0x1p20) && within(std::abs(re), 0x1p-30, 0x1p30) &&
                        within(std::abs(im), 0x1p-30, 0x1p30);
  if (SCE_DETAIL_LIKELY(moderate && rounds_to_nearest() && f.has_order(v))) {
    const double order = map_order(v + f.order_shift);
    const complex w = first_quadrant_point(z, f.solves);
    if (f.order_shift == 0 && order_01_complex_region<false>::applies<void>(order, w))
      return by_direct_method<order_01_method<double>>(f, v, re, im);
    if (f.solution == kind::first) {
      if (complex_two_series_region<false>::applies<void>(order, w))
        return by_direct_method<complex_two_series<double, false>>(f, v, re, im);
    } else if (complex_two_series_region<true>::applies<void>(order, w)) {
      return by_direct_method<complex_two_series<double, true>>(f, v, re, im);
    }
    return solution_at(f, v + f.order_shift, z);
  }
  if (!f.accepts(v, z)) return {NAN, NAN};
  return in_safe_state(is_moderate(v, z), [&]() SCE_TARGET { return solution_anywhere(f, v, z); });
}
