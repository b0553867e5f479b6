// Where a zero of J or Y, or of a derivative, lies among the waves, and an estimate of it.
//
// J_v + i Y_v has a phase that rises from -pi / 2 at x = 0 (DLMF 10.18.3), and each zero lies at a
// known value of it. At a negative order the function is a combination of J and Y at the order |v|
// (DLMF 10.4.6), whose zeros lie at other values of the same phase. Above the turning point, with
// r = sqrt(x^2 - v^2), the phase is about
//   xi - pi / 4,   xi = r - |v| atan(r / |v|),
// and Olver's expansion (DLMF 10.21.41 to 10.21.43) corrects that uniformly.
// Error: under 1/20 radian of phase, and far less after the first zero.
#pragma once

#include <boost/math/constants/constants.hpp>
#include <sce/detail/methods/equation/form.hpp>

namespace SCE_DETAIL {

// The phase rises by pi (whole - fraction) from x = 0 to the m-th positive zero. The zeros of a
// derivative are counted as those of the other kind, which they approach.
template <class T>
struct half_turns {
  T whole;     // a multiple of 1/2
  T fraction;  // that of a negative order

  half_turns(kind solution, bool is_prime, const T& v, const T& m)
      : whole(m), fraction(v < 0 ? T(-v - floor(T(-v))) : T(0)) {
    if ((solution == kind::second) != is_prime) whole += T(2 * fraction < 1 ? -0.5 : 0.5);
    if (is_prime && solution == kind::first && v == 0) whole += 1;  // the first is at the origin
  }

  [[nodiscard]] T count() const { return whole - fraction; }
};

// The r at which xi has a given value, for v >= 0.
template <class T>
T radius_at_phase(const T& v, const T& xi) {
  T r;
  if (2 * xi < 3 * v) {  // the reverted series of xi / v in r / v
    const T w = pow(T(3 * xi / v), T(T(1) / 3));
    const T square = w * w;
    r = v * w * (1 + square * (T(1) / 5 + square * (T(3) / 175 - square * (T(2) / 1575))));
    if (24 * w < 1) return r;  // it is then better than a step, in which xi would cancel
  } else {                     // and that in v / r
    const T far = xi + v * boost::math::constants::half_pi<T>();
    const T ratio = v / far;
    r = far - v * ratio * (1 + ratio * ratio * (T(2) / 3));
  }
  // Either is within r / 500. Newton's step leaves under step^2 / r, and three serve any r.
  for (int steps = 0; steps < 3; ++steps) {
    const T ratio = v / r;
    const T step = (xi - r + v * atan(T(r / v))) * (1 + ratio * ratio);
    r += step;
    if (step * step < r / 10000) break;
  }
  return r;
}

// For 0 < v < 2^200, and at least 1/2 for the count of half turns.
template <class T>
T estimate_of_zero(bool is_prime, const T& v, const T& count) {
  // At a zero of Airy's function, or of its derivative, the phase (2 / 3) |a|^(3/2) is
  // beta + weight / beta and less (DLMF 9.9.18 and 9.9.19). The damping suits the first zeros.
  const T weight = T(is_prime ? -7 : 5) / 72;
  const T beta = (count - T(0.25)) * boost::math::constants::pi<T>();
  const T xi = beta + weight * beta / (beta * beta + T(is_prime ? 0.15 : 0.4));
  const T r = radius_at_phase(v, xi);
  // The next term of Debye's phase (DLMF 10.19.6), less that of Airy's.
  const T ratio = (v / r) * (v / r);
  const T shift = (is_prime ? T(-(9 + 7 * ratio)) : T(3 + 5 * ratio)) / (24 * r) - weight / xi;
  const T x = sqrt(T(r * r + v * v));
  return v + (r * r / (v + x) + shift * x / r);
}

}  // namespace SCE_DETAIL
