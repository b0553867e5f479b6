// The Matern function's two power series (see real/small_argument.ipp), on jets in the order. With
// v = n + mu and y = x^2 / 4, the terms that have poles at mu = 0 are taken in pairs:
//   M = sum_{k<n} t_k - t_{n-1} (y / n) sum_j w_j,   t_k = y^k / (k! (1 - v)_k),
//   w_0 = (1 - b_0) / mu,   b_0 = y^mu Gamma(1 - mu) n! / Gamma(1 + v),
//   b_j = b_{j-1} y / (j (v + j)),   w_j = (y w_{j-1} + (2 j + n) b_j) / ((n + j) (j - mu)).
// At n = 0, M is mu times the sum of the w_j.
// Region: x <= max(1, v / 2) for v < 32, where the terms cancel by at most 60; and x <= 1 above.
// Tables: tools/tables/gamma.py.

// The even half of Gamma(1 + mu), and its odd half over mu, both times 1 - mu^2.
SCE_INLINE std::array<jet, 2> gamma_half_jets(const jet& square) {
  return array_of<2>([&](std::size_t half) SCE_LAMBDA {
    return polynomial_of<12>(
        [&](std::size_t k) SCE_LAMBDA { return tables::gamma_halves[half][k][0]; }, square);
  });
}

// The integral of s^2 e^(u s) from 0 to 1, for |u| < 1/2.
inline constexpr std::size_t power_terms = 14;
SCE_INLINE double power_integral(double u) {
  static constexpr auto taylor = [] {
    std::array<double, power_terms> c = {1.0 / 3};
    for (std::size_t k = 1; k < power_terms; ++k)
      c[k] = c[k - 1] * static_cast<double>(k + 2) / static_cast<double>(k * (k + 3));
    return c;
  }();
  return polynomial<power_terms>(taylor.data(), u);
}

// The pairs, times 2^lift, which keeps y^mu in range.
struct paired_terms {
  jet first_b;
  jet first_w;
  jet later_w;   // their sum
  jet by_log_y;  // of y^n times the whole sum, over y^n

  SCE_INLINE paired_terms(double n, double mu, double x, std::int64_t lift) {
    start(n, mu, renormalized(log_dd(half_of(x))).scaled(2.0), lift);
    const double y = 0.25 * x * x;
    jet b = first_b;
    jet w = first_w;
    by_log_y = w * n - b;
    double power = 0x1p49;  // terms under 2^-49 do not count in 1e-12
    double factorials = 1;
    for (int index = 1; power > factorials; ++index) {
      const double j = index;
      b = b * (reciprocal_jet(j * (n + j + mu), j) * y);
      w = (w * y + b * (2 * j + n)) * reciprocal_jet((n + j) * (j - mu), -(n + j));
      later_w = later_w + w;
      by_log_y = by_log_y + (w * (n + j) - b);
      power *= y;
      factorials *= j * (n + j);
    }
  }

 private:
  SCE_INLINE void start(double n, double mu, const dd& log_y, std::int64_t lift) {
    const jet order = {mu, 1};
    const auto [even, odd] = gamma_half_jets(order * order);
    jet defect = odd * 2.0 / (even + order * odd);  // (1 - b_0 / y^mu) / mu
    for (int index = 1; index <= static_cast<int>(n); ++index) {
      const double j = index;
      defect = (defect * j + jet{1}) * reciprocal_jet(j + mu, 1);
    }

    const dd exponent = times(log_y, mu);
    const extended<dd> exponential = exp_dd(exponent);
    const double power = scaled_by(rounded(exponential.mantissa), exponential.exponent + lift);
    const double one = power_of_two(lift);
    const double l = log_y.hi;
    const jet y_to_mu = {power, power * l, 0.5 * power * l * l};
    jet growth;  // (y^mu - 1) / mu, by the recurrence that is stable
    if (std::abs(exponent.hi) < 0.5) {
      growth.second = 0.5 * one * l * l * l * power_integral(exponent.hi);
      growth.first = y_to_mu.second - mu * growth.second;
      growth.value = y_to_mu.first - mu * growth.first;
    } else {
      growth = (y_to_mu - jet{one}) / order;
    }
    first_w = defect * y_to_mu - growth;
    first_b = (jet{1} - order * defect) * y_to_mu;
  }
};

