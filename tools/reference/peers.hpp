// The other libraries' real functions, none of which may throw or abort here.
#pragma once

#include <boost/math/special_functions/bessel.hpp>
#include <boost/math/special_functions/hankel.hpp>
#include <cmath>
#include <string_view>
#include <tuple>

#ifdef SCE_HAVE_GSL
#include <gsl/gsl_errno.h>
#include <gsl/gsl_sf_bessel.h>
#endif
#ifdef SCE_HAVE_RMATH
// Declared here: Rmath.h defines hundreds of macros with common names.
extern "C" {
double bessel_k(double x, double order, double scaling);
double bessel_i(double x, double order, double scaling);
double bessel_j(double x, double order);
double bessel_y(double x, double order);
}
#endif

namespace reference {

// visit(name, function) for each installed peer that has the function K, I, J, Y or H, at any order
// or at whole ones. For H the function gives the sum of the two parts.
template <char Letter, class Visitor>
void for_each_peer(const Visitor& visit, [[maybe_unused]] bool whole_orders = false) {
  const auto offer = [&](const char* name, [[maybe_unused]] auto k, [[maybe_unused]] auto i,
                         [[maybe_unused]] auto j, [[maybe_unused]] auto y) {
    if constexpr (Letter == 'H') {
      visit(name, [=](double v, double x) { return j(v, x) + y(v, x); });
    } else {
      visit(name, std::get<std::string_view("KIJY").find(Letter)>(std::tuple(k, i, j, y)));
    }
  };
  const auto offer_boost = [&](const char* name, auto pol) {
    namespace math = boost::math;
    if constexpr (Letter == 'H') {
      visit(name, [=](double v, double x) {
        const std::complex<double> h = math::cyl_hankel_1(v, x, pol);
        return h.real() + h.imag();
      });
    } else {
      offer(
          name, [=](auto v, auto x) { return math::cyl_bessel_k(v, x, pol); },
          [=](auto v, auto x) { return math::cyl_bessel_i(v, x, pol); },
          [=](auto v, auto x) { return math::cyl_bessel_j(v, x, pol); },
          [=](auto v, auto x) { return math::cyl_neumann(v, x, pol); });
    }
  };
  namespace bmp = boost::math::policies;
  offer_boost("Boost", bmp::policy<>());
  offer_boost("Boost unpromoted",
              bmp::policy<bmp::promote_double<false>, bmp::overflow_error<bmp::ignore_error>>());
#ifdef __cpp_lib_math_special_functions
  offer(
      "libstdc++", [](double v, double x) { return std::cyl_bessel_k(v, x); },
      [](double v, double x) { return std::cyl_bessel_i(v, x); },
      [](double v, double x) { return std::cyl_bessel_j(v, x); },
      [](double v, double x) { return std::cyl_neumann(v, x); });
#endif
#ifdef SCE_HAVE_GSL
  gsl_set_error_handler_off();
  offer("GSL", gsl_sf_bessel_Knu, gsl_sf_bessel_Inu, gsl_sf_bessel_Jnu, gsl_sf_bessel_Ynu);
#endif
#ifdef SCE_HAVE_RMATH
  offer(
      "R", [](double v, double x) { return bessel_k(x, v, 1); },
      [](double v, double x) { return bessel_i(x, v, 1); },
      [](double v, double x) { return bessel_j(x, v); },
      [](double v, double x) { return bessel_y(x, v); });
#endif
#ifdef __GLIBC__
  if constexpr (Letter != 'K' && Letter != 'I') {
    if (whole_orders) {
      offer(
          "libm", nullptr, nullptr, [](double v, double x) { return jn(static_cast<int>(v), x); },
          [](double v, double x) { return yn(static_cast<int>(v), x); });
    }
  }
#endif
}

}  // namespace reference
