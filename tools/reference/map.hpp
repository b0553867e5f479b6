// The kernels' maps of the plane, for the sweep to find their borders.
#pragma once

#include "reference/workloads.hpp"

namespace reference {

// A number that changes where the method does, or the cell of its tables.
std::uint32_t place_on_map(const point& p);

}  // namespace reference
