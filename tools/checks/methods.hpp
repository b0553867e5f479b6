// Each method of the kernels alone, held to the error that its own opening comment states.
#pragma once

#include <fstream>
#include <sce/bessel_k.hpp>

#include "checks/check.hpp"
#include "reference/methods.hpp"

namespace reference {

inline double stated_error(const std::string& method) {
  const std::string start = "// Error:  at most ";
  std::ifstream source(SCE_SOURCE_DIR "/src/methods/" + method + "-inl.hpp");
  for (std::string line; std::getline(source, line);) {
    if (line.rfind(start, 0) == 0) return std::stod(line.substr(start.size()));
  }
  throw std::runtime_error(method + " states no error");
}

// Of K and K', where they are normal numbers: a subnormal one is rounded twice.
inline checks<real_truth> real_method_checks() {
  checks<real_truth> all;
  for (const real_method& method : real_methods()) {
    const auto error = [method](const point& p, const real_truth& truth) {
      double worst = 0;
      for (const bool in_lanes : {false, true}) {
        const auto k = method.values(std::abs(p.v), p.z.real(), in_lanes);
        if (!k || truth.value < std::numeric_limits<double>::min()) continue;
        worst = std::max({worst, ulps((*k)[0], truth.value), ulps((*k)[1], truth.prime)});
      }
      return worst;
    };
    all.push_back(
        {std::string("method ") + method.file, "ulp", stated_error(method.file), pointwise(error)});
  }
  return all;
}

// Of K. A complex call runs one method and no other.
inline checks<complex_truth> complex_method_checks() {
  checks<complex_truth> all;
  for (const char* name : {"temme", "pole_sum", "reflection", "debye", "olver"}) {
    const std::string method = std::string("complex/") + name;
    const auto error = [method](const point& p, const complex_truth& truth) {
      if ((p.z.imag() == 0 && p.z.real() > 0) || complex_method_at(p) != method) return 0.0;
      return epsilons(sce_cyl_bessel_k(p.v, p.z, quiet()), truth.value,
                      std::abs(truth.value) * envelope(p.v, p.z, truth));
    };
    all.push_back({"method " + method, "eps", stated_error(method), pointwise(error)});
  }
  return all;
}

}  // namespace reference
