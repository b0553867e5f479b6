// K and I near the turning point z = i v, for any floating type: Taylor steps along Bessel's
// equation (DLMF 10.25.1) from a point where Debye's expansion holds. The start lies where it is
// most recessive, and the path is straight in Airy's variable, so it grows or oscillates along it
// and errors do not. In that variable the path is the same at every order, and so is the cost.
// Region: v >= debye_order(), |rho| < turning_zone().
// Error:  that of Debye's expansion at the start, since the steps are in double-double.
#pragma once

#include <sce/detail/arithmetic/portable_math.hpp>
#include <sce/detail/methods/debye/expansion.hpp>

namespace SCE_DETAIL {

// The smallest term of Debye's expansion is exp(-2 |rho|): here, eps^1.44.
template <class T>
int turning_zone() {
  return binary_digits<T>() / 2;
}

template <class T>
bool in_turning_zone(const cartesian<T>& rho) {
  return magnitude(rho) < turning_zone<T>() && modulus(rho) < turning_zone<T>();
}

// y and z dy/dz, in double-doubles, so that hundreds of steps add up to no error.
template <class T>
struct ode_state {
  cartesian<double_double<T>> value;
  cartesian<double_double<T>> slope;
};

// The Taylor terms b_k in t = (to - from) / from, for which Bessel's equation gives
// (k + 2)(k + 1) b_{k+2} = -(k + 1)(2 k + 1) t b_{k+1} + (r^2 - k^2) t^2 b_k
//                          + from^2 t^3 (2 b_{k-1} + t b_{k-2}).
template <class Real>
struct taylor_terms {
  using Z = cartesian<Real>;

  Z t;
  Z t_squared;
  Z radius_squared;
  Z drift;  // from^2 t^3
  std::array<Z, 4> b;
  Z sum{};       // of the terms that step() has added
  Z weighted{};  // the same, each times its index

