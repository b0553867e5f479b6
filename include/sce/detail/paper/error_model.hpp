// How the series' error scales, and the cells over which what is left of it is measured.
#pragma once

#include <algorithm>
#include <cmath>
#include <sce/detail/arithmetic/bits.hpp>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

// A positive double's bits are ordered as it is, and nearly linear in its logarithm. Working on
// them saves calls, and branches that random arguments would mispredict.

// floor(log2 x), for a normal x > 0.
inline int octave_of(double x) { return static_cast<int>(bits_of(x) >> fraction_bits) - 1023; }

// For x >= 0.
inline double at_most_one(double x) { return from_bits(std::min(bits_of(x), bits_of(1))); }

// x^p within a fifth, for 0 <= x <= 1 and 0 <= p <= 2.
inline double rough_power(double x, double p) {
  const auto depth = static_cast<std::int64_t>(bits_of(1) - bits_of(x));
  const auto fall =
      static_cast<std::uint64_t>(static_cast<std::int64_t>(p * static_cast<double>(depth)));
  return from_bits(bits_of(1) - std::min(fall, bits_of(1) - bits_of(0x1p-1022)));
}

struct error_model {
  static constexpr int lowest_order_octave = -7;
  static constexpr int order_cells = 15;  // by octave; the first and last are open-ended
  static constexpr int lowest_size_octave = -12;
  static constexpr int size_cells = 20;  // likewise, of |z| / (alpha + 1)
  static constexpr int angle_cells = 5;  // four sectors, and the peak at the branch point

  int order_cell;
  int size_cell;
  int angle_cell = 0;

  // For z in the first quadrant.
  SCE_DETAIL_INLINE error_model(double alpha, const cartesian<double>& z) {
    const double size = z.im == 0 ? z.re : modulus(z);
    const double ratio = size / (alpha + 1);
    order_cell = std::clamp(octave_of(alpha) - lowest_order_octave, -1, order_cells - 2) + 1;
    size_cell = std::clamp(octave_of(ratio + 0x1p-40) - lowest_size_octave, -1, size_cells - 2) + 1;

    // An estimate of 1 / |sigma^2| that stays away from 0 at the turning point.
    const double inverse_scale = 1 / (alpha + size + 1);
    const cartesian<double> y = z * inverse_scale;
    const double order = alpha * inverse_scale;
    double square = order * order + y.re * y.re;
    if (z.im != 0) {
      const double damping = std::cbrt(alpha + 1) * inverse_scale;
      square = modulus(y * y + order * order) + damping * y.im;
    }
    const double inverse = 1 / (std::sqrt(square) + inverse_scale);
    inverse_radius_ = inverse * inverse_scale;
    steepness_ = order * inverse;
    skew_ = steepness_ * steepness_ * inverse_radius_;

    if (z.im != 0) {
      const double cosine = z.re / size;
      angle_cell = cosine > 0.9 ? 0 : cosine > 0.5 ? 1 : cosine > 0.2 ? 2 : 3;
      if (angle_cell == 3 && alpha > 8 && skew_ * alpha > 6 && skew_ > 0.1) angle_cell = 4;
    }
    // The series is matched at 0, and departs from K as z^2 or z^(2 alpha), with a logarithm at 1.
    const double power = 1.8 * at_most_one(alpha) + 0.2 * static_cast<double>(alpha >= 2);
    vanishing_ = rough_power(at_most_one(ratio), power);
  }

  // The terms left out are powers of the squared skewness alpha^2 / r^3, and of 1 / r.
  [[nodiscard]] double envelope(int m) const {
    double product = vanishing_ * (skew_ + inverse_radius_);
    for (int n = 0; n < m; n += 2) product *= skew_ + inverse_radius_ * inverse_radius_;
    return product;
  }

  // alpha / r: under 1 on the real axis, and alpha^(1/3) at the turning point.
  [[nodiscard]] double steepness() const { return steepness_; }

 private:
  double steepness_;
  double inverse_radius_;
  double skew_;
  double vanishing_;
};

// The table is measured in long double, so it says nothing of errors below this.
inline constexpr double least_series_error = 0x1p-52;

}  // namespace SCE_DETAIL
