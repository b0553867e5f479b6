// s = sigma^2 for z in the first quadrant: the root of the width equation that continues the real
// one. It is regular for Re z > 0, with one branch point on the imaginary axis below i alpha.
#pragma once

#include <sce/detail/paper/width.hpp>

namespace SCE_DETAIL {

// The width equation's left side at a complex s, with its logarithmic derivatives.
template <class Z>
struct width_equation {
  Z left;
  Z by_log_s;
  Z by_log_z;

  width_equation(const matching<real_t<Z>>& m, const Z& z, const Z& s) {
    using T = real_t<Z>;
    const gaussian_saddle<Z> f(m.alpha, z, s);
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

template <class T>
class complex_width {
  using Z = cartesian<T>;

 public:
  complex_width(const matching<T>& m, std::uint64_t max_iterations)
      : m_(m), max_iterations_(max_iterations), slack_(16 * sqrt(epsilon<T>())) {}

  [[nodiscard]] std::optional<Z> operator()(const Z& z) const {
    const std::optional<Z> shortcut = direct(z);
    return shortcut ? shortcut : continued(z);
  }

  // Newton's method from an estimate that stays finite at z = i alpha. It rarely finds another
  // root, and the branch check tells them apart, but not at tiny orders, where the roots crowd
  // together.
  [[nodiscard]] std::optional<Z> direct(const Z& z) const {
    if (m_.alpha < 0x1p-10) return std::nullopt;
    const T scale = std::max({m_.alpha, magnitude(z), T(1)});
    const T damping = m_.alpha > 1 ? T(exp(T(log(m_.alpha) / 3))) : T(1);
    const Z y = z / scale;
    const T order = m_.alpha / scale;
    const Z radius = sqrt(y * (y + T(damping / scale)) + order * order);
    const auto found = corrected(z, Z(T(1)) / (radius + T(m_.gap / scale)) / scale);
    return found ? std::optional<Z>(found->s) : std::nullopt;
  }

  // Along the arc from |z|, by Euler's predictor and Newton's corrector. The arc meets the
  // imaginary axis from the right, and its steps shrink geometrically if it ends on the branch
  // point.
  [[nodiscard]] std::optional<Z> continued(const Z& z) const {
    const T size = modulus(z);
    const std::optional<T> start = real_width(m_, size, max_iterations_);
    if (!start) return std::nullopt;
    Z s(*start);
    Z drift = drift_of(width_equation<Z>(m_, Z(size), s));
    T remaining = atan2(z.im, z.re);
    T stride = 0.25;
    for (int steps = 8 * binary_digits<T>(); remaining > 0; --steps) {
      if (steps == 0) return std::nullopt;
      stride = std::min(stride, remaining);
      const T after = remaining - stride;
      const Z change = times_i(drift) * stride;
      const Z predicted = s + s * change;
      const auto found = corrected(z * Z(cos(after), -sin(after)), predicted);
      // A correction as large as the prediction may have crossed to another root.
      if (found &&
          magnitude(found->s - predicted) <= magnitude(s) * (magnitude(change) / 2 + slack_)) {
        s = found->s;
        drift = found->drift;
        remaining = after;
        stride = std::min<T>(2 * stride, 0.5);
      } else {
        stride /= 2;
      }
    }
    return s;
  }

 private:
  struct solution {
    Z s;
    Z drift;  // d ln s / d ln z
  };

  static Z drift_of(const width_equation<Z>& at) { return -at.by_log_z / at.by_log_s; }

  // The right root lies in the fourth quadrant with |Im w s| < 2. On the imaginary axis below the
  // branch point its twin is real too, and is told apart by the sign of the slope.
  [[nodiscard]] bool on_right_branch(const Z& s, const width_equation<Z>& at) const {
    const T margin = slack_ * magnitude(s);
    return s.re > -margin && s.im < margin && m_.w * abs(s.im) < 2 &&
           2 * at.by_log_s.re > -magnitude(at.by_log_s) - slack_;
  }

  // The test is on the residual, since at the branch point the root is double. The residual
  // cannot fall below what a rounding of z makes of it, which near z = i alpha is alpha^(2/3) eps.
  [[nodiscard]] std::optional<solution> corrected(const Z& z, Z s) const {
    const auto limit = std::min<std::uint64_t>(max_iterations_, 24);
    for (std::uint64_t i = 0; i < limit; ++i) {
      const width_equation<Z> at(m_, z, s);
      const T residual = magnitude(at.left - T(1));
      const Z step = at.defect() / at.by_log_s;
      const bool exact = residual < 8 * epsilon<T>() * (1 + magnitude(s) + magnitude(at.by_log_z));
      const bool last = norm(step) * (4 + magnitude(s)) < epsilon<T>() * magnitude(at.by_log_s);
      if (last) s = s - s * step;
      if (exact || last) {
        return on_right_branch(s, at) ? std::optional(solution{s, drift_of(at)}) : std::nullopt;
      }
      if (!(magnitude(step) < 4)) break;
      s = s * exp(-step);
    }
    return std::nullopt;
  }

  matching<T> m_;
  std::uint64_t max_iterations_;
  T slack_;
};

}  // namespace SCE_DETAIL
