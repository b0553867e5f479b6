// K's sequences and grids: a thousand consecutive orders, of which a few are compared; and a term
// at any of the points of K's other checks.
#pragma once

#include "checks/complex.hpp"
#include "checks/ways.hpp"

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

// K and its scaled form, in a sequence and in a grid. error(term, sample, true value) measures one.
template <class Z, class Truth, class Error>
checks<Truth> k_term_checks(const char* unit, double bound, Error error) {
  checks<Truth> all;
  const auto add = [&](auto function, auto way) {
    using Function = decltype(function);
    using Way = decltype(way);
    all.push_back({name_of<Function, Way>(), unit, bound, [=](const samples<Truth>& given) {
                     return worst_of<Function, Z, Way>(
                         given, [](const point& /*p*/) { return true; },
                         [=](const Z& k, const sample<Truth>& s) {
                           const bool is_plain = std::is_same_v<Function, functions::cyl_bessel_k>;
                           return error(k, s, is_plain ? s.truth.value : s.truth.scaled);
                         });
                   }});
  };
  add(functions::cyl_bessel_k(), by_sequences());
  add(functions::cyl_bessel_k(), by_grids());
  add(functions::cyl_bessel_k_scaled(), by_sequences());
  add(functions::cyl_bessel_k_scaled(), by_grids());
  return all;
}

template <class T>
checks<real_truth> real_term_checks() {
  return k_term_checks<T, real_truth>(
      "ulp", rounds_in<T> ? 256 : 2,
      [](T k, const auto& /*s*/, long double truth) { return ulps(k, truth); });
}

inline checks<complex_truth> complex_term_checks() {
  using Z = std::complex<double>;
  return k_term_checks<Z, complex_truth>(
      "eps", bound_for<double>(16),
      [](const Z& k, const sample<complex_truth>& s, const auto& truth) {
        return std::max(epsilons(k, truth, std::abs(truth) * envelope(s.at.v, s.at.z, s.truth)),
                        error_on_cut(k, s.at, truth));
      });
}

}  // namespace reference
