// The scalar functions in float, double and long double.
#pragma once

#include <sce/bessel_k.hpp>

#include "checks/check.hpp"

namespace reference {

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
    const auto g = sce::log_cyl_bessel_k_gradient(v, x, pol);
    return std::max({log_epsilons<T>(g.value, t.log), ulps(g.dv, t.log_dv), ulps(g.dx, t.log_dx)});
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

template <class T>
checks<complex_truth> complex_checks() {
  using Z = std::complex<T>;
  using truth = const complex_truth&;
  const quiet pol;
  checks<complex_truth> all;
  const auto add = [&](const char* name, auto error) {
    const double bound = std::is_same_v<T, float> ? 2 : bound_for<T>(8);
    all.push_back({name, "eps", bound, pointwise([=](const point& p, truth t) {
                     return error(static_cast<T>(p.v), Z(p.z), p, t);
                   })});
  };
  add("K", [=](T v, Z z, const point& p, truth t) {
    return epsilons(sce_cyl_bessel_k(v, z, pol), t.value,
                    std::abs(t.value) * envelope(p.v, p.z, t));
  });
  add("scaled", [=](T v, Z z, const point& p, truth t) {
    return epsilons(sce::cyl_bessel_k_scaled(v, z, pol), t.scaled,
                    std::abs(t.scaled) * envelope(p.v, p.z, t));
  });
  add("prime", [=](T v, Z z, const point& p, truth t) {
    return epsilons(sce::cyl_bessel_k_prime(v, z, pol), t.prime,
                    std::abs(t.prime) * prime_envelope(p.v, p.z, t));
  });
  add("log", [=](T v, Z z, const point& p, truth t) {
    Z k = sce::log_cyl_bessel_k(v, z, pol);
    // On the principal logarithm's own cut, either side is right.
    if (z.real() < 0 && std::abs(t.log.imag()) > 3.14) {
      k.imag(std::copysign(k.imag(), static_cast<T>(t.log.imag())));
    }
    return log_epsilons(k, t.log) / static_cast<double>(envelope(p.v, p.z, t));
  });
  return all;
}

}  // namespace reference
