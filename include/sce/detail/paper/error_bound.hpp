// A bound on the series' relative error against K. It is measured, not proved: in each cell of the
// error model, the largest ratio of error to envelope that a sweep against Arb met, with a margin.
// Tables: tools/data/error_bound_table.cpp.
#pragma once

#include <sce/detail/paper/approximation.hpp>
#include <sce/detail/paper/error_model.hpp>
#include <sce/detail/paper/tables/error_bound.hpp>
#include <sce/detail/special_values.hpp>

namespace SCE_DETAIL {

// What rounding adds: to the exponent, whose terms are of size alpha ln(alpha / z), and of size
// steepness^3 once R^2 cancels beside the turning point; to the closed form of the correction,
// which cancels more as M rises and serves where both are small; and to the result.
template <int M, class Result, class Working>
double series_rounding_error(double alpha, double size, double steepness) {
  const double terms = std::min(alpha, direct_exponent_order) *
                           (3 + std::max(0, octave_of(alpha + 1) - octave_of(size))) +
                       steepness * steepness * steepness;
  const double correction = M > 2 && alpha + size < 8 ? 8 << (3 * M / 2) : 64;
  return as_double(epsilon<Result>()) + as_double(epsilon<Working>()) * (correction + 4 * terms);
}

// For alpha > 0, and z in the first quadrant other than 0.
template <int M, class Result, class Z>
double series_error_bound(const real_t<Z>& order, const Z& argument) {
  using T = real_t<Z>;
  // Beyond 1 / eps even a double-double cannot hold the exponent, whose terms are of size alpha.
  if (order < least_matched_order || order * epsilon<T>() > 0.25) return infinite_double();
  // Wider types are brought into range, which can only raise the bound.
  const auto in_range = [](const T& x) {
    return x == 0 ? 0 : as_double(std::clamp<T>(x, 1e-300, 1e300));
  };
  const double alpha = in_range(order);
  cartesian<double> z(in_range(real_part(argument)));
  if constexpr (is_cartesian<Z>) z.im = in_range(argument.im);

  const error_model at(alpha, z);
  // There R^2 keeps under half its digits, and the width's iteration may not end.
  const double cancellation = at.steepness() * at.steepness();
  if (64 * cancellation * cancellation * as_double(epsilon<T>()) > 1) return infinite_double();
  const double ratio = tables::error_ratios[M / 2 - 1][at.order_cell][at.size_cell][at.angle_cell];
  return ratio * at.envelope(M) + least_series_error +
         series_rounding_error<M, Result, T>(alpha, magnitude(z), at.steepness());
}

}  // namespace SCE_DETAIL
