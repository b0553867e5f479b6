// SciPy's spherical functions, which take a whole order and any real argument (DLMF 10.47).
#pragma once

#include <sce/detail/k/spherical.hpp>

#include "loops.hpp"

namespace sce::python {

template <class Function>
struct spherical {
  template <class T>
  static T at(double n, T z) {
    if constexpr (std::is_floating_point_v<T>) {
      if (z < 0) {
        const T mirrored = one_call<Function>(n, -z);
        return detail::is_odd_in_x(Function::whole_form, n) ? -mirrored : mirrored;
      }
    }
    return one_call<Function>(n, z);
  }

  // The output is never an input, since these ufuncs are private.
  template <class T>
  static bool run(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                  call_state* state) {
    at_whole_order<Function, std::int64_t, T>(args, length, steps, state);
    if constexpr (std::is_floating_point_v<T>) {
      for (std::size_t i = 0; i < static_cast<std::size_t>(*length); ++i) {
        const T x = *strided<T>{args[1], steps[1]}.at(i);
        if (!std::isless(x, 0)) continue;
        const auto n = static_cast<double>(*strided<std::int64_t>{args[0], steps[0]}.at(i));
        *strided<T>{args[2], steps[2]}.at(i) = at(n, x);
      }
      drop_flags();
    }
    return false;
  }
};

template <bool Prime>
struct spherical_k {
  template <class T>
  static T at(double n, T z) {
    return detail::spherical_k<Prime, scipy_values>(n, z);
  }

  template <class T>
  static bool run(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                  call_state* /*state*/) {
    for (std::size_t i = 0; i < static_cast<std::size_t>(*length); ++i) {
      const auto n = static_cast<double>(*strided<std::int64_t>{args[0], steps[0]}.at(i));
      const detail::result_t<double, T> z = *strided<T>{args[1], steps[1]}.at(i);
      *strided<T>{args[2], steps[2]}.at(i) = static_cast<T>(at(n, z));
    }
    drop_flags();
    return false;
  }
};

}  // namespace sce::python
