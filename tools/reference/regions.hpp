// Where errors are measured: the workloads, and the corners and method boundaries they miss.
#pragma once

#include "workloads.hpp"

namespace reference {

// The x / v at which K is of moderate size at any large order.
inline constexpr double laplace_limit = 0.6627434193491816;

// Beyond this, a complex result or a wave is refused.
inline constexpr double largest_order_with_phase = 0x1p50;

// One of the four doubles nearest to a boundary, or a point within a few percent of it.
inline double beside(sampler& s, double boundary) {
  const double ulp = std::ldexp(1.0, std::ilogb(boundary) - 52);
  return s.bits() % 2 == 0 ? boundary + s.integer(-2, 1) * ulp : boundary * s.uniform(0.95, 1.05);
}

inline double one_of(sampler& s, const std::vector<double>& choices) {
  return choices[static_cast<std::size_t>(s.bits() % choices.size())];
}

inline double near_special_order(sampler& s) {
  return std::abs(s.integer(0, 12) / 2 + s.sign() * s.log_uniform(1e-17, 1e-2));
}

inline point large_order_in_range(sampler& s, double v) {
  return {v, std::max(laplace_limit * v + s.uniform(-400, 400), 1.0)};
}

inline point on_real_boundary(sampler& s) {
  switch (s.bits() % 12) {
    case 0:
      return {beside(s, one_of(s, {32, 48})), s.log_uniform(1e-5, 100)};
    case 1:
      return {s.uniform(0, 60), beside(s, one_of(s, {48, 64, 0x1p-14, 0x1p-15, 0x1p30}))};
    case 2:
      return large_order_in_range(s, beside(s, one_of(s, {128, 2048, 0x1p40})));
    case 3:
      return {s.bits() % 2 == 0 ? s.integer(0, 13) / 2 : s.integer(0, 21),
              beside(s, one_of(s, {0x1p-1000, 0x1p-900, 0x1p-100, 0x1p-15, 64, 500, 640}))};
    case 4:
      return {s.uniform(0, 4), beside(s, one_of(s, {0x1p-66, 0x1p-200}))};
    case 5:
      return {s.log_uniform(1, 2000), beside(s, one_of(s, {0x1p30, 0x1p-200}))};
    case 6:  // a corner of the power series' region
      return {beside(s, s.integer(4, 300) / 32),
              beside(s, one_of(s, {1, 1.25, 1.5, 1.75}) * std::exp2(s.integer(-6, -1)))};
    case 7:
    case 8:
    case 9:  // a corner of a patch
      return {beside(s, (1 + s.integer(1, 8) / 8) * std::exp2(s.integer(-2, 4)) - 0.25),
              beside(s, one_of(s, {1, 1.5}) * std::exp2(s.integer(-15, 5)))};
    default:  // a corner of one of the trapezoid rule's cells
      return {beside(s, s.integer(1, 32)),
              beside(s, one_of(s, {1, 1.5}) * std::exp2(s.integer(-14, 5)))};
  }
}

// Where d/dv is a difference of nearly equal terms, and the trapezoid rule's mirror factor lasts
// through its longest windows.
inline point at_tiny_order(sampler& s) {
  return {s.bits() % 4 == 0 ? beside(s, 0x1p-40) : s.log_uniform(0x1p-56, 0.25),
          s.bits() % 2 == 0 ? s.log_uniform(0x1p-14, 0x1p-10) : s.log_uniform(1e-30, 740)};
}

inline std::vector<region> real_regions() {
  std::vector<region> regions = real_workloads();
  regions.insert(
      regions.end(),
      {
          {"small x",
           [](sampler& s) {
             return point{s.log_uniform(0.1, 32), s.log_uniform(0.01, 0.6)};
           }},
          {"patches",
           [](sampler& s) {
             return point{s.log_uniform(0.25, 32.25) - 0.25, s.log_uniform(0x1p-15, 64)};
           }},
          {"tiny x",
           [](sampler& s) {
             return point{s.uniform(0, 48), s.log_uniform(1e-9, 1e-3)};
           }},
          {"any x",
           [](sampler& s) {
             return point{s.log_uniform(1e-3, 4), s.bit_pattern()};
           }},
          {"subnormal x",
           [](sampler& s) {
             return point{s.uniform(-1.1, 1.1), s.log_uniform(1e-323, 3e-308)};
           }},
          {"subnormal K",
           [](sampler& s) {
             return point{s.uniform(0, 90), s.uniform(700, 750)};
           }},
          {"near n/2",
           [](sampler& s) {
             return point{near_special_order(s), s.log_uniform(1e-12, 300)};
           }},
          {"negative v",
           [](sampler& s) {
             return point{-s.log_uniform(1e-3, 80), s.log_uniform(1e-12, 300)};
           }},
          {"tiny v", at_tiny_order},
          {"huge v", [](sampler& s) { return large_order_in_range(s, s.log_uniform(1e3, 1e18)); }},
          {"boundaries", on_real_boundary},
          {"bit patterns",
           [](sampler& s) {
             return point{s.bit_pattern(), s.bit_pattern()};
           }},
          {"whole v, tiny x",
           [](sampler& s) {
             return point{s.integer(0, s.bits() % 2 == 0 ? 3 : 31),
                          s.log_uniform(s.bits() % 2 == 0 ? 1e-320 : 1e-9, 0x1p-15)};
           }},
          {"huge x",
           [](sampler& s) {
             return point{s.uniform(0, 33), s.log_uniform(1e9, s.bits() % 2 == 0 ? 1e12 : 1e308)};
           }},
          {"closed forms",
           [](sampler& s) {
             return point{s.integer(0, 5) + 0.5, s.log_uniform(1e-3, 640)};
           }},
      });
  return regions;
}

// distance is in units of v^(1/3), the width of the zone in which K is an Airy function.
inline point near_turning_point(sampler& s, double v, double distance) {
  return {v, std::complex<double>(0, s.sign() * v) + s.polar(distance * std::cbrt(v), pi)};
}

inline point on_an_axis(sampler& s) {
  const double along = s.sign() * s.log_uniform(1e-2, 300);
  const double across = s.sign() * (s.bits() % 2 == 0 ? 0 : s.log_uniform(1e-20, 1e-2));
  return {s.bits() % 4 == 0 ? near_special_order(s) : s.uniform(0, 60),
          s.bits() % 2 == 0 ? std::complex(along, across) : std::complex(across, along)};
}

inline point on_complex_boundary(sampler& s) {
  const double v = s.uniform(0, 32);
  switch (s.bits() % 5) {
    case 0:
      return {v / 8, s.polar(beside(s, one_of(s, {0x1p-60, 0.5, 2, 0x1p30})), pi)};
    case 1:
      return {v, s.polar(beside(s, 32 + 1.4 * v), pi)};
    case 2:
      return {beside(s, one_of(s, {32, 128})), s.polar(s.log_uniform(0.1, 300), pi)};
    case 3:
      return near_turning_point(s, s.log_uniform(32, 500), s.uniform(8, 12));  // |rho| = 28
    default:
      return {beside(s, s.integer(1, 8) / 2), s.polar(s.log_uniform(0.1, 10), pi)};
  }
}

// Near the curve |K| = 1, outside which a large order soon overflows or underflows.
inline std::complex<double> in_range_at_large_order(sampler& s, double v) {
  const std::complex<double> direction = s.polar(1, pi);
  const std::complex<double> image(std::abs(direction.real()), direction.imag());
  double t = 0.8;
  for (int i = 0; i < 40; ++i) {
    const std::complex<double> root = std::sqrt(1.0 + t * t * image * image);
    t += t * std::real(std::log((1.0 + root) / (t * image)) - root) / (root.real() + 0.01);
  }
  return direction * (v * t + s.uniform(-100, 100));
}

inline point large_complex_order_in_range(sampler& s) {
  const double v = s.bits() % 4 == 0 ? beside(s, 32768) : s.log_uniform(300, 1e6);
  if (s.bits() % 2 == 0) {
    // The true value for Re z < 0 takes a time that grows with |z| - v.
    const double re = s.uniform(-300, 300);
    return {v, {re, s.sign() * v * s.log_uniform(1, re < 0 ? 1 + 1e4 / v : 100)}};
  }
  return {v, in_range_at_large_order(s, v)};
}

// Beside one of K's zeros in the left half-plane, most often one near the turning point. They lie
// where rho = r - v asinh(v / w) - i pi v / 2 is about -i pi (n - 1/4), with z = -conj w.
inline point near_a_zero(sampler& s) {
  using complex = std::complex<double>;
  const double v = s.log_uniform(2, s.bits() % 4 == 0 ? 1e5 : 300);
  const double n = std::floor(s.log_uniform(1, std::max(v / 2, 1.5)));
  const complex rho = complex(0, -pi * (n - 0.25)) + s.polar(s.log_uniform(1e-3, 1), pi);
  complex w = complex(0, v) + std::polar(std::cbrt(9 * v * std::norm(rho)) / 2, -pi / 6);
  for (int i = 0; i < 8; ++i) {
    const complex r = std::sqrt(v * v + w * w);
    w -= (r - v * std::log((v + r) / w) - complex(0, pi * v / 2) - rho) * w / r;
  }
  return {v, {-w.real(), s.sign() * w.imag()}};
}

// An x > v just past the turning point of a large order, at which the phase of J + i Y or of its
// derivative is nearly a multiple of pi / 6. Those are the zeros of J and Y, and those of a Hankel
// function on the cut at the orders n +- 1/3. The phase is Airy's (DLMF 9.9.18 and 9.9.19).
inline double at_a_phase_past_turning(sampler& s, double v) {
  const long double sixths = std::floor(s.log_uniform(2, s.bits() % 2 == 0 ? 100 : 1e4));
  const long double t = 1.5L * pi * (sixths / 6 + 0.25L);
  const long double u = 1 / (t * t);
  const long double series = s.bits() % 2 == 0
                                 ? 1 + u * (5.0L / 48 + u * (-5.0L / 36 + u * 77125 / 82944))
                                 : 1 + u * (-7.0L / 48 + u * (35.0L / 288 - u * 181223 / 207360));
  const long double phase =
      (t * std::pow(series, 1.5L) / 1.5L + s.sign() * s.log_uniform(1e-9, 0.1));
  // The phase is v (tan b - b), with x = v sec b.
  long double tangent = std::cbrt(3 * phase / v);
  for (int step = 0; step < 30; ++step) {
    const long double square = tangent * tangent;
    const long double excess = tangent < 1e-2L
                                   ? tangent * square * (1.0L / 3 - square * (0.2L - square / 7))
                                   : tangent - std::atan(tangent);
    tangent -= (excess - phase / v) * (1 + square) / square;
  }
  return static_cast<double>(v + v * tangent * tangent / (1 + std::hypot(1.0L, tangent)));
}

// A point beside the imaginary axis and beyond the turning point, where 2 / z is nearly a number of
// a few bits. The rounding errors of a plain recurrence add up there, and random points miss that.
inline std::complex<double> with_short_inverse(sampler& s, double v) {
  const double bits = s.integer(8, 16);
  const double size = std::exp2(std::ceil(std::log2((v + 1) * bits * s.uniform(1, 2)))) / bits;
  const double y = size * (1 + s.sign() * s.log_uniform(1e-16, 1e-12));
  return {s.bits() % 4 == 0 ? 0 : s.sign() * s.log_uniform(1e-14, 1), y};
}

inline std::vector<region> complex_regions() {
  std::vector<region> regions = complex_workloads();
  regions.insert(
      regions.end(),
      {
          {"c-middle",
           [](sampler& s) {
             return point{s.uniform(0, 40), s.polar(s.uniform(0, 90), pi)};
           }},
          {"c-turning",
           [](sampler& s) {
             return near_turning_point(s, s.log_uniform(1, 1000), s.log_uniform(1e-12, 1) * 15);
           }},
          {"c-airy zone",
           [](sampler& s) {
             return near_turning_point(s, s.log_uniform(20, 1e6), s.uniform(0, 14));
           }},
          {"c-zeros", near_a_zero},
          {"c-axes", on_an_axis},
          {"c-past the axis",
           [](sampler& s) {
             return point{s.log_uniform(1e-3, 3), {-s.log_uniform(1e-3, 0.5), s.uniform(0.4, 3)}};
           }},
          {"c-tiny z",
           [](sampler& s) {
             return point{s.log_uniform(1e-3, 8), s.polar(s.log_uniform(1e-322, 1e-2), pi)};
           }},
          {"c-huge z",
           [](sampler& s) {
             return point{s.log_uniform(1e-2, 1e3),
                          {s.uniform(-700, 700), s.sign() * s.log_uniform(1e3, 1e300)}};
           }},
          {"c-huge v", large_complex_order_in_range},
          {"c-boundaries", on_complex_boundary},
          {"c-undamped",  // where Miller's recurrence passes its turning point
           [](sampler& s) {
             const double v = s.uniform(1, 32);
             return point{v, {-s.log_uniform(1.0 / 3, 2), s.uniform(v, 32 + 1.4 * v)}};
           }},
          {"c-low zeros",
           [](sampler& s) {
             const double v = s.uniform(2, 36);
             return point{v, -s.polar(v * s.uniform(0.6, 1.15), pi / 2)};
           }},
          {"c-cut",
           [](sampler& s) {
             const double v =
                 s.bits() % 4 == 0 ? near_special_order(s) : std::floor(s.log_uniform(0.3, 300));
             return point{s.sign() * v,
                          {-s.log_uniform(s.bits() % 8 == 0 ? 1e-300 : 1e-2, 800), s.sign() * 0.0}};
           }},
          {"c-any large v",
           [](sampler& s) {
             const double v = s.log_uniform(1e6, largest_order_with_phase);
             return s.bits() % 2 == 0 ? near_turning_point(s, v, s.uniform(0, 14))
                                      : point{v, in_range_at_large_order(s, v)};
           }},
          {"c-zeros at turning",  // which at such orders lie on a straight line
           [](sampler& s) {
             const double v = s.log_uniform(1e7, largest_order_with_phase);
             const std::complex<double> offset =
                 std::polar(at_a_phase_past_turning(s, v) - v, -5 * pi / 6);
             return point{v, {offset.real(), s.sign() * (v + offset.imag())}};
           }},
      });
  return regions;
}

}  // namespace reference
