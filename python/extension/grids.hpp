// The grids of the C interface, by the name of their function. Its errors give SciPy's values.
#pragma once

#include <sce/sce.h>

#include <string_view>

namespace sce::python {

struct grid_definition {
  std::string_view name;
  void (*real)(size_t count, double v, size_t n, const double* x, double* out);  // or null
  void (*complex)(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out);
};

inline constexpr grid_definition grids[] = {
#include "grids.inc"
};

}  // namespace sce::python
