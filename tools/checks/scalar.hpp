// The real scalar functions in float, double and long double.
#pragma once

#include <sce/bessel_k.hpp>

#include "checks/check.hpp"

namespace reference {

template <class T>
double log_gradient_error(const sce::gradient<T>& g, const real_truth& t) {
  return std::max({log_epsilons<T>(g.value, t.log), ulps(g.dv, t.log_dv), ulps(g.dx, t.log_dx)});
}

template <class T>
checks<real_truth> real_checks() {
  namespace bmp = boost::math::policies;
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
    add("K at 26 bits", "bounds", 1, [](T v, T x, truth t) {
      const T k = sce_cyl_bessel_k(v, x, sce::policy<quiet, bmp::digits2<26>>());
      return epsilons<T>(k, t.value, t.value) * 0x1p-26;
    });
  }
  return all;
}

}  // namespace reference
