// J and Y where their map has no region, one call at a time.
//   - At a tiny x, the power series serve with their powers of two kept apart.
//   - At a huge order or a huge x, Debye's expansions (debye.ipp) serve, with their exponent or
//     their phase in full double-double.
//   - At a negative order,   J_{-v} + i Y_{-v} = e^(i pi v) (J_v + i Y_v)   (DLMF 10.4.6).
//   - At x < 0 the order is whole, and J is even or odd (DLMF 10.11.1).
// Each gives the value and the next order.
// Error:  2 eps, and 4 eps from the order 32 on, by the measure in docs/accuracy.md.

using pair_request = request_for<true, wants_value | wants_next>;

// Y for v < 32, by temme.ipp and the recurrence.
inline SCE_OUTLINE SCE_FLATTEN unrounded<double> y_at_tiny_argument(double v, double x) {
  const double steps = on_grid(v, 1);
  const auto [value, next] = y_at_base_order(v - steps, x);
  const auto [mantissa, exponent] = decomposed(x);
  const double coupling = exponent > -300 ? power_of_two(2 * exponent) : 0;
  // Term n is 2^(n exponent) times its Y.
  unrounded<double> f = recur_upward<pair_request, double>(
      {value, quotient(next, mantissa, 1 / mantissa)}, v - steps, steps, mantissa, coupling);
  f.set_scale(scale_from(dd_at(tables::ln_two) * (-steps * static_cast<double>(exponent))),
              size::any);
  f.next_exponent = -exponent;
  return f;
}

// Near the turning point, atanh s - s or t - atan t would cancel. This is v times that, from
// s = r / v and its square or from t and minus its square.
SCE_INLINE bool angle_cancels(double r, double v) { return r < 0x1p-7 * v; }
SCE_INLINE dd uncancelled_angle(const dd& r, double v, double sign) {
  const dd square = (r / v) * (r / v);
  return r * square * odd_series(square.scaled(sign));
}

// For x < v, at any order.
inline SCE_OUTLINE SCE_FLATTEN unrounded<double> extreme_below_turning(kind solution, double v,
                                                                       double x) {
  // Further out, the result is as far out of range as here.
  const bool beyond = v > 0x1p200 || x < v * least_moderate_argument;
  if (beyond) {
    v = min(v, 0x1p200);
    x = v * least_moderate_argument;
  }
  const real_radius<double> radius = radius_of_difference(v, x);
  const dd r = renormalized(radius.r);
  const dd eta =
      angle_cancels(r.hi, v) ? uncancelled_angle(r, v, 1) : log_103_bits((r + v) / x) * v - r;
  unrounded<double> f = below_turning<pair_request>(solution, v, x, radius, scale_from(eta));
  f.scale_size = size::any;
  if (beyond && solution == kind::second) f.next_exponent = 2200;  // so that Y' keeps its sign
  return f;
}

// For x > v, up to the largest order.
inline SCE_OUTLINE SCE_FLATTEN unrounded<double> extreme_above_turning(kind solution, double v,
                                                                       double x) {
  // At this scale no square overflows, and the series is still 1.
  const std::int64_t shift = x > 0x1p300 ? (decomposed(x).exponent - 200) / 2 : 0;
  const double order = scaled_by(v, -2 * shift);
  const double argument = scaled_by(x, -2 * shift);
  const real_radius<double> radius = radius_of_difference(argument, order);
  const dd r = renormalized(radius.r);
  // The longer the waves are, the smaller is the error that their phase may have. Near the turning
  // point this form's error shrinks with r. Further out the other reduces x exactly.
  dd phase;
  if (r.hi < order) {
    phase = moderate_angle(angle_cancels(r.hi, v) ? uncancelled_angle(r, v, -1)
                                                  : r - atan2_quadrant<true>(r, dd(v)) * v);
  } else {
    const dd rest = (atan2_quadrant<true>(dd(order), r) - dd(order) / (r + argument)) * v;
    phase = moderate_angle(rest) + reduced_dd(x, 0) - renormalized(quarter_turns(v));
  }
  unrounded<double> f = above_turning<pair_request>(solution, order, argument, radius, phase);
  // In whole double-doubles, since the derivative is the difference of the two orders.
  const near_power<double> root = wave_prefactor(radius);
  f.value = regrouped(f.value.number);
  return multiplied<pair_request>(
      f, dd::ordered_sum(root.head, root.head * root.tail).scaled(power_of_two(-shift)));
}

