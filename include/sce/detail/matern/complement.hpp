// 1 - M for the Matern function M, where that would cancel. In the order, K's recurrence
// (DLMF 10.29.1) reads
//   M_{v+1} = M_v + y M_{v-1} / (v (v - 1)),   y = x^2 / 4,
// so 1 - M_v is a sum of those positive steps, and 1 - M_{v+n}. At that order n terms of
//   y / (w - 1) (1 - y / (2 (w - 2)) (1 - ...)),   w = v + n,
// suffice, and the terms in x^(2 w) that would cancel their poles are negligible.
// Region: M >= least_cancelling_matern, so that y < 0.29 v.
// Error:  under 8 ulp in double.
#pragma once

#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

// Below this 1 - M loses under two bits.
inline constexpr double least_cancelling_matern = 0.75;

SCE_DETAIL_ON_DEVICE constexpr int complement_steps(int binary_digits) {
  return binary_digits / 5 + 4;
}

// From M_v and the first step, M_{v+1} - M_v = -x M' / (2 v). If both are given as 0, the result is
// 1 - M_{v+steps}. The first step comes times `lift`, a power of two, and all the steps are summed
// at that scale. A processor that flushes subnormal numbers would drop them from a small sum.
template <class T>
SCE_DETAIL_ON_DEVICE T complement_by_recurrence(const T& v, const T& x, const T& value,
                                                const T& first_step, int steps, double lift = 1) {
  const T half_x = x * T(0.5);
  T older = value * T(lift);
  T newer = older + first_step;
  T ratio = half_x / v;
  T later_steps(0.0);
  T series = ratio;  // by Horner's rule, over a common denominator
  T denominator(static_cast<double>(steps));
  for (int j = 1; j < steps; ++j) {
    const T last_ratio = ratio;
    ratio = half_x / (v + T(static_cast<double>(j)));
    const T step = older * last_ratio * ratio;
    later_steps = later_steps + step;
    older = newer;
    newer = newer + step;
    series = denominator * ratio - half_x * ratio * series;
    denominator = denominator * T(static_cast<double>(steps - j));
  }
  return (first_step + (later_steps + half_x * T(lift) * (series / denominator))) * T(1 / lift);
}

}  // namespace SCE_DETAIL
