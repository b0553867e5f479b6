// Overloads in boost::math that send its calls in float and double to sce.
//
// Boost's templates take any type for each argument. Each of these fixes the type of one argument,
// so it is the more specialised, and is chosen wherever both fit. A call with any other type fits
// only Boost's, and goes on as before.
#pragma once

#include <sce/bessel.hpp>

// A program can test this to see that the switch is on.
#define SCE_BOOST_MATH 1

namespace SCE_DETAIL::boost_switch {

// The errors of a policy, at full precision and by the automatic method. Boost's functions hardly
// heed a request for fewer digits, so a program that makes one may still count on all of them.
template <class Policy>
struct errors_of : Policy {
  using precision_type = bmp::digits2<0>;
  using sce_choices = parsed_options<>;
};

// The result, if it is one of ours. The policy must be one, and so is never taken for an iterator.
template <class Function, class V, class X, class Policy, class = typename Policy::precision_type,
          class = std::enable_if_t<std::is_arithmetic_v<V>>>
using result = std::enable_if_t<is_binary32_or_64<result_t<V, X>>, value_t<Function, V, X>>;

}  // namespace SCE_DETAIL::boost_switch

// No type can be given for the leading parameters. So a call or a pointer with explicit template
// arguments means Boost's template, as it did, and sce's own calls of Boost cannot come back here.
#define SCE_TEMPLATE(...) template <int&... NoExplicitArguments, __VA_ARGS__>
#define SCE_FUNCTION(name) ::sce::detail::functions::name
#define SCE_RESULT(name, V, X) ::sce::detail::boost_switch::result<SCE_FUNCTION(name), V, X, Policy>
#define SCE_ERRORS ::sce::detail::boost_switch::errors_of<Policy>()
#define SCE_CALL(name, v, x) ::sce::detail::call<SCE_FUNCTION(name)>(v, x, SCE_ERRORS)
#define SCE_DEFAULT class Policy = policies::policy<>

// NOLINTBEGIN(bugprone-macro-parentheses): the arguments are types and names
#define SCE_CYLINDER(name, X)                                                           \
  SCE_TEMPLATE(class V, class Policy)                                                   \
  SCE_RESULT(name, V, X) name(V v, X x, const Policy&) { return SCE_CALL(name, v, x); } \
  SCE_TEMPLATE(class V, SCE_DEFAULT)                                                    \
  SCE_RESULT(name, V, X) name(V v, X x) { return SCE_CALL(name, v, x); }

#define SCE_SPHERICAL(name, X)                                         \
  SCE_TEMPLATE(class Policy)                                           \
  SCE_RESULT(name, unsigned, X) name(unsigned n, X x, const Policy&) { \
    return SCE_CALL(name, n, x);                                       \
  }                                                                    \
  SCE_TEMPLATE(SCE_DEFAULT)                                            \
  SCE_RESULT(name, unsigned, X) name(unsigned n, X x) { return SCE_CALL(name, n, x); }

#define SCE_AIRY(name, X)                                                            \
  SCE_TEMPLATE(class Policy)                                                         \
  SCE_RESULT(name, int, X) name(X x, const Policy&) { return SCE_CALL(name, 0, x); } \
  SCE_TEMPLATE(SCE_DEFAULT)                                                          \
  SCE_RESULT(name, int, X) name(X x) { return SCE_CALL(name, 0, x); }

