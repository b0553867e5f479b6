// The real scalar functions in float, double and long double.
#pragma once

#include <sce/bessel_k.hpp>

#include "checks/check.hpp"
#include "checks/functions.hpp"

namespace reference {

// The most that the kernels of single precision are asked for, and an error as a share of what that
// allows.
using at_26_bits = sce::policy<quiet, boost::math::policies::digits2<26>>;
inline double error_at_26_bits(double k, const real_truth& t) {
  return epsilons<double>(k, t.value, t.value) * 0x1p-26;
}

template <class T>
double log_gradient_error(const sce::gradient<T>& g, const real_truth& t) {
  return std::max({log_epsilons<T>(g.value, t.log), ulps(g.dv, t.log_dv), ulps(g.dx, t.log_dx)});
}

template <class T>
checks<real_truth> checks_of(const real_functions<T>& f) {
  using truth = const real_truth&;
  checks<real_truth> all;
  const auto add = [&](const char* name, const char* unit, double bound, auto error) {
    all.push_back({name, unit, bound_for<T>(bound), pointwise([=](const point& p, truth t) {
                     return error(static_cast<T>(p.v), static_cast<T>(p.z.real()), t);
                   })});
  };
  add("K", "ulp", 1, [=](T v, T x, truth t) { return ulps(f.k(v, x), t.value); });
  add("scaled", "ulp", 1, [=](T v, T x, truth t) { return ulps(f.scaled(v, x), t.scaled); });
  add("prime", "ulp", 1, [=](T v, T x, truth t) { return ulps(f.prime(v, x), t.prime); });
  add("log", "eps", 2, [=](T v, T x, truth t) { return log_epsilons<T>(f.log(v, x), t.log); });
  add("ratio", "ulp", 2, [=](T v, T x, truth t) { return ulps(f.ratio(v, x), t.ratio); });
  add("dv", "ulp", 8, [=](T v, T x, truth t) { return ulps(f.dv(v, x), t.dv); });
  add("gradient", "ulp", 8,
      [=](T v, T x, truth t) { return log_gradient_error(f.log_gradient(v, x), t); });
  add("matern", "ulp", 4,
      [=](T v, T x, truth t) { return v == 0 ? 0 : ulps(f.matern(std::abs(v), x), t.matern); });
  if constexpr (std::is_same_v<T, double>) {
    add("matern, closed form", "ulp", 3, [=](T v, T x, truth t) {
      return v > 0 && v < 6 && v - std::floor(v) == 0.5 ? ulps(f.matern(v, x), t.matern) : 0;
    });
  }
  return all;
}

template <class T>
checks<real_truth> real_checks() {
  checks<real_truth> all = checks_of(real_functions_of<T, under_policy<quiet>>());
  if constexpr (std::is_same_v<T, double>) {
    all.push_back({"K at 26 bits", "bounds", 1, pointwise([](const point& p, const real_truth& t) {
                     return error_at_26_bits(sce_cyl_bessel_k(p.v, p.z.real(), at_26_bits()), t);
                   })});
  }
  return all;
}

}  // namespace reference
