// A filter for the figures: `sce_figure_data NAME` reads lines of v, Re z and Im z, and prints the
// real and imaginary part of what NAME computes there.
#include <iostream>
#include <map>
#include <sce/batch.hpp>
#include <sce/matched_series.hpp>

#include "reference/parallel.hpp"
#include "reference/peers.hpp"
#include "reference/truth.hpp"

namespace {

namespace errors = boost::math::policies;
using reference::point;
using long_complex = std::complex<long double>;
using named_functions = std::map<std::string, std::function<long_complex(const point&)>>;
using in_range = errors::policy<errors::overflow_error<errors::ignore_error>>;

template <class... Options>
long_complex k_under(const point& p) {
  const sce::policy<in_range, Options...> pol;
  return p.z.imag() == 0 && p.z.real() > 0 ? sce_cyl_bessel_k(p.v, p.z.real(), pol)
                                           : sce_cyl_bessel_k(p.v, p.z, pol);
}

template <int M>
void add_series(named_functions& all) {
  using method = sce::method<sce::series<M>>;
  const std::string name = "series<" + std::to_string(M) + ">";
  all[name] = k_under<method>;
  all[name + " alone"] = k_under<method, sce::fallback<sce::none>>;
  all[name + " z1"] = [](const point& p) { return sce::matched_series<double, M>(p.v).z1(); };
}

// Real I, J or Y, as "J Arb" and so on. The scale is what an error is relative to.
template <char Letter, class Function, class Truth, std::size_t Solution>
void add_cylinder(named_functions& all) {
  const std::string letter = {Letter, ' '};
  const auto truth = [](const point& p) {
    return reference::truth_at<Truth>(p).solutions[Solution];
  };
  all[letter + "Arb"] = [=](const point& p) { return truth(p).value; };
  all[letter + "envelope"] = [=](const point& p) { return truth(p).envelope; };
  const auto add = [&](const char* name, auto function) {
    all[letter + name] = [function](const point& p) { return function(p.v, p.z.real()); };
  };
  add("sce", [](double v, double x) { return sce::detail::call<Function>(v, x, in_range()); });
  reference::for_each_peer<Letter>(add);
}

named_functions all_functions() {
  named_functions all = {
      {"Arb",
       [](const point& p) { return reference::truth_at<reference::complex_truth>(p).value; }},
      {"envelope",
       [](const point& p) {
         return reference::envelope(p.v, p.z, reference::truth_at<reference::complex_truth>(p));
       }},
      {"sce", k_under<>},
      {"Pade z1",
       [](const point& p) { return sce::matched_series<double, 2>(p.v, sce::pade).z1(); }},
      {"Pade", [](const point& p) { return sce::matched_series<double, 2>(p.v, sce::pade)(p.z); }},
  };
  add_series<2>(all);
  add_series<4>(all);
  add_series<6>(all);
  add_series<8>(all);
  reference::for_each_peer<'K'>([&](const char* name, auto function) {
    all[name] = [function](const point& p) { return function(p.v, p.z.real()); };
  });
  namespace ours = sce::detail::functions;
  add_cylinder<'I', ours::cyl_bessel_i, reference::i_truth, 0>(all);
  add_cylinder<'J', ours::cyl_bessel_j, reference::jy_truth, 0>(all);
  add_cylinder<'Y', ours::cyl_neumann, reference::jy_truth, 1>(all);
  return all;
}

}  // namespace

int main(int argc, char** argv) {
  const named_functions all = all_functions();
  if (argc != 2 || all.count(argv[1]) == 0) {
    std::cerr << "usage: sce_figure_data NAME < POINTS, where NAME is one of:\n";
    for (const auto& entry : all) std::cerr << "  " << entry.first << '\n';
    return 2;
  }
  std::vector<point> points;
  for (double v = 0, re = 0, im = 0; std::cin >> v >> re >> im;) points.push_back({v, {re, im}});
  std::cout.precision(21);
  for (const long_complex& k : reference::parallel_map(points, all.at(argv[1]))) {
    std::cout << k.real() << ' ' << k.imag() << '\n';
  }
}
