// A call that reports no error raises no FE_INVALID, FE_DIVBYZERO or FE_OVERFLOW, and leaves errno
// alone.
#pragma once

#include <boost/test/unit_test.hpp>
#include <cerrno>
#include <cfenv>

namespace test {

inline constexpr int trapping = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW;
inline constexpr int callers_errno = EINTR;

// Returns whether the call answered. The default policy throws for any error but an underflow.
template <class Call, class V, class Z>
bool leaves_no_trace(const char* name, V v, Z z, const Call& call) {
  std::feclearexcept(FE_ALL_EXCEPT);
  errno = callers_errno;
  try {
    void (*const volatile opaque)(const Call&) = [](const Call& f) { f(); };
    opaque(call);
  } catch (const std::exception&) {
    return false;
  }
  const int flags = std::fetestexcept(trapping);
  const int code = errno;
  if (flags != 0 || code != callers_errno) {
    BOOST_FAIL(name << std::hexfloat << " at " << v << ", " << z << ": flags " << flags
                    << ", errno " << code);
  }
  return true;
}

}  // namespace test
