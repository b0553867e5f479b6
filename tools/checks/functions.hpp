// The single calls as pointers, so that one check serves copies that were compiled in different
// ways.
#pragma once

#include <complex>
#include <sce/bessel_k.hpp>

namespace reference {

template <class T>
struct real_functions {
  using function = T (*)(T v, T x);
  using gradient = sce::gradient<T> (*)(T v, T x);
  function k, scaled, prime, log, ratio, dv, matern, complement;
  gradient log_gradient, matern_gradient;
};

template <class T>
struct complex_functions {
  using function = std::complex<T> (*)(T v, std::complex<T> z);
  function k, scaled, prime, log;
};

// Caller::call<Descriptor>(v, z) for each.
template <class T, class Caller>
real_functions<T> real_functions_of() {
  namespace f = sce::detail::functions;
  return {Caller::template call<f::cyl_bessel_k, T, T>,
          Caller::template call<f::cyl_bessel_k_scaled, T, T>,
          Caller::template call<f::cyl_bessel_k_prime, T, T>,
          Caller::template call<f::log_cyl_bessel_k, T, T>,
          Caller::template call<f::cyl_bessel_k_ratio, T, T>,
          Caller::template call<f::cyl_bessel_k_dv, T, T>,
          Caller::template call<f::matern, T, T>,
          Caller::template call<f::matern_complement, T, T>,
          Caller::template call<f::log_cyl_bessel_k_gradient, T, T>,
          Caller::template call<f::matern_gradient, T, T>};
}

template <class T, class Caller>
complex_functions<T> complex_functions_of() {
  namespace f = sce::detail::functions;
  using Z = std::complex<T>;
  return {Caller::template call<f::cyl_bessel_k, T, Z>,
          Caller::template call<f::cyl_bessel_k_scaled, T, Z>,
          Caller::template call<f::cyl_bessel_k_prime, T, Z>,
          Caller::template call<f::log_cyl_bessel_k, T, Z>};
}

// What each public function does.
template <class Policy>
struct under_policy {
  template <class Function, class T, class Z>
  static sce::detail::answer_t<Function, sce::detail::value_t<Function, T, Z>> call(T v, Z z) {
    return sce::detail::call<Function>(v, z, Policy());
  }
};

}  // namespace reference
