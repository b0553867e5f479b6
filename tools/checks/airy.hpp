// Airy's functions, real and complex, by one call and over arrays.
#pragma once

#include "checks/ways.hpp"
#include "reference/airy_datasets.hpp"

namespace reference {

// In ulp at x >= 0, and otherwise in eps of the envelope.
template <class Function, class Z>
double airy_error(const Z& computed, const sample<airy_truth>& s) {
  using T = typename sce::detail::components<Z>::real;
  const std::size_t k = Function::wanted().place();
  const std::complex<long double> truth =
      Function::is_scaled ? s.truth.scaled[k] : s.truth.values[k];
  if constexpr (!sce::detail::is_complex<Z>) {
    if (s.at.z.real() >= 0) return ulps(computed, truth.real());
  }
  return epsilons<T>(computed, truth, std::abs(truth) * s.truth.envelopes[k]);
}

enum class airy_part { positive, negative, plane };

inline bool is_in_part(airy_part part, const point& p) {
  const bool is_positive = p.z.imag() == 0 && p.z.real() >= 0;
  if (part == airy_part::positive) return is_positive;
  return !is_positive && std::abs(p.z) <= largest_airy_wave;
}

// Function is Member itself, or a bundle that has it.
template <class Z, class Way, class Function, class Member>
void add_airy_checks(checks<airy_truth>& all) {
  using T = typename sce::detail::components<Z>::real;
  const auto add = [&](airy_part part, const char* suffix, const char* unit, double bound) {
    const auto wanted = [part](const point& p) { return is_in_part(part, p); };
    const auto error = [](const auto& f, const sample<airy_truth>& s) {
      if constexpr (Function::outputs == 1) {
        return airy_error<Member>(f, s);
      } else {
        return airy_error<Member>(f[Member::wanted().place()], s);
      }
    };
    all.push_back({name_of<Member, Way>(suffix) + (Function::outputs > 1 ? ", of four" : ""), unit,
                   rounds_in<T> ? 1024 : bound, [=](const samples<airy_truth>& given) {
                     return worst_of<Function, Z, Way>(given, wanted, error);
                   }});
  };
  if constexpr (sce::detail::is_complex<Z>) {
    add(airy_part::plane, "", "eps", 12);
  } else {
    add(airy_part::positive, ", x >= 0", "ulp", 1);
    // There the bundle of scaled functions has the domain error of its Ai.
    if (Function::outputs == 1 ? Member::is_real_below_zero : !Member::is_scaled)
      add(airy_part::negative, ", x < 0", "eps", 2);
  }
}

template <class Z, class Way, bool Bundled, class Bundle, class... Members>
void add_airy_members(checks<airy_truth>& all, sce::detail::function_list<Members...> /*unused*/) {
  (add_airy_checks<Z, Way, std::conditional_t<Bundled, Bundle, Members>, Members>(all), ...);
}

template <class Z, class Way, bool Bundled = false>
checks<airy_truth> airy_checks() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  checks<airy_truth> all;
  add_airy_members<Z, Way, Bundled, airy>(all, airy::members());
  add_airy_members<Z, Way, Bundled, airy_scaled>(all, airy_scaled::members());
  return all;
}

// visit(dataset, checks...) for every set of points in float and double.
template <class Visit>
void for_each_airy_dataset(const Visit& visit) {
  using Z = std::complex<double>;
  using calls = by_calls<>;
  visit(datasets::real_airy(), airy_checks<double, calls>(), airy_checks<double, by_arrays>(),
        airy_checks<double, calls, true>(), airy_checks<double, by_arrays, true>());
  visit(datasets::real_airy_float(), airy_checks<float, calls>(), airy_checks<float, by_arrays>());
  visit(datasets::complex_airy(), airy_checks<Z, calls>(), airy_checks<Z, by_arrays>(),
        airy_checks<Z, calls, true>(), airy_checks<Z, by_arrays, true>());
  visit(datasets::complex_airy_float(), airy_checks<std::complex<float>, by_arrays>());
}

}  // namespace reference
