// The sets of points at which true values are taken: afresh by the sweep, and once for the tests.
#pragma once

#include <optional>

#include "reference/measure.hpp"
#include "reference/regions.hpp"
#include "reference/series_regions.hpp"

namespace reference {

template <class Truth>
struct dataset {
  std::string name;
  std::vector<region> regions;
  std::size_t stored;   // points for each region in test/data
  bool floats = false;  // whether its points must be floats
};

// The nearest point whose coordinates are floats, if K has a value there.
inline std::optional<point> in_floats(const point& p) {
  const auto nearest = [](double x) {
    const volatile auto narrow = static_cast<float>(x);
    return static_cast<double>(narrow);
  };
  const point q = {nearest(p.v), {nearest(p.z.real()), nearest(p.z.imag())}};
  return std::isfinite(q.v + std::abs(q.z)) && q.z != 0.0 ? std::optional(q) : std::nullopt;
}

// Regions that have no such points are left out.
inline std::vector<region> in_floats(const std::vector<region>& regions) {
  std::vector<region> result;
  for (const region& wide : regions) {
    const std::vector<point> some = wide.points(1024, 1);  // whole runs of shared orders
    const bool has_floats =
        std::any_of(some.begin(), some.end(), [](const point& p) { return in_floats(p); });
    if (!has_floats || wide.name == "subnormal K") continue;
    result.push_back({wide.name, [draw = wide.draw](sampler& s) {
                        for (;;) {
                          if (const std::optional<point> p = in_floats(draw(s))) return *p;
                        }
                      }});
  }
  return result;
}

// Sixteen points in a row share an order.
inline region with_shared_orders(const region& each) {
  return {each.name, [draw = each.draw, v = 0.0, count = 0](sampler& s) mutable {
            const point p = draw(s);
            if (count++ % 16 == 0) v = p.v;
            return point{v, p.z};
          }};
}

inline std::vector<region> one_order_regions() {
  const auto table_edge = [](sampler& s) {
    const double v = s.bits() % 2 == 0 ? near_special_order(s) : beside(s, one_of(s, {4, 32}));
    const double piece = (1 + s.integer(0, 31) / 32) * std::exp2(s.integer(-21, 8));
    return point{v, beside(s, one_of(s, {0x1p-21, 640, 900, piece, piece, piece}))};
  };
  return {
      workload("fixed"),
      with_shared_orders({"low orders",
                          [](sampler& s) {
                            return point{s.log_uniform(1e-3, 4), s.log_uniform(1e-7, 1000)};
                          }}),
      with_shared_orders({"all orders",
                          [](sampler& s) {
                            return point{s.uniform(-34, 34), s.log_uniform(1e-7, 1000)};
                          }}),
      with_shared_orders({"tiny orders",
                          [](sampler& s) {
                            return point{s.log_uniform(1e-30, 1e-3), s.log_uniform(1e-7, 1000)};
                          }}),
      with_shared_orders({"table edges", table_edge}),
      with_shared_orders(
          {"special orders",
           [](sampler& s) {
             return point{s.integer(0, s.bits() % 2 == 0 ? 6 : 44) / 2, s.log_uniform(1e-13, 2000)};
           }}),
  };
}

inline std::vector<region> matern_regions() {
  const auto beside_special = [](sampler& s) {
    const double offset = s.bits() % 4 == 0 ? 0 : s.sign() * s.log_uniform(1e-16, 0.04);
    return s.integer(1, s.bits() % 2 == 0 ? 6 : 68) / 2 + offset;
  };
  const auto any_order = [=](sampler& s) {
    return s.bits() % 2 == 0 ? s.log_uniform(0.01, 200) : beside_special(s);
  };
  // Where the function is 3/4, and the complement changes its method.
  const auto at_three_quarters = [](sampler& s) {
    const double v = s.log_uniform(0.3, 200);
    return point{v, std::sqrt(1.15 * v * v / (v + 1.3)) * s.uniform(0.7, 1.3)};
  };
  const auto with = [](const char* name, auto order, double least, double greatest) {
    return with_shared_orders({name, [=](sampler& s) {
                                 return point{order(s), s.log_uniform(least, greatest)};
                               }});
  };
  return {
      with_shared_orders(workload("matern")),
      with(
          "all orders", [](sampler& s) { return s.log_uniform(0.01, 200); }, 1e-7, 1200),
      with(
          "middle orders", [](sampler& s) { return s.uniform(3, 34); }, 0.03, 60),
      with("near n/2", beside_special, 1e-8, 100),
      with("any small x", any_order, 1e-320, 1e-7),
      with(
          "least moderate x", [](sampler& s) { return s.uniform(0.1, 3); }, 0x1p-202, 0x1p-140),
      with("to underflow", any_order, 400, 1200),
      with(
          "tiny orders", [](sampler& s) { return s.log_uniform(1e-40, 0.01); }, 1e-30, 700),
      {"three quarters", at_three_quarters},
      {"huge orders",
       [](sampler& s) {
         const double v = s.log_uniform(200, 1e12);
         return point{v, std::sqrt(v) * s.log_uniform(1e-3, 50)};
       }},
      {"boundaries",
       [](sampler& s) {
         // The derivative in x is at the order v - 1.
         const point p = on_real_boundary(s);
         return point{std::clamp(p.v + s.integer(0, 1), 0.01, 2100.0), std::min(p.z.real(), 1e4)};
       }},
      with(
          "series' end",
          [](sampler& s) { return s.integer(2, 9) + s.sign() * s.uniform(0.031, 0.07); }, 0.3, 0.5),
  };
}

inline std::vector<region> real_sequence_regions() {
  return {
      {"rising",
       [](sampler& s) {
         return point{s.uniform(0, 50), s.log_uniform(1e-2, 700)};
       }},
      {"from underflow",
       [](sampler& s) {
         return point{s.uniform(0, 9), s.uniform(700, 1300)};
       }},
      {"through 0",
       [](sampler& s) {
         return point{-s.log_uniform(0.1, 900), s.log_uniform(1, 700)};
       }},
  };
}

inline std::vector<region> complex_sequence_regions() {
  const auto within = [](double angle) {
    return [angle](sampler& s) {
      return point{s.uniform(-5, 30), s.polar(s.log_uniform(0.1, 1000), angle)};
    };
  };
  return {{"c-right", within(pi / 2)},
          {"c-plane", within(pi)},
          {"c-turning",
           [](sampler& s) {
             const double v = s.log_uniform(0.3, 100);
             return point{v, {v * s.log_uniform(1e-3, 0.4), v * s.uniform(0.6, 1.4)}};
           }},
          {"c-across a binade",
           [](sampler& s) {
             const double v = std::exp2(s.integer(4, 46)) - s.uniform(0, 3);
             return point{v, {s.uniform(0, 9), v * s.uniform(1, 1.3)}};
           }},
          {"c-imaginary",
           [](sampler& s) {
             return point{s.uniform(0, 100),
                          {s.bits() % 2 == 0 ? 0 : s.uniform(0, 9), s.log_uniform(1, 2000)}};
           }},
          {"c-short 2/z", [](sampler& s) {
             return point{s.integer(0, 8) / 4, with_short_inverse(s, s.log_uniform(10, 1000))};
           }}};
}

// The workloads, and the generic methods' boundaries: x = 3/4, and orders of half the precision.
inline std::vector<region> wide_real_regions() {
  std::vector<region> regions = real_workloads();
  regions.push_back({"boundaries", [](sampler& s) {
                       return s.bits() % 2 == 0 ? point{near_special_order(s), beside(s, 0.75)}
                                                : point{beside(s, 2 * one_of(s, {16, 28, 42})),
                                                        s.log_uniform(1, 700)};
                     }});
  return regions;
}

inline std::vector<region> wide_complex_regions() {
  std::vector<region> regions = complex_workloads();
  regions.push_back({"c-turning", [](sampler& s) {
                       return near_turning_point(s, s.log_uniform(20, 900), s.uniform(0, 30));
                     }});
  regions.push_back({"c-zeros", near_a_zero});
  // The continued fraction is slowest beside the imaginary axis, at |z| near 0.7 of the bits.
  regions.push_back({"c-imaginary", [](sampler& s) {
                       return point{s.uniform(0, 10), {s.uniform(-3, 3), s.uniform(30, 180)}};
                     }});
  regions.push_back({"c-far up", [](sampler& s) {
                       return point{s.uniform(0, 10), {s.uniform(-3, 3), s.log_uniform(180, 1e45)}};
                     }});
  return regions;
}

// With the borders of the Hessians' own methods.
inline std::vector<region> hessian_regions() {
  std::vector<region> regions = matern_regions();
  regions.push_back(
      with_shared_orders({"either sign", [](sampler& s) {
                            return point{s.bits() % 8 == 0 ? 0 : s.sign() * s.log_uniform(1e-4, 40),
                                         s.log_uniform(1e-12, 1e12)};
                          }}));
  regions.push_back({"boundaries of the Hessians", [](sampler& s) {
                       const double v = s.bits() % 4 == 0 ? beside(s, one_of(s, {0.5, 1.5, 32}))
                                                          : s.uniform(0, 34);
                       if (s.bits() % 4 != 0) return point{v, beside(s, one_of(s, {1, v / 2, 48}))};
                       const double x = s.log_uniform(s.bits() % 2 == 0 ? 1e-150 : 1e-3, 1);
                       return point{beside(s, 0.5 / (2 - std::log(x / 2))), x};
                     }});
  return regions;
}

namespace datasets {

inline dataset<real_truth> real_double() { return {"real-double", real_regions(), 64}; }
inline dataset<real_truth> real_float() {
  return {"real-float", in_floats(real_regions()), 24, true};
}
inline dataset<real_truth> one_order_double() {
  return {"one-order-double", one_order_regions(), 96};
}
inline dataset<real_truth> one_order_float() {
  return {"one-order-float", in_floats(one_order_regions()), 48, true};
}
inline dataset<matern_truth> matern_double() { return {"matern-double", matern_regions(), 64}; }
inline dataset<matern_truth> matern_float() {
  return {"matern-float", in_floats(matern_regions()), 16, true};
}
inline dataset<hessian_truth> hessians() { return {"hessians", hessian_regions(), 32}; }
inline dataset<complex_truth> complex_double() { return {"complex-double", complex_regions(), 64}; }
inline dataset<complex_truth> complex_float() {
  return {"complex-float", in_floats(complex_regions()), 16, true};
}
inline dataset<sequence_truth> real_sequence() {
  return {"real-sequence", real_sequence_regions(), 16};
}
inline dataset<sequence_truth> complex_sequence() {
  return {"complex-sequence", complex_sequence_regions(), 16};
}
inline dataset<complex_truth> series() {
  std::vector<region> regions = series_regions();
  regions.push_back(beside_a_huge_branch_point());
  return {"series", regions, 128};
}
inline dataset<digits_truth> real_wide() { return {"real-wide", wide_real_regions(), 16}; }
inline dataset<digits_truth> complex_wide() { return {"complex-wide", wide_complex_regions(), 12}; }

}  // namespace datasets
}  // namespace reference
