// The modified spherical function of the second kind, and its derivative (DLMF 10.47.9
// and 10.51.5):
//   k_n = sqrt(pi / (2 z)) K_{n+1/2},   k_n' = -k_{n-1} - (n + 1) k_n / z.
// It has no cut, so it is real on the negative axis too.
#pragma once

#include <complex>
#include <sce/detail/k/functions.hpp>

namespace SCE_DETAIL {

// For a whole n. Values::at<Function>(v, z) evaluates a descriptor.
template <bool Prime, class Values, class T>
T spherical_k(double n, T z) {
  if (n < 0) return T(NAN);
  if constexpr (std::is_floating_point_v<T>) {
    if (z < 0) return spherical_k<Prime, Values>(n, std::complex(z)).real();
  } else if (z.imag() == 0 && (z.real() >= 0 || std::isinf(z.real()))) {
    return z.real() >= 0 ? spherical_k<Prime, Values>(n, z.real()) : Prime ? HUGE_VAL : -HUGE_VAL;
  }
  const auto k = [&](double order) {
    return Values::template at<functions::cyl_bessel_k>(order + 0.5, z) *
           (boost::math::double_constants::root_half_pi / std::sqrt(z));
  };
  if (z == 0.0) return Prime ? -HUGE_VAL : HUGE_VAL;
  return Prime ? -k(n - 1) - (n + 1) / z * k(n) : k(n);
}

}  // namespace SCE_DETAIL
