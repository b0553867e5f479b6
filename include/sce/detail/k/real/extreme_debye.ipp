// Debye's expansion, as in debye.ipp, for any order and argument
// (methods/debye/extreme_saddle.ipp).
// Region: extreme_region, where v >= 32 or x >= 48.
// Error:  at most 0.75 ulp; worst seen at v = 1154161465968.2905, x = 764912916182.67773.
// Tables: tools/tables/debye.py.

template <class = void>
SCE_OUTLINE SCE_FLATTEN unrounded<double> extreme_debye(const dd& v, double x, bool scaled) {
  const extreme_saddle saddle(v, x, scaled);
  unrounded<double> k;
  k.weighted = scaled;
  k.set_scale(saddle.exponent, size::any);

  const double p = saddle.p;
  const double sine = saddle.sine;
  const double w = saddle.w;
  const debye_series<double> series = sum_debye<request_for<true, wants_derivative>>(p * p, w);
  const debye_slopes<double> slopes(series, p * p, sine * sine);
  const dd value = sqrt(dd_at(tables::half_pi) / saddle.radius) * dd::ordered_sum(1, series.excess);
  k.value = scaled_by(value, -saddle.shift / 2);

  const binary_form<double> split = decomposed(x);
  k.derivative = k.value.number *
                 (saddle.radius + w * saddle.radius.hi * (sine * sine * slopes.argument)) /
                 split.mantissa;
  k.derivative_exponent = saddle.shift - split.exponent;
  k.order_slope.hi = saddle.angle.hi - p * w * slopes.order;
  return k;
}

// With Matern's weight, for v >= 32.
inline SCE_OUTLINE SCE_FLATTEN unrounded<double> extreme_matern(double v, double x) {
  unrounded<double> k;
  k.weighted = true;
  const double ratio = x / v;
  if (ratio > 0x1p100) {
    k.set_scale(logarithm<double>::of(-x), size::any);
    return k;
  }
  const dd stretch = sqrt(dd::exact_product(ratio, ratio) + 1.0);  // r / v
  const double q = 1 / (stretch.hi * stretch.hi);
  const double w = v < 0x1p80 ? 1 / v : 0;
  const auto series = sum_debye<request_for<true, wants_derivative>>(q, w / stretch.hi);
  k.value = dd::ordered_sum(1, over_stirling(series.excess, w)) / sqrt(stretch);
  const dd lean = dd(ratio) / (stretch + 1.0);
  set_matern_slopes(k, series, q, w, log1p_103_bits(lean * (0.5 * ratio)).hi, lean,
                    ratio / stretch.hi, w / stretch.hi);
  // -M' is x / (2 v - 2) here, and the ratio may be subnormal.
  if (ratio < 0x1p-500 && x < 1) k.derivative = dd(x / (v - 1) * 0.5);
  k.set_scale(scale_from(matern_exponent<real_math>(v, x)), size::any);
  return k;
}