  void step(int k) {
    const auto number = [](int n) { return Real(root_t<Real>(n)); };
    const Z term = ((radius_squared - number(k * k)) * t_squared * b[2] -
                    t * b[3] * number((k + 1) * (2 * k + 1)) + drift * (b[1] + b[1] + t * b[0])) /
                   number((k + 2) * (k + 1));
    b = {b[1], b[2], b[3], term};
    sum = sum + term;
    weighted = weighted + term * number(k + 2);
  }
};

// A step sums its first terms in double-double, and the rest in T down to the tolerance.
template <class T>
struct step_precision {
  int large_terms;
  root_t<T> tolerance;
};

template <class T>
ode_state<T> taylor_step(const T& v, const cartesian<T>& from, const cartesian<T>& to,
                         const ode_state<T>& y, const step_precision<T>& precision) {
  const auto& [large_terms, tolerance] = precision;
  using dd = double_double<T>;
  using W = cartesian<dd>;
  const W start = widened<dd>(from);
  const W h = widened<dd>(to) - start;
  if (magnitude(h) == 0 && is_plain_number<T>) return y;
  const W t = h / start;
  const W turning_point{dd(), dd(v)};
  taylor_terms<dd> head = {t,
                           t * t,
                           (start + turning_point) * (start - turning_point),
                           h * h * t,
                           {W(), W(), y.value, y.slope * t}};
  for (int k = 0; k < large_terms; ++k) head.step(k);
  taylor_terms<T> tail = {
      rounded(t),
      rounded(head.t_squared),
      rounded(head.radius_squared),
      rounded(head.drift),
      {rounded(head.b[0]), rounded(head.b[1]), rounded(head.b[2]), rounded(head.b[3])}};
  const root_t<T> negligible = tolerance * (magnitude(y.value) + magnitude(head.b[0])) / 16;
  for (int k = large_terms; k < binary_digits<T>(); ++k) {
    tail.step(k);
    if (magnitude(tail.b[1]) + magnitude(tail.b[2]) + magnitude(tail.b[3]) < negligible) break;
  }
  const W slope = y.slope + (head.weighted + widened<dd>(tail.weighted)) / t;
  return {y.value + y.slope * t + head.sum + widened<dd>(tail.sum), slope + slope * t};
}

// Airy's variable s, from z = i v (1 - s + 0.3 s^2 + s^3 / 350 + ...) without the cubic term.
template <class T>
cartesian<T> airy_variable(const T& v, const cartesian<T>& z) {
  const cartesian<T> offset = cartesian<T>(v - z.im, z.re) / v;
  return offset * T(2) / (sqrt(offset * T(-1.2) + T(1)) + T(1));
}

// How far from i v a path starts: there |rho| is a third beyond the zone.
template <class T>
T turning_reach(const T& v) {
  const root_t<T> zone = 4 * turning_zone<T>();
  return T(root_t<T>(exp(root_t<T>(log(root_t<T>(zone * zone * root(v))) / 3)) / 2));
}

// From a solution at `start` to the same at z.
template <class T>
ode_state<T> stepped_along(ode_state<T> y, const T& v, const cartesian<T>& start,
                           const cartesian<T>& z, const step_precision<T>& precision) {
  using Z = cartesian<T>;
  const int steps = 3 * turning_zone<T>();  // each turns the phase by 1.5 at most
  const Z span = airy_variable(v, z) - airy_variable(v, start);
  const Z bend = times_i(span * span) * T(T(-0.3) * v);
  Z from = start;
  for (int left = steps - 1; left >= 0; --left) {
    const T share = T(left) / T(steps);
    const Z to = z + (start - z + bend * T(T(1) - share)) * share;
    y = taylor_step(v, from, to, y, precision);
    from = to;
  }
  return y;
}

// From the pair at `start` to that at z. Its common factor has e^(-side z).
template <class T>
generic_pair<cartesian<T>> stepped_to(const cartesian<T>& z, const T& v, const cartesian<T>& start,
                                      int side, const effort<root_t<T>>& limits) {
  using Z = cartesian<T>;
  using dd = double_double<T>;
  // Neighbouring arguments are then more than a radian of phase apart.
  if (root(v) * epsilon<T>() > 1) return {Z(), Z(), 0, widened<dd>(Z(z * T(side))), false};

  const auto expansion = generic_debye(v, saddle_point<portable_math<T>, Z>(dd(v), start), limits);
  generic_pair<Z> k = side > 0 ? expansion.recessive() : expansion.dominant();
  // After three terms of a step the rest are under a sixteenth of the value, as are their
  // roundings.
  const ode_state<T> y = stepped_along(ode_state<T>{widened<dd>(k.value), widened<dd>(k.slope(v))},
                                       v, start, z, {3, limits.tolerance});
  k.value = rounded(y.value);
  k.next = -rounded(y.slope);
  k.log_scale = k.log_scale + (widened<dd>(z) - widened<dd>(start)) * dd(T(side));
  return k;
}

// K is most recessive where rho is real and positive.
template <class T>
cartesian<T> recessive_point_of_k(const T& v) {
  const T reach = turning_reach(v);
  return {reach * sqrt(T(3)) / T(2), v + reach / T(2)};
}

template <class T>
generic_pair<cartesian<T>> near_turning_point(const T& v, const cartesian<T>& z,
                                              const effort<root_t<T>>& limits) {
  return stepped_to(z, v, recessive_point_of_k(v), 1, limits);
}

// The pair of i pi I_v(w) at -w. I is most recessive on the imaginary axis, below the turning
// point.
template <class T>
generic_pair<cartesian<T>> i_near_turning_point(const T& v, const cartesian<T>& w,
                                                const effort<root_t<T>>& limits) {
  return stepped_to(w, v, cartesian<T>(T(0), v - turning_reach(v)), -1, limits);
}

}  // namespace SCE_DETAIL
