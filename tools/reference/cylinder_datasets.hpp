// Where the errors of I, J, Y and the Hankel functions are measured.
#pragma once

#include "reference/datasets.hpp"
#include "reference/near_zeros.hpp"

namespace reference {

// A whole or a half order, or one up to a hundredth away.
inline double beside_special_order(sampler& s, int most) {
  return s.integer(0, 2 * most) / 2 +
         (s.bits() % 4 == 0 ? 0 : s.sign() * s.log_uniform(1e-15, 1e-2));
}

template <class Order, class Argument>
region region_of(const char* name, Order order, Argument argument) {
  return {name, [=](sampler& s) {
            const double v = order(s);
            return point{v, argument(s, std::abs(v))};
          }};
}

inline auto orders_from(double least, double greatest) {
  return [=](sampler& s) { return s.uniform(least, greatest); };
}
inline auto large_orders(double least, double greatest) {
  return [=](sampler& s) { return s.log_uniform(least, greatest); };
}
inline auto arguments_from(double least, double greatest) {
  return [=](sampler& s, double /*v*/) { return s.log_uniform(least, greatest); };
}

// Of either sign, up to the largest order at which a result may have a phase. Some are just below a
// power of two, so that a double cannot hold the orders above them.
inline double any_large_order(sampler& s) {
  const double v = s.bits() % 4 == 0 ? std::exp2(s.integer(6, 50)) - s.uniform(0, 1)
                                     : s.log_uniform(32, largest_order_with_phase);
  return s.bits() % 4 == 0 ? -v : v;
}

// J' vanishes at the turning point near the orders -n - 1/6, and Y' near -n - 2/3.
inline double order_of_a_double_zero(sampler& s) {
  const double n = std::floor(s.log_uniform(1, s.bits() % 2 == 0 ? 40 : 1e9));
  return -n - one_of(s, {1.0 / 6, 2.0 / 3}) + s.log_uniform(1e-3, 0.1) / std::cbrt(n * n);
}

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

// In units of v^(1/3). The turning zone ends near 9.6.
inline double past_turning(double v, double distance) {
  return std::max(v + distance * std::cbrt(v), 0.1);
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

// For J, Y and Hankel; I has the same points turned by a quarter.
inline std::vector<region> complex_cylinder_regions(bool turned) {
  using complex = std::complex<double>;
  const auto any_sign = [](double least, double greatest) {
    return [=](sampler& s) { return s.sign() * s.log_uniform(least, greatest); };
  };
  const auto anywhere = [](double least, double greatest) {
    return [=](sampler& s, double /*v*/) { return s.polar(s.log_uniform(least, greatest), pi); };
  };
  std::vector<region> regions = {
      region_of(
          "c-negative v", [](sampler& s) { return -s.log_uniform(1e-3, 150); },
          anywhere(1e-2, 300)),
      region_of(
          "c-near n/2",
          [](sampler& s) { return s.sign() * beside_special_order(s, s.bits() % 2 == 0 ? 3 : 40); },
          anywhere(1e-2, 100)),
      region_of("c-tiny z", orders_from(-3, 3), anywhere(1e-320, 1e-2)),
      region_of("c-small z", orders_from(-40, 40), anywhere(1e-12, 1)),
      region_of("c-huge z", any_sign(0.1, 100),
                [](sampler& s, double /*v*/) {
                  return s.bits() % 2 == 0
                             ? s.polar(s.log_uniform(1e4, 1e12), pi)
                             : complex(s.sign() * s.log_uniform(1e4, 1e300), s.uniform(-50, 50));
                }),
      region_of(
          "c-first zeros", orders_from(-4, 4),
          [](sampler& s, double /*v*/) { return complex(s.uniform(-6, 6), s.uniform(-0.7, 0.7)); }),
      region_of("c-zeros", any_sign(2, 500),
                [](sampler& s, double v) {
                  return complex(s.sign() * past_turning(v, s.uniform(0, 14)),
                                 s.sign() * s.log_uniform(1e-3, 1));
                }),
      region_of("c-turning", any_sign(20, 900),
                [](sampler& s, double v) {
                  return s.sign() * v + s.polar(s.uniform(0, 12) * std::cbrt(v), pi);
                }),
      {"c-axes", on_an_axis},
      region_of(
          "c-boundaries",
          [](sampler& s) {
            return s.sign() * (s.bits() % 4 == 0 ? beside(s, 32) : s.uniform(0, 32));
          },
          [](sampler& s, double v) {
            return s.polar(
                beside(s, one_of(s, {0x1p-200, 0.5, std::sqrt(2 * (v + 1)), 32 + 1.4 * v, 0x1p30})),
                pi);
          }),
      region_of(
          "c-series strip",
          [](sampler& s) { return s.bits() % 4 == 0 ? s.integer(0, 1) : s.uniform(0, 32); },
          [](sampler& s, double v) {
            const double edge = std::sqrt(2 * (v + 1));
            const double re = s.bits() % 2 == 0 ? beside(s, edge) : s.uniform(0, edge);
            const double end = std::sqrt(2 * (v + 6) - re * re);
            return complex(s.sign() * re,
                           s.sign() * (s.bits() % 2 == 0 ? beside(s, end) : s.uniform(0, end)));
          }),
      // Y' and J' vanish at the turning point near these orders.
      region_of(
          "c-double zeros",
          [](sampler& s) {
            return -one_of(s, {0.577, 1.09}) + s.sign() * s.log_uniform(1e-3, 0.25);
          },
          [](sampler& s, double v) {
            return s.sign() * v + s.polar(s.log_uniform(1e-2, 0.6), pi);
          }),
      // The start of a sequence must stay on its side of the cut.
      region_of("c-beside the cut", orders_from(0, 60),
                [turned](sampler& s, double v) {
                  const complex z(-(v + 1) * s.uniform(0.1, 1.5),
                                  s.sign() * s.log_uniform(1e-20, 1e-12));
                  return turned ? complex(z.imag(), z.real()) : z;
                }),
      region_of("c-any turning zone", any_large_order,
                [](sampler& s, double v) {
                  return s.sign() * v + s.polar(s.uniform(0, 14) * std::cbrt(v), pi);
                }),
      // At these orders a Hankel function has its zeros on the cut.
      region_of(
          "c-zeros at turning",
          [](sampler& s) { return std::floor(any_large_order(s) / 2) + s.integer(0, 2) / 3; },
          [](sampler& s, double v) {
            return complex(s.sign() * at_a_phase_past_turning(s, v),
                           s.sign() * (s.bits() % 2 == 0 ? 0 : s.log_uniform(1e-7, 1)));
          }),
      // Along the real axis, and along the curve on which the functions are of moderate size.
      region_of("c-any large v", any_large_order,
                [](sampler& s, double v) {
                  const complex w = in_range_at_large_order(s, v);
                  return s.bits() % 2 == 0
                             ? complex(w.imag(), w.real())
                             : complex(
                                   s.sign() * v *
                                       (1 + s.log_uniform(1e-3, s.bits() % 2 == 0 ? 1e3 : 1e30)),
                                   s.uniform(-300, 300));
                }),
      region_of("c-tiny v and z", any_sign(1e-323, 1e-15),
                [](sampler& s, double v) {
                  return s.polar(s.bits() % 2 == 0 ? std::sqrt(v) * s.log_uniform(1e-5, 1e5)
                                                   : s.log_uniform(1e-320, 1e-20),
                                 pi);
                }),
      // A spherical function is about (2 / z)^v Gamma(v) / sqrt(2 pi z) there.
      region_of("c-just below overflow", orders_from(1.5, 5),
                [](sampler& s, double v) {
                  return s.polar(
                      std::exp((std::log(std::tgamma(v)) + v * std::log(2) - s.uniform(708, 711)) /
                               (v + 0.5)),
                      pi);
                }),
      region_of(
          "c-short 2/z", orders_from(0, 1000),
          [](sampler& s, double v) { return with_short_inverse(s, v) * complex(0, s.sign()); }),
      region_of("c-more double zeros", order_of_a_double_zero,
                [](sampler& s, double v) {
                  return v + s.polar(s.log_uniform(1e-5, 0.1) * std::cbrt(v), pi);
                }),
      region_of(
          "c-orders 0 and 1", [](sampler& s) { return s.integer(-1, 1); },
          [](sampler& s, double /*v*/) {
            const double size = s.bits() % 4 == 0 ? beside(s, 1.25)
                                                  : s.log_uniform(0.3, s.bits() % 2 == 0 ? 6 : 900);
            const double beside_axis =
                s.integer(0, 3) * pi / 2 + s.sign() * s.log_uniform(1e-9, 0.3);
            return s.bits() % 2 == 0 ? s.polar(size, pi) : std::polar(size, beside_axis);
          }),
  };
  for (region& each : regions) {
    each.draw = [draw = each.draw, turned](sampler& s) {
      const point p = draw(s);
      return turned ? point{p.v, {p.z.imag(), p.z.real()}} : p;
    };
  }
  for (const region& each : complex_workloads()) regions.push_back(each);
  return regions;
}

namespace datasets {

inline dataset<i_truth> real_i() { return {"real-i", real_i_regions(), 24}; }
inline dataset<i_truth> real_i_float() {
  return {"real-i-float", in_floats(real_i_regions()), 4, true};
}
inline dataset<i_truth> one_order_i() { return {"one-order-i", one_order_regions(), 48}; }
inline dataset<i_truth> one_order_i_float() {
  return {"one-order-i-float", in_floats(one_order_regions()), 16, true};
}
inline dataset<i_truth> complex_i() { return {"complex-i", complex_cylinder_regions(true), 24}; }
inline dataset<jy_truth> real_jy() { return {"real-jy", real_jy_regions(), 24}; }
inline dataset<jy_truth> real_jy_float() {
  return {"real-jy-float", in_floats(real_jy_regions()), 4, true};
}
inline dataset<jy_truth> one_order_jy() { return {"one-order-jy", wave_table_regions(), 24}; }
inline dataset<jy_truth> one_order_jy_float() {
  return {"one-order-jy-float", in_floats(wave_table_regions()), 4, true};
}
inline dataset<jy_truth> complex_jy() {
  return {"complex-jy", complex_cylinder_regions(false), 24};
}
inline dataset<jy_truth> complex_jy_float() {
  return {"complex-jy-float", in_floats(complex_cylinder_regions(false)), 4, true};
}

}  // namespace datasets
}  // namespace reference
