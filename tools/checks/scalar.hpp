// The real scalar functions in float, double and long double.
#pragma once

#include <sce/bessel_k.hpp>

#include "checks/check.hpp"

namespace reference {

// The most that the coarse kernels are asked for, and an error as a share of what that allows.
using at_26_bits = sce::policy<quiet, boost::math::policies::digits2<26>>;
inline double error_at_26_bits(double k, const real_truth& t) {
  return epsilons<double>(k, t.value, t.value) * 0x1p-26;
}

template <class T>
double log_gradient_error(const sce::gradient<T>& g, const real_truth& t) {
  return std::max({log_epsilons<T>(g.value, t.log), ulps(g.dv, t.log_dv), ulps(g.dx, t.log_dx)});
}

template <class T>
checks<real_truth> real_checks() {
  using truth = const real_truth&;
  const quiet pol;
  checks<real_truth> all;
  const auto add = [&](const char* name, const char* unit, double bound, auto error) {
    all.push_back({name, unit, std::string(unit) == "bounds" ? bound : bound_for<T>(bound),
                   pointwise([=](const point& p, truth t) {
                     return error(static_cast<T>(p.v), static_cast<T>(p.z.real()), t);
                   })});
  };
  add("K", "ulp", 1, [=](T v, T x, truth t) { return ulps(sce_cyl_bessel_k(v, x, pol), t.value); });
  add("scaled", "ulp", 1,
      [=](T v, T x, truth t) { return ulps(sce::cyl_bessel_k_scaled(v, x, pol), t.scaled); });
  add("prime", "ulp", 1,
      [=](T v, T x, truth t) { return ulps(sce::cyl_bessel_k_prime(v, x, pol), t.prime); });
  add("log", "eps", 2,
      [=](T v, T x, truth t) { return log_epsilons<T>(sce::log_cyl_bessel_k(v, x, pol), t.log); });
  add("ratio", "ulp", 2,
      [=](T v, T x, truth t) { return ulps(sce::cyl_bessel_k_ratio(v, x, pol), t.ratio); });
  add("dv", "ulp", 8,
      [=](T v, T x, truth t) { return ulps(sce::cyl_bessel_k_dv(v, x, pol), t.dv); });
  add("gradient", "ulp", 8, [=](T v, T x, truth t) {
    return log_gradient_error(sce::log_cyl_bessel_k_gradient(v, x, pol), t);
  });
  add("matern", "ulp", 4, [=](T v, T x, truth t) {
    return v == 0 ? 0 : ulps(sce::matern(std::abs(v), x, pol), t.matern);
  });
  if constexpr (std::is_same_v<T, double>) {
    add("matern, closed form", "ulp", 3, [=](T v, T x, truth t) {
      return v > 0 && v < 6 && v - std::floor(v) == 0.5 ? ulps(sce::matern(v, x, pol), t.matern)
                                                        : 0;
    });
    add("K at 26 bits", "bounds", 1, [](T v, T x, truth t) {
      return error_at_26_bits(sce_cyl_bessel_k(v, x, at_26_bits()), t);
    });
  }
  return all;
}

}  // namespace reference
