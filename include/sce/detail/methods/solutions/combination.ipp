// The last step for complex z. It combines the two solutions of solutions.ipp, J and H2 in the
// fourth quadrant, into any of I, J, Y, H1 and H2 at any order and in any quadrant:
//   - H1 = 2 J - H2 and Y = i (H2 - J) (DLMF 10.4.3), and I is J turned by a quarter (10.27.6);
//   - a negative order takes DLMF 10.4.6, and the left half-plane takes 10.11.1 and 10.11.5;
//   - the lower half-plane is the mirror image of the upper (10.11.9).
// The two terms cancel beside the function's zeros, so they are added in double-double.

// a + b, which at extreme arguments may overflow, and whose terms' low parts may be large.
template <class N>
SCE_INLINE dd_of<N> exponent_sum(const dd_of<N>& a, const N& b) {
  const dd_of<N> sum = plus(a, dd_of<N>(b, -0.0));
  if constexpr (!is_lanes<N>) {
    if (SCE_DETAIL_UNLIKELY(!(std::abs(sum.hi) < 0x1p1000)))
      return dd(std::copysign(0x1p1000, sum.hi));
  }
  return regrouped(sum);
}

// On the cut, at an order v that is a third above a whole number, the two terms of a Hankel
// function's derivative cancel by up to 7 v^(2/3) (see any_type/double_zero.hpp). From this order
// on that would expose the error of e^(i pi v), which is 2^-66 there.
inline constexpr double least_order_of_refined_turn = 0x1p16;

// e^(i pi v) after a Newton step towards the cube root of e^(3 i pi v). At those orders that cube
// is so near -1 that it has all the digits of a double-double.
inline SCE_OUTLINE SCE_FLATTEN complex_dd refined_turn(const complex_dd& turn, double v) {
  const complex_dd cube = unrounded_cis_half_turns(3 * (v - 2 * std::floor(v / 2)));
  const complex excess = rounded(cube - turn * turn * turn) * conj(rounded(cube));
  return turn + exactly(rounded(turn) * excess / 3.0);
}

// The function is first J + second H2, or the conjugate of that. methods/any_type/solutions.hpp has
// the same steps with branches.
template <class N>
struct solution_weights {
  using W = complex_dd_of<N>;
  W first;
  W second;

  SCE_INLINE solution_weights(const cylinder_form& f, const N& order, const N& side, const N& re) {
    if (f.is_hankel()) {  // H1 = 2 J - H2, and the upper half-plane swaps the two
      const N own = f.solution == kind::hankel_2 ? -side : side;
      first.re.hi = 1.0 - own;
      second.re.hi = own;
    } else if (f.solution == kind::second) {  // Y = i (H2 - J)
      first.im.hi = -1.0;
      second.im.hi = 1.0;
    } else {
      first.re.hi = 1.0;
    }
    const auto negative = order < 0.0;
    // For I and J the left half-plane only adds to the phase, which combination() sees to.
    const auto left = (f.solution == kind::first ? N(1.0) : re) < 0.0;
    if (!any(negative || left)) return;
    W turn = unrounded_cis_half_turns(abs(order));
    if constexpr (!is_lanes<N>) {  // the lanes leave the turning zone to one call
      if (f.is_prime && abs(order) >= least_order_of_refined_turn)
        turn = refined_turn(turn, abs(order));
    }
    if (any(negative)) {  // DLMF 10.4.6
      const W share(times(first.im, turn.im), -times(first.re, turn.im));
      second = select(negative, regrouped(plus(times(second, conj(turn)), share)), second);
      first = select(negative, times(first, turn), first);
    }
    if (any(left)) {  // DLMF 10.11.1 and 10.11.5
      first = select(left, times(conj(first), turn), first);
      second = select(left, -conj(times(second, turn)), second);
    }
  }
};

// What the function takes of a solution: its value, or its slope.
template <class N>
SCE_INLINE complex_dd_of<N> member(const solution<N>& own, const two_solutions<N>& s,
                                   const cylinder_form& f) {
  if (!f.is_prime) return own.value;
  if (f.order_shift == 0) return own.slope;
  return regrouped(
      plus(own.slope, times(own.value, N(scaled_by(-f.order_shift, -s.slope_exponent)))));
}

// A function's two terms, over the exponential of the one that leads.
template <class N>
struct summed_solutions {
  using Mask = decltype(N() < N());
  complex_dd_of<N> sum;
  Mask has_first;
  Mask second_leads;
};

// The common case of I and J, in which the first solution is the only term.
template <class N>
SCE_INLINE bool is_first_alone(const two_solutions<N>& s, const cylinder_form& f, const N& order) {
  return f.solution == kind::first && all(order >= 0.0 && s.stokes == 0.0);
}

