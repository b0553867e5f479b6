// The paper's K^(M), as the pair that the full-precision methods also return:
//   K = sqrt(pi s / 2) S exp(1/2 + alpha ln((alpha + R) / y) - R),    y = z e^(s / 2).
#pragma once

#include <sce/detail/arithmetic/portable_math.hpp>
#include <sce/detail/k/functions.hpp>
#include <sce/detail/paper/continuation.hpp>
#include <sce/detail/paper/matching.hpp>

namespace SCE_DETAIL {

// Up to this order the exponent is formed in plain arithmetic, and errs by eps times its terms.
inline constexpr double direct_exponent_order = 256;

// For Re z >= 0 and Im z >= 0.
template <class Z>
SCE_DETAIL_INLINE std::optional<Z> width_at(const matching<real_t<Z>>& m, const Z& z,
                                            std::uint64_t max_iterations) {
  if constexpr (is_cartesian<Z>) {
    if (z.im != 0) return complex_width<real_t<Z>>(m, max_iterations)(z);
  }
  const auto s = real_width(m, real_part(z), max_iterations);
  return s ? std::optional<Z>(Z(*s)) : std::nullopt;
}

// The exponent plus z at a large order: Debye's at z, in double-doubles, and its change from z to
// y, which is of order 1.
template <class Z>
void set_large_exponent(generic_pair<Z>& k, const real_t<Z>& alpha, const Z& z,
                        const gaussian_saddle<Z>& f, const Z& lift) {
  using T = real_t<Z>;
  using dd = double_double<T>;
  const saddle_point<portable_math<T>, Z> saddle(dd(alpha), z);
  const Z radius = rounded(saddle.radius) * times_power_of_two(f.s, saddle.shift);
  const Z rise = lift * (f.argument + z * f.s) / (f.radius + radius);  // R - r
  const Z ratio = rise * f.s / (f.order + radius);
  const Z log_ratio = rounded(portable_math<T>::log1p(widened<dd>(ratio)));
  const Z change = (log_ratio - f.s * T(0.5)) * alpha - rise + T(0.5);
  k.log_scale = saddle.scaled_exponent(dd(alpha)) + widened<dd>(change);
  k.log_scale_error = 2 * epsilon<T>() * epsilon<T>() * alpha * magnitude(saddle.angle);
}

// The same in plain arithmetic.
template <class Z>
SCE_DETAIL_INLINE Z direct_exponent(const real_t<Z>& alpha, const Z& z, const gaussian_saddle<Z>& f,
                                    const Z& lift) {
  using T = real_t<Z>;
  const Z sum = f.order + f.radius;
  const Z angle = magnitude(f.argument) > 0x1p-400
                      ? Z(log(Z(sum / f.argument)))
                      : Z(Z(log(Z(sum / f.s))) - Z(log(z)) - f.s * T(0.5));
  return (angle - f.order / (f.radius + f.argument)) * alpha + (Z(T(0.5)) - lift);
}

// K, e^z K or ln K, for Re z >= 0, Im z >= 0 and z other than 0.
template <class Function, int M, class Z>
SCE_DETAIL_INLINE std::optional<Z> series_value(const matching<real_t<Z>>& m, const Z& z,
                                                std::uint64_t max_iterations) {
  using T = real_t<Z>;
  const std::optional<Z> s = width_at(m, z, max_iterations);
  if (!s) return std::nullopt;
  const gaussian_saddle<Z> f(m.alpha, z, *s);
  const T size = is_cartesian<Z> ? magnitude(*s) : T(1);  // a complex root needs a moderate scale
  const Z sigma = Z(sqrt(Z(*s / size))) * T(sqrt(size) * boost::math::constants::root_half_pi<T>());
  generic_pair<Z> k = {sigma * correction<M>(m.alpha, f), Z()};
  const Z half_s = *s * T(0.5);
  const Z lift = z * half_s * shape<Z>(half_s).exp_slope();  // y - z
  if (m.alpha > direct_exponent_order) {
    set_large_exponent(k, m.alpha, z, f, lift);
  } else {
    const Z exponent = direct_exponent(m.alpha, z, f, lift);
    if constexpr (std::is_same_v<Function, functions::cyl_bessel_k> && !is_cartesian<Z>) {
      // Far from the ends of the range. As two factors, so that z loses nothing in a sum.
      if (abs(exponent) < 300 && z < 300) return Z(k.value * exp(Z(-z)) * exp(exponent));
    }
    k.log_scale = widened<double_double<T>>(exponent);
  }
  const outcome<Z> result = Function::template from_pair<portable_math<T>>(k, m.alpha, z);
  return result.converged ? std::optional<Z>(result.value) : std::nullopt;
}

}  // namespace SCE_DETAIL
