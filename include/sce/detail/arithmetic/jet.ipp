// A function's first three Taylor coefficients at a point. Running a method on jets differentiates
// it twice.

struct jet {
  double value = 0;
  double first = 0;
  double second = 0;  // half of the derivative

  SCE_INLINE jet operator+(const jet& b) const {
    return {value + b.value, first + b.first, second + b.second};
  }
  SCE_INLINE jet operator-(const jet& b) const { return *this + b * -1.0; }
  SCE_INLINE jet operator*(double c) const { return {value * c, first * c, second * c}; }
  SCE_INLINE jet operator*(const jet& b) const {
    return {value * b.value, multiply_add(value, b.first, first * b.value),
            multiply_add(value, b.second, multiply_add(first, b.first, second * b.value))};
  }
  SCE_INLINE jet operator/(const jet& b) const {
    const double inverse = 1 / b.value;
    const double ratio = value * inverse;
    const double slope = multiply_add(ratio, -b.first, first) * inverse;
    return {ratio, slope, (second - multiply_add(ratio, b.second, slope * b.first)) * inverse};
  }

  // The second derivative of its logarithm.
  [[nodiscard]] SCE_INLINE double log_curvature() const {
    const double rate = first / value;
    return multiply_add(rate, -rate, 2 * second / value);
  }
};

// 1 / (at + slope t).
SCE_INLINE jet reciprocal_jet(double at, double slope) {
  const double inverse = 1 / at;
  const double rate = -slope * inverse;
  return {inverse, rate * inverse, rate * rate * inverse};
}

// The sum of coefficient(k) s^k, for k < Count.
template <std::size_t Count, class Coefficient>
SCE_INLINE jet polynomial_of(const Coefficient& coefficient, const jet& s) {
  jet p = {coefficient(Count - 1)};
  SCE_UNROLL(16)
  for (std::size_t k = Count - 1; k > 0; --k) {
    p = {multiply_add(p.value, s.value, coefficient(k - 1)),
         multiply_add(p.first, s.value, p.value), multiply_add(p.second, s.value, p.first)};
  }
  return {p.value, p.first * s.first,
          multiply_add(p.second * s.first, s.first, p.first * s.second)};
}
