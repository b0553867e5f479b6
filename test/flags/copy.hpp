// One copy of the single calls, compiled with flags of its own.
#pragma once

#include <vector>

#include "checks/functions.hpp"

namespace test {

struct copy {
  const char* name;
  reference::real_functions<double> in_double;
  reference::real_functions<float> in_float;
  reference::complex_functions<double> in_complex;  // null on a device
};

// Each file adds its own before main() starts.
std::vector<copy>& copies();

}  // namespace test
