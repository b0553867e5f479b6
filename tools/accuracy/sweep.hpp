// Searches each region for the largest error of each check, and prints it with its input. An eighth
// of the time goes to random points against Arb. The rest is against an estimate, where there is
// one: more random points, both sides of the borders that cross the region, and for half the time
// a climb from the worst points. Every error that is printed is against Arb.
#pragma once

#include <chrono>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <string>

#include "accuracy/estimate.hpp"
#include "accuracy/leaders.hpp"
#include "accuracy/options.hpp"
#include "accuracy/search.hpp"
#include "checks/check.hpp"
#include "reference/datasets.hpp"
#include "reference/methods.hpp"
#include "reference/parallel.hpp"
#include "reference/truth.hpp"

namespace accuracy {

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
      const std::string title = prefix_ + set.name + " " + region.name;
      if (title.find(options_.only) == std::string::npos) continue;
      leaders<Truth> worst(checks);
      std::size_t count = 0;
      const auto measure_for = [&](double share, bool estimated, const auto& propose) {
        const auto end = std::chrono::steady_clock::now() +
                         std::chrono::duration<double>(share * options_.seconds);
        do {
          const auto points = proposed(set, std::min<std::size_t>(16 + count / 8, 1024), propose);
          const auto drawn = estimated ? with_estimates<Truth>(points) : with_truths<Truth>(points);
          if (drawn.empty()) return;
          worst.meet(drawn, estimated);
          count += drawn.size();
        } while (std::chrono::steady_clock::now() < end);
      };
      // The long double functions cannot be their own estimate.
      const bool screened =
          has_estimate<Truth> && set.name.find("long-double") == std::string::npos;
      std::cerr << title << std::flush;
      measure_for(1.0 / 8, false, [&] { return region.draw(random_); });
      measure_for(1.0 / 4, screened, [&] { return region.draw(random_); });
      measure_for(1.0 / 8, screened, [&] { return on_a_border<Truth>(region); });
      measure_for(1.0 / 2, screened, [&] {
        const std::optional<reference::point> start = worst.start_of_a_climb(random_);
        return start ? std::optional(nudged(random_, *start)) : std::nullopt;
      });
      std::cerr << '\r' << std::string(60, ' ') << '\r';
      std::printf("%s: %zu points\n", title.c_str(), count);
      for (std::size_t c = 0; c < checks.size(); ++c) {
        report(prefix_ + set.name + ';' + region.name, count, checks[c], worst.worst(c));
      }
      points_ += count;
    }
  }

  // Goes before the names of the sets that follow.
  void set_prefix(const std::string& prefix) { prefix_ = prefix; }

  [[nodiscard]] bool passed() const {
    std::printf("%zu points, %zu values, %d maxima out of bounds\n", points_, values_, failures_);
    return failures_ == 0 && points_ > 0;
  }

 private:
  // Either side of a border between two of the region's points, if they have one between them.
  template <class Truth>
  // NOLINTNEXTLINE(readability-convert-member-functions-to-static): only if header-only
  std::optional<reference::point> on_a_border([[maybe_unused]] const reference::region& region) {
#ifdef SCE_HEADER_ONLY
    return std::nullopt;
#else
    // These have few borders, and a region of points for those.
    if (std::is_same_v<Truth, reference::airy_truth> ||
        std::is_same_v<Truth, reference::zeros_truth>)
      return std::nullopt;
    const reference::point from = region.draw(random_);
    reference::point to = region.draw(random_);
    if (random_.bits() % 2 == 0) to = nudged(random_, from);
    const auto sides = across_border(
        {from, to}, [](const reference::point& p) { return reference::place_on_maps<Truth>(p); });
    return sides ? std::optional((*sides)[random_.bits() % 2]) : std::nullopt;
#endif
  }

  template <class Truth, class Propose>
  static std::vector<reference::point> proposed(const reference::dataset<Truth>& set,
                                                std::size_t count, const Propose& propose) {
    std::vector<reference::point> points;
    for (std::size_t tries = 0; points.size() < count && tries < 8 * count; ++tries) {
      std::optional<reference::point> p = propose();
      if (p && set.floats) p = reference::in_floats(*p);
      const bool may_be_refused =
          p && std::abs(p->v) > reference::largest_order_with_phase &&
          (p->z.imag() != 0 || p->z.real() < 0 || std::is_same_v<Truth, reference::jy_truth> ||
           std::is_same_v<Truth, reference::i_truth>);
      if (p && p->z != 0.0 && !may_be_refused) points.push_back(*p);
    }
    return points;
  }

  template <class Truth>
  static reference::samples<Truth> with_estimates(const std::vector<reference::point>& points) {
    reference::samples<Truth> samples;
    if constexpr (has_estimate<Truth>) {
      const auto estimates = reference::parallel_map(points, estimate_at<Truth>);
      for (std::size_t i = 0; i < points.size(); ++i) {
        if (estimates[i]) samples.push_back({points[i], *estimates[i]});
      }
    }
    return samples;
  }

  template <class Truth>
  static reference::samples<Truth> with_truths(const std::vector<reference::point>& points) {
    return reference::parallel_map(points, [](const reference::point& p) {
      return reference::sample<Truth>{p, reference::truth_at<Truth>(p)};
    });
  }

  template <class Check>
  void report(const std::string& place, std::size_t count, const Check& check,
              const reference::worst_case& worst) {
    const bool within = worst.error < check.bound;
    std::printf("  %-40s %7.3f %s of %g  at v = %.17g, z = %.17g", check.name.c_str(), worst.error,
                check.unit.c_str(), check.bound, worst.at.v, worst.at.z.real());
    if (place.find(";c-") != std::string::npos) std::printf("%+.17gi", worst.at.z.imag());
    std::cout << (within ? "" : "  OUT OF BOUNDS") << std::endl;
    csv_ << place << ';' << check.name << ';' << check.unit << ';' << check.bound << ';'
         << worst.error << ';' << count << '\n';
    failures_ += within ? 0 : 1;
    values_ += count;
  }

  options options_;
  std::string prefix_;
  reference::sampler random_;
  std::ofstream csv_;
  std::size_t points_ = 0;
  std::size_t values_ = 0;
  int failures_ = 0;
};

// The series and the wide types, which take long to compile.
void sweep_generic(sweep& all);
// I, J, Y and the Hankel functions.
void sweep_cylinder(sweep& all);
void sweep_airy_and_zeros(sweep& all);
// Each method alone, and the results that are far smaller than the function around them.
void sweep_corners(sweep& all);

}  // namespace accuracy
