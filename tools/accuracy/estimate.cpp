#include "accuracy/estimate.hpp"

#include <sce/bessel.hpp>

#include "checks/check.hpp"

namespace accuracy {
namespace {

void estimate(long double v, std::complex<long double> z, reference::real_truth& t) {
  const reference::quiet pol;
  const long double x = z.real();
  const auto g = sce::log_cyl_bessel_k_gradient(v, x, pol);
  const long double k = sce::cyl_bessel_k(v, x, pol);
  t = {k,
       sce::cyl_bessel_k_scaled(v, x, pol),
       k * g.dx,
       g.value,
       sce::cyl_bessel_k_ratio(v, x, pol),
       v == 0 ? 0 : k * g.dv,
       g.dv,
       g.dx,
       v == 0 ? 0 : sce::matern(std::abs(v), x, pol)};
}

void estimate(long double v, std::complex<long double> z, reference::matern_truth& t) {
  const auto g = sce::matern_gradient(v, z.real(), reference::quiet());
  t = {g.value, sce::matern_complement(v, z.real(), reference::quiet()), g.dv, g.dx, 0};
}

void estimate(long double v, std::complex<long double> z, reference::complex_truth& t) {
  const reference::quiet pol;
  t = {sce::cyl_bessel_k(v, z, pol), sce::cyl_bessel_k_scaled(v, z, pol),
       sce::cyl_bessel_k_prime(v, z, pol), sce::log_cyl_bessel_k(v, z, pol)};
}

// One set of generic solutions would serve all three forms, but the search can spare the time.
template <class Value, class Scaled, class Prime>
reference::solution_truth estimate_of(long double v, std::complex<long double> z) {
  const reference::quiet pol;
  reference::solution_truth t = {sce::detail::call<Value>(v, z, pol),
                                 sce::detail::call<Scaled>(v, z, pol),
                                 sce::detail::call<Prime>(v, z, pol), 1, 1};
  t.set_envelopes(static_cast<double>(v), z, z * t.prime / t.value, Value::sign);
  return t;
}

namespace f = sce::detail::functions;

void estimate(long double v, std::complex<long double> z, reference::i_truth& t) {
  t = {{estimate_of<f::cyl_bessel_i, f::cyl_bessel_i_scaled, f::cyl_bessel_i_prime>(v, z)},
       0,
       0,
       0,
       0};
  if (!reference::has_log_i(static_cast<double>(v), std::complex<double>(z))) return;
  const auto g = sce::log_cyl_bessel_i_gradient(v, z.real(), reference::quiet());
  // Where the slope in v is small, long double has too few of its digits, and only Arb can judge.
  const long double dv =
      std::abs(g.dv) > 0.1L
          ? g.dv
          : sce::log_cyl_bessel_i_gradient(static_cast<double>(v), static_cast<double>(z.real()),
                                           reference::quiet())
                .dv;
  t = {t.solutions, g.value, sce::cyl_bessel_i_ratio(v, z.real(), reference::quiet()), dv, g.dx};
}

void estimate(long double v, std::complex<long double> z, reference::jy_truth& t) {
  t = {{estimate_of<f::cyl_bessel_j, f::cyl_bessel_j_scaled, f::cyl_bessel_j_prime>(v, z),
        estimate_of<f::cyl_neumann, f::cyl_neumann_scaled, f::cyl_neumann_prime>(v, z),
        estimate_of<f::cyl_hankel_1, f::cyl_hankel_1_scaled, f::cyl_hankel_1_prime>(v, z),
        estimate_of<f::cyl_hankel_2, f::cyl_hankel_2_scaled, f::cyl_hankel_2_prime>(v, z)}};
}

}  // namespace

template <class Truth>
std::optional<Truth> estimate_at(const reference::point& p) {
  try {
    Truth t;
    estimate(p.v, p.z, t);
    return t;
  } catch (const std::exception&) {
    return std::nullopt;
  }
}

template std::optional<reference::real_truth> estimate_at(const reference::point&);
template std::optional<reference::matern_truth> estimate_at(const reference::point&);
template std::optional<reference::complex_truth> estimate_at(const reference::point&);
template std::optional<reference::i_truth> estimate_at(const reference::point&);
template std::optional<reference::jy_truth> estimate_at(const reference::point&);

}  // namespace accuracy
