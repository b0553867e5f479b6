// A thousand consecutive orders, of which a few are compared.
#pragma once

#include <sce/bessel_k.hpp>

#include "checks/check.hpp"

namespace reference {

template <class Term>
std::vector<Term> sequence_at(double v, const Term& z) {
  std::vector<Term> terms(sequence_truth::offsets.back() + 1);
  sce::cyl_bessel_k_sequence(v, z, terms, quiet());
  return terms;
}

inline checks<sequence_truth> real_sequence_checks() {
  const auto error = [](const point& p, const sequence_truth& truth) {
    const std::vector<double> terms = sequence_at(p.v, p.z.real());
    double worst = 0;
    for (std::size_t i = 0; i < truth.terms.size(); ++i) {
      worst = std::max(worst, ulps(terms[sequence_truth::offsets[i]], truth.terms[i].real()));
    }
    return worst;
  };
  return {{"sequence", "ulp", rounds_in<double> ? 256 : 2, pointwise(error)}};
}

// For Re z < 0 a term may be near a zero of K, and is measured against the envelope that its
// neighbours give: K' = -(K_{v-1} + K_{v+1}) / 2.
inline checks<sequence_truth> complex_sequence_checks() {
  const auto error = [](const point& p, const sequence_truth& truth) {
    const std::vector<std::complex<double>> terms = sequence_at(p.v, p.z);
    double worst = 0;
    for (std::size_t i = 0; i < truth.terms.size(); ++i) {
      const std::size_t n = sequence_truth::offsets[i];
      const double v = p.v + static_cast<double>(n);
      complex_truth k{};
      k.value = truth.terms[i];
      k.prime = sce::cyl_bessel_k_prime(v, p.z, quiet());
      worst = std::max(worst, epsilons(terms[n], k.value, std::abs(k.value) * envelope(v, p.z, k)));
    }
    return worst;
  };
  return {{"sequence", "eps", bound_for<double>(16), pointwise(error)}};
}

}  // namespace reference
