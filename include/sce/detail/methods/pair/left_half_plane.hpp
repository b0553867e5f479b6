// The left half-plane from the right: K_v(w e^(-i pi)) = e^(i pi v) K_v(w) + i pi I_v(w)
// (DLMF 10.34.2), for w in the first quadrant.
#pragma once

#include <sce/detail/methods/debye/expansion.hpp>
#include <utility>

namespace SCE_DETAIL {

// The point of the first quadrant whose value gives that at z, for Im z >= 0.
template <class T>
cartesian<T> first_quadrant_image(const cartesian<T>& z) {
  return {abs(z.re), z.im};
}

// Both terms are pairs at the same argument.
template <class Math, class Pair>
Pair added(Pair base, Pair other) {
  if (root(other.log_scale.re) > root(base.log_scale.re)) std::swap(base, other);
  if (!(root(base.log_scale.re) - root(other.log_scale.re) < 0x1p40)) return base;
  const auto gap = other.log_scale - base.log_scale;
  const auto size = Math::exp(gap.re);
  const auto factor = Math::cis(gap.im) * size.mantissa;
  const std::int64_t other_exponent = other.exponent + size.exponent;
  const std::int64_t exponent = std::max(base.exponent, other_exponent);
  base.value = Math::scale(base.value, base.exponent - exponent) +
               Math::scale(other.value * factor, other_exponent - exponent);
  base.next = Math::scale(base.next, base.exponent - exponent) +
              Math::scale(other.next * factor, other_exponent - exponent);
  base.exponent = exponent;
  base.converged = base.converged && other.converged;
  return base;
}

// The pair of the term e^(i pi v) K_v(w) at -w, from that of K at w.
template <class Math, class Pair, class T>
Pair turned(const T& v, const cartesian<T>& w, Pair k) {
  // A huge phase in the scale would leave no room there for the digits of the small one.
  const bool is_far_up = magnitude(w.im) > 0x1p30;
  cartesian<T> turn = Math::cis_pi(v);
  if (is_far_up) {
    const cartesian<T> half = Math::cis(typename Math::dd(T(-w.im)));
    turn = turn * (half * half);
  }
  k.value = k.value * turn;
  k.next = k.next * turn;
  // At half scale, since 2 w may overflow. A part that has overflowed already stays infinite.
  const auto less_twice = [](const typename Math::dd& part, const T& x) {
    const bool finite = magnitude(part) <= boost::math::tools::max_value<root_t<T>>();
    return finite ? Math::scale(Math::scale(part, -1) - x, 1) : part;
  };
  k.log_scale = {less_twice(k.log_scale.re, w.re),
                 is_far_up ? k.log_scale.im : less_twice(k.log_scale.im, w.im)};
  return k;
}

// The pair at -w, from that of K at w and that of the term i pi I_v(w) at -w.
template <class Math, class Pair, class T>
Pair reflected(const T& v, const cartesian<T>& w, const Pair& k, const Pair& i_term) {
  return added<Math>(i_term, turned<Math>(v, w, k));
}

// w I_{v+1}(w) / I_v(w) by its continued fraction (DLMF 10.33.1), which converges once the order
// has passed |w|: by a bit for every further term, for |w| up to 4 times the bits of precision.
template <class T>
cartesian<T> i_ratio(const T& v, const cartesian<T>& w) {
  const int beyond = as_int(std::max<root_t<T>>(0, modulus(w) - root(v)));
  cartesian<T> ratio;
  for (int k = beyond + binary_digits<T>(); k > 0; --k) {
    const T twice_order = T(2) * (v + T(k));
    cartesian<T> divisor = ratio + twice_order;
    // At a zero of I the sum can cancel wholly. Its rounding error then stands for it.
    if (magnitude(divisor) == 0) divisor = divisor + T(root(twice_order) * epsilon<T>() / 4);
    ratio = w * (w / divisor);
  }
  return ratio;
}

// The pair of i pi I_v(w) at -w, by the Wronskian (DLMF 10.28.2) from that of K at w and any
// multiple of the pair I_v(w), w I_{v+1}(w) + k.reduction I_v(w).
template <class Math, class Pair, class Z>
Pair i_term_by_wronskian(Pair k, const Z& i_value, const Z& i_next) {
  using T = typename Math::real;
  const Z wronskian = i_value * k.next + i_next * k.value;
  const int shift = Math::exponent(wronskian);
  const Z factor = Z(T(0), T(Math::pi())) / Math::scale(wronskian, -shift);
  k.value = i_value * factor;
  k.next = -i_next * factor;
  k.exponent = -k.exponent - shift;
  k.log_scale = -k.log_scale;
  return k;
}

// rho = -eta - i pi v / 2, roughly: the distance from the turning point as the expansions see it.
// It cancels where |r| is far below v.
template <class Math, class Saddle, class T = typename Math::real>
cartesian<T> rough_turning_variable(const Saddle& saddle) {
  const cartesian<T> angle = rounded(saddle.angle) + cartesian<T>(T(0), T(Math::pi() / 2));
  return Math::scale(rounded(saddle.radius) - angle * saddle.order.hi, saddle.shift);
}

template <class Math, class Saddle, class T = typename Math::real>
cartesian<T> turning_variable(const Saddle& saddle) {
  const T order = saddle.order.hi;
  const cartesian<T> radius = rounded(saddle.radius);
  if (16 * magnitude(radius) < root(order)) {
    const cartesian<T> s = radius / order;
    return Math::scale(-radius * s * s / T(3), saddle.shift);
  }
  return rough_turning_variable<Math>(saddle);
}

// K at z, Im z >= 0, from the expansion at its image w. Above the Stokes line Im rho = 0 the term
// in K(w) cancels against the recessive part of I(w).
template <class Math, class T>
auto debye_in_half_plane(const T& v, const cartesian<T>& z, const cartesian<T>& rho,
                         const debye_expansion<Math, cartesian<T>>& expansion) {
  if (z.re >= 0) return expansion.recessive();
  // Beside the cut the term is all of the real part, so it is kept until it is out of every range.
  // Below the turning point the imaginary axis has arg rho = -pi, whichever way Im rho is rounded.
  const bool one_term = rho.im > std::max<T>(0, -rho.re) || rho.re > 0x1p20;
  return mirrored(one_term ? expansion.dominant()
                           : reflected<Math>(v, first_quadrant_image(z), expansion.recessive(),
                                             expansion.dominant()));
}

}  // namespace SCE_DETAIL
