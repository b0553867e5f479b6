// Each method of the kernels alone, held to the error that its own opening comment states.
#pragma once

#include <sce/bessel_k.hpp>

#include "checks/check.hpp"
#include "reference/methods.hpp"
#include "reference/stated_errors.hpp"

namespace reference {

// Of K, K' and e^x K, where they are normal numbers: a subnormal one is rounded twice.
inline checks<real_truth> real_method_checks() {
  checks<real_truth> all;
  for (const real_method& method : real_methods()) {
    const auto error = [method](const point& p, const real_truth& truth) {
      double worst = 0;
      for (const bool in_lanes : {false, true}) {
        const auto k = method.values(std::abs(p.v), p.z.real(), in_lanes);
        const std::array truths = {truth.value, truth.prime, truth.scaled};
        for (std::size_t i = 0; i < k.size(); ++i) {
          if (k[i] && std::abs(truths[i]) >= std::numeric_limits<double>::min())
            worst = std::max(worst, ulps(*k[i], truths[i]));
        }
      }
      return worst;
    };
    all.push_back({std::string("method ") + method.file, "ulp", stated_error(method.file).bound,
                   pointwise(error)});
  }
  return all;
}

// Of K. A complex call runs one method and no other.
inline checks<complex_truth> complex_method_checks() {
  checks<complex_truth> all;
  for (const std::string method : complex_method_files) {
    const auto error = [method](const point& p, const complex_truth& truth) {
      if (p.z.imag() == 0 || complex_method_at(p) != method) return 0.0;
      return epsilons(sce_cyl_bessel_k(p.v, p.z, quiet()), truth.value,
                      std::abs(truth.value) * envelope(p.v, p.z, truth));
    };
    all.push_back({"method " + method, "eps", stated_error(method).bound, pointwise(error)});
  }
  return all;
}

}  // namespace reference
