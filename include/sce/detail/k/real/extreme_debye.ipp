// Debye's expansion, as in debye.ipp, with its exponent eta in full double-double. That serves any
// order and argument. Near eta's zero, Taylor's series keeps its absolute error under 2^-56.
// Region: extreme_region, where v >= 32 or x >= 48.
// Error:  at most 0.75 ulp; worst seen at v = 1154161465968.2905, x = 764912916182.67773.
// Tables: tools/tables/debye.py.

// Near its zero at x = c v, eta = v g(x / v) is g'(c) d + g''(c) d^2 / (2 v) with d = x - c v. Two
// doubles can bring d down to 2^-110 v, so c takes four doubles.
SCE_INLINE bool near_laplace_limit(double v, double x) {
  return v >= 0x1p40 && std::abs(x - tables::laplace_limit[0] * v) < 0x1p-32 * v;
}

SCE_INLINE dd laplace_exponent(const dd& v, double x) {
  dd d(x);
  for (const double part : tables::laplace_limit) {
    for (const double order : {v.hi, v.lo}) {
      const dd product = dd::exact_product(part, order);
      d = d - product.hi - product.lo;
    }
  }
  return d * (dd_at(tables::laplace_slope) + tables::laplace_curvature * d.hi / v.hi);
}

// The low part of an exponent that has overflowed may be anything.
SCE_INLINE logarithm<double> scale_from(const dd& t) {
  return {t.hi, std::abs(t.hi) < 0x1p1000 ? t.lo : 0, t.hi};
}

inline SCE_OUTLINE SCE_FLATTEN unrounded<double> extreme_debye(const dd& v, double x, bool scaled) {
  const saddle_point<real_math, double> saddle(v, x);
  unrounded<double> k;
  k.weighted = scaled;
  k.set_scale(
      scale_from(scaled ? saddle.scaled_exponent(v)
                 : near_laplace_limit(v.hi, x)
                     ? laplace_exponent(v, x)
                     : scaled_by(saddle.rate * saddle.order - saddle.argument, saddle.shift)),
      size::any);

  const double inverse = 1 / saddle.radius.hi;
  const double p = saddle.order.hi * inverse;
  const double sine = saddle.argument.hi * inverse;
  // The series is 1 to all the bits at hand long before its terms could become subnormal and slow.
  const double w = saddle.shift < 80 ? scaled_by(inverse, -saddle.shift) : 0;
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
  k.set_scale(scale_from(matern_exponent<real_math>(v, x)), size::any);
  return k;
}
