// Airy's functions and the zeros, beside Boost's.
#include <boost/math/special_functions/airy.hpp>
#include <sce/batch.hpp>

#include "harness.hpp"

namespace {

namespace functions = sce::detail::functions;
using bench::point_count;
using bench::workload;
using complex = std::complex<double>;

// Boost is slow, and so gets fewer points.
constexpr std::size_t slow_count = point_count / 4;

template <class Function, class Z>
void add_ours(const reference::region& from, const std::string& name) {
  using T = typename sce::detail::components<Z>::real;
  bench::add<T, Z>(from, name,
                   [](T /*v*/, Z z) { return sce::detail::call<Function>(0, z, bench::quiet()); });
  bench::add_pass<T, Z>(from, name + " array", point_count, [](const auto& points, auto& out) {
    sce::detail::run_on_ranges<Function, false>(bench::quiet(), nullptr, 0, points.z, out);
  });
}

template <class Function, class Scaled>
void add_function(const std::string& name, double (*boosts)(double)) {
  add_ours<Function, double>(workload("airy"), name);
  add_ours<Function, float>(workload("airy"), name + " float");
  add_ours<Function, complex>(workload("c-airy"), name);
  add_ours<Scaled, complex>(workload("c-airy"), name + " scaled");
  bench::add(
      workload("airy"), name + " Boost", [=](double /*v*/, double x) { return boosts(x); },
      slow_count);
}

// The workload's argument is the index.
template <class Zero>
void add_zero(const std::string& name, Zero zero) {
  bench::add(
      workload("zeros"), name, [=](double v, double m) { return zero(v, static_cast<int>(m)); },
      slow_count);
}

template <class Run>
void add_run(const std::string& name, Run run) {
  bench::add_pass<double>(workload("zeros"), name, slow_count,
                          [=](const auto& /*points*/, auto& out) { run(out.data()); });
}

void add_airy_and_zeros() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  namespace boosts = boost::math;
  add_function<airy_ai, airy_ai_scaled>("Ai", boosts::airy_ai<double>);
  add_function<airy_ai_prime, airy_ai_prime_scaled>("Ai prime", boosts::airy_ai_prime<double>);
  add_function<airy_bi, airy_bi_scaled>("Bi", boosts::airy_bi<double>);
  add_function<airy_bi_prime, airy_bi_prime_scaled>("Bi prime", boosts::airy_bi_prime<double>);

  add_zero("J", [](double v, int m) { return sce::cyl_bessel_j_zero(v, m); });
  add_zero("J Boost", [](double v, int m) { return boosts::cyl_bessel_j_zero(v, m); });
  add_zero("Y", [](double v, int m) { return sce::cyl_neumann_zero(v, m); });
  add_zero("Y Boost", [](double v, int m) { return boosts::cyl_neumann_zero(v, m); });
  add_zero("J prime", [](double v, int m) { return sce::cyl_bessel_j_prime_zero(v, m); });
  add_zero("Y prime", [](double v, int m) { return sce::cyl_neumann_prime_zero(v, m); });
  add_zero("Ai", [](double /*v*/, int m) { return sce::airy_ai_zero<double>(m); });
  add_zero("Ai Boost", [](double /*v*/, int m) { return boosts::airy_ai_zero<double>(m); });
  add_run("run", [](double* out) { sce::cyl_bessel_j_zero(2.0, 1, slow_count, out); });
  add_run("run Boost", [](double* out) { boosts::cyl_bessel_j_zero(2.0, 1, slow_count, out); });
}

const bench::part airy_and_zeros_part(add_airy_and_zeros);

}  // namespace
