// The one interface to the kernels for runs. A run is a solution of Bessel's equation at the orders
// v + tail, and on from there away from 0: upwards if v >= 0, and otherwise downwards. The order of
// a spherical function includes its half.
#pragma once

#include <cfloat>
#include <sce/detail/engine/arrays.hpp>
#include <sce/detail/engine/runs.hpp>
#include <sce/detail/methods/equation/form.hpp>

namespace SCE_DETAIL {

// Up to here a function is linear between neighbouring orders of type double, to all the bits.
inline constexpr double largest_secant_order = 0x1p22;

// Below this size of z, a few steps of the recurrence leave the range.
inline constexpr double least_run_argument = 0x1p-200;

// The terms of a run rise or oscillate. So none is smaller than the first by more than this many
// bits, even beside a zero, and none is larger than the last two by more than that many.
inline constexpr int bits_beside_zero = 66;
inline constexpr int bits_above_end = 16;

// Near the turning point z = i v, K and I have nearly the same ratio of neighbours, so the errors
// of a start there grow by about |z| / |z^2 + v^2|^(1/2). K's bound has no room for that, and so
// its run starts this many orders lower.
template <class T>
SCE_DETAIL_INLINE T steps_from_below_turning(const T& v, const cartesian<T>& z) {
  if (3 * magnitude(cartesian<T>(z.re, abs(z.im) - v)) >= v) return 0;
  return std::min<T>(floor(v), ceil(T(v - abs(z.im) * 3 / 4)));
}

namespace kernels {

// Each returns whether every term is known to be a normal number.
// At x < 0 the orders must be whole. The terms are then those at -x, with alternating signs.
template <class Family>
struct real_run_entry {
  SCE_EXPORT static bool call(const cylinder_form& f, double v, double tail, double x,
                              const real_terms& out) noexcept;
};
using real_run_kernel = bool (*)(const cylinder_form&, double, double, double,
                                 const real_terms&) noexcept;

// One copy serves every family. It is a template so that the header-only form compiles it only if
// it is called.
template <class = void>
struct complex_run_entry {
  SCE_EXPORT static bool call(const cylinder_form& f, double v, double tail, cartesian<double> z,
                              const complex_terms& out) noexcept;
};

// A real function at the orders v and v + 1 in double-double, for each of a grid's arguments.
struct pair_rows {
  using row = std::array<double, grid_chunk_length>;
  alignas(64) std::array<row, 2> high;
  alignas(64) std::array<row, 2> low;
};

// For a real function that oscillates, whose rounded values would not do as a start. The rows are
// NaN where the lanes have no method.
template <class Function>
struct pair_rows_entry {
  SCE_EXPORT static void call(double v, const double* x, std::size_t count,
                              pair_rows& out) noexcept;
};

// What gives the starting values of one part of a grid: its array kernels, or else its pairs.
struct grid_start {
  const array_kernels* values = nullptr;
  void (*pairs)(double, const double*, std::size_t, pair_rows&) noexcept = nullptr;
};

// A run at each of up to grid_chunk_length arguments. Those of the argument i go to out.moved(i).
template <class Z, class Terms>
struct grid_job {
  cylinder_form f;
  double v;  // if it is negative, the function is even or odd in it
  double tail;
  grid_start falling;  // I or J, if the function has that part
  grid_start rising;   // K; or Y at a real argument, and the first Hankel function at a complex one
  bool report_tiny;    // as in an array_job
  const Z* z;
  std::size_t length;
  Terms out;
};

// It sets the bit in `pending` of each argument that it leaves to a single run, and clears none.
template <class Z, class Terms>
SCE_EXPORT void run_grid(const grid_job<Z, Terms>& job, std::uint64_t* pending) noexcept;

}  // namespace kernels

}  // namespace SCE_DETAIL
