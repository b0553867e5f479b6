// Every function with its documented error bound, and how its error at a point is measured. The
// tests and the accuracy sweep both read this list.
#pragma once

#include <functional>
#include <sce/bessel_k.hpp>
#include <string>
#include <vector>

#include "measure.hpp"
#include "workloads.hpp"

namespace reference {

using quiet = boost::math::policies::policy<
    boost::math::policies::overflow_error<boost::math::policies::ignore_error>>;

template <class Truth>
struct check {
  std::string name;
  std::string unit;
  double bound;
  std::function<double(const point&, const Truth&)> error;
};

// The points must be representable in T.
template <class T>
std::vector<check<real_truth>> real_checks() {
  const auto with = [](auto measure) {
    return [=](const point& p, const real_truth& truth) {
      return measure(static_cast<T>(p.v), static_cast<T>(p.z.real()), truth);
    };
  };
  using truth = const real_truth&;
  const quiet pol;
  return {
      {"K", "ulp", 1,
       with([=](T v, T x, truth t) { return ulps(sce_cyl_bessel_k(v, x, pol), t.value); })},
      {"scaled", "ulp", 1, with([=](T v, T x, truth t) {
         return ulps(sce::cyl_bessel_k_scaled(v, x, pol), t.scaled);
       })},
      {"prime", "ulp", 1,
       with([=](T v, T x, truth t) { return ulps(sce::cyl_bessel_k_prime(v, x, pol), t.prime); })},
      {"log", "eps", 2, with([=](T v, T x, truth t) {
         return log_epsilons<T>(sce::log_cyl_bessel_k(v, x, pol), t.log);
       })},
      {"ratio", "ulp", 2,
       with([=](T v, T x, truth t) { return ulps(sce::cyl_bessel_k_ratio(v, x, pol), t.ratio); })},
      {"dv", "ulp", 8,
       with([=](T v, T x, truth t) { return ulps(sce::cyl_bessel_k_dv(v, x, pol), t.dv); })},
      {"gradient", "ulp", 8, with([=](T v, T x, truth t) {
         const auto g = sce::log_cyl_bessel_k_gradient(v, x, pol);
         return std::max(
             {log_epsilons<T>(g.value, t.log), ulps(g.dv, t.log_dv), ulps(g.dx, t.log_dx)});
       })},
      {"matern", "ulp", 4, with([=](T v, T x, truth t) {
         return v == 0 ? 0 : ulps(sce::matern(std::abs(v), x, pol), t.matern);
       })},
  };
}

template <class T>
std::vector<check<complex_truth>> complex_checks() {
  using Z = std::complex<T>;
  using truth = const complex_truth&;
  const double bound = std::is_same_v<T, float> ? 2 : 8;
  const auto with = [](auto measure) {
    return [=](const point& p, truth t) { return measure(static_cast<T>(p.v), Z(p.z), p, t); };
  };
  const quiet pol;
  return {
      {"K", "eps", bound, with([=](T v, Z z, point p, truth t) {
         return epsilons(sce_cyl_bessel_k(v, z, pol), t.value,
                         std::abs(t.value) * envelope(p.v, p.z, t));
       })},
      {"scaled", "eps", bound, with([=](T v, Z z, point p, truth t) {
         return epsilons(sce::cyl_bessel_k_scaled(v, z, pol), t.scaled,
                         std::abs(t.scaled) * envelope(p.v, p.z, t));
       })},
      {"prime", "eps", bound, with([=](T v, Z z, point p, truth t) {
         return epsilons(sce::cyl_bessel_k_prime(v, z, pol), t.prime,
                         std::abs(t.prime) * prime_envelope(p.v, p.z, t));
       })},
      {"log", "eps", bound, with([=](T v, Z z, point p, truth t) {
         Z k = sce::log_cyl_bessel_k(v, z, pol);
         // On the principal logarithm's own cut, either side is right.
         if (z.real() < 0 && std::abs(t.log.imag()) > 3.14) {
           k.imag(std::copysign(k.imag(), static_cast<T>(t.log.imag())));
         }
         return log_epsilons(k, t.log) / static_cast<double>(envelope(p.v, p.z, t));
       })},
  };
}

// The nearest point of floats, and whether it is one at which the functions are finite.
inline bool round_to_float(point& p) {
  const auto nearest = [](double x) {
    const volatile auto narrow = static_cast<float>(x);
    return static_cast<double>(narrow);
  };
  p = {nearest(p.v), {nearest(p.z.real()), nearest(p.z.imag())}};
  return std::isfinite(p.v) && std::isfinite(std::abs(p.z)) && p.z != 0.0;
}

}  // namespace reference
