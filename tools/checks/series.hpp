// The series' error as a share of its own error_bound().
#pragma once

#include <sce/matched_series.hpp>

#include "checks/check.hpp"

namespace reference {

// Negative where K is beyond the range of a double.
template <class Series>
double series_error(const Series& series, const point& p, const complex_truth& truth) {
  if (!(std::abs(truth.value) > 1e-300 && std::abs(truth.value) < 1e300)) return -1;
  const std::complex<long double> k = p.z.imag() == 0 ? series(p.z.real()) : series(p.z);
  return static_cast<double>(std::abs(k / truth.value - 1.0L));
}

template <int M, class... Tag>
check<complex_truth> series_check(const char* name, Tag... tag) {
  return {name, "bounds", 1, pointwise([=](const point& p, const complex_truth& truth) {
            const sce::matched_series<double, M, quiet> series(p.v, tag...);
            const double bound = series.error_bound(p.z);
            return std::isinf(bound) ? 0 : series_error(series, p, truth) / bound;
          })};
}

inline checks<complex_truth> series_checks() {
  return {series_check<2>("series<2>"), series_check<4>("series<4>"), series_check<6>("series<6>"),
          series_check<8>("series<8>"), series_check<2>("series<2>, Pade", sce::pade)};
}

}  // namespace reference
