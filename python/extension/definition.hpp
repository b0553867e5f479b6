// What the extension knows of one function. It names nothing of Python or NumPy.
#pragma once

#include <array>
#include <cstddef>
#include <optional>
#include <sce/detail/front/call_in_parts.hpp>
#include <string_view>

namespace sce::python {

// What the inner loops of one call share.
struct call_state {
  // Whether no loop has more than one order. That is only a forecast: for an order that needs a
  // cast, NumPy 2.0 to 2.2 announce any step at all. Each loop checks its own.
  bool one_order;
  // It stands in for the order that the loops are given, which may have been rounded.
  std::optional<double> exact_order = std::nullopt;
  detail::call_in_parts parts = {};
};

// With Py_ssize_t, and so npy_intp, as std::ptrdiff_t. The state may be null if the length is 1.
// The result says whether an order was truncated.
using loop_function = bool (*)(char* const*, const std::ptrdiff_t*, const std::ptrdiff_t*,
                               call_state*);

// The loops and their types are in SciPy's order, on which the types of the results depend.
struct definition {
  std::string_view name;
  int inputs;
  int outputs;
  std::string_view types;  // NumPy's letters for each loop's operands, with q for a 64-bit integer
  std::array<loop_function, 4> loops;
  // One call, for Cython and for SciPy's short arrays. A complex result replaces the two parts of
  // its argument, and so do the outputs of a bundle, which need room after it.
  double (*real)(double v, double x) = nullptr;
  void (*complex)(double v, double* parts) = nullptr;
  void (*real_bundle)(double v, double* outputs) = nullptr;

  [[nodiscard]] std::size_t operands() const {
    return static_cast<std::size_t>(inputs) + static_cast<std::size_t>(outputs);
  }
  [[nodiscard]] std::size_t count() const { return types.size() / operands(); }
};

// Null for an unknown name.
const definition* definition_of(std::string_view name);

}  // namespace sce::python
