// What the extension knows of one function. It names nothing of Python or NumPy.
#pragma once

#include <array>
#include <cstddef>
#include <string_view>

#include "route.hpp"

namespace sce::python {

// With Py_ssize_t, and so npy_intp, as std::ptrdiff_t. The route may be null if the length is 1.
// The result says whether an order was truncated.
using loop_function = bool (*)(char* const*, const std::ptrdiff_t*, const std::ptrdiff_t*, route*);

// The loops and their types are in SciPy's order, on which the types of the results depend.
struct definition {
  std::string_view name;
  int inputs;
  int outputs;
  std::string_view types;  // NumPy's letters for each loop's operands, with q for a 64-bit integer
  std::array<loop_function, 4> loops;
  // One call, for Cython. A complex result replaces the two parts of its argument.
  double (*real)(double v, double x) = nullptr;
  void (*complex)(double v, double* parts) = nullptr;

  [[nodiscard]] std::size_t operands() const {
    return static_cast<std::size_t>(inputs) + static_cast<std::size_t>(outputs);
  }
  [[nodiscard]] std::size_t count() const { return types.size() / operands(); }
};

// Null for an unknown name.
const definition* definition_of(std::string_view name);

}  // namespace sce::python
