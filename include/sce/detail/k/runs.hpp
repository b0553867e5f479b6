// The compiled kernels for K at a run of consecutive orders.
#pragma once

#include <complex>
#include <sce/detail/kernels/entry_points.hpp>

namespace sce::detail::kernels {

// The terms go to [0], [stride], ... of whichever array is not null.
template <class Wide, class Narrow>
struct run {
  Wide* wide;
  Narrow* narrow;
  std::size_t count;
  std::ptrdiff_t stride;
  std::size_t skipped;  // the terms before those that are written
};
using real_terms = run<double, float>;
using complex_terms = run<std::complex<double>, std::complex<float>>;

// From the order v + tail >= -1/2.
SCE_EXPORT void real_run(double v, double tail, double x, const real_terms& terms) noexcept;

// For v >= 0 and Re z >= 0.
SCE_EXPORT void complex_run(double v, cartesian<double> z, const complex_terms& terms) noexcept;

}  // namespace sce::detail::kernels
