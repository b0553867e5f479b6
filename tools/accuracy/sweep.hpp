// Measures checks against Arb, and prints the largest error of each with its input, region by
// region. A third of the time goes to fresh random points, a sixth to both sides of the borders
// that cross the region, and half to climbing from each check's worst points.
#pragma once

#include <chrono>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <random>
#include <string>

#include "accuracy/search.hpp"
#include "checks/check.hpp"
#include "reference/datasets.hpp"
#include "reference/methods.hpp"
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
      std::vector<reference::point> summits;  // the worst of each recent batch
      std::size_t count = 0;
      const auto measure_for = [&](double share, const auto& propose) {
        const auto end = std::chrono::steady_clock::now() +
                         std::chrono::duration<double>(share * options_.seconds);
        do {
          const auto drawn = with_truths(set, std::min<std::size_t>(16 + count / 8, 512), propose);
          if (drawn.empty()) return;
          if (summits.size() > 8 * checks.size())
            summits.erase(summits.begin(),
                          summits.begin() + static_cast<std::ptrdiff_t>(checks.size()));
          for (std::size_t c = 0; c < checks.size(); ++c) {
            const reference::worst_case found = checks[c].worst(drawn);
            worst[c].record(found.error, found.at);
            if (found.error > 0) summits.push_back(found.at);
          }
          count += drawn.size();
          std::cerr << '\r' << title << ": " << count << " points" << std::flush;
        } while (std::chrono::steady_clock::now() < end);
      };
      measure_for(1.0 / 3, [&] { return region.draw(random_); });
      measure_for(1.0 / 6, [&] { return on_a_border(region); });
      measure_for(1.0 / 2, [&]() -> std::optional<reference::point> {
        if (summits.empty()) return std::nullopt;
        const reference::worst_case& highest = worst[random_.bits() % worst.size()];
        const bool from_highest = highest.error > 0 && random_.bits() % 2 == 0;
        return nudged(random_,
                      from_highest ? highest.at : summits[random_.bits() % summits.size()]);
      });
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
  // Either side of a border between two of the region's points, if they have one between them.
  std::optional<reference::point> on_a_border([[maybe_unused]] const reference::region& region) {
#ifdef SCE_HEADER_ONLY
    return std::nullopt;
#else
    const reference::point from = region.draw(random_);
    reference::point to = region.draw(random_);
    if (random_.bits() % 2 == 0) to = nudged(random_, from);
    const auto sides = across_border({from, to}, reference::place_on_map);
    return sides ? std::optional((*sides)[random_.bits() % 2]) : std::nullopt;
#endif
  }

  template <class Truth, class Propose>
  reference::samples<Truth> with_truths(const reference::dataset<Truth>& set, std::size_t count,
                                        const Propose& propose) {
    std::vector<reference::point> points;
    for (std::size_t tries = 0; points.size() < count && tries < 8 * count; ++tries) {
      std::optional<reference::point> p = propose();
      if (p && set.floats) p = reference::in_floats(*p);
      if (p && p->z != 0.0) points.push_back(*p);
    }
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
