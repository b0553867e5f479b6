// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The positive zeros of J_v(x) and Y_v(x), and of their derivatives.
// v and x are real; z is real or complex. Result types and errors follow Boost's. A policy is
// Boost's or an sce::policy. See docs/reference.md.
#pragma once

#include <sce/detail/hide_macros.hpp>

#include <boost/math/special_functions/bessel.hpp>
#include <sce/detail/compiler.hpp>
#include <sce/detail/targets/declare.hpp>
#include <sce/policies/policy.hpp>
#include <sce/version.hpp>

SCE_DETAIL_BEGIN_EXACT
#include <sce/detail/targets/call_by_default.hpp>
#include <sce/detail/zeros/functions.hpp>

#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/targets/zeros_in_header.hpp>
#endif
SCE_DETAIL_END_EXACT

namespace sce {
SCE_DETAIL_BEGIN_TARGET

// The positive zeros of J_v, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> cyl_bessel_j_zero(T v, long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_j_zero>(v, m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator cyl_bessel_j_zero(T v, long long first, long long count, Iterator out,
                           const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::cyl_bessel_j_zero>(v, first, count,
                                                                                 out, pol);
}

// The positive zeros of Y_v, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> cyl_neumann_zero(T v, long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::cyl_neumann_zero>(v, m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator cyl_neumann_zero(T v, long long first, long long count, Iterator out,
                          const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::cyl_neumann_zero>(v, first, count,
                                                                                out, pol);
}

// The positive zeros of J'_v for v >= 0, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> cyl_bessel_j_prime_zero(T v, long long m,
                                                    const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_j_prime_zero>(v, m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator cyl_bessel_j_prime_zero(T v, long long first, long long count, Iterator out,
                                 const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::cyl_bessel_j_prime_zero>(
      v, first, count, out, pol);
}

// The positive zeros of Y'_v for v >= 0, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> cyl_neumann_prime_zero(T v, long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::cyl_neumann_prime_zero>(v, m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator cyl_neumann_prime_zero(T v, long long first, long long count, Iterator out,
                                const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::cyl_neumann_prime_zero>(
      v, first, count, out, pol);
}

SCE_DETAIL_END_TARGET
}  // namespace sce

SCE_DETAIL_BEGIN_TARGET

// sce::cyl_bessel_j_zero, under a name that can stand beside Boost's and the standard library's.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> sce_cyl_bessel_j_zero(T v, long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_j_zero>(v, m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator sce_cyl_bessel_j_zero(T v, long long first, long long count, Iterator out,
                               const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::cyl_bessel_j_zero>(v, first, count,
                                                                                 out, pol);
}

// sce::cyl_neumann_zero, under a name that can stand beside Boost's and the standard library's.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> sce_cyl_neumann_zero(T v, long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::cyl_neumann_zero>(v, m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator sce_cyl_neumann_zero(T v, long long first, long long count, Iterator out,
                              const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::cyl_neumann_zero>(v, first, count,
                                                                                out, pol);
}

SCE_DETAIL_END_TARGET

#undef SCE_DETAIL_DECLARE_ZEROS
#define SCE_DETAIL_DECLARE_ZEROS(Policy)                                                           \
  SCE_DETAIL_BIND_ORDER_AND_INDEX(::sce_cyl_bessel_j_zero, sce_cyl_bessel_j_zero, Policy)          \
  SCE_DETAIL_BIND_ORDER_AND_INDEX(::sce_cyl_neumann_zero, sce_cyl_neumann_zero, Policy)            \
  SCE_DETAIL_BIND_ORDER_AND_INDEX(::sce::cyl_bessel_j_zero, cyl_bessel_j_zero, Policy)             \
  SCE_DETAIL_BIND_ORDER_AND_INDEX(::sce::cyl_neumann_zero, cyl_neumann_zero, Policy)               \
  SCE_DETAIL_BIND_ORDER_AND_INDEX(::sce::cyl_bessel_j_prime_zero, cyl_bessel_j_prime_zero, Policy) \
  SCE_DETAIL_BIND_ORDER_AND_INDEX(::sce::cyl_neumann_prime_zero, cyl_neumann_prime_zero, Policy)

#include <sce/detail/restore_macros.hpp>
