// A file of the same program that is built without the switch.
#include <boost/math/special_functions/bessel.hpp>

double unswitched_k(double v, double x) { return boost::math::cyl_bessel_k(v, x); }
