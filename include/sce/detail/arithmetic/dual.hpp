// A value with its first derivative. Running a method on duals differentiates it analytically.
#pragma once

#include <sce/detail/arithmetic/number.hpp>

namespace SCE_DETAIL {

template <class T>
struct dual {
  using root_type = root_t<T>;

  T value;
  T slope;

  SCE_DETAIL_ON_DEVICE dual() : value(0), slope(0) {}
  SCE_DETAIL_ON_DEVICE dual(const T& x, const T& derivative) : value(x), slope(derivative) {}
  // Constants convert implicitly, as they do to the other number types.
  template <class Constant, std::enable_if_t<std::is_convertible_v<Constant, T> ||
                                                 std::is_convertible_v<Constant, root_type>,
                                             int> = 0>
  // NOLINTNEXTLINE(google-explicit-constructor)
  SCE_DETAIL_ON_DEVICE dual(const Constant& x) : value(x), slope(0) {}

  explicit operator root_type() const { return root(value); }

  SCE_DETAIL_ON_DEVICE friend dual operator-(const dual& a) { return {-a.value, -a.slope}; }
  SCE_DETAIL_ON_DEVICE friend dual operator+(const dual& a, const dual& b) {
    return {a.value + b.value, a.slope + b.slope};
  }
  SCE_DETAIL_ON_DEVICE friend dual operator-(const dual& a, const dual& b) {
    return {a.value - b.value, a.slope - b.slope};
  }
  SCE_DETAIL_ON_DEVICE friend dual operator*(const dual& a, const dual& b) {
    return {a.value * b.value, a.slope * b.value + a.value * b.slope};
  }
  SCE_DETAIL_ON_DEVICE friend dual operator/(const dual& a, const dual& b) {
    const T quotient = a.value / b.value;
    return {quotient, (a.slope - quotient * b.slope) / b.value};
  }

  friend dual sqrt(const dual& a) {
    const T result = sqrt(a.value);
    return {result, a.slope / (result + result)};
  }
  friend dual exp(const dual& a) {
    const T result = exp(a.value);
    return {result, a.slope * result};
  }
  friend dual log(const dual& a) { return {log(a.value), a.slope / a.value}; }
  friend dual sin(const dual& a) { return {sin(a.value), a.slope * cos(a.value)}; }
  friend dual cos(const dual& a) { return {cos(a.value), -a.slope * sin(a.value)}; }
  friend dual atan(const dual& a) { return {atan(a.value), a.slope / (a.value * a.value + T(1))}; }
};

template <class T>
inline constexpr bool is_dual = false;
template <class T>
inline constexpr bool is_dual<dual<T>> = true;

template <class T>
dual<T> times_power_of_two(const dual<T>& x, std::int64_t e) {
  return {times_power_of_two(x.value, e), times_power_of_two(x.slope, e)};
}

}  // namespace SCE_DETAIL
