// Debye's expansion (DLMF 10.41.3), which is K's with the sign of r changed:
//   I_v(x) = S e^-eta / sqrt(2 pi r),   I_{v+1} / I_v = x / (v + r) - (x / r^2) (1/2 + ...).
// Region: v >= 32 or x >= 48, where the first dropped term is under 2^-61.
// Error:  at most 0.75 ulp.
// Tables: tools/tables/debye.py.

template <class Request, class N>
SCE_INLINE unrounded<N> i_by_debye(const N& v, const N& x) {
  using W = dd_of<N>;
  const real_radius<N> radius = radius_of_sum(v, x);
  const auto& [r, w] = radius;
  const N inverse = 1.0 / x;
  const W sum = W::ordered_sum(r.hi, v);
  const W angle = saddle_angle(sum, r, x, inverse);
  const N q = (v * v) * (w * w);
  const debye_series<N> series = sum_debye<Request>(q, -w);
  const near_power<N> root = wave_prefactor(radius);

  unrounded<N> f;
  f.set_scale(-saddle_exponent(v, angle, r), size::moderate);
  f.value = W(root.head, root.head * (series.excess + root.tail)).scaled(0.5);
  if constexpr (Request::next) {
    const N sine = x * w;
    const debye_slopes<N> slopes(series, q, sine * sine);
    W ratio = quotient(W(x, -0.0), W(sum.hi, sum.lo + r.lo), 1.0 / sum.hi);
    ratio.lo = multiply_add(sine * w, -slopes.argument, ratio.lo);
    f.next = times(renormalized(f.value.number), renormalized(ratio));
    f.order_slope.hi = -(saddle_slope(v, x, inverse, angle) + v * w * w * slopes.order);
  }
  return f;
}

// The same for any v >= 0 and x > 0, with the saddle point in full double-double.
inline SCE_OUTLINE SCE_FLATTEN unrounded<double> i_by_extreme_debye(const dd& v, double x,
                                                                    bool scaled) {
  const extreme_saddle saddle(v, x, scaled);
  const double q = saddle.p * saddle.p;
  const auto series = sum_debye<request_for<true, wants_next>>(q, -saddle.w);
  const debye_slopes<double> slopes(series, q, saddle.sine * saddle.sine);
  const dd value =
      sqrt(dd_at(tables::two_over_pi) / saddle.radius) * dd::ordered_sum(1, series.excess);
  const binary_form<double> split = decomposed(x);
  const dd ratio =
      dd(1.0) / (saddle.radius + saddle.order) - saddle.w / saddle.radius.hi * slopes.argument;

  unrounded<double> f;
  f.weighted = scaled;
  f.set_scale(-saddle.exponent, size::any);
  f.value = scaled_by(value, -1 - saddle.shift / 2);
  f.next = f.value.number * ratio * split.mantissa;
  f.next_exponent = split.exponent - saddle.shift;
  f.order_slope.hi = -(saddle.angle.hi + saddle.p * saddle.w * slopes.order);
  return f;
}
