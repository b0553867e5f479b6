// Where the series' error bound is measured and tested: the first quadrant, at every scale.
#pragma once

#include "regions.hpp"

namespace reference {

inline std::complex<double> in_first_quadrant(sampler& s, double modulus) {
  switch (s.bits() % 4) {
    case 0:
      return modulus;
    case 1:
      return {modulus * (s.bits() % 2 == 0 ? 0 : s.log_uniform(1e-4, 0.3)), modulus};
    default:
      return std::polar(modulus, s.uniform(0, pi / 2));
  }
}

inline std::vector<region> series_regions() {
  const auto scaled = [](double low_order, double high_order, double low, double high) {
    return [=](sampler& s) {
      const double v = s.log_uniform(low_order, high_order);
      return point{v, in_first_quadrant(s, (v + 1) * s.log_uniform(low, high))};
    };
  };
  const auto near_branch_point = [](double low_order, double high_order) {
    return [=](sampler& s) {
      const double v = s.log_uniform(low_order, high_order);
      const double width = std::min(std::cbrt(v), v) * s.log_uniform(0.3, 30);
      const double re = s.bits() % 2 == 0 ? 0 : width * s.log_uniform(1e-3, 1);
      return point{v, {re, std::abs(v + width * s.uniform(-1, 1))}};
    };
  };
  return {
      {"c-bulk", scaled(0x1p-8, 128, 0x1p-13, 256)},
      {"c-tiny orders", scaled(1e-70, 0x1p-7, 0x1p-13, 256)},
      {"c-tiny z", scaled(0x1p-8, 128, 1e-60, 0x1p-12)},
      {"c-huge z", scaled(0x1p-8, 128, 64, 1e9)},
      {"c-large orders", scaled(64, 1e5, 0x1p-14, 1e4)},
      {"c-branch point", near_branch_point(0x1p-8, 128)},
      {"c-high branch point", near_branch_point(64, 1e5)},
  };
}

// Beyond the table's own points: there rounding, and not the series, makes the error.
inline region beside_a_huge_branch_point() {
  return {"c-huge branch point", [](sampler& s) {
            const double v = s.log_uniform(1e5, 0x1p50);
            const double distance = std::cbrt(v) * s.log_uniform(0.3, 1e4);
            return point{v,
                         {s.bits() % 2 == 0 ? 0 : s.log_uniform(1e-3, 300),
                          v + (s.bits() % 4 == 0 ? -std::cbrt(v) * s.uniform(0, 20) : distance)}};
          }};
}

}  // namespace reference
