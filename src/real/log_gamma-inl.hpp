// ln(Gamma(v) (2 / x)^v), the logarithm of twice the leading term of K at small x, in two words.
// Tables: tools/tables/gamma.py.
#if defined(SCE_REAL_LOG_GAMMA_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_LOG_GAMMA_INL
#undef SCE_REAL_LOG_GAMMA_INL
#else
#define SCE_REAL_LOG_GAMMA_INL
#endif

#include "arithmetic/exp_log-inl.hpp"
#include "tables/gamma.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

HWY_INLINE const double* log_gamma_row(double v) {
  return tables::log_gamma_pieces[piece_index(v, 3, -3)];
}

// The piece of ln Gamma at v + shift, for 1/8 <= v + shift < 52. The sum is never rounded.
struct log_gamma_piece {
  const double* row;
  double t;

  HWY_INLINE explicit log_gamma_piece(double v) : row(log_gamma_row(v)), t(v - row[0]) {}
  HWY_INLINE log_gamma_piece(double v, double shift)
      : row(log_gamma_row(v + shift)), t(v - (row[0] - shift)) {}

  // To 2^-30, for a coarse result.
  [[nodiscard]] HWY_INLINE double rough() const {
    return multiply_add(multiply_add(polynomial<5>(row + 6, t), t, row[4]), t, row[2] + row[3]);
  }

  [[nodiscard]] HWY_INLINE double digamma() const {
    std::array<double, 10> c{};
    HWY_UNROLL(10)
    for (std::size_t k = 0; k < 10; ++k) c[k] = row[6 + k] * static_cast<double>(k + 2);
    return multiply_add(polynomial<10>(c.data(), t), t, row[4]);
  }
};

HWY_INLINE word log_two_over(double x) {
  const extended<double> split = decomposed(x);
  return -log_word({split.significand, split.exponent - 1}, -0.0);
}

// ln Gamma + v log_ratio = head + rest, with an absolute error under 2^-55 for v < 32.
struct log_gamma_power {
  double head;
  double rest;
  double estimate;  // within 2^-10, and known long before the rest

  HWY_INLINE log_gamma_power(double v, const word& log_ratio, const log_gamma_piece& gamma) {
    const double* row = gamma.row;
    const double t = gamma.t;
    // The three large terms are rounded to 2^-24, so their sum and their remainders are exact.
    constexpr double rounder = round_to_integer * 0x1p-24;
    const double linear = multiply_add(row[4], t, rounder) - rounder;
    const double power = multiply_add(v, log_ratio.hi, rounder) - rounder;
    const double curved = multiply_add(multiply_add(row_polynomial<6, 16>(row, t), t, row[5]), t,
                                       fused(row[4], t, -linear) + row[3]);
    head = (row[2] + linear) + power;
    rest = multiply_add(v, log_ratio.lo, fused(v, log_ratio.hi, -power)) + curved;
    estimate = multiply_add(v, log_ratio.hi,
                            (row[2] + linear) + multiply_add(row[7], t, row[6]) * (t * t));
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
