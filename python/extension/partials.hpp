// A partial derivative along a row of elements, as JAX and PyTorch ask for it.
#pragma once

#include <complex>

#include "definition.hpp"

namespace sce::python {

// The function differentiated a times in v and b times in z.
struct partial_request {
  std::string_view name;
  std::size_t a = 0;
  std::size_t b = 0;
  std::size_t count = 0;                  // of a sequence's terms, and otherwise 0
  std::array<call_state, 2> states = {};  // of the calls for the rule's seeds
};

// Each step is 0 or 1.
template <class T>
struct partial_row {
  const double* v;
  std::size_t v_step;
  const T* z;
  std::size_t z_step;
  T* out;
  std::size_t length;

  [[nodiscard]] double order(std::size_t i) const { return v[i * v_step]; }
  [[nodiscard]] const T& argument(std::size_t i) const { return z[i * z_step]; }
};

// Either loop may be null, and may throw std::bad_alloc.
struct partial_definition {
  std::string_view name;
  void (*real)(const partial_row<double>&, partial_request&) = nullptr;
  void (*complex)(const partial_row<std::complex<double>>&, partial_request&) = nullptr;
  bool is_sequence = false;
};

// Null for an unknown name.
const partial_definition* partial_of(std::string_view name, bool is_sequence);

}  // namespace sce::python
