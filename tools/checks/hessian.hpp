// The Hessians of ln K and of the Matern function. Each second derivative's error is in units of
// 1e-12, and the gradients keep their own bounds.
#pragma once

#include "checks/scalar.hpp"
#include "checks/ways.hpp"

namespace reference {

// The size that entry k's error is relative to.
inline long double hessian_scale(bool matern, const std::array<long double, 6>& t, std::size_t k,
                                 double v) {
  const long double floor = !matern  ? 0
                            : k == 5 ? t[0] / (2 * (v + 1.0L))
                                     : std::abs(t[k - 2]) / (v + 1.0L);
  return std::max(std::abs(t[k]), floor);
}

template <class Function, class Way>
void add_hessian_checks(checks<hessian_truth>& all) {
  static constexpr bool matern = !Function::is_logarithm;
  using result = const sce::hessian<double>&;
  using at = const sample<hessian_truth>&;
  const auto add = [&](const char* suffix, const char* unit, double bound, auto error) {
    all.push_back({name_of<Function, Way>(suffix), unit, bound, [=](samples<hessian_truth> given) {
                     // Without kernels the methods cancel at the extremes: see docs/accuracy.md.
                     const auto wanted = [](const point& p) {
                       const bool moderate = std::abs(p.v) > 0.1 && std::abs(p.v) < 30 &&
                                             p.z.real() > 0.01 && p.z.real() < 30;
                       return (!matern || p.v > 0) &&
                              (moderate || sce::detail::has_kernels<double>);
                     };
                     return worst_of<Function, double, Way>(std::move(given), wanted, error);
                   }});
  };
  add(" gradient", "bounds", 1, [](result h, at s) {
    const auto& t = matern ? s.truth.matern : s.truth.log_k;
    const double dx = ulps(h.dx, t[2]) / 8;
    if (!matern)
      return std::max({log_epsilons<double>(h.value, t[0]) / 2, ulps(h.dv, t[1]) / 8, dx});
    const double dv = epsilons<double>(h.dv, t[1], std::max(std::abs(t[1]), t[0] / s.at.v));
    return std::max({ulps(h.value, t[0]) / 4, dv / 32, dx});
  });
  for (const auto& [k, suffix] : {std::pair(3U, " dvv"), {4U, " dvx"}, {5U, " dxx"}}) {
    add(suffix, "e-12", 1, [k = k](result h, at s) {
      const auto& t = matern ? s.truth.matern : s.truth.log_k;
      return 0x1p-52 * 1e12 *
             epsilons<double>(sce::detail::outputs_of(h)[k], t[k],
                              hessian_scale(matern, t, k, s.at.v));
    });
  }
}

template <class Way>
void add_hessian_checks(checks<hessian_truth>& all) {
  add_hessian_checks<functions::log_cyl_bessel_k_hessian, Way>(all);
  add_hessian_checks<functions::matern_hessian, Way>(all);
}

inline checks<hessian_truth> hessian_checks() {
  checks<hessian_truth> all;
  add_hessian_checks<by_calls<>>(all);
  if constexpr (sce::detail::is_linked) {
    add_hessian_checks<by_arrays>(all);
    add_hessian_checks<by_one_order>(all);
  }
  return all;
}

}  // namespace reference
