// Where the errors of Airy's functions and of the zeros are measured.
#pragma once

#include "reference/datasets.hpp"

namespace reference {

// Beyond this |z|, an Airy function that has a phase is refused.
inline constexpr double largest_airy_wave = 0x1p32;

template <class Draw>
region of_argument(const char* name, const Draw& draw) {
  return {name, [draw](sampler& s) { return point{0, draw(s)}; }};
}

inline std::vector<region> real_airy_regions() {
  return {
      workload("airy"),
      of_argument("small", [](sampler& s) { return s.sign() * s.log_uniform(1e-8, 2); }),
      of_argument("tiny", [](sampler& s) { return s.sign() * s.log_uniform(1e-323, 1e-8); }),
      of_argument("to the ends of the range", [](sampler& s) { return s.uniform(10, 110); }),
      of_argument("subnormal", [](sampler& s) { return s.uniform(103, 108); }),
      of_argument("far waves", [](sampler& s) { return -s.log_uniform(13, largest_airy_wave); }),
      of_argument("last waves", [](sampler& s) { return -s.uniform(0.5, 1) * largest_airy_wave; }),
      of_argument("huge", [](sampler& s) { return s.log_uniform(100, 1.7e308); }),
      of_argument(
          "boundaries",
          [](sampler& s) {
            const double between_nodes = (s.integer(0, 103) + 0.5) / 8;
            return s.sign() * beside(s, one_of(s, {13, 13, 1, 0x1p26, 0x1p-100, between_nodes}));
          }),
  };
}

inline std::vector<region> complex_airy_regions() {
  // Beside the lines on which a term starts to count, or the two are of one size.
  const auto by_a_line = [](sampler& s, double modulus) {
    const double angle = s.integer(0, 3) * pi / 3 + s.sign() * s.log_uniform(1e-17, 0.3);
    return std::polar(modulus, s.sign() * angle);
  };
  return {
      workload("c-airy"),
      of_argument("c-disc", [](sampler& s) { return s.polar(s.uniform(2, 13), pi); }),
      of_argument("c-tiny", [](sampler& s) { return s.polar(s.log_uniform(1e-320, 0.1), pi); }),
      of_argument("c-large", [](sampler& s) { return s.polar(s.uniform(12, 150), pi); }),
      of_argument("c-lines", [=](sampler& s) { return by_a_line(s, s.log_uniform(0.5, 200)); }),
      of_argument("c-far", [=](sampler& s) { return by_a_line(s, s.log_uniform(200, 4e9)); }),
      of_argument("c-far waves",
                  [](sampler& s) {
                    const double x = s.log_uniform(1, 4e9);
                    return std::complex(-x, s.sign() * s.log_uniform(1e-12, 30) / std::sqrt(x));
                  }),
      of_argument("c-axes",
                  [](sampler& s) {
                    const double x = s.log_uniform(0.01, 1e3);
                    return s.bits() % 2 == 0 ? std::complex(-x, s.sign() * 0.0)
                                             : std::complex(s.sign() * 0.0, s.sign() * x);
                  }),
      of_argument("c-boundaries",
                  [](sampler& s) {
                    if (s.bits() % 2 == 0)
                      return s.polar(beside(s, one_of(s, {12, 12, 1, 0x1p26})), pi);
                    const std::complex<double> zeta(beside(s, 3.5), s.uniform(-27, 27));
                    return std::pow(1.5 * zeta, 2.0 / 3);
                  }),
  };
}

// The argument is the index.
inline std::vector<region> zero_regions() {
  const auto early = [](sampler& s) { return s.integer(1, 4); };
  const auto any = [](sampler& s) { return std::floor(s.log_uniform(1, 0x1p32)); };
  const auto of = [](const char* name, auto order, auto index) -> region {
    return {name, [=](sampler& s) { return point{order(s), index(s)}; }};
  };
  return {
      workload("zeros"),
      of(
          "first", [](sampler& s) { return s.uniform(0, 4); }, early),
      of(
          "whole orders", [](sampler& s) { return s.integer(0, 80) / 2; },
          [](sampler& s) { return s.integer(1, 40); }),
      of(
          "tiny v", [](sampler& s) { return s.log_uniform(1e-30, 1); }, early),
      of(
          "large v", [](sampler& s) { return s.log_uniform(20, 300); }, early),
      of(
          "late", [](sampler& s) { return s.log_uniform(0.1, 100); }, any),
      of(
          "huge v", [](sampler& s) { return s.log_uniform(1e4, 0x1p50); }, early),
      of(
          "huge v, late", [](sampler& s) { return s.log_uniform(1e4, 0x1p50); }, any),
      of(
          "negative v", [](sampler& s) { return -s.log_uniform(0.01, 100); }, early),
      of(
          "negative v, late", [](sampler& s) { return -s.uniform(0, 40); }, any),
      of(
          "low zeros",
          [](sampler& s) {
            return -std::floor(s.log_uniform(1, 200)) / 2 + s.sign() * s.log_uniform(1e-16, 0.3);
          },
          [](sampler& /*s*/) { return 1.0; }),
      {"boundaries",  // of McMahon's expansion, and of its short form
       [](sampler& s) {
         const double v = s.uniform(0, 12);
         const double beta = std::max(12 * v, 32.0) * one_of(s, {1, 8});
         return point{v, std::floor(beta / pi - v / 2) + s.integer(0, 2)};
       }},
  };
}

namespace datasets {

inline dataset<airy_truth> real_airy() { return {"real-airy", real_airy_regions(), 16}; }
inline dataset<airy_truth> real_airy_float() {
  return {"real-airy-float", in_floats(real_airy_regions()), 4, true};
}
inline dataset<airy_truth> complex_airy() { return {"complex-airy", complex_airy_regions(), 16}; }
inline dataset<airy_truth> complex_airy_float() {
  return {"complex-airy-float", in_floats(complex_airy_regions()), 4, true};
}
inline dataset<zeros_truth> zeros() { return {"zeros", zero_regions(), 24}; }

}  // namespace datasets
}  // namespace reference
