// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The Bessel functions J_v(z) and Y_v(z), Hankel's functions, and their spherical forms.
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
#include <sce/detail/jy/functions.hpp>
#include <sce/detail/jy/sequence.hpp>
#include <sce/detail/targets/call_by_default.hpp>

#ifdef __CUDACC__
#include <sce/detail/targets/jy_on_device.hpp>
#endif
#ifdef SCE_DETAIL_HEADER_KERNELS
#include <sce/detail/targets/jy_in_header.hpp>
#endif
SCE_DETAIL_END_EXACT

namespace sce {
SCE_DETAIL_BEGIN_TARGET

// J_v(z), on the principal branch. For real z < 0 the order must be whole.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_j(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_j>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_j(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_j>(v, z);
}

// e^-|Im z| J_v(z).
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_j_scaled(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_j_scaled>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_j_scaled(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_j_scaled>(v, z);
}

// dJ_v(z) / dz.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_bessel_j_prime(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_j_prime>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_bessel_j_prime(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_j_prime>(v, z);
}

// Y_v(z), on the principal branch.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_neumann(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_neumann>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_neumann(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_neumann>(v, z);
}

// e^-|Im z| Y_v(z).
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_neumann_scaled(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_neumann_scaled>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_neumann_scaled(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_neumann_scaled>(v, z);
}

// dY_v(z) / dz.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> cyl_neumann_prime(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_neumann_prime>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> cyl_neumann_prime(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_neumann_prime>(v, z);
}

// H1_v(z) = J_v(z) + i Y_v(z). A real z < 0 is above the cut.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> cyl_hankel_1(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_1>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> cyl_hankel_1(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_1>(v, z);
}

// e^(-i z) H1_v(z).
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> cyl_hankel_1_scaled(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_1_scaled>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> cyl_hankel_1_scaled(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_1_scaled>(v, z);
}

// dH1_v(z) / dz.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> cyl_hankel_1_prime(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_1_prime>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> cyl_hankel_1_prime(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_1_prime>(v, z);
}

// H2_v(z) = J_v(z) - i Y_v(z). A real z < 0 is above the cut.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> cyl_hankel_2(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_2>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> cyl_hankel_2(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_2>(v, z);
}

// e^(i z) H2_v(z).
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> cyl_hankel_2_scaled(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_2_scaled>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> cyl_hankel_2_scaled(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_2_scaled>(v, z);
}

// dH2_v(z) / dz.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> cyl_hankel_2_prime(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_2_prime>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> cyl_hankel_2_prime(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_2_prime>(v, z);
}

