// What the methods ask of a number type: built-in, multiprecision, real_concept, or one that
// carries derivatives (Boost's fvar, our dual).
#pragma once

#include <sce/detail/compiler.hpp>  // first: it refuses an old Boost

#include <algorithm>
#include <boost/math/tools/precision.hpp>
#include <cmath>
#include <cstdint>
#include <limits>
#include <type_traits>

namespace boost::math::concepts {
class real_concept;
}

namespace SCE_DETAIL {

// Unqualified calls then serve built-in types and, by argument-dependent lookup, all others.
using std::abs;
using std::atan;
using std::atan2;
using std::ceil;
using std::cos;
using std::exp;
using std::floor;
using std::frexp;
using std::ldexp;
using std::log;
using std::pow;
using std::sin;
using std::sqrt;

// The plain real type beneath a number. Tests, tolerances and constants are in this type.
template <class T, class = void>
struct root_type_of {
  using type = T;
};
template <class T>
struct root_type_of<T, std::void_t<typename T::root_type>> {
  using type = typename T::root_type;
};
template <class T>
using root_t = typename root_type_of<T>::type;

template <class T>
inline constexpr bool carries_derivatives = !std::is_same_v<root_t<T>, T>;

// Whether a number is known to be its value and nothing more, so that a method may take a shortcut
// at a special value. A type that we do not know may carry derivatives, which that would lose.
template <class T, class = void>
inline constexpr bool is_plain_number =
    std::is_floating_point_v<T> || std::is_same_v<T, boost::math::concepts::real_concept>;
template <class T>
inline constexpr bool is_plain_number<T, std::void_t<typename T::backend_type>> = true;

template <class T>
SCE_DETAIL_ON_DEVICE root_t<T> root(const T& x) {
  return static_cast<root_t<T>>(x);
}

// real_concept converts only through its member value().
template <class T>
double as_double(const T& x) {
  if constexpr (std::is_floating_point_v<T> || std::is_constructible_v<double, T>) {
    return static_cast<double>(x);
  } else {
    return static_cast<double>(x.value());
  }
}

// Towards zero.
template <class T>
int as_int(const T& x) {
  const auto n = static_cast<int>(as_double(x));
  return n > 0 && x < static_cast<T>(n) ? n - 1 : n;  // a wider type may have been rounded up
}

// |x| within a factor of sqrt 2, cheaply.
template <class T>
SCE_DETAIL_ON_DEVICE root_t<T> magnitude(const T& x) {
  return abs(root(x));
}

// |x| whose derivatives at 0 are those of x, as an even function of x needs.
template <class T>
SCE_DETAIL_ON_DEVICE T without_sign(const T& x) {
  return root(x) < 0 ? T(-x) : x;
}

// For the members named exp, inside which the unqualified name is their own.
template <class T>
T exp_of(const T& x) {
  return exp(x);
}

// Device code can read a constant, but cannot call the function that gives it.
template <class T>
inline constexpr T largest_finite = std::numeric_limits<T>::max();

template <class T>
int binary_digits() {
  return boost::math::tools::digits<root_t<T>>();
}

template <class T>
root_t<T> epsilon() {
  return boost::math::tools::epsilon<root_t<T>>();
}

// The e with |x| in [2^(e-1), 2^e).
template <class T>
SCE_DETAIL_ON_DEVICE int binary_exponent(const T& x) {
  int e = 0;
  frexp(x, &e);
  return e;
}

// x 2^e for any e.
template <class T>
T times_power_of_two(const T& x, std::int64_t e) {
  if (e == 0) return x;
  if constexpr (std::is_floating_point_v<T>) {
    constexpr std::int64_t past_range = std::int64_t{4} * std::numeric_limits<T>::max_exponent;
    return ldexp(x, static_cast<int>(std::clamp(e, -past_range, past_range)));
  } else {
    // In halves, each of which is an int and a representable power when the product is in range.
    constexpr std::int64_t limit = std::numeric_limits<int>::max() - 1;
    const auto half = static_cast<int>(std::clamp(e / 2, -limit, limit));
    const auto rest = static_cast<int>(std::clamp(e - e / 2, -limit, limit));
    if constexpr (carries_derivatives<T>) {
      return x * ldexp(root_t<T>(1), half) * ldexp(root_t<T>(1), rest);
    } else {
      return ldexp(T(ldexp(x, half)), rest);
    }
  }
}

// mantissa 2^exponent: a number that neither overflows nor underflows.
template <class T>
struct extended {
  T mantissa;
  std::int64_t exponent;
};

// Stands for every exponent too large to matter, and leaves room to add to it.
inline constexpr std::int64_t saturated_exponent = std::int64_t{1} << 60;

template <class T>
extended<T> normalized(const T& x) {
  const int e = binary_exponent(magnitude(x));
  return {times_power_of_two(x, -e), e};
}

// For the steps of a float function that a float would spoil, such as adding 1/2 to the order.
template <class T>
using at_least_double_t = std::conditional_t<std::is_same_v<T, float>, double, T>;

}  // namespace SCE_DETAIL
