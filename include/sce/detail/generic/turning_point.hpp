// K_v(z) near the turning point z = i v, for any floating type: Taylor steps along Bessel's
// equation from a point where Debye's expansion holds. The start lies where K is most recessive,
// and the path is straight in Airy's variable, so K grows or oscillates along it and errors do not.
// In that variable the path is the same at every order, and so is the cost.
// Region: v >= debye_order(), |rho| < turning_zone().
#pragma once

#include <sce/detail/arithmetic/portable_math.hpp>
#include <sce/detail/generic/debye.hpp>

namespace sce::detail {

// The smallest term of Debye's expansion is exp(-2 |rho|): here, eps^1.44.
template <class T>
int turning_zone() {
  return binary_digits<T>() / 2;
}

// y and z dy/dz.
template <class T>
struct ode_state {
  cartesian<T> value;
  cartesian<T> slope;
};

// Sums the Taylor terms b_k in t = (to - from) / from, for which Bessel's equation gives
// (k + 2)(k + 1) b_{k+2} = -(k + 1)(2 k + 1) t b_{k+1} + (r^2 - k^2) t^2 b_k
//                          + from^2 t^3 (2 b_{k-1} + t b_{k-2}).
template <class T>
ode_state<T> taylor_step(const T& v, const cartesian<T>& from, const cartesian<T>& to,
                         const ode_state<T>& y, const T& tolerance) {
  using Z = cartesian<T>;
  const Z h = to - from;
  if (magnitude(h) == 0) return y;
  const Z t = h / from;
  const Z radius_squared = (from + Z(T(0), v)) * (from - Z(T(0), v));
  const Z t_squared = t * t;
  const Z drift = h * h * t;
  std::array<Z, 4> b = {Z(), Z(), y.value, y.slope * t};
  Z sum = b[3];
  Z weighted;
  for (int k = 0; k < binary_digits<T>(); ++k) {
    const Z term = ((radius_squared - T(k * k)) * t_squared * b[2] -
                    t * b[3] * T((k + 1) * (2 * k + 1)) + drift * (b[1] + b[1] + t * b[0])) /
                   T((k + 2) * (k + 1));
    b = {b[1], b[2], b[3], term};
    sum = sum + term;
    weighted = weighted + term * T(k + 2);
    const T recent = magnitude(b[1]) + magnitude(b[2]) + magnitude(b[3]);
    if (recent < tolerance * magnitude(sum)) break;
  }
  const Z slope = y.slope + weighted / t;
  return {y.value + sum, slope + slope * t};
}

// Airy's variable s, from z = i v (1 - s + 0.3 s^2 + s^3 / 350 + ...) without the cubic term.
template <class T>
cartesian<T> airy_variable(const T& v, const cartesian<T>& z) {
  const cartesian<T> offset = cartesian<T>(v - z.im, z.re) / v;
  return offset * T(2) / (sqrt(offset * T(-1.2) + T(1)) + T(1));
}

template <class T>
generic_parts<cartesian<T>> near_turning_point(const T& v, const cartesian<T>& z,
                                               const effort<T>& limits) {
  using Z = cartesian<T>;
  using word = double_word<T>;
  // Neighbouring arguments are then more than a radian of phase apart.
  if (v * epsilon<T>() > 1) return {Z(), Z(), 0, widened<word>(z), false};

  // rho is real, and a third beyond the zone, at i v + reach e^(i pi / 6).
  const T zone = 4 * turning_zone<T>();
  const T reach = exp(T(log(T(zone * zone * v)) / 3)) / 2;
  const Z start(reach * sqrt(T(3)) / 2, v + reach / 2);
  auto k = generic_debye(v, debye_frame<portable_math<T>, Z>(word(v), start), limits).recessive();

  ode_state<T> y = {k.value, k.slope(v)};
  const int steps = 3 * turning_zone<T>();  // each turns the phase by 1.5 at most
  const Z span = airy_variable(v, z) - airy_variable(v, start);
  const Z bend = times_i(span * span) * T(-0.3 * v);
  Z from = start;
  for (int left = steps - 1; left >= 0; --left) {
    const T share = T(left) / steps;
    const Z to = z + (start - z + bend * T(1 - share)) * share;
    y = taylor_step(v, from, to, y, limits.tolerance);
    from = to;
  }
  k.value = y.value;
  k.next = -y.slope;
  k.log_scale = k.log_scale + (widened<word>(z) - widened<word>(start));
  return k;
}

}  // namespace sce::detail
