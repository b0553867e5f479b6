// I where its map has no region, one call at a time.
//   - At a tiny or a huge x, or a huge order, the map's own formulas serve, with the range kept
//     apart.
//   - Below the order -1 it takes K:   I_{-v} = I_v + (2 / pi) sin(pi v) K_v   (DLMF 10.27.2).
//   - At x < 0 the order is whole, and I is even or odd (DLMF 10.34.1).
// Error:  1 ulp for v >= 0, and 2 eps of the larger term at a negative order.

// I and the next order, for v > -1 and x > 0.
inline SCE_ONE_COPY unrounded<double> i_with_next(const dd& v, double x, bool scaled) {
  return pair_on(i_map::regions(), v.hi, x, [&]() SCE_LAMBDA {
    return v.hi < large_order && x < large_argument ? ascending_series_anywhere<1>(v.hi, x)
                                                    : i_by_extreme_debye(v, x, scaled);
  });
}

// K_v / I_v.
inline SCE_OUTLINE double k_over_i(const dd& v, double x, const unrounded<double>& i) {
  const extended_dd k = pair_from(k_with_derivative(v, x)).value;
  const extended_dd own = pair_from(i).value;
  return scaled_by(k.mantissa.hi / own.mantissa.hi, k.exponent - own.exponent);
}

// d ln I / dv, for v > -1.
inline SCE_ONE_COPY SCE_FLATTEN double i_order_slope(const dd& v, double x) {
  if (v.hi < large_order && x < large_argument) {
    const bool cancels = x > largest_sloped_argument && std::abs(v.hi) < least_sloped_order;
    return (cancels ? i_with_order_slope<true>(v.hi, x) : i_with_order_slope<false>(v.hi, x))
        .order_slope.hi;
  }
  const double slope = i_by_extreme_debye(v.hi < 0 ? -v : v, x, false).order_slope.hi;
  return v.hi < 0 ? -slope : slope;
}

// Below this order the slope is linear in v to all the bits, from -K_0 / I_0 (DLMF 10.38.4).
inline constexpr double linear_i_order = 0x1p-26;

// All that the gradient of ln I needs. At a whole order -n the slope in v is minus that at n, less
// 2 (-1)^n K / I, by the derivative of DLMF 10.27.2.
inline SCE_OUTLINE unrounded<double> i_with_slopes(const dd& v, double x) {
  const dd order = v.hi > -1 ? v : -v;
  unrounded<double> f = i_with_next(order, x, false);
  if (std::abs(v.hi) < linear_i_order && x > largest_sloped_argument) {
    const double at_zero = -k_over_i(dd(), x, i_with_next(dd(), x, false));
    f.order_slope.hi =
        at_zero + v.hi / linear_i_order * (i_order_slope(dd(double{linear_i_order}), x) - at_zero);
  } else {
    f.order_slope.hi = i_order_slope(order, x);
  }
  if (v.hi <= -1)
    f.order_slope.hi = -f.order_slope.hi - 2 * half_turns_of(order).re.hi * k_over_i(order, x, f);
  return f;
}

// I and the next order, or those times e^-x.
inline SCE_OUTLINE order_pair i_pair(double v, double x, bool scaled) {
  unrounded<double> i = i_with_next(dd(v), x, scaled);
  if (scaled && !i.weighted) decay_weight::include<void>(i, v, x);
  return pair_from(i);
}

// K and -K', likewise.
inline SCE_OUTLINE std::array<extended_dd, 2> k_with_descent(double v, double x, bool scaled) {
  unrounded<double> k = k_with_derivative(dd(v), x);
  if (scaled) {
    k.add_to_scale(logarithm<double>::of(-min(x, 0x1p1000)));
    k.scale_size = size::any;
  }
  return with_exponential(k, k.derivative, k.derivative_exponent);
}

// At the order -v, for v > 1 that is not whole.
inline SCE_OUTLINE unrounded<double> i_at_negative_order(double v, double x, bool scaled) {
  const order_pair first = i_pair(v, x, scaled);
  const auto [k_value, k_descent] = k_with_descent(v, x, scaled);
  // The next order is 1 - v, whose sine has the other sign, and -K_{v-1} = (v / x) K + K'.
  const extended_dd minus_k_below = plus(over(times(k_value, dd(v)), x), negated(k_descent));
  const dd share = negative_order_weights(equation::modified, kind::first, dd(v))[1];
  unrounded<double> f = unrounded_from({plus(first.value, times(k_value, share)),
                                        plus(first.below(v, x, 1), times(minus_k_below, share))});
  f.weighted = scaled;
  return f;
}

inline SCE_OUTLINE unrounded<double> i_anywhere(const dd& v, double x, bool scaled) {
  if (v.hi < -1) return i_at_negative_order(-v.hi, x, scaled);
  const unrounded<double> f = i_with_next(v, std::abs(x), scaled);
  return x > 0 ? f : at_negative_argument(f, v);
}

struct extreme_i_region {
  template <class Step>
  static SCE_INLINE bool applies(double v, double x) {
    return Step::function::accepts(v, x);
  }
  template <class Request>
  static SCE_OUTLINE unrounded<double> evaluate(double v, double x, double order_tail) {
    unrounded<double> f = Request::order_slope ? i_with_slopes({v, order_tail}, x)
                                               : i_anywhere({v, order_tail}, x, Request::weighted);
    f.scale_size = size::any;
    return f;
  }
};
