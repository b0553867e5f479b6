// The named workloads on which speed and error are measured, as seeded random points.
#pragma once

#include <algorithm>
#include <cmath>
#include <complex>
#include <cstdint>
#include <cstring>
#include <functional>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace reference {

inline constexpr double pi = 3.141592653589793;

struct point {
  double v;
  std::complex<double> z;  // real workloads leave the imaginary part 0
};

// A zero's point has the index in place of the argument.
inline double index_of(const point& p) { return std::clamp(std::floor(p.z.real()), 1.0, 0x1p32); }

// The same points from the same seed with every standard library.
class sampler {
 public:
  explicit sampler(std::uint64_t seed) : engine_(seed) {}

  std::uint64_t bits() { return engine_(); }
  double uniform(double low, double high) {
    return low + (high - low) * std::ldexp(static_cast<double>(bits() >> 11U), -53);
  }
  // Nudged, so that the low bits are random even where the logarithm is large.
  double log_uniform(double low, double high) {
    return std::exp(uniform(std::log(low), std::log(high))) * uniform(1 - 1e-12, 1);
  }
  double integer(int low, int high) { return std::floor(uniform(low, high + 1)); }
  double sign() { return bits() % 2 == 0 ? 1 : -1; }
  std::complex<double> polar(double modulus, double max_angle) {
    return std::polar(modulus, uniform(-max_angle, max_angle));
  }
  // Every positive finite double is equally likely.
  double bit_pattern() {
    const std::uint64_t pattern = 1 + bits() % 0x7FEFFFFFFFFFFFFFU;
    double x = 0;
    std::memcpy(&x, &pattern, sizeof x);
    return x;
  }

 private:
  std::mt19937_64 engine_;
};

struct region {
  std::string name;
  std::function<point(sampler&)> draw;

  [[nodiscard]] std::vector<point> points(std::size_t count, std::uint64_t seed) const {
    sampler random(seed);
    std::vector<point> result(count);
    for (point& p : result) p = draw(random);
    return result;
  }
};

inline std::vector<region> real_workloads() {
  return {
      {"matern",
       [](sampler& s) {
         return point{s.uniform(0.1, 3.5), s.log_uniform(1e-3, 30)};
       }},
      {"wide",
       [](sampler& s) {
         return point{s.uniform(0, 50), s.log_uniform(1e-2, 500)};
       }},
      {"large",
       [](sampler& s) {
         const double v = s.log_uniform(50, 1000);
         return point{v, v * s.uniform(0.5, 1)};
       }},
      {"k01",
       [](sampler& s) {
         return point{s.integer(0, 1), s.log_uniform(1e-3, 100)};
       }},
      {"integer",
       [](sampler& s) {
         return point{s.integer(2, 20), s.log_uniform(1e-2, 100)};
       }},
      {"half",
       [](sampler& s) {
         return point{s.integer(0, 5) + 0.5, s.log_uniform(1e-2, 100)};
       }},
      {"fixed",
       [](sampler& s) {
         return point{1.3, s.log_uniform(1e-3, 30)};
       }},
  };
}

// For J, Y and the Hankel functions.
inline std::vector<region> wave_workloads() {
  return {
      {"waves",
       [](sampler& s) {
         return point{s.uniform(0, 10), s.log_uniform(0.1, 1000)};
       }},
      {"j01",
       [](sampler& s) {
         return point{s.integer(0, 1), s.log_uniform(0.01, 1000)};
       }},
      {"turning",
       [](sampler& s) {
         const double v = s.log_uniform(20, 1000);
         return point{v, v * s.uniform(0.5, 2)};
       }},
  };
}

inline std::vector<region> complex_workloads() {
  const auto small_z = [](sampler& s, double angle) {
    return s.polar(s.log_uniform(1e-2, 100), angle);
  };
  return {
      {"c-right",
       [=](sampler& s) {
         return point{s.uniform(0, 10), small_z(s, pi / 2)};
       }},
      {"c-plane",
       [=](sampler& s) {
         return point{s.uniform(0, 10), small_z(s, pi)};
       }},
      {"c-large",
       [](sampler& s) {
         const double v = s.log_uniform(20, 300);
         return point{v, s.polar(v * s.uniform(0.5, 2), pi)};
       }},
      {"c-k01",
       [=](sampler& s) {
         return point{s.integer(0, 1), small_z(s, pi / 2)};
       }},
  };
}

// For Airy's functions and the zeros.
inline std::vector<region> airy_workloads() {
  return {
      {"airy",
       [](sampler& s) {
         return point{0, s.uniform(-30, 15)};
       }},
      {"c-airy",
       [](sampler& s) {
         return point{0, s.polar(s.log_uniform(0.1, 30), pi)};
       }},
      {"zeros",
       [](sampler& s) {
         return point{s.uniform(0, 20), std::floor(s.log_uniform(1, 1000))};
       }},
  };
}

// Those on which only some functions are timed.
inline std::vector<region> other_workloads() {
  return {
      {"spherical",
       [](sampler& s) {
         return point{s.integer(0, 3), s.log_uniform(0.1, 1000)};
       }},
      {"negative",
       [](sampler& s) {
         return point{s.uniform(-10, 0), s.log_uniform(0.1, 100)};
       }},
      {"huge",
       [](sampler& s) {
         const double v = s.log_uniform(2048, 1e5);
         return point{v, v * s.uniform(1, 2)};
       }},
  };
}

inline region workload(const std::string& name) {
  for (const auto& workloads : {real_workloads(), wave_workloads(), complex_workloads(),
                                airy_workloads(), other_workloads()}) {
    for (const region& each : workloads) {
      if (each.name == name) return each;
    }
  }
  throw std::invalid_argument("no such workload: " + name);
}

}  // namespace reference
