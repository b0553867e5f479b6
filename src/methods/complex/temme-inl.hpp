// Temme's series (see sce/detail/generic/temme.hpp) for complex z, in doubles.
// Region: |mu| <= 1/2, Im z >= 0 and complex_temme_applies(z), where the terms barely cancel.
// Error:  at most 5.5 eps; worst seen at v = 0.48450302068848528,
//         z = 0.43197544099051438 + 0.24547842088799621 i.
// Tables: tools/tables/gamma.py.
#if defined(SCE_METHODS_COMPLEX_TEMME_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_TEMME_INL
#undef SCE_METHODS_COMPLEX_TEMME_INL
#else
#define SCE_METHODS_COMPLEX_TEMME_INL
#endif

#include <sce/detail/generic/temme.hpp>

#include "arithmetic/kernel_math-inl.hpp"
#include "tables/gamma.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

HWY_INLINE gamma_halves<double> rounded_gamma_halves(double mu) {
  const double square = mu * mu;
  std::array<double, 2> halves = {};
  for (std::size_t k = std::size(tables::gamma_halves[0]); k-- > 1;) {
    for (std::size_t half = 0; half < 2; ++half) {
      halves[half] = multiply_add(halves[half], square, tables::gamma_halves[half][k][0]);
    }
  }
  // The constant terms are kept out of the quotient, so that they are rounded once.
  const double weight = square / (1 - square);
  const double even = tables::gamma_halves[0][0][0];
  const double odd = tables::gamma_halves[1][0][0];
  return {multiply_add(halves[0] + even, weight, even), multiply_add(halves[1] + odd, weight, odd)};
}

// Every term is linear in the first ones, with real coefficients. With y = z^2 / 4 and s = p + q,
//   f_k = (a_k f_0 + b_k s_0) y^k,   p_k = (a_k + mu b_k) p_0 y^k,
// so the sums over k need not wait for the logarithm. A row holds a_k, b_k, k a_k and k b_k.
// After ten rows the next term is under 2^-58.
using temme_rows = std::array<std::array<double, 4>, 10>;

constexpr temme_rows temme_coefficients(double mu) {
  temme_rows rows{};
  double a = 1;
  double b = 0;
  HWY_UNROLL(10)
  for (std::size_t i = 0; i < rows.size(); ++i) {
    const auto k = static_cast<double>(i + 1);
    const double inverse = 1 / (k * (k * k - mu * mu));
    const double next_a = (k * a + mu * mu * b) * inverse;
    b = (k * b + a) * inverse;
    a = next_a;
    rows[i] = {a, b, k * a, k * b};
  }
  return rows;
}

// Each column times y^k, by the recurrence for a real polynomial at a complex point.
HWY_INLINE std::array<complex, 4> sum_columns(const temme_rows& rows, const complex& y) {
  std::array<complex, 4> sums;
  HWY_UNROLL(4)
  for (std::size_t column = 0; column < sums.size(); ++column) {
    double newer = rows.back()[column];
    double older = 0;
    HWY_UNROLL(10)
    for (std::size_t i = rows.size() - 1; i > 0; --i) {
      const double rest = multiply_add(-norm(y), older, rows[i - 1][column]);
      older = std::exchange(newer, multiply_add(2 * y.re, newer, rest));
    }
    sums[column] = {multiply_add(y.re, newer, -norm(y) * older), y.im * newer};
  }
  return sums;
}

HWY_INLINE std::array<complex, 4> temme_sums(double mu, const complex& z) {
  // Further in, only the first terms count, and the others would be subnormal.
  if (HWY_UNLIKELY(norm(z) < 0x1p-120)) return {};
  static constexpr temme_rows at_integers = temme_coefficients(0);
  const complex y = z * z * 0.25;
  return mu == 0 ? sum_columns(at_integers, y) : sum_columns(temme_coefficients(mu), y);
}

// The first terms, from ln |2 / z| and arg z.
HWY_INLINE temme_terms<complex> first_temme_terms(double mu, const word& log_ratio,
                                                  const word& angle) {
  // K is even in the order, so below this nothing changes, and sinh(s) / mu is ln(2 / z).
  if (std::abs(mu) < 0x1p-80) {
    const double euler = -tables::gamma_halves[1][0][0];
    return {{(log_ratio.hi - euler) + log_ratio.lo, -angle.hi}, complex(1.0), complex(1.0)};
  }
  // s = mu ln(2 / z). Its real part reaches 370, so it is kept in two words.
  const complex_hyperbolic s({renormalized(log_ratio) * mu, angle * -mu});
  const gamma_halves<double> gamma = rounded_gamma_halves(mu);
  return {s.sinh * (gamma.even / mu) + s.cosh * gamma.odd,
          s.cosh * gamma.even + s.sinh * (mu * gamma.odd),
          s.exp * multiply_add(mu, gamma.odd, gamma.even)};
}

HWY_INLINE complex_parts complex_temme(double mu, const complex& z) {
  const int shift = kernel_math::exponent(magnitude(z));
  const complex m = kernel_math::scale(z, -shift);
  const word size = exact_norm(m.re, m.im);
  binary_form<double> quarter_norm = decomposed_normal(size.hi);
  quarter_norm.exponent += 2 * shift - 2;
  const temme_terms<complex> first = first_temme_terms(
      mu, log_word(quarter_norm, size.lo / size.hi).scaled(-0.5), atan2_word(m.im, m.re));

  const auto [a, b, weighted_a, weighted_b] = temme_sums(mu, z);
  const complex value = first.f * a + first.p_plus_q * b;
  const complex next =
      first.twice_p * (a + b * mu) - (first.f * weighted_a + first.p_plus_q * weighted_b) * 2.0;
  return {first.f + value, first.twice_p + next, 0, widened<word>(z)};
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
