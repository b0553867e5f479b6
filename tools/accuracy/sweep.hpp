// Measures checks against Arb on fresh random points, and prints the largest error of each with its
// input, region by region.
#pragma once

#include <chrono>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <random>
#include <string>

#include "checks/check.hpp"
#include "reference/datasets.hpp"
#include "reference/parallel.hpp"
#include "reference/truth.hpp"

namespace accuracy {

struct options {
  double seconds = 1;  // for each region
  std::uint64_t seed = std::random_device()();
  std::string only;
  std::string csv;
};

class sweep {
 public:
  explicit sweep(const options& chosen) : options_(chosen), random_(chosen.seed), csv_(chosen.csv) {
    csv_ << "set;region;function;unit;bound;error;points\n";
  }

  template <class Truth, class... More>
  void run(const reference::dataset<Truth>& set, reference::checks<Truth> checks,
           const More&... more) {
    (checks.insert(checks.end(), more.begin(), more.end()), ...);
    for (const reference::region& region : set.regions) {
      const std::string title = set.name + " " + region.name;
      if (title.find(options_.only) == std::string::npos) continue;
      std::vector<reference::worst_case> worst(checks.size());
      const auto end =
          std::chrono::steady_clock::now() + std::chrono::duration<double>(options_.seconds);
      std::size_t count = 0;
      do {
        const auto drawn = draw<Truth>(region, 16 + count / 8);
        for (std::size_t c = 0; c < checks.size(); ++c) {
          const reference::worst_case found = checks[c].worst(drawn);
          worst[c].record(found.error, found.at);
        }
        count += drawn.size();
        std::cerr << '\r' << title << ": " << count << " points" << std::flush;
      } while (std::chrono::steady_clock::now() < end);
      std::cerr << '\r' << std::string(60, ' ') << '\r';
      std::printf("%s: %zu points\n", title.c_str(), count);
      for (std::size_t c = 0; c < checks.size(); ++c) {
        report(set.name + ';' + region.name, count, checks[c], worst[c]);
      }
      points_ += count;
    }
  }

  [[nodiscard]] bool passed() const {
    std::printf("%zu points, %zu values, %d maxima out of bounds\n", points_, values_, failures_);
    return failures_ == 0 && points_ > 0;
  }

 private:
  template <class Truth>
  reference::samples<Truth> draw(const reference::region& region, std::size_t count) {
    std::vector<reference::point> points(count);
    for (reference::point& p : points) p = region.draw(random_);
    return reference::parallel_map(points, [](const reference::point& p) {
      return reference::sample<Truth>{p, reference::truth_at<Truth>(p)};
    });
  }

  template <class Check>
  void report(const std::string& place, std::size_t count, const Check& check,
              const reference::worst_case& worst) {
    const bool within = worst.error < check.bound;
    std::printf("  %-18s %7.3f %s of %g  at v = %.17g, z = %.17g", check.name.c_str(), worst.error,
                check.unit.c_str(), check.bound, worst.at.v, worst.at.z.real());
    if (place.find(";c-") != std::string::npos) std::printf("%+.17gi", worst.at.z.imag());
    std::cout << (within ? "" : "  OUT OF BOUNDS") << std::endl;
    csv_ << place << ';' << check.name << ';' << check.unit << ';' << check.bound << ';'
         << worst.error << ';' << count << '\n';
    failures_ += within ? 0 : 1;
    values_ += count;
  }

  options options_;
  reference::sampler random_;
  std::ofstream csv_;
  std::size_t points_ = 0;
  std::size_t values_ = 0;
  int failures_ = 0;
};

// The series and the wide types, which take long to compile.
void sweep_generic(sweep& all);

}  // namespace accuracy
