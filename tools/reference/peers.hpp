// The other libraries' real K, none of which may throw or abort here.
#pragma once

#include <boost/math/special_functions/bessel.hpp>
#include <cmath>

#ifdef SCE_HAVE_GSL
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_bessel.h>
#endif
#ifdef SCE_HAVE_RMATH
// Declared here: Rmath.h defines hundreds of macros with common names.
extern "C" double bessel_k(double x, double order, double scaling);
#endif

namespace reference {

// visit(name, function) for each peer that is installed.
template <class Visitor>
void for_each_peer(const Visitor& visit) {
  namespace bmp = boost::math::policies;
  visit("Boost", [](double v, double x) { return boost::math::cyl_bessel_k(v, x); });
  visit("Boost unpromoted", [](double v, double x) {
    return boost::math::cyl_bessel_k(
        v, x, bmp::policy<bmp::promote_double<false>, bmp::overflow_error<bmp::ignore_error>>());
  });
#ifdef __cpp_lib_math_special_functions
  visit("libstdc++", [](double v, double x) { return std::cyl_bessel_k(v, x); });
#endif
#ifdef SCE_HAVE_GSL
  gsl_set_error_handler_off();
  visit("GSL", [](double v, double x) { return gsl_sf_bessel_Knu(v, x); });
#endif
#ifdef SCE_HAVE_RMATH
  visit("R", [](double v, double x) { return bessel_k(x, v, 1); });
#endif
}

}  // namespace reference
