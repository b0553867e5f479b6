// The saddle point of K's integral, in double-doubles: r = sqrt(v^2 + z^2) and the exponent
// eta = v asinh(v / z) - r of Debye's expansion (DLMF 10.41.4).
// Region: any v >= 0 and z with Re z >= 0, Im z >= 0 and max(v, |z|) >= 1.
// Error:  a few eps^2 of eta + z, which is formed without cancellation.
#pragma once

#include <sce/detail/arithmetic/cartesian.hpp>

namespace SCE_DETAIL {

template <class Math, class Z>
struct saddle_point {
  using T = typename Math::real;
  using dd = typename Math::dd;
  using W = same_kind_t<Z, dd>;

  int shift;  // even; order, argument and radius are divided by 2^shift
  dd order;
  W argument;
  W radius;
  W angle;  // asinh(v / z)
  W rate;   // (eta + z) / v

  SCE_DETAIL_ON_DEVICE saddle_point(const dd& v, const Z& z)
      : shift(Math::exponent(root(v) > magnitude(z) ? root(v) : magnitude(z)) / 2 * 2),
        order(Math::scale(v, -shift)),
        argument(widened<dd>(Math::scale(z, -shift))),
        radius(sqrt(radius_squared())) {
    const W gap = W(order) / (radius + argument);  // (r - z) / v
    // Below this ratio z 2^-shift may have underflowed, and the logarithms no longer cancel.
    constexpr double tiny_argument = 0x1p-40;
    if (magnitude(argument) > root(order) * tiny_argument) {
      angle = Math::log1p((gap + dd(T(1))) * order / argument);
    } else {
      angle = Math::log((radius + order) / order) + Math::log(v) - Math::log(widened<dd>(z));
    }
    rate = angle - gap;
  }

  // eta + z, the exponent of e^z K; infinite where it overflows.
  [[nodiscard]] SCE_DETAIL_ON_DEVICE W scaled_exponent(const dd& v) const {
    // Formed at a lower scale, so that an overflow leaves infinity in the head and not NaN.
    return shift < 64 ? rate * v : Math::scale(rate * Math::scale(v, -32), 32);
  }

  [[nodiscard]] root_t<T> exponent_error(const T& v) const {
    return 2 * epsilon<T>() * epsilon<T>() * magnitude(v) * magnitude(angle);
  }

 private:
  [[nodiscard]] SCE_DETAIL_ON_DEVICE W radius_squared() const {
    if constexpr (is_cartesian<Z>) {
      // Factored, to stay accurate at the turning point z = i v.
      const dd product = argument.re * argument.im;
      return {(order - argument.im) * (order + argument.im) + argument.re * argument.re,
              product + product};
    } else {
      return order * order + argument * argument;
    }
  }
};

}  // namespace SCE_DETAIL
