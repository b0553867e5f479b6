// What a double call costs without the kernels: it is computed in long double, and rounded.
#include <sce/bessel_k.hpp>

#include "harness.hpp"

void bench::add_header_only() {
  using complex = std::complex<double>;
  constexpr std::size_t count = point_count / 8;
  for (const reference::region& w : reference::real_workloads()) {
    add(
        w, "header-only",
        [](double v, double x) {
          using namespace sce::detail;  // NOLINT(google-build-using-namespace)
          const auto limits = effort_for<double, bmp::policy<>>();
          return static_cast<double>(
              functions::cyl_bessel_k::generic<long double>(v, x, limits).value);
        },
        count);
  }
  for (const reference::region& w : reference::complex_workloads()) {
    add<double, complex>(
        w, "header-only",
        [](double v, complex z) {
          using namespace sce::detail;  // NOLINT(google-build-using-namespace)
          const cartesian<long double> upper(z.real(), std::abs(z.imag()));
          const auto k = functions::cyl_bessel_k::generic<long double>(
              v, upper, effort_for<double, bmp::policy<>>());
          return components<complex>::packed(converted<double>(k.value));
        },
        count);
  }
}
