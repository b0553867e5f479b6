// K_{n+1/2}(x) = sqrt(pi / (2 x)) e^-x sum_k (n + k)! / (k! (n - k)!) (2 x)^-k (DLMF 10.49.12).
// Region: n <= 5, 2^-100 <= x < 512. Every n takes the same steps, so mixed orders do not branch.
#if defined(SCE_REAL_HALF_INTEGER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_HALF_INTEGER_INL
#undef SCE_REAL_HALF_INTEGER_INL
#else
#define SCE_REAL_HALF_INTEGER_INL
#endif

#include "arithmetic/exp_log-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline constexpr std::size_t half_integer_terms = 6;

// [n][k] is the coefficient of x^-k: an integer, so exact.
inline constexpr auto half_integer_coefficients = [] {
  std::array<std::array<double, half_integer_terms>, half_integer_terms> c{};
  for (std::size_t n = 0; n < half_integer_terms; ++n) {
    c[n][0] = 1;
    for (std::size_t k = 1; k <= n; ++k) {
      c[n][k] =
          c[n][k - 1] * static_cast<double>((n + k) * (n - k + 1)) / static_cast<double>(2 * k);
    }
  }
  return c;
}();

HWY_INLINE bool half_integer_applies(std::uint64_t twice_order, double x) {
  return twice_order % 2 == 1 && twice_order < 2 * half_integer_terms &&
         piece_index(x, 0, -100) < 109;
}

template <bool Fine>
HWY_INLINE double half_integer(std::uint64_t n, double x) {
  const auto& c = half_integer_coefficients[n];
  const double w = 1 / x;
  const double amplitude = std::sqrt(tables::half_pi[0] * w);
  const double shifted = multiply_add(x, -tables::log2_e[0], round_to_steps);
  const double r = fused(x, -tables::log2_e[0], round_to_steps - shifted);
  if constexpr (!Fine) {
    return amplitude * polynomial<half_integer_terms>(c.data(), w) *
           exp2_factored<3>(shifted, r).value();
  }

  // Horner's rule with its rounding errors, and those of w, gathered in the low word.
  const double w_tail = fused(-w, x, 1.0) * w;
  word sum(c.back());
  HWY_UNROLL(8)
  for (std::size_t k = half_integer_terms - 1; k > 0; --k) {
    const word product = word::exact_product(sum.hi, w);
    const word next =
        word::ordered_sum(std::max(product.hi, c[k - 1]), std::min(product.hi, c[k - 1]));
    sum = {next.hi, multiply_add(sum.lo, w, multiply_add(sum.hi, w_tail, product.lo + next.lo))};
  }

  // One Newton step on amplitude^2 x = pi / 2, as a relative change, joins the exponent.
  const word square = word::exact_product(amplitude, amplitude);
  const double defect =
      fused(-square.hi, x, tables::half_pi[0]) + multiply_add(-square.lo, x, tables::half_pi[1]);
  const double small =
      multiply_add(defect, tables::log2_e[0] / (2 * tables::half_pi[0]), -x * tables::log2_e[1]);
  const exp2_factors decay = exp2_factored(shifted, r + small);
  const word scale = word::exact_product(amplitude, decay.head);
  const double scale_tail = multiply_add(scale.hi, decay.tail, scale.lo);
  return fused(sum.hi, scale.hi,
               multiply_add(sum.hi, scale_tail, sum.lo * (scale.hi + scale_tail)));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
