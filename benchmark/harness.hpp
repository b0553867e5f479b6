// Registers a benchmark named workload/contender. Its items are evaluations of a function.
#pragma once

#include <benchmark/benchmark.h>
#include <sys/resource.h>
#include <unistd.h>

#include <boost/math/policies/policy.hpp>
#include <complex>
#include <string>
#include <vector>

#include "reference/columns.hpp"

namespace bench {

inline constexpr std::size_t point_count = 16384;

using reference::columns;
using reference::workload;

// Part of `wide` and `large` is beyond the range of a float.
using quiet = boost::math::policies::policy<
    boost::math::policies::overflow_error<boost::math::policies::ignore_error>>;

// The Matern function has no order 0, so that becomes 1.
inline reference::region with_positive_orders(const reference::region& from) {
  return {from.name, [draw = from.draw](reference::sampler& s) {
            const reference::point p = draw(s);
            return reference::point{p.v == 0 ? 1 : p.v, p.z};
          }};
}

// Named for twice the order, as in "matern 5/2".
inline reference::region at_order(const reference::region& from, double v) {
  return {from.name + " " + std::to_string(static_cast<int>(2 * v)) + "/2",
          [draw = from.draw, v](reference::sampler& s) {
            return reference::point{v, draw(s).z};
          }};
}

// All the memory that the process has touched for the first time, on the heap or any stack.
inline double touched_kib() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_minflt * sysconf(_SC_PAGESIZE)) / 1024;
}

// body(points, out) fills out.
template <class V, class Z = V, class Body>
void add_pass(const reference::region& from, const std::string& contender, std::size_t count,
              Body body) {
  const auto run = [=](benchmark::State& state) {
    const columns<V, Z> points(from, count);
    std::vector<Z> out(count);
    const double memory_before = touched_kib();
    for ([[maybe_unused]] auto pass : state) {
      body(points, out);
      benchmark::DoNotOptimize(out.data());
      benchmark::ClobberMemory();
    }
    state.counters["extra_kib"] = touched_kib() - memory_before;
    state.SetItemsProcessed(state.iterations() * static_cast<std::int64_t>(count));
  };
  benchmark::RegisterBenchmark((from.name + "/" + contender).c_str(), run)->UseRealTime();
}

// A loop of scalar calls.
template <class V = double, class Z = V, class Function>
void add(const reference::region& from, const std::string& contender, Function function,
         std::size_t count = point_count) {
  add_pass<V, Z>(from, contender, count, [=](const columns<V, Z>& points, std::vector<Z>& out) {
    for (std::size_t i = 0; i < out.size(); ++i) out[i] = function(points.v[i], points.z[i]);
  });
}

// e^x by Highway's own vector exponential: the least that any table of this kind could cost.
void vector_exp(const double* x, double* out, std::size_t count);

// Each file adds its benchmarks by an object of this type. So the program also links without a file
// that another commit's library cannot compile.
struct part {
  explicit part(void (*add_all)()) noexcept { all().push_back(add_all); }
  static std::vector<void (*)()>& all() {
    static std::vector<void (*)()> parts;
    return parts;
  }
};

}  // namespace bench
