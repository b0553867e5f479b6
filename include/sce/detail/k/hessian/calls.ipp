// The Hessian of ln K. It starts with the gradient, and then takes the second derivatives
// from the power series, from the moments or from Debye's expansion.
// Error:  under 1e-12, by the measure in docs/accuracy.md.

using hessian_entries = std::array<double, 6>;

SCE_INLINE bool hessian_is_by_debye(double v, double x) {
  return v >= large_order || x >= large_argument;
}
SCE_INLINE bool hessian_is_by_series(double v, double x) {
  return x <= 1 || (v < large_order && x <= v / 2);
}

// psi(1 + v) and psi'(1 + v). The table's second derivative is better one step on.
SCE_INLINE std::array<double, 2> polygammas(double v) {
  const log_gamma<double> gamma(v, 2);
  const double inverse = 1 / (1 + v);
  return {rounded(gamma.digamma()) - inverse, multiply_add(inverse, inverse, gamma.trigamma())};
}

// dvv, dvx and dxx of ln K, for v >= 0.
inline SCE_OUTLINE SCE_FLATTEN std::array<double, 3> log_k_curvature(double v, double x) {
  if (hessian_is_by_debye(v, x)) {
    const auto [p, sine, w] = saddle_direction<double>(v, x);
    const debye_curvature s =
        curvature_of_debye_series(p * p, sine * sine, w).with_prefactor(p * p, sine * sine);
    return {multiply_add(w * w, s.dvv, w), p * sine * w * w * s.dvx - p / x,
            multiply_add(w * w, s.dxx, v / x * p / x)};
  }
  if (!hessian_is_by_series(v, x)) {
    const log_k_slopes l = moments_of_k(v, x);
    return {l.dvv, l.dvx, l.dxx};
  }
  // Bessel's equation gives dxx.
  if (is_near_order_zero(v, x)) {
    const auto [k, descent] = sum_even_series(v, x);
    const jet u = descent / k;
    return {k.log_curvature(), -u.first / x, 1 + (v * v + u.value * (1 - u.value)) / x / x};
  }
  const matern_series m = sum_matern_series(v, x);
  const jet u = m.by_log_x / m.value;
  return {polygammas(v)[1] + (1 / (v * v) + m.value.log_curvature()), (u.first - 1) / x,
          (x * x + (v - u.value) + u.value * (2 * v - u.value)) / x / x};
}

template <bool Full>
struct real_call<functions::log_cyl_bessel_k_hessian, Full> {
  using gradient = functions::log_cyl_bessel_k_gradient;

  static SCE_INLINE hessian_entries at(double v, double x) noexcept {
    return with_curvature(real_kernel<gradient, true>(v, x), v, x);
  }
  static SCE_INLINE hessian_entries at_long(double v, double tail, double x) noexcept {
    return with_curvature(at_long_order<gradient>(v, tail, x), v, x);
  }

 private:
  static SCE_INLINE hessian_entries with_curvature(const std::array<double, 3>& g, double v,
                                                   double x) {
    if (std::isnan(g[0])) return refusal(hessian_entries());
    const auto c = in_safe_state(is_moderate(v, x),
                                 [=]() SCE_TARGET { return log_k_curvature(std::abs(v), x); });
    return {g[0], g[1], g[2], c[0], flipped_by(c[1], bits_of(v)), c[2]};
  }
};
