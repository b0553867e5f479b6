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

HWY_INLINE complex_parts complex_temme(double order, const complex& z) {
  // K is even in the order, so this floor changes nothing, and sinh(s) / mu needs no special case.
  const double mu = std::copysign(std::max(std::abs(order), 0x1p-80), order);
  const int shift = kernel_math::exponent(magnitude(z));
  const complex m = kernel_math::scale(z, -shift);
  const word size = word::exact_product(m.re, m.re) + word::exact_product(m.im, m.im);
  extended<double> quarter_norm = decomposed(size.hi);
  quarter_norm.exponent += 2 * shift - 2;

  // s = mu ln(2 / z). Its real part reaches 370, so it is kept in two words.
  const word s = renormalized(log_word(quarter_norm, size.lo / size.hi)) * (-0.5 * mu);
  const complex turn = cis_word(atan2_word(m.im, m.re) * -mu);
  const extended<word> up = exp_word(s);
  const extended<word> down = exp_word(-s);
  const word rising = up.significand.scaled(power_of_two(up.exponent));
  const word falling = down.significand.scaled(power_of_two(down.exponent));
  const double real_sinh = 0.5 * ((rising.hi - falling.hi) + (rising.lo - falling.lo));
  const double real_cosh = 0.5 * (rising + falling).hi;
  const complex sinh(real_sinh * turn.re, real_cosh * turn.im);
  const complex cosh(real_cosh * turn.re, real_sinh * turn.im);

  const gamma_halves<double> gamma = rounded_gamma_halves(mu);
  const temme_terms<complex> first = {sinh * (gamma.even / mu) + cosh * gamma.odd,
                                      cosh * gamma.even + sinh * (mu * gamma.odd),
                                      turn * (rounded(rising) * multiply_add(mu, gamma.odd, gamma.even))};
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
