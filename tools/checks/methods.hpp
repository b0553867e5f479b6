// Each method of the kernels alone, held to the error that its own opening comment states.
#pragma once

#include "checks/cylinder.hpp"
#include "reference/methods.hpp"
#include "reference/stated_errors.hpp"

namespace reference {

// A true value, and the size that an error in eps is relative to.
struct measured_against {
  std::complex<long double> value;
  long double scale;
};

// Of a family's function, its derivative and its scaled form.
template <class Truth>
std::array<measured_against, 3> forms_of(family of, const point& p, const Truth& truth) {
  const auto with = [](std::complex<long double> value, long double envelope) {
    return measured_against{value, std::abs(value) * envelope};
  };
  if constexpr (std::is_same_v<Truth, real_truth>) {
    return {with(truth.value, 1), with(truth.prime, 1), with(truth.scaled, 1)};
  } else if constexpr (std::is_same_v<Truth, complex_truth>) {
    return {with(truth.value, envelope(p.v, p.z, truth))};
  } else {
    const std::size_t index = static_cast<std::size_t>(of) -
                              static_cast<std::size_t>(of == family::i ? family::i : family::j);
    const solution_truth& t = truth.solutions.at(index);
    return {with(t.value, t.envelope), with(t.prime, t.prime_envelope), with(t.scaled, t.envelope)};
  }
}

// With the name and the bound that a method's file gives it.
template <class Truth, class Error>
check<Truth> method_check(family of, const std::string& file, const Error& error) {
  const std::optional<stated_error> stated = error_stated_in(file);
  if (!stated) throw std::runtime_error(file + " states no error");
  constexpr std::array names = {"K", "I", "J", "Y", "H1", "H2"};
  return {"method " + file + " for " + names.at(static_cast<std::size_t>(of)), stated->unit,
          stated->bound, pointwise([=](const point& p, const Truth& truth) {
            return error(p, truth, stated->unit);
          })};
}

// Of all three forms, where they are normal numbers: a subnormal one is rounded twice. At a
// negative order I' has a zero, beside which an ulp is that of its envelope.
template <class Truth>
checks<Truth> real_method_checks(bool has_lanes = true) {
  checks<Truth> all;
  for (const family of : families_of<Truth>()) {
    for (const real_method& method : real_methods(of)) {
      if (method.needs_lanes && !has_lanes) continue;
      const auto error = [=](const point& p, const Truth& truth, const std::string& unit) {
        const std::array<measured_against, 3> forms = forms_of(of, p, truth);
        double worst = 0;
        for (const bool in_lanes : {false, true}) {
          const auto found = method.values(p.v, p.z.real(), in_lanes);
          for (std::size_t i = 0; i < found.size(); ++i) {
            const auto& [value, scale] = forms[i];
            if (!found[i] || std::abs(value) < std::numeric_limits<double>::min()) continue;
            worst = std::max(worst, unit == "ulp"
                                        ? ulps(*found[i], value.real()) *
                                              static_cast<double>(p.v < 0 && scale > std::abs(value)
                                                                      ? std::abs(value) / scale
                                                                      : 1)
                                        : epsilons<double>(*found[i], value, scale));
          }
        }
        return worst;
      };
      all.push_back(method_check<Truth>(of, method.file, error));
    }
  }
  return all;
}

inline std::complex<double> complex_value_of(family of, const point& p) {
  constexpr std::array calls = {
      under_policy<quiet>::call<functions::cyl_bessel_k, double, std::complex<double>>,
      under_policy<quiet>::call<functions::cyl_bessel_i, double, std::complex<double>>,
      under_policy<quiet>::call<functions::cyl_bessel_j, double, std::complex<double>>,
      under_policy<quiet>::call<functions::cyl_neumann, double, std::complex<double>>,
      under_policy<quiet>::call<functions::cyl_hankel_1, double, std::complex<double>>,
      under_policy<quiet>::call<functions::cyl_hankel_2, double, std::complex<double>>};
  return calls.at(static_cast<std::size_t>(of))(p.v, p.z);
}

// Of the function's value. A complex call runs one method and no other.
template <class Truth>
checks<Truth> complex_method_checks() {
  checks<Truth> all;
  for (const family of : families_of<Truth>()) {
    for (const std::string& file : complex_methods(of)) {
      const auto error = [=](const point& p, const Truth& truth, const std::string& /*unit*/) {
        if (p.z.imag() == 0 || complex_method_at(of, p) != file) return 0.0;
        const auto [value, scale] = forms_of(of, p, truth)[0];
        return epsilons(complex_value_of(of, p), value, scale);
      };
      all.push_back(method_check<Truth>(of, file, error));
    }
  }
  return all;
}

// visit(dataset, checks) for the real and the complex maps of every family.
template <class Visit>
void for_each_map(const Visit& visit, bool has_lanes = true) {
  visit(datasets::real_double(), real_method_checks<real_truth>(has_lanes));
  visit(datasets::real_i(), real_method_checks<i_truth>(has_lanes));
  visit(datasets::real_jy(), real_method_checks<jy_truth>(has_lanes));
  visit(datasets::complex_double(), complex_method_checks<complex_truth>());
  visit(datasets::complex_i(), complex_method_checks<i_truth>());
  visit(datasets::complex_jy(), complex_method_checks<jy_truth>());
}

}  // namespace reference
