// The paper's correction S = 1 + sum_{n=2..M} (-1)^n I_n / n!, with I_n = E[H^n] for a standard
// normal v. With y = sigma v and q = e^(-s / 2) - 1,
//   H = R (q cosh y + cosh y - 1) + (1 - v^2) / 2 + alpha (y - (1 + q) sinh y).
// The closed form cancels like R^M and quadrature fails at large s, so each serves half the range.
#pragma once

#include <array>
#include <boost/math/constants/constants.hpp>
#include <sce/detail/paper/width.hpp>

namespace SCE_DETAIL {

// For M = 2 a rearrangement has no cancellation anywhere.
template <class Z>
SCE_DETAIL_INLINE Z second_order_correction(const gaussian_saddle<Z>& f) {
  using T = real_t<Z>;
  const shape<Z> at(f.s);
  const Z mismatch = f.radius - T(1);
  const Z twice_i2 =
      mismatch * mismatch + f.radius * f.radius * at.c_less_one() + f.order * f.order * at.psi();
  return twice_i2 * T(0.25) + T(1);
}

// H = A e^y + B e^-y + a quadratic in v. A product A^i B^j tilts the Gaussian by k = i - j, and the
// moments of the quadratic under it follow from its cumulants.
template <int M, class Z>
Z closed_form_correction(const real_t<Z>& alpha, const gaussian_saddle<Z>& f) {
  using T = real_t<Z>;
  const Z& s = f.s;
  const Z root = exp(Z(s * T(0.5)));
  const Z sum = f.radius + f.order;
  const Z a = f.argument * (f.argument / sum) / (s * T(2));  // A and B, less their e^(-s / 2)
  const Z b = sum / (s * T(2));
  const Z both = a * b * Z(exp(Z(-s)));
  const Z radius = f.radius / s;

  Z total(T(0));
  for (int k = -M; k <= M; ++k) {
    const int tilt = std::abs(k);
    // (-A or -B)^tilt e^(k^2 s / 2) / tilt!, with the factors paired so that none overflows alone.
    Z base = k > 0 ? Z(-a) : Z(-b);
    for (int n = 1; n < tilt; ++n) base = base * root;
    Z weight(T(1));
    for (int n = 1; n <= tilt; ++n) weight = weight * base / T(n);

    // Of minus the quadratic: cumulant r over (r - 1)!, moment l over l!, and partial sums of
    // those.
    const auto count = static_cast<std::size_t>(M - tilt);
    std::array<Z, M + 1> cumulant;
    std::array<Z, M + 1> moment;
    std::array<Z, M + 1> partial;
    moment[0] = partial[0] = Z(T(1));
    for (std::size_t l = 1; l <= count; ++l) {
      const T r = static_cast<double>(l);
      cumulant[l] = l == 1 ? Z(radius + s * T(k * (T(k) / 2 - alpha)))
                           : Z((s * T(r * (alpha - k) * (alpha - k)) + T(1)) * T(0.5));
      Z next(T(0));
      for (std::size_t j = 1; j <= l; ++j) next = next + cumulant[j] * moment[l - j];
      moment[l] = next / r;
      partial[l] = partial[l - 1] + moment[l];
    }
    for (int pairs = 0; tilt + 2 * pairs <= M; ++pairs) {
      total = total + weight * partial[static_cast<std::size_t>(M - tilt - 2 * pairs)];
      weight = weight * both / T((pairs + 1) * (pairs + 1 + tilt));
    }
  }
  return total;
}

// The trapezoid rule, which like Gauss and Hermite's converges geometrically here, and needs no
// table at any precision. The powers of H shift the Gaussian and its spectrum by up to M |sigma|.
template <int M, class Z>
Z quadrature_correction(const gaussian_saddle<Z>& f) {
  using T = real_t<Z>;
  namespace constants = boost::math::constants;
  const T reach = sqrt(T(1.4 * binary_digits<T>())) + M * (sqrt(modulus(f.s)) + T(0.25));
  const T h = constants::two_pi<T>() / reach;
  const Z delta = Z(sqrt(f.s)) * h;
  const shape<Z> first(delta);
  const Z q = shape<Z>(Z(f.s * T(-0.5))).exp_slope() * T(-0.5);  // over s, as are the next two

  // (cosh y - 1) / s and (sinh y - y) / s at the nodes, by their second differences.
  const Z curvature = first.c() * T(h * h);
  Z cosh_excess(T(0));
  Z sinh_excess(T(0));
  Z cosh_rise = curvature * T(0.5);
  Z sinh_rise = first.psi() * T(h * h / 2);

  std::array<T, M + 1> taylor;
  taylor[0] = 1;
  for (std::size_t n = 1; n <= M; ++n) taylor[n] = -taylor[n - 1] / static_cast<double>(n);
  const auto truncated_exp_tail = [&](const Z& x) -> Z {
    Z sum(taylor[M]);
    for (std::size_t n = M - 1; n >= 2; --n) sum = sum * x + taylor[n];
    return sum * x * x;
  };

  Z total = truncated_exp_tail(Z(f.radius * q + T(0.5)));
  const T decay = exp(T(-h * h));
  T weight = 1;
  T ratio = sqrt(decay);
  for (int k = 1; k * h < reach; ++k) {
    weight *= ratio;
    ratio *= decay;
    cosh_excess = cosh_excess + cosh_rise;
    sinh_excess = sinh_excess + sinh_rise;
    const Z cosh = f.s * cosh_excess + T(1);
    const Z sinh = f.s * sinh_excess + delta * T(k);
    const Z even = f.radius * (q * cosh + cosh_excess) + T((1 - (k * h) * (k * h)) / 2);
    const Z odd = f.order * (q * sinh + sinh_excess);
    total =
        total + (truncated_exp_tail(Z(even + odd)) + truncated_exp_tail(Z(even - odd))) * weight;
    cosh_rise = cosh_rise + curvature * cosh;
    sinh_rise = sinh_rise + curvature * sinh;
  }
  return total * T(h * constants::one_div_root_two_pi<T>()) + T(1);
}

template <int M, class Z>
SCE_DETAIL_INLINE Z correction(const real_t<Z>& alpha, const gaussian_saddle<Z>& f) {
  if constexpr (M == 2) {
    return second_order_correction(f);
  } else {
    // At |s| = 1/2 the closed form has lost four digits for M = 8.
    return 2 * modulus(f.s) > 1 ? closed_form_correction<M>(alpha, f) : quadrature_correction<M>(f);
  }
}

}  // namespace SCE_DETAIL
