// The Matern correlation 2 (x / 2)^v K_v(x) / Gamma(v), for v > 0.
#if defined(SCE_REAL_MATERN_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_MATERN_INL
#undef SCE_REAL_MATERN_INL
#else
#define SCE_REAL_MATERN_INL
#endif

#include "real/regions-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

struct finish_matern : finish_to_double {
  HWY_INLINE double operator()(real_parts k, double v, double x) const {
    const log_gamma_power divisor(v, log_two_over(x), log_gamma_piece(v, 1));  // with Gamma(1 + v)
    const word factor = word::exact_sum(-divisor.head, -divisor.rest);
    const extended<double> power =
        kernel_math::exp(k.has_log_scale ? k.log_scale + factor : factor);
    // The order is lifted, so that a subnormal one keeps its bits in the product.
    const double product = (v * 0x1p65) * power.significand * rounded(k.value);
    return std::min(scaled_by(product, power.exponent + k.exponent - 64), 1.0);
  }
};

// For v >= 48. Debye's series at q = 1 is Stirling's, so the large factors cancel on paper.
inline HWY_NOINLINE HWY_FLATTEN double large_order_matern(double v, double x) {
  using plain = request<true, false, false, false>;
  const double ratio = x / v;
  if (ratio > 0x1p100) return 0;
  const word stretch = sqrt(word::exact_product(ratio, ratio) + 1.0);  // r / v
  const double w = v < 0x1p80 ? 1 / v : 0;
  const double excess = sum_debye<plain>(1 / (stretch.hi * stretch.hi), w / stretch.hi).excess;
  const double stirling_excess = sum_debye<plain>(1, w).excess;
  real_parts k;
  k.has_log_scale = true;
  k.log_scale = matern_exponent<kernel_math>(v, x);
  const word amplitude = word::ordered_sum(1, (excess - stirling_excess) / (1 + stirling_excess));
  return std::min(rounded_once(with_common_factor(amplitude / sqrt(stretch), k)), 1.0);
}

HWY_INLINE double matern(double v, double x) {
  if (HWY_UNLIKELY(!(v > 0 && v < 48))) {
    return v > 0 && in_plane(v, x) ? large_order_matern(v, x) : NAN;
  }
  return with_parts<request<true, false, false, false>>(v, x, finish_matern());
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
