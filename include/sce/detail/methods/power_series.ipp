// The series in the modified Bessel function I (DLMF 10.25.2), cut after a fixed number of terms:
//   F(a) = sum_k y^k / (k! (1 + a)_k),   I_a(x) = (x / 2)^a F(a) / Gamma(1 + a),   y = x^2 / 4.
// Region: x < 1/2, for K's two series. It is in plain doubles, since F - 1 is a small correction
//         there. ascending_series.ipp sums the same series to any length, in double-double.

// F(a) - 1, y dF/dy and dF/da.
template <class N>
struct power_series {
  N excess;
  N by_log_y;
  N by_order;
};

// The terms are put over one denominator, so that there is one division.
template <int Terms, class N>
SCE_INLINE power_series<N> sum_power_series(const N& a, const N& y) {
  constexpr double last = Terms;
  N product = fused(a, last, last * last);
  N product_by_order = last;
  power_series<N> sum = {y + product, multiply_add(product, last - 1, y * last), last};
  SCE_UNROLL(8)
  for (int index = Terms - 1; index > 0; --index) {
    const double k = index;
    const N next = fused(a, k, k * k);
    product_by_order = multiply_add(product_by_order, next, product * k);
    product = product * next;
    if (index == 1) break;
    sum = {multiply_add(sum.excess, y, product), multiply_add(sum.by_log_y, y, product * (k - 1)),
           multiply_add(sum.by_order, y, product_by_order)};
  }
  const N scale = y / product;
  return {sum.excess * scale, sum.by_log_y * scale,
          (sum.by_order - sum.excess * product_by_order / product) * scale};
}

// v and -v in one register. Built in memory, it would have to wait for every earlier instruction.
template <class Pair>
SCE_INLINE Pair with_both_signs(double v) {
  static constexpr std::array<double, 2> signs = {1, -1};
  return load<Pair>(signs.data()) * v;
}

// F(-v) and F(v). One call has them side by side in a register.
template <int Terms, class N>
SCE_INLINE std::array<power_series<N>, 2> both_power_series(const N& v, const N& y) {
  if constexpr (has_lanes && !is_lanes<N>) {
    const auto f = sum_power_series<Terms>(with_both_signs<pack_of<2>>(v), pack_of<2>(y));
    const std::array sums = {halves_of(f.excess), halves_of(f.by_log_y), halves_of(f.by_order)};
    return {{{sums[0][1], sums[1][1], sums[2][1]}, {sums[0][0], sums[1][0], sums[2][0]}}};
  }
  return {sum_power_series<Terms>(-v, y), sum_power_series<Terms>(v, y)};
}
