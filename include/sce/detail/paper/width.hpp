// The equation for s = sigma^2, and its solution on the real axis. The paper's equation, before it
// is squared, is
//   s (c(w s) R + alpha psi(w s)) = 1,    R = sqrt(alpha^2 + z^2 e^s),    w = -z1.
#pragma once

#include <optional>
#include <sce/detail/paper/shape.hpp>

namespace SCE_DETAIL {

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
struct gaussian_saddle {
  Z s;
  Z order;
  Z argument;
  Z radius;

  SCE_DETAIL_INLINE gaussian_saddle(const real_t<Z>& alpha, const Z& z, const Z& width)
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

// The relative change of s by Halley's method. Far above the root the left side is exponential in
// s, so there it is Newton's method on the logarithm.
template <class T>
struct width_step {
  T left;
  T change;

  SCE_DETAIL_INLINE width_step(const matching<T>& m, const T& x, const T& s) {
    const gaussian_saddle<T> f(m.alpha, x, s);
    const shape<T> at(T(s * m.w));
    // Each slope and bend is a first and a second derivative in ln s, with the saddle's scale
    // fixed.
    const T c_slope = at.t * at.c_slope();
    const T psi_slope = at.t * at.psi_slope();
    const T c_bend = at.t * (at.psi() + psi_slope) - 2 * c_slope;
    const T psi_bend = at.t * (at.c() + c_slope) - 2 * psi_slope;
    const T growth =
        s / 2 * (f.argument * f.argument / (f.order * f.order + f.argument * f.argument));
    const T slope = (c_slope + at.c() * growth) * f.radius + psi_slope * f.order;
    const T bend = (c_bend + growth * (2 * c_slope + at.c() * (1 + s - growth))) * f.radius +
                   psi_bend * f.order;
    left = at.c() * f.radius + at.psi() * f.order;
    const T first = left + slope;
    change = left > 4 ? T(-log(left) * (left / first))
                      : T((1 - left) * first / (first * first + (1 - left) * (slope + bend) / 2));
  }
};

// Kept by bisection within (0, sigma0^2], where the left side crosses 1. A step leaves an error of
// under a tenth of its cube, so the last one leaves a few hundred eps at most.
template <class T>
SCE_DETAIL_INLINE std::optional<T> real_width(const matching<T>& m, const T& x,
                                              std::uint64_t max_iterations) {
  // The upper end leaves room for the error of a fitted gap.
  std::array<T, 2> bracket = {T(0), T(m.sigma0_squared() * (1 + T(0x1p-30)))};
  // The start is 1 / (hypot(alpha, x) + gap), scaled so that nothing overflows.
  const T inverse = T(0.5) / (m.alpha / 2 + x / 2);
  const T order = m.alpha * inverse;
  const T argument = x * inverse;
  T s = inverse / (sqrt(T(order * order + argument * argument)) + m.gap * inverse);
  for (std::uint64_t i = 0; i < max_iterations; ++i) {
    const width_step<T> step(m, x, s);
    const T next = s + s * step.change;
    const T size = abs(step.change) * (1 + s / 2);
    if (size * size * size < 4096 * epsilon<T>()) return next;
    bracket[static_cast<std::size_t>(step.left > 1)] = s;
    s = next > bracket[0] && next < bracket[1] ? next : T((bracket[0] + bracket[1]) / 2);
  }
  return std::nullopt;
}

}  // namespace SCE_DETAIL