// j_v(z) = sqrt(pi / (2 z)) J_{v+1/2}(z), for a whole v >= 0.
template <class T2, class Policy>
sce::detail::result_t<unsigned, T2> sph_bessel(unsigned v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_bessel>(v, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<unsigned, T2> sph_bessel(unsigned v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_bessel>(v, z);
}

// dj_v(z) / dz.
template <class T2, class Policy>
sce::detail::result_t<unsigned, T2> sph_bessel_prime(unsigned v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_bessel_prime>(v, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<unsigned, T2> sph_bessel_prime(unsigned v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_bessel_prime>(v, z);
}

// y_v(z) = sqrt(pi / (2 z)) Y_{v+1/2}(z), for a whole v >= 0.
template <class T2, class Policy>
sce::detail::result_t<unsigned, T2> sph_neumann(unsigned v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_neumann>(v, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<unsigned, T2> sph_neumann(unsigned v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_neumann>(v, z);
}

// dy_v(z) / dz.
template <class T2, class Policy>
sce::detail::result_t<unsigned, T2> sph_neumann_prime(unsigned v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_neumann_prime>(v, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<unsigned, T2> sph_neumann_prime(unsigned v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_neumann_prime>(v, z);
}

// h1_v(z) = sqrt(pi / (2 z)) H1_{v+1/2}(z), for any real v.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> sph_hankel_1(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_hankel_1>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> sph_hankel_1(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_hankel_1>(v, z);
}

// h2_v(z) = sqrt(pi / (2 z)) H2_{v+1/2}(z), for any real v.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> sph_hankel_2(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_hankel_2>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> sph_hankel_2(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_hankel_2>(v, z);
}

// Fills a range with cyl_bessel_j at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_bessel_j_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_bessel_j>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_bessel_j_sequence(V v, Z z, Range&& out) {
  sce::cyl_bessel_j_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_bessel_j_scaled at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_bessel_j_scaled_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_bessel_j_scaled>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_bessel_j_scaled_sequence(V v, Z z, Range&& out) {
  sce::cyl_bessel_j_scaled_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_neumann at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_neumann_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_neumann>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_neumann_sequence(V v, Z z, Range&& out) {
  sce::cyl_neumann_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_neumann_scaled at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_neumann_scaled_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_neumann_scaled>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_neumann_scaled_sequence(V v, Z z, Range&& out) {
  sce::cyl_neumann_scaled_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_hankel_1 at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_hankel_1_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_hankel_1>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_hankel_1_sequence(V v, Z z, Range&& out) {
  sce::cyl_hankel_1_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_hankel_1_scaled at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_hankel_1_scaled_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_hankel_1_scaled>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_hankel_1_scaled_sequence(V v, Z z, Range&& out) {
  sce::cyl_hankel_1_scaled_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_hankel_2 at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_hankel_2_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_hankel_2>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_hankel_2_sequence(V v, Z z, Range&& out) {
  sce::cyl_hankel_2_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with cyl_hankel_2_scaled at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void cyl_hankel_2_scaled_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::cyl_hankel_2_scaled>(v, z, out, pol);
}
template <class V, class Z, class Range>
void cyl_hankel_2_scaled_sequence(V v, Z z, Range&& out) {
  sce::cyl_hankel_2_scaled_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with sph_bessel at the orders v, v + 1, ...
template <class Z, class Range, class Policy>
void sph_bessel_sequence(unsigned v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::sph_bessel>(v, z, out, pol);
}
template <class Z, class Range>
void sph_bessel_sequence(unsigned v, Z z, Range&& out) {
  sce::sph_bessel_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with sph_neumann at the orders v, v + 1, ...
template <class Z, class Range, class Policy>
void sph_neumann_sequence(unsigned v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::sph_neumann>(v, z, out, pol);
}
template <class Z, class Range>
void sph_neumann_sequence(unsigned v, Z z, Range&& out) {
  sce::sph_neumann_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with sph_hankel_1 at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void sph_hankel_1_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::sph_hankel_1>(v, z, out, pol);
}
template <class V, class Z, class Range>
void sph_hankel_1_sequence(V v, Z z, Range&& out) {
  sce::sph_hankel_1_sequence(v, z, out, boost::math::policies::policy<>());
}

// Fills a range with sph_hankel_2 at the orders v, v + 1, ...
template <class V, class Z, class Range, class Policy>
void sph_hankel_2_sequence(V v, Z z, Range&& out, const Policy& pol) {
  detail::fill_sequence<detail::functions::sph_hankel_2>(v, z, out, pol);
}
template <class V, class Z, class Range>
void sph_hankel_2_sequence(V v, Z z, Range&& out) {
  sce::sph_hankel_2_sequence(v, z, out, boost::math::policies::policy<>());
}

SCE_DETAIL_END_TARGET
}  // namespace sce

SCE_DETAIL_BEGIN_TARGET

// sce::cyl_bessel_j, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> sce_cyl_bessel_j(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_bessel_j>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> sce_cyl_bessel_j(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_bessel_j>(v, z);
}

// sce::cyl_neumann, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::result_t<T1, T2> sce_cyl_neumann(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_neumann>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<T1, T2> sce_cyl_neumann(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_neumann>(v, z);
}

// sce::cyl_hankel_1, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> sce_cyl_hankel_1(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_1>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> sce_cyl_hankel_1(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_1>(v, z);
}

// sce::cyl_hankel_2, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> sce_cyl_hankel_2(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::cyl_hankel_2>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> sce_cyl_hankel_2(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::cyl_hankel_2>(v, z);
}

// sce::sph_bessel, under a name that can stand beside Boost's and the standard library's.
template <class T2, class Policy>
sce::detail::result_t<unsigned, T2> sce_sph_bessel(unsigned v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_bessel>(v, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<unsigned, T2> sce_sph_bessel(unsigned v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_bessel>(v, z);
}

// sce::sph_neumann, under a name that can stand beside Boost's and the standard library's.
template <class T2, class Policy>
sce::detail::result_t<unsigned, T2> sce_sph_neumann(unsigned v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_neumann>(v, z, pol);
}
template <class T2>
SCE_DETAIL_ON_DEVICE sce::detail::result_t<unsigned, T2> sce_sph_neumann(unsigned v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_neumann>(v, z);
}

// sce::sph_hankel_1, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> sce_sph_hankel_1(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_hankel_1>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> sce_sph_hankel_1(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_hankel_1>(v, z);
}

// sce::sph_hankel_2, under a name that can stand beside Boost's and the standard library's.
template <class T1, class T2, class Policy>
sce::detail::complex_result_t<T1, T2> sce_sph_hankel_2(T1 v, T2 z, const Policy& pol) {
  return sce::detail::call<sce::detail::functions::sph_hankel_2>(v, z, pol);
}
template <class T1, class T2>
SCE_DETAIL_ON_DEVICE sce::detail::complex_result_t<T1, T2> sce_sph_hankel_2(T1 v, T2 z) {
  return sce::detail::call_by_default<sce::detail::functions::sph_hankel_2>(v, z);
}

SCE_DETAIL_END_TARGET

#undef SCE_DETAIL_DECLARE_JY
#define SCE_DETAIL_DECLARE_JY(Policy)                                              \
  SCE_DETAIL_BIND(::sce_cyl_bessel_j, sce_cyl_bessel_j, Policy)                    \
  SCE_DETAIL_BIND(::sce_cyl_neumann, sce_cyl_neumann, Policy)                      \
  SCE_DETAIL_BIND(::sce_cyl_hankel_1, sce_cyl_hankel_1, Policy)                    \
  SCE_DETAIL_BIND(::sce_cyl_hankel_2, sce_cyl_hankel_2, Policy)                    \
  SCE_DETAIL_BIND_WHOLE_ORDER(::sce_sph_bessel, sce_sph_bessel, Policy)            \
  SCE_DETAIL_BIND_WHOLE_ORDER(::sce_sph_neumann, sce_sph_neumann, Policy)          \
  SCE_DETAIL_BIND(::sce_sph_hankel_1, sce_sph_hankel_1, Policy)                    \
  SCE_DETAIL_BIND(::sce_sph_hankel_2, sce_sph_hankel_2, Policy)                    \
  SCE_DETAIL_BIND(::sce::cyl_bessel_j, cyl_bessel_j, Policy)                       \
  SCE_DETAIL_BIND(::sce::cyl_bessel_j_scaled, cyl_bessel_j_scaled, Policy)         \
  SCE_DETAIL_BIND(::sce::cyl_bessel_j_prime, cyl_bessel_j_prime, Policy)           \
  SCE_DETAIL_BIND(::sce::cyl_neumann, cyl_neumann, Policy)                         \
  SCE_DETAIL_BIND(::sce::cyl_neumann_scaled, cyl_neumann_scaled, Policy)           \
  SCE_DETAIL_BIND(::sce::cyl_neumann_prime, cyl_neumann_prime, Policy)             \
  SCE_DETAIL_BIND(::sce::cyl_hankel_1, cyl_hankel_1, Policy)                       \
  SCE_DETAIL_BIND(::sce::cyl_hankel_1_scaled, cyl_hankel_1_scaled, Policy)         \
  SCE_DETAIL_BIND(::sce::cyl_hankel_1_prime, cyl_hankel_1_prime, Policy)           \
  SCE_DETAIL_BIND(::sce::cyl_hankel_2, cyl_hankel_2, Policy)                       \
  SCE_DETAIL_BIND(::sce::cyl_hankel_2_scaled, cyl_hankel_2_scaled, Policy)         \
  SCE_DETAIL_BIND(::sce::cyl_hankel_2_prime, cyl_hankel_2_prime, Policy)           \
  SCE_DETAIL_BIND_WHOLE_ORDER(::sce::sph_bessel, sph_bessel, Policy)               \
  SCE_DETAIL_BIND_WHOLE_ORDER(::sce::sph_bessel_prime, sph_bessel_prime, Policy)   \
  SCE_DETAIL_BIND_WHOLE_ORDER(::sce::sph_neumann, sph_neumann, Policy)             \
  SCE_DETAIL_BIND_WHOLE_ORDER(::sce::sph_neumann_prime, sph_neumann_prime, Policy) \
  SCE_DETAIL_BIND(::sce::sph_hankel_1, sph_hankel_1, Policy)                       \
  SCE_DETAIL_BIND(::sce::sph_hankel_2, sph_hankel_2, Policy)                       \
  SCE_DETAIL_BIND_SEQUENCE(cyl_bessel_j_sequence, Policy)                          \
  SCE_DETAIL_BIND_SEQUENCE(cyl_bessel_j_scaled_sequence, Policy)                   \
  SCE_DETAIL_BIND_SEQUENCE(cyl_neumann_sequence, Policy)                           \
  SCE_DETAIL_BIND_SEQUENCE(cyl_neumann_scaled_sequence, Policy)                    \
  SCE_DETAIL_BIND_SEQUENCE(cyl_hankel_1_sequence, Policy)                          \
  SCE_DETAIL_BIND_SEQUENCE(cyl_hankel_1_scaled_sequence, Policy)                   \
  SCE_DETAIL_BIND_SEQUENCE(cyl_hankel_2_sequence, Policy)                          \
  SCE_DETAIL_BIND_SEQUENCE(cyl_hankel_2_scaled_sequence, Policy)                   \
  SCE_DETAIL_BIND_SEQUENCE(sph_bessel_sequence, Policy)                            \
  SCE_DETAIL_BIND_SEQUENCE(sph_neumann_sequence, Policy)                           \
  SCE_DETAIL_BIND_SEQUENCE(sph_hankel_1_sequence, Policy)                          \
  SCE_DETAIL_BIND_SEQUENCE(sph_hankel_2_sequence, Policy)

#include <sce/detail/restore_macros.hpp>
