// A program that knows nothing of sce, but for the check that the switch is on.
#define BOOST_MATH_OVERFLOW_ERROR_POLICY errno_on_error
#define BOOST_MATH_DIGITS10_POLICY 5
#include <boost/math/special_functions/airy.hpp>
#include <cstdio>

#ifndef SCE_BOOST_MATH
#error "the switch is off"
#endif

int main() {
  errno = 0;
  const bool heeds_macro = std::isinf(boost::math::cyl_bessel_k(500, 1.0)) && errno == ERANGE;
  // The values are mpmath's. Boost has 0 for the first.
  const bool is_right =
      boost::math::cyl_bessel_k(20000, 13255.0) > 0.006 &&
      std::abs(boost::math::cyl_bessel_k(1.3, 0.7) - 1.42326134231443287) < 3e-16 &&
      std::abs(boost::math::airy_ai_zero<double>(5) + 7.944133587120853123) < 1e-15;
  std::puts(heeds_macro && is_right ? "right" : "WRONG");
  return heeds_macro && is_right ? 0 : 1;
}
