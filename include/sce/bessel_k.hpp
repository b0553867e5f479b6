// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The modified Bessel function K_v(z) and the functions around it.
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
#include <sce/detail/k/functions.hpp>
#include <sce/detail/k/sequence.hpp>
#include <sce/detail/matern/functions.hpp>
#include <sce/detail/paper/guarded.hpp>
#include <sce/detail/targets/call_by_default.hpp>

#ifdef __CUDACC__
#include <sce/detail/targets/k_on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/targets/k_in_header.hpp>
#endif
SCE_DETAIL_END_EXACT

namespace sce {
SCE_DETAIL_BEGIN_TARGET

// K_v(z), on the principal branch. The sign of a zero imaginary part chooses the side of the cut.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_k(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_k>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_k(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_k>(v, z);
}

// e^z K_v(z).
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_k_scaled(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_k_scaled>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_k_scaled(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_k_scaled>(v, z);
}

// dK_v(z) / dz.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_k_prime(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_k_prime>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_k_prime(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_k_prime>(v, z);
}

// ln K_v(z): continuous for Re z >= 0, and the principal logarithm of K for Re z < 0.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> log_cyl_bessel_k(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::log_cyl_bessel_k>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> log_cyl_bessel_k(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::log_cyl_bessel_k>(v, z);
}

// K_{v+1}(x) / K_v(x).
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_k_ratio(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_k_ratio>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_k_ratio(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_k_ratio>(v, x);
}

// dK_v(x) / dv.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_k_dv(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_k_dv>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_k_dv(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_k_dv>(v, x);
}

// ln K_v(x) with its derivatives in v and x, in one pass.
template <class T1, class T2, class Policy>
sce::gradient<sce::detail::result_t<T1, T2>> log_cyl_bessel_k_gradient(T1 v, T2 x,
                                                                       const Policy& pol) {
  return sce::detail::call<sce::detail::functions::log_cyl_bessel_k_gradient>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::gradient<sce::detail::result_t<T1, T2>> log_cyl_bessel_k_gradient(T1 v,
                                                                                            T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::log_cyl_bessel_k_gradient>(v, x);
}

// ln K_v(x) with its first and second derivatives in v and x.
template <class T1, class T2, class Policy>
sce::hessian<sce::detail::result_t<T1, T2>> log_cyl_bessel_k_hessian(T1 v, T2 x,
                                                                     const Policy& pol) {
  return sce::detail::call<sce::detail::functions::log_cyl_bessel_k_hessian>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::hessian<sce::detail::result_t<T1, T2>> log_cyl_bessel_k_hessian(T1 v,
                                                                                          T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::log_cyl_bessel_k_hessian>(v, x);
}

// The Matern correlation 2^(1-v) x^v K_v(x) / Gamma(v), for v > 0 and x >= 0.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> matern(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::matern>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> matern(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::matern>(v, x);
}

// 1 - matern(v, x), accurate as x goes to 0: the variogram.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> matern_complement(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::matern_complement>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> matern_complement(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::matern_complement>(v, x);
}

// matern(v, x) with its derivatives in v and x. At x = 0 that in x may be -infinity, with no error.
template <class T1, class T2, class Policy>
sce::gradient<sce::detail::result_t<T1, T2>> matern_gradient(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::matern_gradient>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::gradient<sce::detail::result_t<T1, T2>> matern_gradient(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::matern_gradient>(v, x);
}

// matern(v, x) with its first and second derivatives. At x = 0 some may be infinite, with no error.
template <class T1, class T2, class Policy>
sce::hessian<sce::detail::result_t<T1, T2>> matern_hessian(T1 v, T2 x, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::matern_hessian>(v, x, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::hessian<sce::detail::result_t<T1, T2>> matern_hessian(T1 v, T2 x) {
  return sce::detail::call_by_default<sce::detail::functions::matern_hessian>(v, x);
}

// Fills a range with cyl_bessel_k at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_bessel_k_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_bessel_k>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_bessel_k_sequence(V v, Z z, Range&& out) {
  sce::cyl_bessel_k_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_bessel_k_scaled at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_bessel_k_scaled_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_bessel_k_scaled>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_bessel_k_scaled_sequence(V v, Z z, Range&& out) {
  sce::cyl_bessel_k_scaled_sequence(v, z, out, boost::math::policies::policy<>());
}

SCE_DETAIL_END_TARGET
}  // namespace sce

SCE_DETAIL_BEGIN_TARGET

// sce::cyl_bessel_k, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> sce_cyl_bessel_k(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_k>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> sce_cyl_bessel_k(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_k>(v, z);
}

SCE_DETAIL_END_TARGET

#undef SCE_DETAIL_DECLARE_K
#define SCE_DETAIL_DECLARE_K(Policy)                                                   \
  SCE_DETAIL_BIND(::sce_cyl_bessel_k, sce_cyl_bessel_k, Policy)                        \
  SCE_DETAIL_BIND(::sce::cyl_bessel_k, cyl_bessel_k, Policy)                           \
  SCE_DETAIL_BIND(::sce::cyl_bessel_k_scaled, cyl_bessel_k_scaled, Policy)             \
  SCE_DETAIL_BIND(::sce::cyl_bessel_k_prime, cyl_bessel_k_prime, Policy)               \
  SCE_DETAIL_BIND(::sce::log_cyl_bessel_k, log_cyl_bessel_k, Policy)                   \
  SCE_DETAIL_BIND(::sce::cyl_bessel_k_ratio, cyl_bessel_k_ratio, Policy)               \
  SCE_DETAIL_BIND(::sce::cyl_bessel_k_dv, cyl_bessel_k_dv, Policy)                     \
  SCE_DETAIL_BIND(::sce::log_cyl_bessel_k_gradient, log_cyl_bessel_k_gradient, Policy) \
  SCE_DETAIL_BIND(::sce::log_cyl_bessel_k_hessian, log_cyl_bessel_k_hessian, Policy)   \
  SCE_DETAIL_BIND(::sce::matern, matern, Policy)                                       \
  SCE_DETAIL_BIND(::sce::matern_complement, matern_complement, Policy)                 \
  SCE_DETAIL_BIND(::sce::matern_gradient, matern_gradient, Policy)                     \
  SCE_DETAIL_BIND(::sce::matern_hessian, matern_hessian, Policy)                       \
  SCE_DETAIL_BIND_SEQUENCE(cyl_bessel_k_sequence, Policy)                              \
  SCE_DETAIL_BIND_SEQUENCE(cyl_bessel_k_scaled_sequence, Policy)

#include <sce/detail/restore_macros.hpp>
