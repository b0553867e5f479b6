// I, J, Y and the Hankel functions beside their peers, and whole jobs that call several functions.
#include <memory>
#include <sce/batch.hpp>

#include "calls.hpp"
#include "reference/peers.hpp"

namespace {

namespace functions = sce::detail::functions;
using bench::point_count;
using bench::workload;
using complex = std::complex<double>;

// The peers are slow, and so get fewer points.
constexpr std::size_t peer_count = point_count / 2;

template <class Z, class Result>
Z as_item(const Result& f) {
  if constexpr (std::is_same_v<Z, Result>) {
    return f;
  } else {
    return f.real() + f.imag();
  }
}

template <class Function, class V = double, class Z = V>
void add_call(const reference::region& from, const std::string& name) {
  bench::add<V, Z>(from, name, [](V v, Z z) {
    return as_item<Z>(sce::detail::call<Function>(v, z, bench::quiet()));
  });
}

template <class Function, class V = double, class Z = V>
void add_array(const reference::region& from, bool one_order, const std::string& suffix) {
  using Result = sce::detail::value_t<Function, V, Z>;
  const auto scratch = std::make_shared<std::vector<Result>>(point_count);
  bench::add_calls<V, Z>(
      from, one_order, point_count, suffix,
      [=](const auto& v, const auto& z, [[maybe_unused]] const auto& out) {
        if constexpr (std::is_same_v<Z, Result>) {
          sce::detail::run_on_ranges<Function, false>(bench::quiet(), nullptr, v, z, out);
        } else {
          sce::detail::run_on_ranges<Function, false>(bench::quiet(), nullptr, v, z, *scratch);
        }
      });
}

// A sequence of 32 terms counts as one item.
template <class Function, class Z>
void add_sequence(const reference::region& from, const std::string& letter) {
  const auto last_term = [](double v, Z z) {
    std::array<sce::detail::value_t<Function, double, Z>, 32> terms;
    sce::detail::fill_sequence<Function>(v, z, terms, bench::quiet());
    return as_item<Z>(terms.back());
  };
  bench::add<double, Z>(from, letter + " sequence", last_term, point_count / 4);
}

template <char Letter, class Function, class Scaled, class Prime>
void add_family(std::initializer_list<const char*> workloads) {
  const std::string letter(1, Letter);
  for (const std::string name : workloads) {
    const reference::region w = workload(name);
    add_call<Function>(w, letter);
    add_call<Function, float>(w, letter + " float");
    add_call<Scaled>(w, letter + " scaled");
    add_call<Prime>(w, letter + " prime");
    for (const bool one_order : {true, false}) {
      add_array<Function>(w, one_order, " " + letter);
      add_array<Function, float>(w, one_order, " " + letter + " float");
      add_array<Prime>(w, one_order, " " + letter + " prime");
    }
    const auto add_peer = [&](const char* peer, auto function) {
      bench::add(w, letter + " " + peer, function, peer_count);
    };
    reference::for_each_peer<Letter>(add_peer, name == "j01" || name == "integer");
  }
  add_sequence<Function, double>(workload(*workloads.begin()), letter);
  add_sequence<Function, complex>(workload("c-right"), letter);
  for (const reference::region& w : reference::complex_workloads()) {
    add_call<Function, double, complex>(w, letter);
    add_call<Scaled, double, complex>(w, letter + " scaled");
    add_call<Prime, double, complex>(w, letter + " prime");
    for (const bool one_order : {true, false})
      add_array<Function, double, complex>(w, one_order, " " + letter);
  }
}

template <class Function>
void add_every_way(const char* from, const std::string& name) {
  add_call<Function>(workload(from), name);
  for (const bool one_order : {true, false})
    add_array<Function>(workload(from), one_order, " " + name);
}

// The sum over 40 orders of I_n(x) K_n(1.5 x) cos(n angle), which is a line source's field.
template <class Products>
void add_greens_function(const char* contender, Products products) {
  const auto field = [=](double angle, double x) {
    std::array<double, 40> terms;
    products(x, terms);
    const double twice_cosine = 2 * std::cos(angle);
    std::array<double, 2> sums = {0, 0};  // by Clenshaw's rule
    for (std::size_t n = terms.size() - 1; n > 0; --n)
      sums = {terms[n] + twice_cosine * sums[0] - sums[1], sums[0]};
    return terms[0] + twice_cosine * sums[0] - 2 * sums[1];
  };
  bench::add({"green", workload("matern").draw}, contender, field, 256);
}

void add_jobs() {
  namespace boosts = boost::math;
  const reference::region product = {"product", workload("matern").draw};
  bench::add(product, "sce", [](double v, double x) {
    return sce_cyl_bessel_i(v, x) * sce_cyl_bessel_k(v, 1.5 * x);
  });
  bench::add(
      product, "Boost",
      [](double v, double x) {
        return boosts::cyl_bessel_i(v, x) * boosts::cyl_bessel_k(v, 1.5 * x);
      },
      peer_count);
  add_greens_function("sce", [](double x, std::array<double, 40>& terms) {
    std::array<double, 40> k;
    sce::cyl_bessel_i_sequence(0, x, terms);
    sce::cyl_bessel_k_sequence(0, 1.5 * x, k);
    for (std::size_t n = 0; n < k.size(); ++n) terms[n] *= k[n];
  });
  add_greens_function("Boost", [](double x, std::array<double, 40>& terms) {
    for (unsigned n = 0; n < terms.size(); ++n)
      terms[n] = boosts::cyl_bessel_i(n, x) * boosts::cyl_bessel_k(n, 1.5 * x);
  });
}

void add_cylinder() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  const auto of_i = {"matern", "wide", "large", "k01", "integer", "half", "fixed"};
  const auto of_waves = {"waves", "j01", "turning", "integer"};
  add_family<'I', cyl_bessel_i, cyl_bessel_i_scaled, cyl_bessel_i_prime>(of_i);
  add_family<'J', cyl_bessel_j, cyl_bessel_j_scaled, cyl_bessel_j_prime>(of_waves);
  add_family<'Y', cyl_neumann, cyl_neumann_scaled, cyl_neumann_prime>(of_waves);
  add_family<'H', cyl_hankel_1, cyl_hankel_1_scaled, cyl_hankel_1_prime>(of_waves);
  for (const char* name : of_i) {
    add_call<log_cyl_bessel_i>(workload(name), "I log");
    add_call<cyl_bessel_i_ratio>(workload(name), "I ratio");
  }
  add_call<sph_bessel>(workload("integer"), "J spherical");
  add_call<sph_neumann>(workload("integer"), "Y spherical");
  add_call<sph_hankel_1>(workload("integer"), "H spherical");
  add_every_way<sph_bessel>("spherical", "J");
  add_every_way<sph_neumann>("spherical", "Y");
  add_every_way<sph_hankel_1>("spherical", "H");
  add_every_way<sph_bessel_prime>("spherical", "J prime");
  add_every_way<cyl_bessel_i>("negative", "I");
  add_every_way<cyl_bessel_j>("negative", "J");
  add_every_way<cyl_neumann>("negative", "Y");
  add_every_way<cyl_neumann_prime>("negative", "Y prime");
  add_every_way<cyl_bessel_j>("huge", "J");
  add_every_way<cyl_neumann>("huge", "Y");
  add_every_way<log_cyl_bessel_i>("huge", "I log");
  add_every_way<log_cyl_bessel_k>("huge", "K log");
  add_jobs();
}

const bench::part cylinder_part(add_cylinder);

}  // namespace
