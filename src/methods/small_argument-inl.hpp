// K by its two power series (DLMF 10.27.4 and 10.25.2), as corrections to the leading term:
//   K = T (F(-v) + R F(v)),   T = Gamma(v) (2 / x)^v / 2,   R = -pi / (4 v sin(pi v) T^2),
//   F(a) = sum_k y^k / (k! (1 + a)_k),   y = x^2 / 4.
// Region: small_argument_region, where the corrections are under a tenth, so only T needs two
//         words. It takes the trapezoid rule's longest windows at half the cost.
// Error:  at most 0.95 ulp; worst seen at v = 0.50025758395102493, x = 0.047193654586363251.
// Tables: tools/tables/small_argument.py.
#if defined(SCE_METHODS_SMALL_ARGUMENT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_SMALL_ARGUMENT_INL
#undef SCE_METHODS_SMALL_ARGUMENT_INL
#else
#define SCE_METHODS_SMALL_ARGUMENT_INL
#endif

#include "methods/log_gamma-inl.hpp"
#include "methods/parts-inl.hpp"
#include "tables/small_argument.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// F(a) - 1, y dF/dy and dF/da.
template <class N>
struct power_series {
  N excess;
  N by_log_y;
  N by_order;
};

// The terms are put over one denominator, so that there is one division.
template <int Terms, class N>
HWY_INLINE power_series<N> sum_power_series(const N& a, const N& y) {
  constexpr double last = Terms;
  N product = fused(a, last, last * last);
  N product_by_order = last;
  power_series<N> sum = {y + product, multiply_add(product, last - 1, y * last), last};
  HWY_UNROLL(8)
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

// F(-v) and F(v). One call has them side by side in a register.
template <int Terms, class N>
HWY_INLINE std::array<power_series<N>, 2> both_power_series(const N& v, const N& y) {
#if SCE_HAS_LANES
  if constexpr (!is_lanes<N>) {
    alignas(16) static constexpr std::array<double, 2> signs = {-1, 1};
    const auto f = sum_power_series<Terms>(load<doubles<2>>(signs.data()) * v, doubles<2>(y));
    const std::array sums = {halves_of(f.excess), halves_of(f.by_log_y), halves_of(f.by_order)};
    return {{{sums[0][0], sums[1][0], sums[2][0]}, {sums[0][1], sums[1][1], sums[2][1]}}};
  }
#endif
  return {sum_power_series<Terms>(-v, y), sum_power_series<Terms>(v, y)};
}

// Past order 8, R is below the last bit, and this floor on |v - round(v)| only keeps it finite.
inline constexpr double least_distance_to_integer = 1.0 / tables::small_argument_buckets;

template <class Request, class N>
HWY_INLINE real_parts<N> small_argument(const N& v, const N& x) {
  constexpr bool fine = Request::fine;
  const log_gamma<N> gamma(v);
  const word_of<N> log_half_x = log_word(half_of(x));
  // The order multiplies the coarse logarithm's error, hence its third term.
  const logarithm<N> twice_leading =
      fine ? gamma.over_power(v, log_half_x)
           : logarithm<N>::of(fused_remainder(v, log_double<3>(half_of(x)), gamma.rough()));

  // sin(pi v) = +-sin(pi distance), with the sign of the parity of floor(v).
  const N mu = v - on_grid(v, 1);
  const N distance = max(abs(mu), least_distance_to_integer);
  const N square = distance * distance;
  N sinc =
      polynomial<(fine ? 10 : 5)>(fine ? tables::sinc_pi_fine : tables::sinc_pi_coarse, square);
  if constexpr (fine && !is_lanes<N>)
    sinc = table_row<N>(tables::sinc_pi_fine, 0).template polynomial<0, 10>(square);
  const exp_reduction<N> at(twice_leading, false);  // which the finish shares
  // The floor keeps R normal, and is 2^-78 of the least y.
  const N scale = power_of_two(min(at.exponent, exponent_like<N>(240)) * -2);
  const N rough_r = flipped_by(scale, (whole_part(v) + 1) << 63) /
                    ((v * distance * sinc) * (at.entry.head * at.entry.head));
  const N r = multiply_add(rough_r, at.template excess<fine, -2>(), rough_r);

  const auto series = both_power_series<(fine ? 8 : 5)>(v, x * x * 0.25);
  const power_series<N>& first = series[0];
  const power_series<N>& second = series[1];
  const N other = multiply_add(r, second.excess, r);
  const N correction = first.excess + other;

  real_parts<N> k;
  constexpr double leading = Request::matern ? 1 : 0.5;
  k.value = {{leading, multiply_add(other, leading, first.excess * leading)}, head::inexact};
  k.weighted = Request::matern;
  if constexpr (!Request::matern) k.set_scale(twice_leading, size::moderate);
  if constexpr (Request::derivative && Request::matern) {
    // The terms of -x M' / 2. Only the first is known to its last bits, and only while its ninth
    // term is negligible: below x = 0.4, and far from the pole at v = 9.
    const N regular = -first.by_log_y;
    const N singular = multiply_add(other, v, r * second.by_log_y);
    const auto known = abs(singular) * 4.0 < regular && x < 0.4 && v < 7.5;
    k.derivative =
        word_of<N>(select(known, (regular - singular) / (x * 0.5), unknown_descent), -0.0);
  } else if constexpr (Request::derivative) {
    // -x K' / T = v + change.
    const N change = multiply_add(first.excess - other, v,
                                  multiply_add(r, second.by_log_y, first.by_log_y) * -2.0);
    k.derivative = quotient(word_of<N>(v, change), x, 1.0 / x).scaled(leading);
  }
  if constexpr (Request::order_slope) {
    const N log_slope = rounded(gamma.digamma()) - rounded(log_half_x);
    // pi cot(pi v), as the logarithmic derivative of the fitted sine.
    N sinc_slope = 0.0;
    HWY_UNROLL(10)
    for (int j = 9; j > 0; --j)
      sinc_slope = multiply_add(sinc_slope, square, 2 * j * tables::sinc_pi_fine[j]);
    const N cotangent =
        flipped_by(multiply_add(sinc_slope, square, sinc) / (distance * sinc), bits_of(mu));
    const N change = multiply_add(r, second.by_order, -first.by_order) -
                     other * (2.0 * log_slope + 1.0 / v + cotangent);
    k.order_slope.hi = (Request::matern ? N(-0.0) : log_slope) + change / (1.0 + correction);
  }
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
