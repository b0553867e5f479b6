// I at an order v < -1 that is not whole, by the same power series (DLMF 10.25.2), with
//   1 / Gamma(1 + v) = Gamma(1 - v) sin(pi v) / (pi v)   (DLMF 5.5.3).
// The terms alternate up to the one of index -v, and beside the zeros they cancel. The
// double-doubles of methods/ascending_series.ipp allow for both.
// Region: i_negative_region, where -32 < v < -1 and x < 48.
// Error:  at most 1 eps.

// Near a whole order, the terms from that index on are those of I at the order -v, and may be the
// largest. So none of the first few of those may be a rough one.
template <class N>
SCE_INLINE N terms_at_negative_order(const N& v, const N& x) {
  return max(ascending_terms(x), rough_terms + 3.0) - floor(v);
}

template <class Request, class N>
SCE_INLINE unrounded<N> i_below_order_minus_one(const N& v, const N& x) {
  using W = dd_of<N>;
  unrounded<N> f;
  f.set_scale(log_gamma<N>(-v, 1).over_power(-v, log_dd(half_of_normal(x))), size::moderate);
  const W sine = times(unrounded_cis_half_turns(-v).im, dd_at<N>(tables::two_over_pi));
  const ascending_series<N, rough_terms, Request::next> series(v, quarter_square<1>(x),
                                                               terms_at_negative_order(v, x));
  const W divisor = times(series.denominator, -(v + v));
  const W weight = quotient(sine, divisor, 1.0 / divisor.hi);
  f.value = times(regrouped(series.numerator), weight);
  if constexpr (Request::next) f.next = times(times(regrouped(series.by_y), weight), x * 0.5);
  return f;
}
