// SciPy's spherical functions, which take a whole order and any real argument (DLMF 10.47).
#pragma once

#include "loops.hpp"

namespace sce::python {

template <class Function>
struct spherical {
  template <class T>
  static T at(double n, T z) {
    if constexpr (std::is_floating_point_v<T>) {
      constexpr bool odd_at_order_0 =
          (Function::solution == detail::kind::second) != Function::is_prime;
      if (z < 0) {
        const T mirrored = one_call<Function>(n, -z);
        return (std::fmod(n, 2) != 0) != odd_at_order_0 ? -mirrored : mirrored;
      }
    }
    return one_call<Function>(n, z);
  }

  // The output is never an input, since these ufuncs are private.
  template <class T>
  static bool run(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                  route* way) {
    at_whole_order<Function, std::int64_t, T>(args, length, steps, way);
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

// k_n = sqrt(pi / (2 z)) K_{n+1/2}, and k_n' = -k_{n-1} - (n + 1) k_n / z.
template <bool Prime>
struct spherical_k {
  template <class T>
  static T at(double n, T z) {
    if (n < 0) return T(NAN);
    if constexpr (std::is_floating_point_v<T>) {
      if (z < 0) return at(n, std::complex(z)).real();
    } else if (z.imag() == 0 && (z.real() >= 0 || std::isinf(z.real()))) {
      return z.real() >= 0 ? at(n, z.real()) : Prime ? HUGE_VAL : -HUGE_VAL;
    }
    const auto k = [&](double order) {
      return one_call<functions::cyl_bessel_k>(order + 0.5, z) *
             (boost::math::double_constants::root_half_pi / std::sqrt(z));
    };
    if (z == 0.0) return Prime ? -HUGE_VAL : HUGE_VAL;
    return Prime ? -k(n - 1) - (n + 1) / z * k(n) : k(n);
  }

  template <class T>
  static bool run(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                  route* /*way*/) {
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
