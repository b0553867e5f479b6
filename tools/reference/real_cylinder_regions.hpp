// Where the errors of I, J, Y and the Hankel functions are measured at a real argument.
#pragma once

#include "reference/cylinder_draws.hpp"

namespace reference {

// What the real maps of I, J and Y have in common.
inline std::vector<region> shared_real_regions(std::vector<region> regions) {
  const auto special = [](sampler& s) {
    return s.sign() * beside_special_order(s, s.bits() % 2 == 0 ? 3 : 60);
  };
  const auto border_order = [](sampler& s) {
    return s.bits() % 2 == 0 ? s.integer(0, 2) : s.uniform(0, 34);
  };
  regions.insert(
      regions.end(),
      {
          region_of(
              "negative v", [](sampler& s) { return -s.log_uniform(1e-3, 150); },
              arguments_from(1e-3, 300)),
          region_of("near n/2", special, arguments_from(1e-4, 300)),
          region_of(
              "tiny v", [](sampler& s) { return s.sign() * s.log_uniform(1e-30, 0.1); },
              arguments_from(1e-3, 200)),
          region_of("tiny x", orders_from(-40, 40), arguments_from(1e-30, 1e-3)),
          region_of(
              "any x",
              [](sampler& s) {
                return s.bits() % 2 == 0 ? s.sign() * beside_special_order(s, 2) : s.uniform(-2, 3);
              },
              [](sampler& s, double /*v*/) {
                return s.bits() % 4 == 0 ? s.log_uniform(1e-323, 1e-300) : s.bit_pattern();
              }),
          region_of("huge x", large_orders(1, 3000),
                    [](sampler& s, double v) { return v * v * s.log_uniform(2, 1e12); }),
          region_of(
              "negative x", [](sampler& s) { return s.integer(-40, 40); },
              [](sampler& s, double /*v*/) { return -s.log_uniform(1e-2, 300); }),
          region_of("boundaries in x", border_order,
                    [](sampler& s, double v) {
                      return beside(s, one_of(s, {0x1p-200, 0x1p-100, 0x1p-20, 0x1p-15, 0x1p-10, 1,
                                                  4, 8, 8, v + 0x1p-9, 48, 48, 640, 0x1p30}));
                    }),
          region_of(
              "boundaries in v",
              [](sampler& s) {
                return beside(s, one_of(s, {-1, 0x1p-26, 0x1p-8, 0.5, 31.5, 32, 32}));
              },
              arguments_from(0.1, 100)),
      });
  return regions;
}

inline std::vector<region> real_i_regions() {
  std::vector<region> regions = shared_real_regions(real_workloads());
  regions.push_back(region_of("series", orders_from(-1, 32), arguments_from(0.1, 48)));
  regions.push_back(region_of("to overflow", orders_from(0, 90), arguments_from(700, 720)));
  regions.push_back(region_of(
      "huge v",
      [](sampler& s) { return s.bits() % 2 == 0 ? beside(s, 2048) : s.log_uniform(300, 5000); },
      [](sampler& s, double v) { return large_order_in_range(s, v).z; }));
  regions.push_back(region_of("any large v", any_large_order, [](sampler& s, double v) {
    return s.bits() % 2 == 0 ? large_order_in_range(s, v).z : v * v * s.log_uniform(1e-3, 1e6);
  }));
  regions.push_back(region_of(
      "order 0", [](sampler& /*s*/) { return 0.0; },
      [](sampler& s, double /*v*/) {
        return s.bits() % 4 == 0 ? beside(s, one_of(s, {0x1p-15, 1}))
                                 : s.log_uniform(s.bits() % 4 == 0 ? 1e-200 : 1e-8, 1);
      }));
  regions.push_back(region_of(
      "below order -1",
      [](sampler& s) {
        return s.bits() % 2 == 0 ? -s.uniform(1, 33) : -beside_special_order(s, 33);
      },
      [](sampler& s, double v) {
        return s.bits() % 2 == 0 ? s.log_uniform(1e-7, 100) : s.uniform(0.1, 1.6) * (v + 1);
      }));
  // Either side of where the logarithm leaves the map.
  regions.push_back(
      region_of("logarithm at a large v", large_orders(2000, 2e9), [](sampler& s, double v) {
        return v * (s.bits() % 2 == 0 ? s.log_uniform(1e-3, 1e3)
                                      : 0.6627 + s.sign() * beside(s, 0x1p-8));
      }));
  return regions;
}

// Where Y's two power series give way to Temme's form of them.
inline point where_two_series_end(sampler& s) {
  const bool is_fixed = s.bits() % 2 == 0;
  const double distance = is_fixed ? beside(s, 3.0 / 32) : s.log_uniform(0x1p-22, 3.0 / 32);
  const double v = std::abs(s.integer(0, s.bits() % 4 == 0 ? 31 : 7) + s.sign() * distance);
  return {v, is_fixed ? s.uniform(0.01, 8) : beside(s, v * std::sqrt(distance * 32 / 3))};
}

// With 2^bits cells to each octave.
inline double edge_of_a_cell(sampler& s, int least_octave, int last_octave, int bits) {
  return std::exp2(s.integer(least_octave, last_octave)) *
         (1 + s.integer(0, (1 << bits) - 1) / (1 << bits));
}

inline std::vector<region> real_jy_regions() {
  std::vector<region> regions = shared_real_regions(wave_workloads());
  const auto any_sign = [](sampler& s) { return s.sign() * s.log_uniform(2, 500); };
  const auto near = [](sampler& s, double v) { return past_turning(v, s.uniform(-13, 13)); };
  regions.insert(
      regions.end(),
      {
          workload("integer"),
          workload("half"),
          region_of("small orders", orders_from(0, 32),
                    [](sampler& s, double v) { return s.uniform(0.01, 12 + 1.5 * v); }),
          region_of("first zeros", orders_from(-3, 3), arguments_from(0.05, 8)),
          {"two series", where_two_series_end},
          region_of("turning zone", any_sign, near),
          region_of(
              "huge v",
              [](sampler& s) {
                return s.bits() % 2 == 0 ? beside(s, 2048) : s.log_uniform(500, 6000);
              },
              [](sampler& s, double v) {
                return past_turning(v, s.uniform(-1, 1) * (s.bits() % 2 == 0 ? 13 : 80));
              }),
          {"beside a zero",
           [](sampler& s) {
             const double v = s.bits() % 2 == 0
                                  ? s.sign() * beside_special_order(s, s.bits() % 2 == 0 ? 2 : 31)
                                  : s.uniform(-32, 32);
             return point{v, beside_a_zero(s, v)};
           }},
          region_of("any turning zone", any_large_order, near),
          region_of("zeros at turning", any_large_order, at_a_phase_past_turning),
          region_of("any large v", any_large_order,
                    [](sampler& s, double v) {
                      return v * (1 + s.log_uniform(1e-6, s.bits() % 2 == 0 ? 1e3 : 1e30));
                    }),
          region_of("top of the range", orders_from(0, 300), arguments_from(1e300, 1.7e308)),
          region_of("double zeros", order_of_a_double_zero,
                    [](sampler& s, double v) {
                      return past_turning(v, s.sign() * s.log_uniform(1e-5, 0.1));
                    }),
          region_of(
              "small spherical", [](sampler& s) { return s.integer(0, 4) + 0.5; },
              [](sampler& s, double /*v*/) {
                return s.bits() % 2 == 0 ? s.log_uniform(0.05, 100)
                                         : beside(s, edge_of_a_cell(s, -4, 4, 3));
              }),
          region_of("small negative v", orders_from(-33, 0),
                    [](sampler& s, double v) { return s.uniform(0.01, 12 + 1.5 * v); }),
          region_of(
              "low v, tiny x",
              [](sampler& s) {
                const double half_step = s.integer(0, 6) / 2.0;
                return s.bits() % 2 == 0 ? s.uniform(0, 3)
                       : half_step > 0   ? beside(s, half_step)
                                         : 0;
              },
              arguments_from(0x1p-205, 0x1p-14)),
          region_of("negative turning", orders_from(-33, 0),
                    [](sampler& s, double v) { return std::abs(v + s.uniform(-3, 3)); }),
          region_of(
              "large waves",
              [](sampler& s) {
                return s.bits() % 2 == 0 ? beside(s, 0x1p17) : s.log_uniform(2e3, 2e5);
              },
              [](sampler& s, double v) {
                return s.bits() % 2 == 0 ? v * s.log_uniform(1, 100)
                                         : past_turning(v, s.uniform(9, 20));
              }),
      });
  return regions;
}

// A row is at its worst at the edge of its cell, and at the largest order for that width.
inline std::vector<region> wave_table_regions() {
  const auto any_order = [](sampler& s) {
    const double v = s.bits() % 4 == 0 ? one_of(s, {5.2, 15, 16, 32}) - s.log_uniform(1e-9, 1)
                                       : s.uniform(0, 32);
    return (s.bits() % 4 == 0 ? -1 : 1) * (s.bits() % 2 == 0 ? v : std::floor(2 * v) / 2);
  };
  return {
      workload("waves"),
      workload("j01"),
      workload("integer"),
      region_of("edges of cells", any_order,
                [](sampler& s, double /*v*/) { return beside(s, edge_of_a_cell(s, -10, 5, 5)); }),
      region_of("unit cells", any_order,
                [](sampler& s, double v) {
                  return beside(s, s.integer(8, 30 + static_cast<int>(5 * v)));
                }),
      region_of("turning point", any_order,
                [](sampler& s, double v) { return past_turning(v, s.uniform(-3, 3)); }),
      region_of("modulus and phase", any_order,
                [](sampler& s, double v) {
                  return std::max(26.0, std::ceil(5 * v)) *
                         (s.bits() % 4 == 0 ? s.log_uniform(1, 1e8) : s.uniform(1, 1.2));
                }),
  };
}

}  // namespace reference
