#include "accuracy/estimate.hpp"

#include <sce/bessel_k.hpp>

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

}  // namespace accuracy
