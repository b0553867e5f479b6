// The second derivatives in v and x of the logarithm of Debye's series S (series.ipp;
// DLMF 10.41.4), for real x. The Hessians add those of the exponent to them.
// Region: v >= 32 or x >= 48.
// Error:  within the 1e-12 of the Hessians.
// Tables: tools/tables/debye.py.

// The derivatives of ln S, by the chain rule through q and ln w. The prefactor is 1 / sqrt r.
struct debye_curvature {
  double dv;   // times r^2 / v
  double dx;   // times -r^2 / x
  double dvv;  // times r^2
  double dvx;  // times r^4 / (v x)
  double dxx;  // times r^2

  [[nodiscard]] SCE_INLINE debye_curvature with_prefactor(double q, double one_minus_q) const {
    return {dv - 0.5, dx + 0.5, dvv + (q - 0.5), dvx + 1, dxx + (one_minus_q - 0.5)};
  }
};

// With c = 1 - q. The lanes hold consecutive terms.
inline SCE_OUTLINE SCE_FLATTEN debye_curvature curvature_of_debye_series(double q, double c,
                                                                         double w) {
  constexpr std::size_t terms = 16;
  using Work = pack_of<8>;
  std::array<std::array<double, terms>, 3> p;  // P_k, P_k' and P_k'' / 2
  for (std::size_t first = 0; first < terms; first += lanes_in<Work>) {
    std::array<Work, 3> sums = {0.0, 0.0, 0.0};
    for (std::size_t j = first + lanes_in<Work> + 1; j-- > 0;) {
      sums[2] = multiply_add(sums[2], q, sums[1]);
      sums[1] = multiply_add(sums[1], q, sums[0]);
      sums[0] = multiply_add(sums[0], q, load<Work>(tables::debye_coefficients[j] + first));
    }
    for (std::size_t n = 0; n < 3; ++n) store(sums[n], &p[n][first]);
  }
  jet s;       // in q
  jet by_log;  // and its derivative in ln w
  double twice_by_log = 0;
  for (std::size_t k = terms; k > 0; --k) {
    const jet term = {p[0][k - 1], p[1][k - 1], p[2][k - 1]};
    const auto power = static_cast<double>(k);
    s = (s + term) * -w;
    by_log = (by_log + term * power) * -w;
    twice_by_log = multiply_add(term.value, power * power, twice_by_log) * -w;
  }
  s.value += 1;
  const jet l = by_log / s;
  const double r_q = s.first / s.value;
  const double r_qq = s.log_curvature();
  const double r_ll = twice_by_log / s.value - l.value * l.value;
  const double a = 2 * c * r_q - l.value;
  const double b = 2 * q * r_q + l.value;
  const double a_q = 2 * (c * r_qq - r_q) - l.first;
  const double b_q = 2 * (q * r_qq + r_q) + l.first;
  const double a_l = 2 * c * l.first - r_ll;
  const double b_l = 2 * q * l.first + r_ll;
  return {a, b, a + q * (2 * (c * a_q - a) - a_l), 2 * (b - c * b_q) + b_l,
          c * (2 * (b + q * b_q) + b_l) - b};
}
