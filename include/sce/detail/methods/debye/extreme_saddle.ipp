// The saddle point of K and I for real x, with its exponent eta = v asinh(v / x) - sqrt(v^2 + x^2)
// (DLMF 10.41.7) in full double-double.
// Region: any order and argument, one call at a time.
// Error:  under 2^-56 in eta wherever the result is in range. Near eta's zero, Taylor's series sees to that.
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

struct extreme_saddle : saddle_point<real_math, double> {
  logarithm<double> exponent;  // eta, or if scaled eta + x
  double p;                    // v / r
  double sine;                 // x / r
  double w;                    // 1 / r

  SCE_INLINE extreme_saddle(const dd& v, double x, bool scaled)
      : saddle_point(v, x),
        exponent(scale_from(scaled ? scaled_exponent(v)
                            : near_laplace_limit(v.hi, x)
                                ? laplace_exponent(v, x)
                                : scaled_by(rate * order - argument, shift))),
        p(order.hi / radius.hi),
        sine(argument.hi / radius.hi),
        // The series is 1 to all the bits at hand long before its terms could become subnormal.
        w(shift < 80 ? scaled_by(1 / radius.hi, -shift) : 0) {}
};
