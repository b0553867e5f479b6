// What the trapezoid rule (real/trapezoid.ipp) is asked for and returns, in types that no
// instruction set owns. Of the methods for one real call, it alone gains from more than four lanes.
// So the library compiles the others for AVX2 at most, and they call this one across instruction
// sets.
#pragma once

#include <array>
#include <cstddef>

namespace sce::detail {

template <bool Full, bool Scaled, bool Derivative, bool OrderSlope, bool SlopeInDoubleDouble>
struct trapezoid_request {
  static constexpr bool full = Full;
  static constexpr bool scaled = Scaled;
  static constexpr bool derivative = Derivative;
  static constexpr bool order_slope = OrderSlope;
  static constexpr bool slope_in_dd = SlopeInDoubleDouble;

  // The high and low parts of K, then of -K' and of d ln K / dv as far as they are wanted.
  using totals = std::array<double, OrderSlope ? 6 : Derivative ? 4 : 2>;
};

// A file that defines SCE_DETAIL_WIDEST_TRAPEZOID also defines this.
template <class Request>
typename Request::totals widest_trapezoid(double v, double x);

}  // namespace sce::detail
