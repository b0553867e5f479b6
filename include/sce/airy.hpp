// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// Airy's functions Ai(z) and Bi(z), their derivatives, and their zeros.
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
#include <sce/detail/airy/functions.hpp>
#include <sce/detail/targets/call_by_default.hpp>

#ifdef __CUDACC__
#include <sce/detail/targets/airy_on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/targets/airy_in_header.hpp>
#endif
SCE_DETAIL_END_EXACT

namespace sce {
SCE_DETAIL_BEGIN_TARGET

// Ai(z).
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_ai(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_ai>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_ai(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_ai>(0, z);
}

// Ai(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0.
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_ai_scaled(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_ai_scaled>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_ai_scaled(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_ai_scaled>(0, z);
}

// Ai'(z).
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_ai_prime(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_ai_prime>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_ai_prime(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_ai_prime>(0, z);
}

// Ai'(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0.
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_ai_prime_scaled(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_ai_prime_scaled>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_ai_prime_scaled(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_ai_prime_scaled>(0, z);
}

// Bi(z).
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_bi(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_bi>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_bi(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_bi>(0, z);
}

// Bi(z) exp(-|Re 2/3 z^(3/2)|).
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_bi_scaled(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_bi_scaled>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_bi_scaled(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_bi_scaled>(0, z);
}

// Bi'(z).
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_bi_prime(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_bi_prime>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_bi_prime(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_bi_prime>(0, z);
}

// Bi'(z) exp(-|Re 2/3 z^(3/2)|).
template <class T2, class Policy>
sce::detail::result_t<int, T2> airy_bi_prime_scaled(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_bi_prime_scaled>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> airy_bi_prime_scaled(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_bi_prime_scaled>(0, z);
}

// The zeros of Ai, which are negative, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> airy_ai_zero(long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::airy_ai_zero>(T(0), m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator airy_ai_zero(long long first, long long count, Iterator out,
                      const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::airy_ai_zero>(T(0), first, count, out,
                                                                            pol);
}

// The zeros of Ai', which are negative, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> airy_ai_prime_zero(long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::airy_ai_prime_zero>(T(0), m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator airy_ai_prime_zero(long long first, long long count, Iterator out,
                            const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::airy_ai_prime_zero>(T(0), first,
                                                                                  count, out, pol);
}

// The zeros of Bi, which are negative, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> airy_bi_zero(long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::airy_bi_zero>(T(0), m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator airy_bi_zero(long long first, long long count, Iterator out,
                      const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::airy_bi_zero>(T(0), first, count, out,
                                                                            pol);
}

// The zeros of Bi', which are negative, counted from 1.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> airy_bi_prime_zero(long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::airy_bi_prime_zero>(T(0), m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator airy_bi_prime_zero(long long first, long long count, Iterator out,
                            const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::airy_bi_prime_zero>(T(0), first,
                                                                                  count, out, pol);
}

SCE_DETAIL_END_TARGET
}  // namespace sce

SCE_DETAIL_BEGIN_TARGET

// sce::airy_ai, under a name that can stand beside Boost's and the standard library's.
template <class T2, class Policy>
sce::detail::result_t<int, T2> sce_airy_ai(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_ai>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> sce_airy_ai(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_ai>(0, z);
}

// sce::airy_ai_prime, under a name that can stand beside Boost's and the standard library's.
template <class T2, class Policy>
sce::detail::result_t<int, T2> sce_airy_ai_prime(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_ai_prime>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> sce_airy_ai_prime(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_ai_prime>(0, z);
}

// sce::airy_bi, under a name that can stand beside Boost's and the standard library's.
template <class T2, class Policy>
sce::detail::result_t<int, T2> sce_airy_bi(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_bi>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> sce_airy_bi(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_bi>(0, z);
}

// sce::airy_bi_prime, under a name that can stand beside Boost's and the standard library's.
template <class T2, class Policy>
sce::detail::result_t<int, T2> sce_airy_bi_prime(T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::airy_bi_prime>(0, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<int, T2> sce_airy_bi_prime(T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::airy_bi_prime>(0, z);
}

// sce::airy_ai_zero, under a name that can stand beside Boost's and the standard library's.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> sce_airy_ai_zero(long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::airy_ai_zero>(T(0), m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator sce_airy_ai_zero(long long first, long long count, Iterator out,
                          const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::airy_ai_zero>(T(0), first, count, out,
                                                                            pol);
}

// sce::airy_bi_zero, under a name that can stand beside Boost's and the standard library's.
template <class T, class Policy = boost::math::policies::policy<>>
sce::detail::result_t<T, T> sce_airy_bi_zero(long long m, const Policy& pol = Policy()) {
  return sce::detail::call<sce::detail::functions::airy_bi_zero>(T(0), m, pol);
}
template <class T, class Iterator, class Policy = boost::math::policies::policy<>>
Iterator sce_airy_bi_zero(long long first, long long count, Iterator out,
                          const Policy& pol = Policy()) {
  return sce::detail::call_at_indices<sce::detail::functions::airy_bi_zero>(T(0), first, count, out,
                                                                            pol);
}

SCE_DETAIL_END_TARGET

#undef SCE_DETAIL_DECLARE_AIRY
#define SCE_DETAIL_DECLARE_AIRY(Policy)                                               \
  SCE_DETAIL_BIND_ARGUMENT(::sce_airy_ai, sce_airy_ai, Policy)                        \
  SCE_DETAIL_BIND_ARGUMENT(::sce_airy_ai_prime, sce_airy_ai_prime, Policy)            \
  SCE_DETAIL_BIND_ARGUMENT(::sce_airy_bi, sce_airy_bi, Policy)                        \
  SCE_DETAIL_BIND_ARGUMENT(::sce_airy_bi_prime, sce_airy_bi_prime, Policy)            \
  SCE_DETAIL_BIND_INDEX(::sce_airy_ai_zero, sce_airy_ai_zero, Policy)                 \
  SCE_DETAIL_BIND_INDEX(::sce_airy_bi_zero, sce_airy_bi_zero, Policy)                 \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_ai, airy_ai, Policy)                           \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_ai_scaled, airy_ai_scaled, Policy)             \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_ai_prime, airy_ai_prime, Policy)               \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_ai_prime_scaled, airy_ai_prime_scaled, Policy) \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_bi, airy_bi, Policy)                           \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_bi_scaled, airy_bi_scaled, Policy)             \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_bi_prime, airy_bi_prime, Policy)               \
  SCE_DETAIL_BIND_ARGUMENT(::sce::airy_bi_prime_scaled, airy_bi_prime_scaled, Policy) \
  SCE_DETAIL_BIND_INDEX(::sce::airy_ai_zero, airy_ai_zero, Policy)                    \
  SCE_DETAIL_BIND_INDEX(::sce::airy_ai_prime_zero, airy_ai_prime_zero, Policy)        \
  SCE_DETAIL_BIND_INDEX(::sce::airy_bi_zero, airy_bi_zero, Policy)                    \
  SCE_DETAIL_BIND_INDEX(::sce::airy_bi_prime_zero, airy_bi_prime_zero, Policy)

#include <sce/detail/restore_macros.hpp>
