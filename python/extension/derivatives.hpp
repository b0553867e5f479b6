// The loop of an n-th derivative in z.
#pragma once

#include <sce/detail/partials/nth_derivative.hpp>

#include "loops.hpp"

namespace sce::python {

// The inputs are v, z and n, which the caller has checked.
template <class Function, class Prime, class T>
bool derivative_loop(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                     call_state* /*state*/) {
  const strided<double> v = {args[0], steps[0]};
  const strided<T> z = {args[1], steps[1]};
  const strided<std::int64_t> n = {args[2], steps[2]};
  const strided<T> out = {args[3], steps[3]};
  for (std::size_t i = 0; i < static_cast<std::size_t>(*length); ++i)
    *out.at(i) =
        detail::nth_derivative<Function, Prime, scipy_values>::at(*v.at(i), *z.at(i), *n.at(i));
  drop_flags();
  return false;
}

}  // namespace sce::python