template <class N>
SCE_INLINE summed_solutions<N> sum_of_solutions(const two_solutions<N>& s, const cylinder_form& f,
                                                const N& order, const cartesian<N>& z,
                                                const dd_of<N>& angle) {
  using W = complex_dd_of<N>;
  if (is_first_alone(s, f,
                     order)) {  // a weight of 1 gives the same bits, so no lane depends on another
    const auto always = N(0.0) == 0.0;
    return {member(s.first, s, f), always, !always};
  }

  solution_weights<N> weights(f, order, flipped_by(N(1.0), bits_of(z.im)), z.re);
  const auto has_first = larger_part(high_parts(weights.first)) > 0.0;
  if (any(s.stokes > 0.0)) weights.second = plus(weights.second, times(weights.first, s.stokes));
  const auto has_second = larger_part(rounded(weights.second)) > 0.0;

  // The term with the larger exponential gives its scale to the sum.
  const dd_of<N> half_gap =
      exponent_sum(plus(s.second.exponent.re.scaled(0.5), s.first.exponent.re.scaled(-0.5)),
                   -first_quadrant_point(z, f.solves).re);
  const auto second_leads = has_second && (!has_first || half_gap.hi > 0.0);
  const auto both = has_first && has_second && abs(half_gap.hi) < 345.0;
  const W first = member(s.first, s, f);
  const W second = member(s.second, s, f);
  W sum = times(select(second_leads, weights.second, weights.first),
                select(second_leads, second, first));
  if (any(both)) {
    const W gap(half_gap.scaled(2.0),
                plus(plus(s.second.exponent.im, -s.first.exponent.im), angle.scaled(-2.0)));
    const W smaller = unrounded_exp(select(both, select(second_leads, -gap, gap), W()));
    const W weight = times(select(second_leads, weights.first, weights.second), smaller);
    sum = select(both, plus(sum, times(weight, select(second_leads, first, second))), sum);
  }
  return {sum, has_first, second_leads};
}

// The function at the order v and the argument z. A spherical one lacks its factor sqrt(pi / 2 z),
// and a derivative its factor 1 / z.
template <class N>
SCE_INLINE binary_complex<N> inlined_combination(const two_solutions<N>& s, const cylinder_form& f,
                                                 const N& order, const cartesian<N>& z) {
  using W = complex_dd_of<N>;
  const cartesian<N> w = first_quadrant_point(z, f.solves);
  const dd_of<N> angle = angle_of(w);
  const N side = flipped_by(N(1.0), bits_of(z.im));  // 1 above the real axis, and -1 below
  const auto [sum, has_first, second_leads] = sum_of_solutions(s, f, order, z, angle);

  // The leading term has e^(direction w), and a scaled function divides by e^(unscaled w).
  const N direction = select(second_leads, N(-1.0), 1.0);
  const N unscaled = !f.is_scaled    ? N(0.0)
                     : f.is_hankel() ? select(has_first, N(1.0), -1.0)
                                     : N(1.0);
  const W own = select(second_leads, s.second.exponent, s.first.exponent);
  const dd_of<N> size = exponent_sum(own.re, (direction - unscaled) * w.re);
  dd_of<N> phase = plus(own.im, angle.scaled(f.is_hankel() ? direction - unscaled : direction));
  const N hand = select(z.re < 0.0, N(-1.0), 1.0);  // 1 on the right, and -1 on the left
  if (f.solution == kind::first) {  // J(-z) = e^(i pi v) J(z), and I is a quarter turn from J
    const N quarters = f.is_modified() ? hand : 1.0 - hand;
    phase = plus(phase, flipped_by(quarter_turns(abs(order)), bits_of(order)).scaled(quarters));
  }
  unrounded<N> scale;
  scale.set_scale({size.hi, size.lo, size.hi}, size::any);
  const binary_dd<N> power = with_scale<true>(scale.value, scale);
  const cartesian<N> result =
      times(times(s.common, moderate_cis(phase) * rounded(power.mantissa)), rounded(sum));
  binary_complex<N> whole = {{result.re, result.im * (side * hand * static_cast<double>(f.sign()))},
                             power.exponent};
  if constexpr (!is_lanes<N>) {
    if (f.is_prime) whole.exponent += s.slope_exponent;
    // The exponent's rounding error spoils a result that may be in range.
    if (s.exponent_error > 0x1p-50 && !(std::abs(size.hi) / 4 > s.exponent_error + 710))
      whole.mantissa.re = NAN;
  }
  return whole;
}

// Its one copy. A single call inlines it only where is_first_alone(), which leaves few of its steps
// and saves I and J 6% on the workload c-right.
template <class N>
SCE_OUTLINE SCE_FLATTEN binary_complex<N> combination(const two_solutions<N>& s,
                                                      const cylinder_form& f, const N& order,
                                                      const cartesian<N>& z) {
  return inlined_combination(s, f, order, z);
}

// That result, with the factors that it lacks.
template <class N>
SCE_OUTLINE SCE_FLATTEN binary_complex<N> with_factors(const binary_complex<N>& combined,
                                                       const cylinder_form& f,
                                                       const cartesian<N>& z) {
  auto [result, exponent] = combined;
  const int shift = math_for<N>::exponent(z) / 2 * 2;
  const cartesian<N> m = math_for<N>::scale(z, -shift);
  const cartesian<N> inverse = conj(m) / norm(m);
  if (f.is_prime) result = times(result, inverse);
  if (f.order_shift != 0) {
    const cartesian<N> root =
        principal_root(cartesian<N>(inverse.re, abs(inverse.im)) * N(tables::half_pi[0]));
    result = times(result, cartesian<N>(root.re, flipped_by(-root.im, bits_of(z.im))));
  }
  if constexpr (!is_lanes<N>)
    exponent -= (f.is_prime ? shift : 0) + (f.order_shift != 0 ? shift / 2 : 0);
  return {result, exponent};
}

// The last step of every function.
template <class N>
SCE_INLINE cartesian<N> finished(const binary_complex<N>& combined, const cylinder_form& f,
                                 const cartesian<N>& z) {
  const auto [result, exponent] =
      f.is_prime || f.order_shift != 0 ? with_factors(binary_complex<N>(combined), f, z) : combined;
  return {scaled_by(result.re, exponent), scaled_by(result.im, exponent)};
}
