// K by its two power series (DLMF 10.27.4 and 10.25.2), as corrections to the leading term:
//   K = T (F(-v) + R F(v)),   T = Gamma(v) (2 / x)^v / 2,   R = -pi / (4 v sin(pi v) T^2),
//   F(a) = sum_k y^k / (k! (1 + a)_k),   y = x^2 / 4.
// Region: small_argument_region, where the corrections are under a tenth, so only T needs a
//         double-double. It serves below the patches, and takes the trapezoid rule's longest
//         windows at half the cost.
// Error:  at most 0.95 ulp; worst seen at v = 0.50025758395102493, x = 0.047193654586363251.
// Tables: tools/tables/small_argument.py.

// Past order 8, R is below the last bit, and this floor on |v - round(v)| only keeps it finite.
inline constexpr double least_distance_to_integer = 1.0 / tables::small_argument_buckets;

template <class Request, class N>
SCE_INLINE unrounded<N> small_argument(const N& v, const N& x) {
  const log_gamma<N> gamma(v);
  const dd_of<N> log_half_x = log_dd(half_of(x));
  const logarithm<N> twice_leading = gamma.over_power(v, log_half_x);

  // sin(pi v) = +-sin(pi distance), with the sign of the parity of floor(v).
  const N mu = v - on_grid(v, 1);
  const N distance = max(abs(mu), least_distance_to_integer);
  const N square = distance * distance;
  const N sinc = is_lanes<N>
                     ? polynomial<10>(tables::sinc_pi, square)
                     : table_row<double>(tables::sinc_pi, 0).polynomial<0, 10>(first_lane(square));
  const exp_reduction<N> at(twice_leading, false);  // which the last step shares
  // The floor keeps R normal, and is 2^-78 of the least y.
  const N scale = power_of_two(min(at.exponent, exponent_like<N>(240)) * -2);
  const N rough_r = flipped_by(scale, (whole_part(v) + 1) << 63) /
                    ((v * distance * sinc) * (at.entry.head * at.entry.head));
  const N r = multiply_add(rough_r, at.template excess<true, -2>(), rough_r);

  const N normal_x = max(x, double{least_moderate_argument});  // whose square is a normal number
  const auto series = both_power_series<8>(v, normal_x * normal_x * 0.25);
  const power_series<N>& first = series[0];
  const power_series<N>& second = series[1];
  const N other = multiply_add(r, second.excess, r);
  const N correction = first.excess + other;

  unrounded<N> k;
  constexpr double leading = is_matern<Request> ? 1 : 0.5;
  k.value = {{leading, multiply_add(other, leading, first.excess * leading)}, head::power_of_two};
  k.weighted = is_matern<Request>;
  if constexpr (!is_matern<Request>) k.set_scale(twice_leading, size::moderate);
  if constexpr (Request::derivative && is_matern<Request>) {
    // The terms of -x M' / 2. Only the first is known to its last bits, and only while its ninth
    // term is negligible: below x = 0.4, and far from the pole at v = 9.
    const N regular = -first.by_log_y;
    const N singular = multiply_add(other, v, r * second.by_log_y);
    const auto known = abs(singular) * 4.0 < regular && x < 0.4 && v < 7.5;
    k.derivative = dd_of<N>(select(known, (regular - singular) / (x * 0.5), unknown_descent), -0.0);
  } else if constexpr (Request::derivative) {
    // -x K' / T = v + change.
    const N change = multiply_add(first.excess - other, v,
                                  multiply_add(r, second.by_log_y, first.by_log_y) * -2.0);
    k.derivative = quotient(dd_of<N>(v, change), x, 1.0 / x).scaled(leading);
  }
  if constexpr (Request::order_slope) {
    const N log_slope = rounded(gamma.digamma()) - rounded(log_half_x);
    // pi cot(pi v), as the logarithmic derivative of the fitted sine.
    N sinc_slope = 0.0;
    SCE_UNROLL(10)
    for (int j = 9; j > 0; --j)
      sinc_slope = multiply_add(sinc_slope, square, 2 * j * tables::sinc_pi[j]);
    const N cotangent =
        flipped_by(multiply_add(sinc_slope, square, sinc) / (distance * sinc), bits_of(mu));
    const N change = multiply_add(r, second.by_order, -first.by_order) -
                     other * (2.0 * log_slope + 1.0 / v + cotangent);
    k.order_slope.hi = (is_matern<Request> ? N(-0.0) : log_slope) + change / (1.0 + correction);
  }
  return k;
}
