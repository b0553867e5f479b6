// Gamma(1 + mu) for |mu| <= 1/2 from the Taylor series of its reciprocal (DLMF 5.7.1), whose
// coefficients are computed at the first call. It is smooth in mu, as derivatives need.
// Error: about 2 eps in any type.
#pragma once

#include <boost/math/constants/constants.hpp>
#include <sce/detail/arithmetic/constant_cache.hpp>
#include <sce/detail/methods/temme.hpp>
#include <vector>

namespace SCE_DETAIL {

// Element s is zeta(s), and Euler's constant at s = 1. The alternating series is summed with the
// weights of Cohen, Rodriguez Villegas and Zagier, which gain 2.5 bits a term.
template <class T>
std::vector<T> zeta_values(std::size_t count) {
  const int n = 2 * binary_digits<T>() / 5 + 2;
  // The coefficients of Chebyshev's T_n(1 + 2 x); a term's weight is the sum of those after it.
  // It does not grow, since that code would be shared: see target_namespace.hpp.
  std::vector<T> chebyshev(static_cast<std::size_t>(n) + 1, T(1));
  for (int k = 0; k < n; ++k) {
    const auto i = static_cast<std::size_t>(k);
    chebyshev[i + 1] = chebyshev[i] * (n + k) * (n - k) * 2 / (2 * k + 1) / (k + 1);
  }
  std::vector<T> zeta(count, T(0));
  T weight = 0;
  for (int k = n; k > 0; --k) {
    weight += chebyshev[static_cast<std::size_t>(k)];
    T term = k % 2 == 1 ? weight : T(-weight);
    for (std::size_t s = 1; s < count; ++s) zeta[s] += term /= k;
  }
  for (std::size_t s = 2; s < count; ++s) {
    zeta[s] /= (weight + 1) * (1 - ldexp(T(2), -static_cast<int>(s)));
  }
  zeta[1] = boost::math::constants::euler<T>();
  return zeta;
}

// An even number of them, enough at |mu| = 1/2 with a few to spare for derivatives.
template <class T>
std::vector<T> reciprocal_gamma_coefficients() {
  const auto count = static_cast<std::size_t>(binary_digits<T>()) / 6 * 2 + 8;
  const std::vector<T> zeta = zeta_values<T>(count);
  std::vector<T> c(count, T(1));
  for (std::size_t n = 1; n < count; ++n) {
    T sum = 0;
    for (std::size_t k = n; k > 0; --k) sum = zeta[k] * c[n - k] - sum;
    c[n] = sum / static_cast<double>(n);
  }
  return c;
}

template <class T>
gamma_halves<T> gamma_halves_of(const T& mu) {
  using real = root_t<T>;
  const auto& c = cached<real>([] { return reciprocal_gamma_coefficients<real>(); });
  const T square = mu * mu;
  T even = T(0);
  T odd = T(0);
  for (std::size_t n = c.size(); n > 0; n -= 2) {
    even = even * square + c[n - 2];
    odd = odd * square + c[n - 1];
  }
  const T product = even * even - square * odd * odd;  // 1 / (Gamma(1 + mu) Gamma(1 - mu))
  return {even / product, -odd / product};
}

}  // namespace SCE_DETAIL
