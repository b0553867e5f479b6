// Where the errors of I, J, Y and the Hankel functions are measured at a complex argument.
#pragma once

#include "reference/cylinder_draws.hpp"

namespace reference {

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
      // On the cut, H has a zero at the turning point near the orders n + 2/3, and H' nearly has a
      // double one near n + 1/3.
      region_of(
          "c-double zeros on the cut",
          [](sampler& s) {
            const double n = std::floor(s.log_uniform(1, s.bits() % 2 == 0 ? 200 : 1e9));
            return s.sign() * (n + s.integer(1, 2) / 3 + s.sign() * s.log_uniform(1e-9, 0.06));
          },
          [](sampler& s, double v) {
            return -v + s.polar(s.log_uniform(1e-5, 1) * std::cbrt(v), pi);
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

}  // namespace reference
