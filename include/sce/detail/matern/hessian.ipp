// The Hessian of the Matern function M. Its second derivatives come from the methods of ln K's
// Hessian (k/hessian/), and from the differential equation x M'' = x M + (2 v - 1) M'.
// Error:  under 1e-12, by the measure in docs/accuracy.md.

// The gradient's dv errs by a few eps of M / v, and so is replaced where it is far smaller.
SCE_INLINE void refine_order_slope(hessian_entries& h, double v, double dv) {
  if (dv * v < 0.25 * h[0]) h[1] = dv;
}

// For v >= 32, from
//   ln M = v ln((v + r) / (2 v)) - (r - v) + ln(S / sqrt r) - the same at x = 0.
// The last difference loses x^2 of dv and dvv, which then come from the series.
SCE_INLINE void add_matern_curvature_at_large_order(hessian_entries& h, double v, double x) {
  const auto [p, sine, w] = saddle_direction<double>(v, x);
  const double q = p * p;
  const double c = sine * sine;
  const double lean = sine / (1 + p);
  const debye_curvature own = curvature_of_debye_series(q, c, w);
  const debye_curvature stirling = curvature_of_debye_series(1, 0, 1 / v);
  const debye_curvature s = own.with_prefactor(q, c);
  const double dv =
      log1p_103_bits(dd(0.5 * lean * (x / v))).hi + (0.5 * c + (q * own.dv - stirling.dv)) / v;
  const double dx = -lean - sine * w * s.dx;
  h[4] = h[0] * (dv * dx + w * (lean + p * sine * w * s.dvx));
  h[5] = h[0] * (dx * dx + w * (w * s.dxx - p / (1 + p)));
  if (hessian_is_by_series(v, x)) return;
  h[3] = h[0] * (dv * dv + (((q * own.dvv - stirling.dvv) - c * (q + 0.5)) / v - c / (1 + p)) / v);
  refine_order_slope(h, v, h[0] * dv);
}

// Completes M's gradient.
inline SCE_OUTLINE SCE_FLATTEN void add_matern_curvature(hessian_entries& h, double v, double x) {
  if (v >= large_order) {
    add_matern_curvature_at_large_order(h, v, x);
  } else if (v < 0.5 || !hessian_is_by_series(v, x)) {
    h[5] = h[0] + (2 * v - 1) * h[2] / x;  // Bessel's equation; M' / x alone could overflow
  }
  if (hessian_is_by_series(v, x)) {
    const matern_series m = sum_matern_series(v, x);
    refine_order_slope(h, v, m.value.first);
    h[3] = 2 * m.value.second;
    if (v < large_order) h[4] = m.dvx;
    if (v < large_order && v >= 0.5) h[5] = h[0] + m.singular_part;
    return;
  }
  if (v >= large_order) return;

  // The derivatives of ln((x / 2)^v K).
  log_k_slopes l;
  if (hessian_is_by_debye(v, x)) {
    const auto [p, sine, w] = saddle_direction<double>(v, x);
    const double lean = sine / (1 + p);
    const debye_curvature s =
        curvature_of_debye_series(p * p, sine * sine, w).with_prefactor(p * p, sine * sine);
    l = {log_double(half_of(x)) + log_double(decomposed(1 / lean)) + p * w * s.dv,
         -lean - sine * w * s.dx, multiply_add(w * w, s.dvv, w), w * (lean + p * sine * w * s.dvx),
         0};
  } else {
    l = moments_of_k(v, x);
    l = {l.dv + log_double(half_of(x)), l.dx + v / x, l.dvv, l.dvx + 1 / x, 0};
  }
  // In terms of dv = M (1 / v + rise), which stays in range as v goes to 0.
  const auto [digamma, trigamma] = polygammas(v);
  const double rise = l.dv - digamma;
  const double inverse = 1 / multiply_add(v, rise, 1);
  h[3] = h[1] * (rise + multiply_add(v, l.dvv - trigamma, rise) * inverse);
  h[4] = h[1] * multiply_add(v * inverse, l.dvx, l.dx);
}

template <bool Full>
struct real_call<functions::matern_hessian, Full> {
  static SCE_INLINE hessian_entries at(double v, double x) noexcept {
    const std::array<double, 3> g = real_kernel<functions::matern_gradient, true>(v, x);
    if (std::isnan(g[0])) return refusal(hessian_entries());
    return in_safe_state(is_moderate(v, x), [&]() SCE_TARGET {
      hessian_entries h = {g[0], g[1], g[2]};
      add_matern_curvature(h, v, x);
      return h;
    });
  }
};
