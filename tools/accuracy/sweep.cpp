// Measures every function against Arb on fresh random points, and prints the largest error of each
// with its input, region by region. It fails if an error reaches its documented bound.
#include <chrono>
#include <cstdio>
#include <fstream>
#include <iostream>
#include <random>
#include <string>

#include "reference/checks.hpp"
#include "reference/instruction_set.hpp"
#include "reference/parallel.hpp"
#include "reference/regions.hpp"
#include "reference/truth.hpp"

namespace {

using reference::point;

struct options {
  double seconds = 2;  // for each region and type
  std::uint64_t seed = std::random_device()();
  std::string only;
  std::string csv;
};

struct worst_case {
  double error = 0;
  point at{};
};

class sweep {
 public:
  explicit sweep(const options& chosen) : options_(chosen), random_(chosen.seed), csv_(chosen.csv) {
    csv_ << "type,region,function,unit,bound,error,points\n";
  }

  template <class Truth, class Oracle>
  void run(const std::string& type, const std::vector<reference::region>& regions,
           const std::vector<reference::check<Truth>>& checks, const Oracle& oracle) {
    for (const reference::region& region : regions) {
      if ((type + " " + region.name).find(options_.only) == std::string::npos) continue;
      std::vector<worst_case> worst(checks.size());
      const auto start = std::chrono::steady_clock::now();
      std::size_t count = 0;
      do {
        const std::vector<point> points = draw(region, type == "float", 16 + count / 8);
        const std::vector<Truth> truths = reference::parallel_map(points, oracle);
        for (std::size_t i = 0; i < points.size(); ++i) {
          for (std::size_t c = 0; c < checks.size(); ++c) {
            const double error = checks[c].error(points[i], truths[i]);
            if (!(error <= worst[c].error)) worst[c] = {error, points[i]};
          }
        }
        count += points.size();
        std::cerr << '\r' << type << ' ' << region.name << ": " << count << " points" << std::flush;
      } while (std::chrono::steady_clock::now() - start <
               std::chrono::duration<double>(options_.seconds));
      std::cerr << '\r' << std::string(60, ' ') << '\r';
      report(type, region.name, count, checks, worst);
    }
  }

  [[nodiscard]] bool passed() const {
    std::printf("%zu points, %zu values, %d maxima out of bounds\n", points_, values_, failures_);
    return failures_ == 0 && points_ > 0;
  }

 private:
  std::vector<point> draw(const reference::region& region, bool as_float, std::size_t count) {
    std::vector<point> points;
    for (std::size_t tries = 0; points.size() < count && tries < 100 * count; ++tries) {
      point p = region.draw(random_);
      if (!as_float || reference::round_to_float(p)) points.push_back(p);
    }
    return points;
  }

  template <class Checks>
  void report(const std::string& type, const std::string& region, std::size_t count,
              const Checks& checks, const std::vector<worst_case>& worst) {
    if (count == 0) return;  // the region lies outside the range of the type
    std::printf("%s, %s: %zu points\n", type.c_str(), region.c_str(), count);
    for (std::size_t c = 0; c < checks.size(); ++c) {
      const bool within = worst[c].error < checks[c].bound;
      const point& p = worst[c].at;
      std::printf("  %-14s %7.3f %s of %g  at v = %.17g, z = %.17g", checks[c].name.c_str(),
                  worst[c].error, checks[c].unit.c_str(), checks[c].bound, p.v, p.z.real());
      if (region.rfind("c-", 0) == 0) std::printf("%+.17gi", p.z.imag());
      std::puts(within ? "" : "  OUT OF BOUNDS");
      csv_ << type << ',' << region << ',' << checks[c].name << ',' << checks[c].unit << ','
           << checks[c].bound << ',' << worst[c].error << ',' << count << '\n';
      failures_ += within ? 0 : 1;
    }
    std::cout << std::flush;
    points_ += count;
    values_ += count * checks.size();
  }

  options options_;
  reference::sampler random_;
  std::ofstream csv_;
  std::size_t points_ = 0;
  std::size_t values_ = 0;
  int failures_ = 0;
};

options parse(const std::vector<std::string>& words) {
  options chosen;
  for (std::size_t i = 0; i < words.size(); i += 2) {
    const std::string& value = words.at(i + 1);
    if (words[i] == "--seconds") {
      chosen.seconds = std::stod(value);
    } else if (words[i] == "--seed") {
      chosen.seed = std::stoull(value);
    } else if (words[i] == "--only") {
      chosen.only = value;
    } else if (words[i] == "--csv") {
      chosen.csv = value;
    } else {
      throw std::invalid_argument(words[i]);
    }
  }
  return chosen;
}

}  // namespace

int main(int argc, char** argv) {
  options chosen;
  try {
    chosen = parse({argv + 1, argv + argc});
  } catch (const std::logic_error&) {
    std::cerr << "usage: accuracy [--seconds PER_REGION] [--seed N] [--only TEXT] [--csv FILE]\n";
    return 2;
  }
  if (!reference::select_instruction_set()) {
    std::cerr << "this CPU lacks the instruction set in SCE_TARGET\n";
    return 2;
  }
  std::cout << "instruction set " << reference::instruction_set() << ", seed " << chosen.seed
            << '\n';

  const auto real = [](const point& p) { return reference::real_truth_at(p.v, p.z.real()); };
  const auto complex = [](const point& p) { return reference::complex_truth_at(p.v, p.z); };
  sweep all(chosen);
  all.run("double", reference::real_regions(), reference::real_checks<double>(), real);
  all.run("float", reference::real_regions(), reference::real_checks<float>(), real);
  all.run("double", reference::complex_regions(), reference::complex_checks<double>(), complex);
  all.run("float", reference::complex_regions(), reference::complex_checks<float>(), complex);
  return all.passed() ? 0 : 1;
}
