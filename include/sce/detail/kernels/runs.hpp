// The compiled kernels for a run of consecutive orders.
#pragma once

#include <complex>
#include <sce/detail/kernels/entry_points.hpp>

namespace SCE_DETAIL {

// Up to here a function is linear between neighbouring orders of type double, to all the bits.
inline constexpr double largest_secant_order = 0x1p22;

}  // namespace SCE_DETAIL

namespace SCE_DETAIL::kernels {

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

// The other families, from the order v + tail >= 0: see cylinder/sequence.hpp for the limits.
template <class Function>
struct run_entry {
  SCE_EXPORT static void call(double v, double tail, double x, const real_terms& terms) noexcept;
  SCE_EXPORT static void call(double v, double tail, cartesian<double> z,
                              const complex_terms& terms) noexcept;
};

#ifdef SCE_HEADER_ONLY  // see in_header.hpp
template <class Wide, class Narrow>
SCE_DETAIL_INLINE bool real_run(double v, double tail, double x, const run<Wide, Narrow>& terms);
template <class Wide, class Narrow>
SCE_DETAIL_INLINE void complex_run(double v, cartesian<double> z, const run<Wide, Narrow>& terms);
#else
// K from the order v + tail >= -1/2. Returns whether every term is known to be a normal number.
SCE_EXPORT bool real_run(double v, double tail, double x, const real_terms& terms) noexcept;

// For v >= 0 and Re z >= 0.
SCE_EXPORT void complex_run(double v, cartesian<double> z, const complex_terms& terms) noexcept;
#endif

}  // namespace SCE_DETAIL::kernels
