// Complex numbers over any real type, double-doubles included, for which std::complex is not
// specified. Products and quotients are the textbook ones: callers keep the scale moderate.
#pragma once

#include <sce/detail/arithmetic/double_double.hpp>
#include <sce/detail/arithmetic/number.hpp>

namespace SCE_DETAIL {

template <class T>
struct cartesian {
  T re;
  T im;

  SCE_DETAIL_ON_DEVICE cartesian() : re(0), im(0) {}
  SCE_DETAIL_ON_DEVICE explicit cartesian(const T& x) : re(x), im(0) {}
  SCE_DETAIL_ON_DEVICE cartesian(const T& x, const T& y) : re(x), im(y) {}

  friend cartesian operator-(const cartesian& a) { return {-a.re, -a.im}; }
  friend cartesian operator+(const cartesian& a, const cartesian& b) {
    return {a.re + b.re, a.im + b.im};
  }
  friend cartesian operator-(const cartesian& a, const cartesian& b) {
    return {a.re - b.re, a.im - b.im};
  }
  friend cartesian operator*(const cartesian& a, const cartesian& b) {
    return {a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re};
  }
  friend cartesian operator/(const cartesian& a, const cartesian& b) {
    return a * conj(b) / norm(b);
  }

  friend cartesian operator+(const cartesian& a, const T& b) { return {a.re + b, a.im}; }
  friend cartesian operator-(const cartesian& a, const T& b) { return {a.re - b, a.im}; }
  friend cartesian operator*(const cartesian& a, const T& b) { return {a.re * b, a.im * b}; }
  friend cartesian operator/(const cartesian& a, const T& b) { return {a.re / b, a.im / b}; }

  friend cartesian conj(const cartesian& a) { return {a.re, -a.im}; }
  friend cartesian times_i(const cartesian& a) { return {-a.im, a.re}; }
  friend T norm(const cartesian& a) { return a.re * a.re + a.im * a.im; }

  // The principal root; the negative axis counts as its upper side.
  friend cartesian sqrt(const cartesian& a) {
    const T larger = sqrt(T((sqrt(norm(a)) + without_sign(a.re)) * T(0.5)));
    if (root(larger) == 0) return {};
    const T smaller = a.im / (larger + larger);
    if (root(a.re) >= 0) return {larger, smaller};
    return {without_sign(smaller), root(a.im) < 0 ? T(-larger) : larger};
  }
};

template <class T>
struct root_type_of<cartesian<T>> {
  using type = root_t<T>;
};

template <class Z>
inline constexpr bool is_cartesian = false;
template <class T>
inline constexpr bool is_cartesian<cartesian<T>> = true;

template <class T>
root_t<T> magnitude(const cartesian<T>& z) {
  return std::max(magnitude(z.re), magnitude(z.im));
}

template <class T>
cartesian<T> times_power_of_two(const cartesian<T>& z, std::int64_t e) {
  return {times_power_of_two(z.re, e), times_power_of_two(z.im, e)};
}

// These let one method serve real and complex arguments.

template <class T>
SCE_DETAIL_ON_DEVICE const T& real_part(const T& x) {
  return x;
}
template <class T>
const T& real_part(const cartesian<T>& z) {
  return z.re;
}

template <class Z>
using real_t = std::decay_t<decltype(real_part(std::declval<Z>()))>;

// Real, or complex over Real, as Z is.
template <class Z, class Real>
using same_kind_t = std::conditional_t<is_cartesian<Z>, cartesian<Real>, Real>;

template <class Z>
same_kind_t<Z, root_t<Z>> without_derivatives(const Z& z) {
  if constexpr (is_cartesian<Z>) {
    return {root(z.re), root(z.im)};
  } else {
    return root(z);
  }
}

template <class DoubleDouble, class Z>
SCE_DETAIL_ON_DEVICE same_kind_t<Z, DoubleDouble> widened(const Z& z) {
  if constexpr (is_cartesian<Z>) {
    return {DoubleDouble(z.re), DoubleDouble(z.im)};
  } else {
    return DoubleDouble(z);
  }
}

template <class T, class Products>
cartesian<T> rounded(const cartesian<double_double<T, Products>>& z) {
  return {rounded(z.re), rounded(z.im)};
}

template <class T>
root_t<T> modulus(const T& x) {
  return magnitude(x);
}
template <class T>
root_t<T> modulus(const cartesian<T>& z) {
  const root_t<T> larger = magnitude(z);
  if (larger == 0) return larger;
  const root_t<T> ratio = std::min(magnitude(z.re), magnitude(z.im)) / larger;
  return larger * sqrt(root_t<T>(1 + ratio * ratio));
}

template <class T>
cartesian<T> exp(const cartesian<T>& z) {
  return cartesian<T>(cos(z.im), sin(z.im)) * T(exp(z.re));
}

// The principal logarithm, for any scale.
template <class T>
cartesian<T> log(const cartesian<T>& z) {
  const T larger = magnitude(z);
  const cartesian<T> m = z / larger;
  const T size = log(larger) + log(norm(m)) / T(2);
  if constexpr (carries_derivatives<T>) {  // as the angle from its own value, which has no pole on
                                           // an axis
    const cartesian<root_t<T>> own = without_derivatives(m);
    const cartesian<T> change = m * cartesian<T>(own.re, -own.im);
    return {size, atan(T((change.im - root(change.im)) / change.re)) + T(atan2(own.im, own.re))};
  } else {
    return {size, atan2(z.im, z.re)};
  }
}

template <class To, class From>
same_kind_t<From, To> converted(const From& z) {
  if constexpr (is_cartesian<From>) {
    return {static_cast<To>(z.re), static_cast<To>(z.im)};
  } else {
    return static_cast<To>(z);
  }
}

}  // namespace SCE_DETAIL
