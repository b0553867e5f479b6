// Temme's series (see sce/generic/temme.hpp) for complex z, in doubles.
// Region: |mu| <= 1/2, |z| <= 1/2, Im z >= 0. Within that radius the terms barely cancel.
// Tables: tools/tables/gamma.py.
#if defined(SCE_COMPLEX_TEMME_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_COMPLEX_TEMME_INL
#undef SCE_COMPLEX_TEMME_INL
#else
#define SCE_COMPLEX_TEMME_INL
#endif

#include <sce/generic/temme.hpp>

#include "arithmetic/kernel_math-inl.hpp"
#include "tables/gamma.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

using complex_parts = k_parts<complex, word>;

HWY_INLINE bool complex_temme_applies(const complex& z) { return norm(z) <= 0.25; }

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

// The first dropped term is then under 2^-58.
HWY_INLINE int temme_terms_for(double norm_z) {
  return norm_z > 0x1p-7 ? 8 : norm_z > 0x1p-13 ? 5 : norm_z > 0x1p-120 ? 3 : 0;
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
  extended<double> quarter_norm = decomposed_normal(size.hi);
  quarter_norm.exponent += 2 * shift - 2;
  const temme_terms<complex> first = first_temme_terms(
      mu, log_word(quarter_norm, size.lo / size.hi).scaled(-0.5), atan2_word(m.im, m.re));

  temme_terms<complex> term = first;
  complex value;
  complex next;
  const complex quarter_square = z * z * 0.25;
  for (int k = 1, last = temme_terms_for(norm(z)); k <= last; ++k) {
    const double index = k;
    term = temme_step(term, index, mu, quarter_square);
    value = value + term.f;
    next = next + (term.twice_p - term.f * (2 * index));
  }
  return {first.f + value, first.twice_p + next, 0, widened<word>(z)};
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