#define SCE_FUNCTIONS_OF(X)           \
  SCE_CYLINDER(cyl_bessel_i, X)       \
  SCE_CYLINDER(cyl_bessel_i_prime, X) \
  SCE_CYLINDER(cyl_bessel_j, X)       \
  SCE_CYLINDER(cyl_bessel_j_prime, X) \
  SCE_CYLINDER(cyl_bessel_k, X)       \
  SCE_CYLINDER(cyl_bessel_k_prime, X) \
  SCE_CYLINDER(cyl_neumann, X)        \
  SCE_CYLINDER(cyl_neumann_prime, X)  \
  SCE_CYLINDER(cyl_hankel_1, X)       \
  SCE_CYLINDER(cyl_hankel_2, X)       \
  SCE_CYLINDER(sph_hankel_1, X)       \
  SCE_CYLINDER(sph_hankel_2, X)       \
  SCE_SPHERICAL(sph_bessel, X)        \
  SCE_SPHERICAL(sph_bessel_prime, X)  \
  SCE_SPHERICAL(sph_neumann, X)       \
  SCE_SPHERICAL(sph_neumann_prime, X) \
  SCE_AIRY(airy_ai, X)                \
  SCE_AIRY(airy_ai_prime, X)          \
  SCE_AIRY(airy_bi, X)                \
  SCE_AIRY(airy_bi_prime, X)

#define SCE_CYLINDER_ZEROS(name, T)                                                              \
  SCE_TEMPLATE(class Policy)                                                                     \
  SCE_RESULT(name, T, T) name(T v, int m, const Policy&) { return SCE_CALL(name, v, m); }        \
  SCE_TEMPLATE(SCE_DEFAULT)                                                                      \
  SCE_RESULT(name, T, T) name(T v, int m) { return SCE_CALL(name, v, m); }                       \
  SCE_TEMPLATE(class Iterator, class Policy)                                                     \
  Iterator name(T v, int first, unsigned count, Iterator out, const Policy&) {                   \
    return ::sce::detail::call_at_indices<SCE_FUNCTION(name)>(v, first, count, out, SCE_ERRORS); \
  }                                                                                              \
  SCE_TEMPLATE(class Iterator, SCE_DEFAULT)                                                      \
  Iterator name(T v, int first, unsigned count, Iterator out) {                                  \
    return ::sce::detail::call_at_indices<SCE_FUNCTION(name)>(v, first, count, out, SCE_ERRORS); \
  }

// A zero of Airy's functions has no argument of its type, so its overload fixes the form of the
// policy. Boost's other forms, which are defined after this, all call the one with a policy.
#define SCE_AIRY_ZEROS(name)                                                        \
  template <class T, class... Options, class Policy = policies::policy<Options...>> \
  std::enable_if_t<std::is_floating_point_v<T>, SCE_RESULT(name, T, T)> name(       \
      int m, const policies::policy<Options...>&) {                                 \
    return SCE_CALL(name, T(0), m);                                                 \
  }
// NOLINTEND(bugprone-macro-parentheses)

namespace boost::math {
SCE_DETAIL_BEGIN_TARGET

SCE_FUNCTIONS_OF(double)
SCE_FUNCTIONS_OF(float)
SCE_FUNCTIONS_OF(short)
SCE_FUNCTIONS_OF(int)
SCE_FUNCTIONS_OF(long)
SCE_FUNCTIONS_OF(long long)
SCE_FUNCTIONS_OF(unsigned short)
SCE_FUNCTIONS_OF(unsigned)
SCE_FUNCTIONS_OF(unsigned long)
SCE_FUNCTIONS_OF(unsigned long long)
SCE_CYLINDER_ZEROS(cyl_bessel_j_zero, double)
SCE_CYLINDER_ZEROS(cyl_bessel_j_zero, float)
SCE_CYLINDER_ZEROS(cyl_neumann_zero, double)
SCE_CYLINDER_ZEROS(cyl_neumann_zero, float)
SCE_AIRY_ZEROS(airy_ai_zero)
SCE_AIRY_ZEROS(airy_bi_zero)

SCE_DETAIL_END_TARGET
}  // namespace boost::math

#undef SCE_AIRY_ZEROS
#undef SCE_CYLINDER_ZEROS
#undef SCE_FUNCTIONS_OF
#undef SCE_AIRY
#undef SCE_SPHERICAL
#undef SCE_CYLINDER
#undef SCE_DEFAULT
#undef SCE_CALL
#undef SCE_ERRORS
#undef SCE_RESULT
#undef SCE_FUNCTION
#undef SCE_TEMPLATE
