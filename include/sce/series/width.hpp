// The equation for s = sigma^2, and its solution on the real axis. The paper's equation, before it
// is squared, is
//   s (c(w s) R + alpha psi(w s)) = 1,    R = sqrt(alpha^2 + z^2 e^s),    w = -z1.
#pragma once

#include <optional>
#include <sce/series/shape.hpp>

namespace sce::detail {

// What the matching leaves for one order.
template <class T>
struct matching {
  T alpha;
  T w;
  T gap;  // 1 / sigma0^2 - alpha

  [[nodiscard]] T sigma0_squared() const { return 1 / (alpha + gap); }
};

// alpha, z e^(s / 2) and R, each times s, which keeps them near 1 at any order and argument.
template <class Z>
struct gaussian_frame {
  Z s;
  Z order;
  Z argument;
  Z radius;

  gaussian_frame(const real_t<Z>& alpha, const Z& z, const Z& width)
      : s(width), order(s * alpha), argument(z * s * Z(exp(Z(s * real_t<Z>(0.5))))) {
    if constexpr (is_cartesian<Z>) {
      // It is R whose root is principal, so the scale under the root must be real.
      const real_t<Z> size = magnitude(s);
      const Z scaled = z * size;
      radius = s / size * sqrt(scaled * scaled * exp(s) + (alpha * size) * (alpha * size));
    } else {
      radius = sqrt(Z(order * order + argument * argument));
    }
  }
};

// The equation's left side at s, with its logarithmic derivatives.
template <class Z>
struct width_equation {
  Z left;
  Z by_log_s;
  Z by_log_z;

  width_equation(const matching<real_t<Z>>& m, const Z& z, const Z& s) {
    using T = real_t<Z>;
    const gaussian_frame<Z> f(m.alpha, z, s);
    const shape<Z> at(Z(s * m.w));
    left = at.c() * f.radius + at.psi() * f.order;
    const Z inverse = Z(T(1)) / left;
    by_log_z = at.c() * f.argument * (f.argument / f.radius) * inverse;
    by_log_s = at.t * (at.c_slope() * f.radius + at.psi_slope() * f.order) * inverse +
               s * by_log_z * T(0.5) + T(1);
  }

  // ln(left). Near the root it is replaced by a Pade approximant, which is right to fourth order.
  [[nodiscard]] Z defect() const {
    using T = real_t<Z>;
    const Z excess = left - T(1);
    if (magnitude(excess) > 2 || real_part(left) < 0.25) return log(left);
    return excess * (left + T(1)) * T(3) / (left * (left + T(4)) + T(1));
  }
};

// Halley's method in ln s, kept by bisection within (0, sigma0^2], where the left side crosses 1.
// The curvature comes from the last two slopes, and at first from the model ln s + k s.
template <class T>
std::optional<T> real_width(const matching<T>& m, const T& x, std::uint64_t max_iterations) {
  T low = 0;
  T high = m.sigma0_squared() * (1 + T(0x1p-30));  // room for the error of a fitted gap
  const T scale = std::max(m.alpha, x);
  const T ratio = std::min(m.alpha, x) / scale;
  T s = 1 / scale / (sqrt(T(1 + ratio * ratio)) + m.gap / scale);
  T moved = 1;
  T last_slope = 0;
  for (std::uint64_t i = 0; i < max_iterations; ++i) {
    const width_equation<T> at(m, x, s);
    const T defect = at.defect();
    const T curvature = i == 0 ? T(at.by_log_s - 1) : T((at.by_log_s - last_slope) / moved);
    const T square = at.by_log_s * at.by_log_s;
    const T damped = std::max<T>(square - defect * curvature / 2, square / 2);
    const T step = std::clamp<T>(-defect * at.by_log_s / damped, -1, 1);
    T next = s * (2 + step) / (2 - step);
    // What is left is the step's square times the error of the curvature.
    if (step * step * (abs(moved) + abs(step)) * at.by_log_s < 4 * epsilon<T>()) return next;
    (defect < 0 ? low : high) = s;
    if (!(next > low && next < high)) next = (low + high) / 2;
    moved = 2 * (next - s) / (next + s);
    last_slope = at.by_log_s;
    s = next;
  }
  return std::nullopt;
}

}  // namespace sce::detail
