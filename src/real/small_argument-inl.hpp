// K by its two power series (DLMF 10.27.4 and 10.25.2), as corrections to the leading term:
//   K = T (F(-v) + R F(v)),   T = Gamma(v) (2 / x)^v / 2,   R = -pi / (4 v sin(pi v) T^2),
//   F(a) = sum_k y^k / (k! (1 + a)_k),   y = x^2 / 4.
// Region: small_argument_applies(v, x), where the corrections are under a tenth, so only T needs
//         two words. It takes the trapezoid rule's longest windows at half the cost.
// Tables: tools/tables/small_argument.py.
#if defined(SCE_REAL_SMALL_ARGUMENT_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_SMALL_ARGUMENT_INL
#undef SCE_REAL_SMALL_ARGUMENT_INL
#else
#define SCE_REAL_SMALL_ARGUMENT_INL
#endif

#include "arithmetic/vector_exp2-inl.hpp"
#include "real/log_gamma-inl.hpp"
#include "real/parts-inl.hpp"
#include "tables/small_argument.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// For v >= 0. The lower limit keeps the powers of y from becoming subnormal.
HWY_INLINE bool small_argument_applies(double v, double x) {
  return v < 32 && x > 0x1p-200 &&
         x < tables::small_argument_limits[static_cast<std::int64_t>(
                 v * tables::small_argument_buckets)];
}

// F(a) - 1, y dF/dy and dF/da.
template <class V>
struct power_series {
  V excess;
  V by_log_y;
  V by_order;
};

// The terms are put over one denominator, so that there is one division.
template <int Terms, class D, class V>
HWY_INLINE power_series<V> sum_power_series(D d, V a, V y) {
  V product = fused(d, a, hn::Set(d, Terms), hn::Set(d, Terms * Terms));
  V product_by_order = hn::Set(d, Terms);
  power_series<V> sum = {y + product,
                         hn::MulAdd(product, hn::Set(d, Terms - 1), y * product_by_order),
                         product_by_order};
  HWY_UNROLL(8)
  for (int k = Terms - 1; k > 0; --k) {
    const V factor = fused(d, a, hn::Set(d, k), hn::Set(d, k * k));
    product_by_order = hn::MulAdd(product_by_order, factor, product * hn::Set(d, k));
    product = product * factor;
    if (k == 1) break;
    sum = {hn::MulAdd(sum.excess, y, product),
           hn::MulAdd(sum.by_log_y, y, product * hn::Set(d, k - 1)),
           hn::MulAdd(sum.by_order, y, product_by_order)};
  }
  const V scale = y / product;
  return {sum.excess * scale, sum.by_log_y * scale,
          (sum.by_order - sum.excess * product_by_order / product) * scale};
}

// F(-v) and F(v), side by side in one register.
template <int Terms>
HWY_INLINE std::array<power_series<double>, 2> both_power_series(double v, double y) {
  const hn::CappedTag<double, 2> d;
  alignas(16) static constexpr std::array<double, 2> signs = {-1, 1};
  alignas(16) std::array<std::array<double, 2>, 3> sums;
  HWY_UNROLL(2)
  for (std::size_t i = 0; i < 2; i += hn::MaxLanes(d)) {
    const auto f =
        sum_power_series<Terms>(d, hn::Set(d, v) * hn::Load(d, &signs[i]), hn::Set(d, y));
    hn::Store(f.excess, d, &sums[0][i]);
    hn::Store(f.by_log_y, d, &sums[1][i]);
    hn::Store(f.by_order, d, &sums[2][i]);
  }
  return {{{sums[0][0], sums[1][0], sums[2][0]}, {sums[0][1], sums[1][1], sums[2][1]}}};
}

// Past order 8, R is below the last bit, and this floor on |v - round(v)| only keeps it finite.
inline constexpr double least_distance_to_integer = 1.0 / tables::small_argument_buckets;

template <class Request>
HWY_INLINE real_parts small_argument(double v, double x) {
  const log_gamma_piece gamma(v);
  word log_ratio;
  exp_reduction at{};  // of twice T
  if constexpr (Request::fine) {
    log_ratio = log_two_over(x);
    const log_gamma_power exponent(v, log_ratio, gamma);
    at = exp_reduction::of(exponent.head, exponent.rest, exponent.estimate);
  } else {
    // The order multiplies the logarithm's error, hence its third term.
    const double exponent = multiply_add(-v, log_double<3>(x, -1), gamma.rough());
    at = exp_reduction::of(exponent, -0.0, exponent);
  }
  constexpr std::size_t exp_terms = Request::fine ? 4 : 1;
  const word leading(at.head, at.head * at.excess<1, exp_terms>());
  const double size = rounded(leading);

  // sin(pi v) = +-sin(pi distance), with the sign of the parity of floor(v).
  const double nearest = (v + round_to_integer) - round_to_integer;
  const double distance = std::max(std::abs(v - nearest), least_distance_to_integer);
  const double square = distance * distance;
  const double sinc = Request::fine ? row_polynomial<0, 10>(tables::sinc_pi_fine, square)
                                    : polynomial<5>(tables::sinc_pi_coarse, square);
  const std::uint64_t sign = static_cast<std::uint64_t>(static_cast<std::int64_t>(v) + 1) << 63U;
  const double scale = power_of_two(std::max<std::int64_t>(-2 * at.exponent, -400));
  const double rough_r =
      from_bits(bits_of(scale) | sign) / ((v * distance * sinc) * (at.head * at.head));
  const double r = multiply_add(rough_r, at.excess<-2, exp_terms>(), rough_r);

  const auto [first, second] = both_power_series<(Request::fine ? 8 : 5)>(v, x * x / 4);
  const double other = multiply_add(r, second.excess, r);
  const double correction = first.excess + other;
  real_parts k;
  k.value = {leading.hi, multiply_add(size, correction, leading.lo)};
  k.exponent = at.exponent - 1;
  k.has_log_scale = Request::scaled;
  k.log_scale = word(Request::scaled ? x : 0.0);

  if constexpr (Request::derivative) {
    const double change =
        (first.excess - other) - multiply_add(r, second.by_log_y, first.by_log_y) * (2 / v);
    const double inverse = 1 / x;
    const double rate = v * inverse;
    const word head = word::exact_product(leading.hi, rate);
    const double tail = multiply_add(size, change, leading.lo) * rate;
    k.derivative = {head.hi, multiply_add(size * inverse, fused(-rate, x, v), head.lo) + tail};
  }
  if constexpr (Request::order_slope) {
    const double log_slope = rounded(log_ratio) + gamma.digamma();
    // pi cot(pi v), as the logarithmic derivative of the fitted sine.
    double sinc_slope = 0;
    HWY_UNROLL(10)
    for (int j = 9; j > 0; --j) {
      sinc_slope = multiply_add(sinc_slope, square, 2 * j * tables::sinc_pi_fine[j]);
    }
    const double cotangent = std::copysign(1.0, v - nearest) *
                             multiply_add(sinc_slope, square, sinc) / (distance * sinc);
    const double change = multiply_add(r, second.by_order, -first.by_order) -
                          other * (2 * log_slope + 1 / v + cotangent);
    k.order_slope = log_slope + change / (1 + correction);
  }
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
