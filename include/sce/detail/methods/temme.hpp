// The terms of Temme's series (J. Comput. Phys. 19, 1975, section 2). It is DLMF 10.27.4 with the
// terms that cancel at mu = 0 taken together. For |mu| <= 1/2,
//   K_mu(z) = sum_k f_k,   z K_{mu+1}(z) = sum_k (2 p_k - 2 k f_k),
// where each of f_k, p_k and q_k includes Temme's factor c_k = (z^2 / 4)^k / k!. The generic method
// and the kernels share these terms, and each sums them at its own precision.
//
// K_mu is built from even functions of mu alone, with no special case at mu = 0, so a number that
// carries derivatives gets them to full relative accuracy there.
#pragma once

#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

// Gamma(1 + mu) = even + mu odd, where both are functions of mu^2.
template <class T>
struct gamma_halves {
  T even;
  T odd;
};

// The first terms: f_0, p_0 + q_0 and 2 p_0 in Temme's notation.
template <class Z>
struct temme_terms {
  Z f;
  Z p_plus_q;
  Z twice_p;
};

// With s = mu ln(2 / z), from e^s, cosh s and sinh(s) / mu.
template <class Z, class T>
SCE_DETAIL_ON_DEVICE temme_terms<Z> temme_start(const T& mu, const gamma_halves<T>& gamma,
                                                const Z& power, const Z& even_power,
                                                const Z& odd_power) {
  return {odd_power * gamma.even + even_power * gamma.odd,
          even_power * gamma.even + odd_power * T(mu * mu * gamma.odd),
          power * T(gamma.even + mu * gamma.odd)};
}

// From term k - 1 to term k, the factor (z^2 / 4) / k included.
template <class Z, class T>
SCE_DETAIL_ON_DEVICE temme_terms<Z> temme_step(const temme_terms<Z>& t, const T& k, const T& mu,
                                               const Z& quarter_square) {
  const T mu_squared = mu * mu;
  const Z factor = quarter_square * T(T(1) / (k * (k * k - mu_squared)));
  return {(t.f * k + t.p_plus_q) * factor, (t.p_plus_q * k + t.f * mu_squared) * factor,
          t.twice_p * T(k + mu) * factor};
}

}  // namespace SCE_DETAIL
