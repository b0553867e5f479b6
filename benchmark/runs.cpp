// Sequences and grids, beside AMOS's own sequences and beside an array with an order for each term.
// An item is one argument, with all its terms.
#include <memory>
#include <sce/batch.hpp>

#include "harness.hpp"
#include "reference/amos.hpp"

namespace {

namespace functions = sce::detail::functions;
using complex = std::complex<double>;

constexpr std::size_t argument_count = 512;

// The orders start at 0 or 1/4, and the arguments lie around the last turning point.
reference::region runs_of(std::size_t count, double v, double angle) {
  const std::string name = "runs " + std::to_string(count) + (v == 0 ? " from 0" : " from 1/4");
  return {(angle == 0 ? "" : "c-") + name, [=](reference::sampler& s) {
            const double size =
                static_cast<double>(std::max<std::size_t>(count, 10)) * s.log_uniform(0.3, 2);
            return reference::point{v, angle == 0 ? size : s.polar(size, angle)};
          }};
}

template <class Function, class Z>
void add_ours(const reference::region& from, const std::string& name, std::size_t count) {
  using Terms = std::vector<sce::detail::value_t<Function, double, Z>>;
  const auto terms = std::make_shared<Terms>(count);
  const auto grid = std::make_shared<Terms>(count * argument_count);
  const auto add = [&](const char* way, auto body) {
    bench::add_pass<double, Z>(
        from, name + way, argument_count,
        [=](const auto& points, const auto& /*out*/) { body(points.v[0], points.z); });
  };
  add(" sequence", [=](double v, const std::vector<Z>& zs) {
    for (const Z& z : zs) sce::detail::fill_sequence<Function>(v, z, *terms, bench::quiet());
  });
  add(" grid", [=](double v, const std::vector<Z>& zs) {
    sce::detail::fill_grid<Function, false>(v, zs, *grid, bench::quiet());
  });
  if constexpr (std::is_same_v<Z, double>) {
    const bench::columns<double, double> points(from, argument_count);
    const auto pairs = std::make_shared<std::array<std::vector<double>, 2>>();
    for (std::size_t i = 0; i < grid->size(); ++i) {
      const std::size_t term = i % count;
      (*pairs)[0].push_back(points.v[0] + static_cast<double>(term));
      (*pairs)[1].push_back(points.z[i / count]);
    }
    add(" pairs", [=](double /*v*/, const std::vector<Z>& /*zs*/) {
      sce::detail::run_on_ranges<Function, false>(bench::quiet(), nullptr, (*pairs)[0], (*pairs)[1],
                                                  *grid);
    });
  }
}

// AMOS scales its result if kode is 2.
void add_amos([[maybe_unused]] const reference::region& from,
              [[maybe_unused]] const std::string& name, [[maybe_unused]] int kode,
              [[maybe_unused]] std::size_t count) {
#ifdef SCE_HAVE_AMOS
  using amos_routine = decltype(zbesi_);
  amos_routine* const hankel = [](auto re, auto im, auto v, auto scaled, auto n, auto out_re,
                                  auto out_im, auto zeros, auto error) {
    const int first = 1;
    zbesh_(re, im, v, scaled, &first, n, out_re, out_im, zeros, error);
  };
  amos_routine* const routine =
      std::array{zbesi_, zbesj_, zbesk_, hankel}[std::string("IJKH").find(name[0])];
  const auto parts = std::make_shared<std::vector<double>>(2 * count);
  const auto last_term = [=](double v, complex z) {
    const std::array<double, 2> at = {z.real(), z.imag()};
    const auto terms = static_cast<int>(count);
    int zeros = 0;
    int error = 0;
    routine(at.data(), &at[1], &v, &kode, &terms, parts->data(), &(*parts)[count], &zeros, &error);
    return complex(parts->back());
  };
  bench::add<double, complex>(from, name + " AMOS", last_term, argument_count);
#endif
}

template <class Plain, class Scaled>
void add_complex_runs(const std::string& letter) {
  for (const std::size_t count : {2U, 10U, 30U, 100U, 300U}) {
    for (const double v : {0.0, 0.25}) {
      const reference::region from = runs_of(count, v, reference::pi / 2);
      add_ours<Plain, complex>(from, letter, count);
      add_amos(from, letter, 1, count);
      add_ours<Scaled, complex>(from, letter + " scaled", count);
      add_amos(from, letter + " scaled", 2, count);
    }
  }
}

template <class Function>
void add_real_runs(const std::string& letter) {
  for (const double v : {0.0, 0.25}) add_ours<Function, double>(runs_of(30, v, 0), letter, 30);
}

// Sequences of 100 terms that take another route than those of the workload.
template <class Function>
void add_other_routes(const std::string& letter) {
  const std::vector<std::tuple<const char*, double, complex>> routes = {
      {"usual", 0, {80, 3}},
      {"on the cut", 0, {-80, 0}},
      {"left", 0.25, {-60, 50}},
      {"beyond 2^30", 0, {3e9, 3}},
      {"real beyond 2^30", 0, {3e9, 0}},
      {"negative", -99.25, {80, 3}},
      {"real negative", -99.25, {80, 0}}};
  for (const auto& [name, v, z] : routes) {
    const auto draw = [v = v, z = z](reference::sampler& s) {
      return reference::point{v, z * s.uniform(0.5, 2)};
    };
    const auto last_term = [](double first, complex at) {
      std::array<complex, 100> terms;
      sce::detail::fill_sequence<Function>(first, at, terms, bench::quiet());
      return terms.back();
    };
    bench::add<double, complex>({std::string("route ") + name, draw}, letter, last_term,
                                argument_count);
  }
}

void add_runs() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  add_complex_runs<cyl_bessel_i, cyl_bessel_i_scaled>("I");
  add_complex_runs<cyl_bessel_j, cyl_bessel_j_scaled>("J");
  add_complex_runs<cyl_bessel_k, cyl_bessel_k_scaled>("K");
  add_complex_runs<cyl_hankel_1, cyl_hankel_1_scaled>("H");
  add_real_runs<cyl_bessel_i>("I");
  add_real_runs<cyl_bessel_j>("J");
  add_real_runs<cyl_bessel_k>("K");
  add_real_runs<cyl_neumann>("Y");
  add_other_routes<cyl_bessel_i_scaled>("I");
  add_other_routes<cyl_bessel_j_scaled>("J");
  add_other_routes<cyl_bessel_k_scaled>("K");
  add_other_routes<cyl_hankel_1_scaled>("H");
}

const bench::part runs_part(add_runs);

}  // namespace
