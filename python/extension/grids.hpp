// The grids of the C interface, by the name of their function. Its errors give SciPy's values.
#pragma once

#include <sce/sce.h>

#include <complex>
#include <string_view>

namespace sce::python {

struct grid_definition {
  std::string_view name;
  void (*real)(size_t count, double v, size_t n, const double* x, double* out);  // or null
  void (*complex)(size_t count, double v, size_t n, const sce_complex* z, sce_complex* out);

  template <class T>
  void fill(size_t count, double v, size_t n, const T* z, T* out) const {
    if constexpr (std::is_floating_point_v<T>) {
      real(count, v, n, z, out);
    } else {  // NOLINTBEGIN(*-reinterpret-cast): the layouts are the same
      complex(count, v, n, reinterpret_cast<const sce_complex*>(z),
              reinterpret_cast<sce_complex*>(out));
    }  // NOLINTEND(*-reinterpret-cast)
  }
};

inline constexpr grid_definition grids[] = {
#include "grids.inc"
};

// Null for an unknown name.
inline const grid_definition* grid_of(std::string_view name) {
  for (const grid_definition& each : grids) {
    if (each.name == name) return &each;
  }
  return nullptr;
}

}  // namespace sce::python
