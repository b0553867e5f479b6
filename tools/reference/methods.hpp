// The kernels' methods one at a time, and the maps that choose among them.
#pragma once

#include <optional>

#include "reference/workloads.hpp"

namespace reference {

struct real_method {
  const char* file;  // in include/sce/detail/k
  // K, K' and e^x K for v >= 0, by one call or in lanes; nothing outside the method's region.
  std::array<std::optional<double>, 3> (*values)(double v, double x, bool in_lanes);
};

// On the instruction set that the library has chosen.
std::vector<real_method> real_methods();

// The file of the one method that answers off the positive real axis.
std::string complex_method_at(const point& p);

// A number that changes where the method does, or the cell of its tables.
std::size_t place_on_map(const point& p);

}  // namespace reference