// M and its derivatives. Those in x come twice, since either form may leave the range alone.
struct matern_series {
  jet value;
  jet by_log_x;
  double dvx;
  double singular_part;  // (2 v - 1) M' / x, for v >= 1/2
};

SCE_INLINE matern_series sum_matern_series(double v, double x) {
  constexpr std::int64_t lift = 100;
  if (v < 0.5) {
    const paired_terms pairs(0, v, x, lift);
    const jet order = {v, 1};
    const jet by_log_x = order * pairs.by_log_y * 2.0;
    jet value = order * pairs.later_w - pairs.first_b;
    value.value = v * (pairs.first_w.value + pairs.later_w.value);
    const double unit = power_of_two(-lift);
    return {value * unit, by_log_x * unit, by_log_x.first / (x / unit), 0};
  }

  // M = 1 + y unit sum, and y dM / dy = y unit by_log_y.
  const double n = std::floor(v + 0.5);
  const double unit = n == 1 ? power_of_two(lift) : 1;
  jet sum;
  jet by_log_y;
  jet term = {1};
  bool converged = false;
  for (int index = 1; index < n && !converged; ++index) {
    const double k = index;
    term = term * (reciprocal_jet(k - v, -1) * (1 / k));
    sum = sum + term;
    by_log_y = by_log_y + term * k;
    converged = std::abs(term.value) * v < 0x1p-62;
    term = term * (0.25 * x * x);
  }
  if (!converged) {
    const paired_terms pairs(n, v - n, x, -lift);
    const jet weight = term * (power_of_two(lift) / (unit * -n));
    sum = sum + weight * (pairs.first_w + pairs.later_w);
    by_log_y = by_log_y + weight * pairs.by_log_y;
  }
  const jet slope = by_log_y * (x * unit) * 0.5;
  return {sum * (x * unit) * x * 0.25 + jet{1}, slope * x, slope.first,
          (v - 0.5) * by_log_y.value * unit};
}

// Whether the pole of Gamma(v) would cancel in the derivatives of ln K.
SCE_INLINE bool is_near_order_zero(double v, double x) {
  return v < 0.25 && v * (2 - log_double<2>(half_of(x))) < 0.5;
}

// K and -x K' there, by Temme's series (methods/temme.hpp) in the functions f_k and p_k + q_k,
// which are even in the order.
SCE_INLINE std::array<jet, 2> sum_even_series(double v, double x) {
  const jet square = {v * v, 2 * v, 1};
  const double log_ratio = -log_double(half_of(x));
  jet cosh;
  jet sinhc;
  for (int index = 16; index > 0; index -= 2) {  // which leaves 2^-52 of the second derivatives
    const double k = index;
    const jet step = square * (log_ratio * log_ratio / k);
    cosh = (cosh + jet{1}) * step * (1 / (k - 1));
    sinhc = (sinhc + jet{1}) * step * (1 / (k + 1));
  }
  cosh.value += 1;
  sinhc = (sinhc + jet{1}) * log_ratio;
  const auto [even, odd] = gamma_half_jets(square);
  jet f = (even * sinhc + odd * cosh) / (jet{1} - square);
  jet g = (even * cosh + odd * square * sinhc) / (jet{1} - square);
  std::array<jet, 2> sums = {f, g};
  double size = 1;
  for (int index = 1; size > 0x1p-56; ++index) {
    const double k = index;
    const jet factor = jet{0.25 * x * x / k} / (jet{k * k} - square);
    const jet next = (f * k + g) * factor;
    g = (g * k + square * f) * factor;
    f = next;
    sums = {sums[0] + f, sums[1] + (g - f * (2 * k))};
    size *= factor.value * k;
  }
  return sums;
}
