// Policies, constants and comparisons that many tests use.
#pragma once

#include <algorithm>
#include <boost/test/unit_test.hpp>
#include <complex>
#include <cstring>
#include <limits>
#include <sce/policies/policy.hpp>
#include <string>

#include "reference/measure.hpp"

namespace bmp = boost::math::policies;

namespace test {

using complex = std::complex<double>;

inline constexpr double inf = std::numeric_limits<double>::infinity();
inline constexpr double nan = std::numeric_limits<double>::quiet_NaN();
inline constexpr double eps = std::numeric_limits<double>::epsilon();

// A factor on the tolerance of a comparison that is made in long double, or with a result in it.
// Where that type is double, the comparison has rounding errors of its own, and results have the
// bounds of long double.
inline constexpr double without_guard_digits = reference::long_double_is_wider ? 1 : 35;

// Above this order, a method that runs in double may refuse to answer. Elsewhere none does.
inline constexpr double largest_sure_order = reference::long_double_is_wider ? inf : 0x1p50;

// The same action for every kind of error.
template <bmp::error_policy_type Action>
using all_errors = bmp::policy<bmp::domain_error<Action>, bmp::overflow_error<Action>,
                               bmp::underflow_error<Action>, bmp::denorm_error<Action>,
                               bmp::evaluation_error<Action>>;
using throwing = all_errors<bmp::throw_on_error>;
using with_errno = all_errors<bmp::errno_on_error>;
using ignoring = all_errors<bmp::ignore_error>;

// Equal with the same sign, or both NaN.
template <class T>
bool identical(T a, T b) {
  return std::isnan(a) ? std::isnan(b) : a == b && std::signbit(a) == std::signbit(b);
}
template <class T>
bool identical(std::complex<T> a, std::complex<T> b) {
  return identical(a.real(), b.real()) && identical(a.imag(), b.imag());
}
template <class T>
bool identical(const std::vector<T>& a, const std::vector<T>& b) {
  return std::equal(a.begin(), a.end(), b.begin(), b.end(),
                    [](T x, T y) { return identical(x, y); });
}

template <class T>
double relative_error(const T& computed, const T& expected) {
  using std::abs;
  return static_cast<double>(abs(computed - expected) / abs(expected));
}

// The message of the exception that a call throws, or "" if it throws none.
template <class Exception, class Call>
std::string message_of(const Call& call) {
  try {
    call();
  } catch (const Exception& error) {
    return error.what();
  }
  return "";
}

inline bool contains(const std::string& text, const std::string& part) {
  return text.find(part) != std::string::npos;
}

}  // namespace test
