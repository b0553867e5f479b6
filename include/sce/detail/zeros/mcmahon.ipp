// A late zero of a cylinder function or of its derivative, by McMahon's expansion (DLMF 10.21.19
// and 10.21.20):
//   x = beta + c_0(v^2) / beta + c_1(v^2) / beta^3 + ...,   beta = pi (phase index + |v| / 2).
// Region: mcmahon_applies(), where the first dropped term is under 2^-59 of the zero.
// Error:  at most 0.55 ulp.
// Tables: tools/tables/mcmahon.py.

// The terms fall as powers of v / beta, until the factorials in the first coefficients take over.
SCE_INLINE bool mcmahon_applies(double v, double beta) { return beta > max(12 * v, 32.0); }

// x - beta.
template <std::size_t Terms>
SCE_INLINE double mcmahon_shift(bool is_prime, double v, double beta) {
  const double inverse = 1 / beta;
  std::array<double, Terms> c;
  unrolled<Terms>([&](auto k) SCE_LAMBDA {
    c[k] = polynomial<decltype(k)::value + 2>(tables::mcmahon[is_prime ? 1 : 0][k], v * v);
  });
  return inverse * polynomial<Terms>(c.data(), inverse * inverse);
}

SCE_INLINE double zero_by_mcmahon(bool is_prime, double v, const dd& beta) {
  // Most zeros of a run are so late that half of the terms are enough.
  const bool is_very_late = mcmahon_applies(v, beta.hi / 8);
  return beta.hi +
         (beta.lo + (is_very_late ? mcmahon_shift<4>(is_prime, v, beta.hi)
                                  : mcmahon_shift<tables::mcmahon_terms>(is_prime, v, beta.hi)));
}
