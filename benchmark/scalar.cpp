// One call at a time, by the automatic method.
#include <sce/bessel_k.hpp>

#include "harness.hpp"

void bench::add_scalar() {
  namespace bmp = boost::math::policies;
  // Part of `wide` and `large` is beyond the range of a float.
  using quiet = bmp::policy<bmp::overflow_error<bmp::ignore_error>>;
  for (const reference::region& w : reference::real_workloads()) {
    add(w, "sce", [](double v, double x) { return sce_cyl_bessel_k(v, x); });
    add<float>(w, "sce float", [](float v, float x) { return sce_cyl_bessel_k(v, x, quiet()); });
    add(w, "sce 6 digits",
        [](double v, double x) { return sce_cyl_bessel_k(v, x, bmp::policy<bmp::digits10<6>>()); });
  }

  const reference::region matern = workload("matern");
  add(matern, "scaled", [](double v, double x) { return sce::cyl_bessel_k_scaled(v, x); });
  add(matern, "log", [](double v, double x) { return sce::log_cyl_bessel_k(v, x); });
  add(matern, "prime", [](double v, double x) { return sce::cyl_bessel_k_prime(v, x); });
  add(matern, "ratio", [](double v, double x) { return sce::cyl_bessel_k_ratio(v, x); });
  add(matern, "matern", [](double v, double x) { return sce::matern(v, x); });
  add(matern, "dv", [](double v, double x) { return sce::cyl_bessel_k_dv(v, x); });
  add(matern, "gradient", [](double v, double x) {
    const auto g = sce::log_cyl_bessel_k_gradient(v, x);
    return g.value + g.dv + g.dx;
  });

  for (const reference::region& w : reference::complex_workloads()) {
    add<double, std::complex<double>>(
        w, "sce", [](double v, std::complex<double> z) { return sce_cyl_bessel_k(v, z); });
  }
}
