// One copy of the single calls, compiled with flags of its own.
#pragma once

#include <sce/bessel.hpp>
#include <vector>

#include "checks/functions.hpp"

namespace test {

struct family_functions {
  using function = double (*)(double v, double x);
  function i, j, y;
  sce::hessian<double> (*matern_hessian)(double v, double x);
};

template <class Caller>
family_functions family_functions_of() {
  namespace f = sce::detail::functions;
  return {Caller::template call<f::cyl_bessel_i, double, double>,
          Caller::template call<f::cyl_bessel_j, double, double>,
          Caller::template call<f::cyl_neumann, double, double>,
          Caller::template call<f::matern_hessian, double, double>};
}

struct copy {
  const char* name;
  reference::real_functions<double> in_double;
  reference::real_functions<float> in_float;
  family_functions family;
  reference::complex_functions<double> in_complex;  // these two are null on a device
  reference::complex_functions<double>::function complex_j;
};

// Each file adds its own before main() starts.
std::vector<copy>& copies();

}  // namespace test
