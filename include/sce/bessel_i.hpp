// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The modified Bessel function I_v(z) and the functions around it.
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
#include <sce/detail/i/functions.hpp>
#include <sce/detail/i/sequence.hpp>
#include <sce/detail/targets/call_by_default.hpp>

#ifdef __CUDACC__
#include <sce/detail/targets/i_on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/targets/i_in_header.hpp>
#endif
SCE_DETAIL_END_EXACT

namespace sce {
SCE_DETAIL_BEGIN_TARGET

// I_v(z), on the principal branch. For real z < 0 the order must be whole.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_i(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_i>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_i(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_i>(v, z);
}

// e^-|Re z| I_v(z).
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_i_scaled(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_i_scaled>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_i_scaled(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_i_scaled>(v, z);
}

// dI_v(z) / dz.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_i_prime(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_i_prime>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_i_prime(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_i_prime>(v, z);
}

// ln I_v(x), for x >= 0 and an order that is whole or above -1.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> log_cyl_bessel_i(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::log_cyl_bessel_i>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> log_cyl_bessel_i(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::log_cyl_bessel_i>(v, x);
}

// I_{v+1}(x) / I_v(x), for x >= 0 and an order that is whole or above -1.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_i_ratio(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_i_ratio>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_i_ratio(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_i_ratio>(v, x);
}

// ln I_v(x) with its derivatives in v and x, in one pass.
template <class T1, class T2, class Policy>
sce::gradient<sce::detail::result_t<T1, T2>> log_cyl_bessel_i_gradient(T1 v, T2 x,
                                                                       const Policy& pol) {
  return sce::detail::call<sce::detail::functions::log_cyl_bessel_i_gradient>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::gradient<sce::detail::result_t<T1, T2>> log_cyl_bessel_i_gradient(T1 v,
                                                                                            T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::log_cyl_bessel_i_gradient>(v, x);
}

// Fills a range with cyl_bessel_i at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_bessel_i_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_bessel_i>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_bessel_i_sequence(V v, Z z, Range&& out) {
  sce::cyl_bessel_i_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_bessel_i_scaled at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_bessel_i_scaled_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_bessel_i_scaled>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_bessel_i_scaled_sequence(V v, Z z, Range&& out) {
  sce::cyl_bessel_i_scaled_sequence(v, z, out, boost::math::policies::policy<>());
}

SCE_DETAIL_END_TARGET
}  // namespace sce

SCE_DETAIL_BEGIN_TARGET

// sce::cyl_bessel_i, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> sce_cyl_bessel_i(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_i>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> sce_cyl_bessel_i(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_i>(v, z);
}

SCE_DETAIL_END_TARGET

#undef SCE_DETAIL_DECLARE_I
#define SCE_DETAIL_DECLARE_I(Policy)                                                   \
  SCE_DETAIL_BIND(::sce_cyl_bessel_i, sce_cyl_bessel_i, Policy)                        \
  SCE_DETAIL_BIND(::sce::cyl_bessel_i, cyl_bessel_i, Policy)                           \
  SCE_DETAIL_BIND(::sce::cyl_bessel_i_scaled, cyl_bessel_i_scaled, Policy)             \
  SCE_DETAIL_BIND(::sce::cyl_bessel_i_prime, cyl_bessel_i_prime, Policy)               \
  SCE_DETAIL_BIND(::sce::log_cyl_bessel_i, log_cyl_bessel_i, Policy)                   \
  SCE_DETAIL_BIND(::sce::cyl_bessel_i_ratio, cyl_bessel_i_ratio, Policy)               \
  SCE_DETAIL_BIND(::sce::log_cyl_bessel_i_gradient, log_cyl_bessel_i_gradient, Policy) \
  SCE_DETAIL_BIND_SEQUENCE(cyl_bessel_i_sequence, Policy)                              \
  SCE_DETAIL_BIND_SEQUENCE(cyl_bessel_i_scaled_sequence, Policy)

#include <sce/detail/restore_macros.hpp>
