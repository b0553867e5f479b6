// The paper's series: with a new order on every call, and prepared for one order.
#include <sce/bessel_k.hpp>
#include <sce/matched_series.hpp>

#include "harness.hpp"

namespace {

template <int M>
void add_order() {
  using guarded = sce::policy<sce::method<sce::series<M>>>;
  using complex = std::complex<double>;
  const std::string name = "series<" + std::to_string(M) + ">";
  const std::size_t count = bench::point_count / (M == 2 ? 1 : 4);
  bench::add(
      bench::workload("matern"), name,
      [](double v, double x) { return sce_cyl_bessel_k(v, x, guarded()); }, count);
  bench::add<double, complex>(
      bench::workload("c-right"), name,
      [](double v, complex z) { return sce_cyl_bessel_k(v, z, guarded()); }, count);

  const sce::matched_series<double, M> k(1.3);
  bench::add(
      bench::workload("matern"), name + " prepared", [k](double, double x) { return k(x); }, count);
  bench::add<double, complex>(
      bench::workload("c-right"), name + " prepared", [k](double, complex z) { return k(z); },
      count);
}

void add_series() {
  add_order<2>();
  add_order<4>();
  add_order<6>();
  add_order<8>();
}

const bench::part series_part(add_series);

}  // namespace
