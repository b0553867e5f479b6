// Reports an error as a policy asks, with a message that names the function and its arguments.
// Errors are raised on the real type: Boost's helpers mishandle complex ones.
#pragma once

#include <boost/math/policies/error_handling.hpp>
#include <cerrno>
#include <cstddef>
#include <limits>
#include <sce/detail/signature.hpp>
#include <sce/detail/special_values.hpp>
#include <sce/policies/policy.hpp>
#include <sstream>
#include <string>

namespace SCE_DETAIL {

inline constexpr std::size_t no_index = static_cast<std::size_t>(-1);

template <class T>
struct call_site {
  const char* function;  // %1% stands for the type
  T order;
  T re;
  T im;
  bool is_complex;
  std::size_t index;  // of the element in a range, or no_index
  signature takes;
};

// A policy for which x = 0 is a pole at every order, as in libm: an overflow, not a domain error.
struct with_poles {};

inline constexpr const char* negative_argument = "x must not be negative";
inline constexpr const char* zero_argument = "The argument must not be 0";
inline constexpr const char* no_limit = "There is no limit as both arguments go to infinity";

template <class Action>
inline constexpr bool reads_message =
    Action::value == bmp::throw_on_error || Action::value == bmp::user_error;

template <class Action>
inline constexpr bool is_ignored = Action::value == bmp::ignore_error;

// One copy for all kinds of error: this is most of what a call costs to compile.
template <class T>
SCE_DETAIL_NOINLINE std::string message_for(const call_site<T>& site, const char* problem) {
  // No stream takes a std::float128_t.
  using shown = std::conditional_t<std::is_floating_point_v<T>, long double, T>;
  std::ostringstream text;
  text.precision(std::max(std::numeric_limits<T>::max_digits10, 9));
  text << problem << ", for ";
  if (takes_order(site.takes)) text << "v = " << shown(site.order) << " and ";
  if (site.is_complex) {
    text << "z = (" << shown(site.re) << ", " << shown(site.im) << ")";
  } else {
    text << (takes_index(site.takes) ? "m = " : "x = ") << shown(site.re);
  }
  if (site.index != no_index) text << " at index " << site.index;
  return text.str();
}

// Empty where the action will not read it, so that quiet policies allocate nothing.
template <class Action, class T>
std::string describe(const call_site<T>& site, const char* problem) {
  if constexpr (reads_message<Action>) {
    return message_for(site, problem);
  } else {
    return {};
  }
}

// What Boost does for an action that reads no message, in a built-in type. Its own result is a
// constant, which a caller's flags could delete: see special_values.hpp.
template <class Action, class T>
inline constexpr bool is_quiet_built_in = !reads_message<Action> && std::is_floating_point_v<T>;

template <class Action, class T>
T quiet_result(int code, double value) {
  if (!is_ignored<Action>) errno = code;
  return static_cast<T>(value);
}

template <class T, class Policy>
T report_domain_error(const call_site<T>& site, const char* problem, const T& culprit,
                      const Policy& pol) {
  using Action = typename Policy::domain_error_type;
  if constexpr (is_quiet_built_in<Action, T>) {
    return quiet_result<Action, T>(EDOM, nan_double());
  } else {
    const std::string message = describe<Action>(site, problem);
    return bmp::raise_domain_error<T>(site.function, message.c_str(), culprit, pol);
  }
}

template <class T, class Policy>
T report_overflow(const call_site<T>& site, const Policy& pol) {
  using Action = typename Policy::overflow_error_type;
  if constexpr (is_quiet_built_in<Action, T>) {
    return quiet_result<Action, T>(ERANGE, infinite_double());
  } else {
    const std::string message = describe<Action>(site, "The result overflows");
    return bmp::raise_overflow_error<T>(site.function, message.c_str(), pol);
  }
}

template <class T, class Policy>
T report_underflow(const call_site<T>& site, const Policy& pol) {
  const std::string message =
      describe<typename Policy::underflow_error_type>(site, "The result underflows");
  return bmp::raise_underflow_error<T>(site.function, message.c_str(), pol);
}

template <class T, class Policy>
T report_denorm(const call_site<T>& site, const T& value, const Policy& pol) {
  const std::string message =
      describe<typename Policy::denorm_error_type>(site, "The result is subnormal");
  return bmp::raise_denorm_error<T>(site.function, message.c_str(), value, pol);
}

template <class T, class Policy>
T report_evaluation_error(const call_site<T>& site, const char* problem, const T& best,
                          const Policy& pol) {
  const std::string message = describe<typename Policy::evaluation_error_type>(site, problem);
  return bmp::raise_evaluation_error<T>(site.function, message.c_str(), best, pol);
}

}  // namespace SCE_DETAIL
