// The options that sce::policy adds to Boost's: which method answers, and what stands behind it.
#pragma once

namespace sce {

// As a method or a fallback: full precision, by whichever kernel suits the point.
struct automatic {};

// The self-consistent expansion of order M, as published.
template <int M>
struct series {
  static_assert(M % 2 == 0, "sce: M must be even: for odd M the matching has no real solution");
  static_assert(M % 2 != 0 || (M >= 2 && M <= 8), "sce: M must be 2, 4, 6 or 8");
  static constexpr int order = M;
};

// Fallbacks, for the points at which the series is not good enough. Any other type F is the user's
// own, called as F{}(v, z, policy).
struct boost_math {};   // boost::math::cyl_bessel_k; real arguments only
struct raise_error {};  // the policy's evaluation error
struct none {};         // the series wherever it is defined, a domain error elsewhere

template <class Method>
struct method {};

template <class Fallback>
struct fallback {};

}  // namespace sce