// From here on the turning zone holds no double but x = v, and the order is even.
inline constexpr double huge_turning_order = 0x1p100;
SCE_INLINE bool is_huge_turning_point(double v, double x) {
  return v == x && v >= huge_turning_order;
}

// There the first term of DLMF 10.19.8 is enough, at an order of either sign. The derivative is
// v^(-1/3) of the value, and so the whole of the next order's low part is kept for it.
inline SCE_OUTLINE unrounded<double> at_huge_turning_point(kind solution, double v) {
  const table_row<double> airy = airy_node(airy_for(solution), 0.0);
  const dd root = inverse_cube_root(std::abs(v) / 2);
  const double value = rounded(times(dd(airy[0], airy[1]), root));
  unrounded<double> f;
  f.value = dd(value);
  f.next = dd(v < 0 ? -value : value, rounded(times(times(dd(airy[2], airy[3]), root), root)));
  return f;
}

// The function and the next order, for v >= 0 and x > 0.
template <kind Kind>
SCE_ONE_COPY unrounded<double> jy_with_next(double v, double x) {
  return pair_on(decltype(column_of<Kind>(jy_plane()))(), v, x, [&]() SCE_LAMBDA {
    if (v < large_order && x < 1)
      return Kind == kind::first ? ascending_series_anywhere<-1>(v, x) : y_at_tiny_argument(v, x);
    if (is_past_largest_order(v) && x > v) {
      unrounded<double> refused;
      refused.value = refused.next = dd(NAN, NAN);
      return refused;
    }
    if (is_huge_turning_point(v, x)) return at_huge_turning_point(Kind, v);
    if (max(v, x) < huge_turning_order && in_turning_zone(v, x))
      return shared_method<turning_region<Kind>, pair_request>(v, x, 0);
    return x < v ? extreme_below_turning(Kind, v, x) : extreme_above_turning(Kind, v, x);
  });
}

// At the order -v. The next one is 1 - v, whose factor has the other sign.
template <kind Kind>
SCE_OUTLINE unrounded<double> jy_at_negative_order(const dd& v, double x) {
  if (is_huge_turning_point(v.hi, x)) return at_huge_turning_point(Kind, -v.hi);
  const auto [of_j, of_y] = negative_order_weights(equation::ordinary, Kind, v);
  const order_pair j = pair_from(jy_with_next<kind::first>(v.hi, x));
  const order_pair y = pair_from(jy_with_next<kind::second>(v.hi, x));
  return unrounded_from(
      {plus(times(j.value, of_j), times(y.value, of_y)),
       plus(times(j.below(v.hi, x, -1), -of_j), times(y.below(v.hi, x, -1), -of_y))});
}

template <kind Kind>
SCE_OUTLINE unrounded<double> jy_anywhere(double v, double x, double tail) {
  const dd order = v < 0 ? dd(-v, -tail) : dd(v, tail);
  unrounded<double> f =
      v < 0 ? jy_at_negative_order<Kind>(order, std::abs(x)) : jy_with_next<Kind>(v, std::abs(x));
  // An order that a double cannot hold leaves only an overflow or an underflow certain.
  if (tail != 0 && std::abs(x) > order.hi * (1 - 0x1p-20)) f.value = dd(NAN, NAN);
  f.scale_size = size::any;
  return x > 0 ? f : at_negative_argument(f, order);
}

template <kind Kind>
struct extreme_jy_region {
  template <class Step>
  static SCE_INLINE bool applies(double v, double x) {
    return Step::function::accepts(v, x);
  }
  template <class Request>
  static SCE_OUTLINE unrounded<double> evaluate(double v, double x, double order_tail) {
    return jy_anywhere<Kind>(v, x, order_tail);
  }
};
