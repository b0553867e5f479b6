// One call at a time, by the automatic method.
#include <boost/math/special_functions/bessel_prime.hpp>
#include <sce/bessel_k.hpp>

#include "harness.hpp"

namespace {

// A sequence of 32 terms counts as one item.
template <class Z>
void add_sequence(const reference::region& from) {
  bench::add<double, Z>(
      from, "sequence",
      [](double v, Z z) {
        std::array<Z, 32> terms;
        sce::cyl_bessel_k_sequence(v, z, terms);
        return terms.back();
      },
      bench::point_count / 4);
}

template <class Formula>
void add_closed_form(double v, Formula formula) {
  const reference::region at = bench::at_order(bench::workload("matern"), v);
  bench::add(at, "matern", [](double order, double x) { return sce::matern(order, x); });
  bench::add(at, "closed form", [=](double, double x) { return formula(x) * std::exp(-x); });
}

void add_scalar() {
  namespace bmp = boost::math::policies;
  for (const reference::region& w : reference::real_workloads()) {
    bench::add(w, "sce", [](double v, double x) { return sce_cyl_bessel_k(v, x); });
    bench::add<float>(w, "sce float",
                      [](float v, float x) { return sce_cyl_bessel_k(v, x, bench::quiet()); });
    bench::add(w, "sce 6 digits", [](double v, double x) {
      return sce_cyl_bessel_k(v, x, bmp::policy<bmp::digits10<6>>());
    });
    bench::add(w, "scaled",
               [](double v, double x) { return sce::cyl_bessel_k_scaled(v, x, bench::quiet()); });
    bench::add(w, "log", [](double v, double x) { return sce::log_cyl_bessel_k(v, x); });
    bench::add(w, "prime", [](double v, double x) { return sce::cyl_bessel_k_prime(v, x); });
    bench::add(w, "ratio", [](double v, double x) { return sce::cyl_bessel_k_ratio(v, x); });
    bench::add(bench::with_positive_orders(w), "matern",
               [](double v, double x) { return sce::matern(v, x); });
    bench::add(
        w, "Boost unpromoted prime",
        [](double v, double x) {
          return boost::math::cyl_bessel_k_prime(
              v, x,
              bmp::policy<bmp::promote_double<false>, bmp::overflow_error<bmp::ignore_error>>());
        },
        bench::point_count / 4);
  }
  add_closed_form(0.5, [](double) { return 1.0; });
  add_closed_form(1.5, [](double x) { return 1 + x; });
  add_closed_form(2.5, [](double x) { return 1 + x + x * x / 3; });
  add_sequence<double>(bench::workload("matern"));
  add_sequence<std::complex<double>>(bench::workload("c-right"));

  const reference::region matern = bench::workload("matern");
  bench::add(matern, "dv", [](double v, double x) { return sce::cyl_bessel_k_dv(v, x); });
  bench::add(matern, "gradient", [](double v, double x) {
    const auto g = sce::log_cyl_bessel_k_gradient(v, x);
    return g.value + g.dv + g.dx;
  });
  bench::add(matern, "matern_complement",
             [](double v, double x) { return sce::matern_complement(v, x); });
  bench::add(matern, "matern_gradient", [](double v, double x) {
    const auto g = sce::matern_gradient(v, x);
    return g.value + g.dv + g.dx;
  });
  const auto total = [](const sce::hessian<double>& h) {
    return h.value + h.dv + h.dx + h.dvv + h.dvx + h.dxx;
  };
  bench::add(matern, "hessian",
             [=](double v, double x) { return total(sce::log_cyl_bessel_k_hessian(v, x)); });
  bench::add(matern, "matern_hessian",
             [=](double v, double x) { return total(sce::matern_hessian(v, x)); });

  for (const reference::region& w : reference::complex_workloads()) {
    bench::add<double, std::complex<double>>(
        w, "sce", [](double v, std::complex<double> z) { return sce_cyl_bessel_k(v, z); });
  }
}

const bench::part scalar_part(add_scalar);

}  // namespace
