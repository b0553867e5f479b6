// Times that a loop over a workload does not show. It uses the public header alone, so it can be
// built against any release.
//   sce_single_calls cold   ours and Boost's on `matern`, with the inner caches cleared before each
//   sce_single_calls map    the same two at each "name v x" that it reads, for Python's names
#include <algorithm>
#include <chrono>
#include <iostream>
#include <map>
#include <numeric>
#include <sce/bessel.hpp>

#include "reference/workloads.hpp"

namespace {

namespace bmp = boost::math::policies;
using ignoring =
    bmp::policy<bmp::domain_error<bmp::ignore_error>, bmp::overflow_error<bmp::ignore_error>,
                bmp::evaluation_error<bmp::ignore_error>>;
using function = double (*)(double, double);

// Ours, and Boost's.
#define SCE_BOTH(name, Order)                                                                      \
  {                                                                                                \
    [](double v, double x) { return sce::name(static_cast<Order>(v), x, ignoring()); },            \
        [](double v, double x) { return boost::math::name(static_cast<Order>(v), x, ignoring()); } \
  }
std::array<function, 2> contenders(const std::string& name) {
  static const std::map<std::string, std::array<function, 2>> all = {
      {"kv", {SCE_BOTH(cyl_bessel_k, double)}},
      {"iv", {SCE_BOTH(cyl_bessel_i, double)}},
      {"jv", {SCE_BOTH(cyl_bessel_j, double)}},
      {"yv", {SCE_BOTH(cyl_neumann, double)}},
      {"spherical_jn", {SCE_BOTH(sph_bessel, unsigned)}}};
  return all.at(name);
}

double nothing(double v, double /*x*/) { return v; }

volatile double sink = 0;

double nanoseconds(const volatile function f, double v, double x, int calls) {
  const auto start = std::chrono::steady_clock::now();
  for (int n = 0; n < calls; ++n) sink = f(v, x);
  return std::chrono::duration<double, std::nano>(std::chrono::steady_clock::now() - start)
             .count() /
         calls;
}

// Medians, less that of an empty call. The other work is a pass over 8 MiB, which is more than any
// second-level cache holds.
void print_cold_times() {
  const auto [ours, boosts] = contenders("kv");
  const std::array<function, 3> functions = {ours, boosts, nothing};
  const std::vector<std::uint64_t> other_work(std::size_t{1} << 20U, 1);
  std::array<std::vector<double>, 3> times;
  for (const reference::point& p : reference::workload("matern").points(1001, 1)) {
    for (std::size_t k = 0; k < functions.size(); ++k) {
      sink = static_cast<double>(
          std::accumulate(other_work.begin(), other_work.end(), std::uint64_t{0}));
      nanoseconds(nothing, 0, 0, 1);  // brings the clock's own code back
      times[k].push_back(nanoseconds(functions[k], p.v, p.z.real(), 1));
    }
  }
  for (std::vector<double>& each : times) std::sort(each.begin(), each.end());
  std::cout << times[0][500] - times[2][500] << ' ' << times[1][500] - times[2][500] << '\n';
}

void print_map() {
  std::string name;
  for (double v = 0, x = 0; std::cin >> name >> v >> x;) {
    const auto [ours, boosts] = contenders(name);
    std::array<double, 2> least = {HUGE_VAL, HUGE_VAL};
    for (int round = 0; round < 7 && std::isnormal(ours(v, x)); ++round) {
      least = {std::min(least[0], nanoseconds(ours, v, x, 64)),
               std::min(least[1], nanoseconds(boosts, v, x, 16))};
    }
    std::cout << least[0] << ' ' << least[1] << '\n';
  }
}

}  // namespace

int main(int argc, char** argv) {
  const std::string what = argc == 2 ? argv[1] : "";
  if (what != "cold" && what != "map") {
    std::cerr << "usage: sce_single_calls cold | map\n";
    return 2;
  }
  what == "cold" ? print_cold_times() : print_map();
}
