// The one interface to the compiled kernels for a run: a function at consecutive orders, from one
// start and a recurrence.
#pragma once

#include <complex>
#include <sce/detail/engine/entry_points.hpp>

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

// From the order v + tail, at a real or complex z. A family's sequence.hpp says where its runs
// hold. The result is whether every term is known to be a normal number.
template <class Function, class Z, class = void>
struct run_entry {
  using terms = std::conditional_t<is_cartesian<Z>, complex_terms, real_terms>;
  SCE_EXPORT static bool call(double v, double tail, Z z, const terms& out) noexcept;
};

}  // namespace SCE_DETAIL::kernels
