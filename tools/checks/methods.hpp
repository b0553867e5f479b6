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

// Of the record's function with this index: the function, its derivative and its scaled form.
template <class Truth>
std::array<measured_against, 3> forms_of(std::size_t index, const point& p, const Truth& truth) {
  const auto with = [](std::complex<long double> value, long double envelope) {
    return measured_against{value, std::abs(value) * envelope};
  };
  if constexpr (std::is_same_v<Truth, real_truth>) {
    return {with(truth.value, 1), with(truth.prime, 1), with(truth.scaled, 1)};
  } else if constexpr (std::is_same_v<Truth, complex_truth>) {
    return {with(truth.value, envelope(p.v, p.z, truth))};
  } else {
    const solution_truth& t = truth.solutions.at(index);
    return {with(t.value, t.envelope), with(t.prime, t.prime_envelope), with(t.scaled, t.envelope)};
  }
}

// With the name and the bound that a method's file gives it.
template <class Truth, class Error>
check<Truth> method_check(const std::string& name, const std::string& file, const Error& error) {
  const std::optional<stated_error> stated = error_stated_in(file);
  if (!stated) throw std::runtime_error(file + " states no error");
  return {
      "method " + file + " for " + name, stated->unit, stated->bound,
      pointwise([=](const point& p, const Truth& truth) { return error(p, truth, stated->unit); })};
}

// Of all three forms, where they are normal numbers: a subnormal one is rounded twice. At a
// negative order I' has a zero, beside which an ulp is that of its envelope.
template <class Truth>
checks<Truth> real_method_checks(bool has_lanes = true) {
  checks<Truth> all;
  for (std::size_t of = 0; of < mapped_functions<Truth>().size(); ++of) {
    const mapped_function& function = mapped_functions<Truth>()[of];
    for (const real_method& method : function.real_methods) {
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
      all.push_back(method_check<Truth>(function.name, method.file, error));
    }
  }
  return all;
}

template <class... Functions>
inline constexpr std::array complex_calls = {
    under_policy<quiet>::call<Functions, double, std::complex<double>>...};

template <class Truth>
std::complex<double> complex_value_of(std::size_t index, const point& p) {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  if constexpr (std::is_same_v<Truth, jy_truth>) {
    return complex_calls<cyl_bessel_j, cyl_neumann, cyl_hankel_1, cyl_hankel_2>.at(index)(p.v, p.z);
  } else {
    using Function = std::conditional_t<std::is_same_v<Truth, i_truth>, cyl_bessel_i, cyl_bessel_k>;
    return complex_calls<Function>.at(index)(p.v, p.z);
  }
}

// Of the function's value. A complex call runs one method and no other.
template <class Truth>
checks<Truth> complex_method_checks() {
  checks<Truth> all;
  for (std::size_t of = 0; of < mapped_functions<Truth>().size(); ++of) {
    const mapped_function& function = mapped_functions<Truth>()[of];
    for (const std::string& file : function.complex_methods) {
      const auto error = [=](const point& p, const Truth& truth, const std::string& /*unit*/) {
        if (p.z.imag() == 0 || function.complex_method_at(p) != file) return 0.0;
        const auto [value, scale] = forms_of(of, p, truth)[0];
        return epsilons(complex_value_of<Truth>(of, p), value, scale);
      };
      all.push_back(method_check<Truth>(function.name, file, error));
    }
  }
  return all;
}

}  // namespace reference
