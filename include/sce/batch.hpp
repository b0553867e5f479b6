// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The functions over ranges:
//
//   sce::batch::cyl_bessel_k([sce::parallel,] v, xs, out[, policy]);
//   sce::batch::matern_gradient([sce::parallel,] v, xs, values, dvs, dxs[, policy]);
//   sce::batch::cyl_bessel_j_sequence([sce::parallel,] v, zs, out[, policy]);
//
// v is one order or a range of them. An output may be an input. Different lengths or a partial
// overlap throw std::invalid_argument before anything is written. See docs/arrays.md.
#pragma once

#include <sce/detail/hide_macros.hpp>

#include <sce/bessel.hpp>
#include <sce/detail/front/grid.hpp>

namespace sce {
SCE_DETAIL_BEGIN_TARGET
namespace batch {

// K_v(z), on the principal branch. The sign of a zero imaginary part chooses the side of the cut.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_k(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_k(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                  const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k, true>(pol, nullptr, v, xs, out);
}

// e^z K_v(z).
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_k_scaled(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_scaled, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_k_scaled(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                         const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_scaled, true>(pol, nullptr, v, xs, out);
}

// dK_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_k_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_k_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_prime, true>(pol, nullptr, v, xs, out);
}

// ln K_v(z): continuous for Re z >= 0, and the principal logarithm of K for Re z < 0.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void log_cyl_bessel_k(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_k, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void log_cyl_bessel_k(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                      const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_k, true>(pol, nullptr, v, xs, out);
}

// K_{v+1}(x) / K_v(x).
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_k_ratio(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_ratio, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_k_ratio(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_ratio, true>(pol, nullptr, v, xs, out);
}

// dK_v(x) / dv.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_k_dv(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_dv, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_k_dv(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                     const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_k_dv, true>(pol, nullptr, v, xs, out);
}

// ln K_v(x) with its derivatives in v and x, in one pass.
template <class V, class Xs, class Values, class Dvs, class Dxs,
          class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void log_cyl_bessel_k_gradient(const V& v, const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs,
                               const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_k_gradient, false>(pol, nullptr, v, xs,
                                                                             values, dvs, dxs);
}
template <class V, class Xs, class Values, class Dvs, class Dxs,
          class Policy = boost::math::policies::policy<>>
void log_cyl_bessel_k_gradient(parallel_t /*unused*/, const V& v, const Xs& xs, Values&& values,
                               Dvs&& dvs, Dxs&& dxs, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_k_gradient, true>(pol, nullptr, v, xs,
                                                                            values, dvs, dxs);
}

// ln K_v(x) with its first and second derivatives in v and x.
template <class V, class Xs, class Values, class Dvs, class Dxs, class Dvvs, class Dvxs, class Dxxs,
          class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void log_cyl_bessel_k_hessian(const V& v, const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs,
                              Dvvs&& dvvs, Dvxs&& dvxs, Dxxs&& dxxs, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_k_hessian, false>(
      pol, nullptr, v, xs, values, dvs, dxs, dvvs, dvxs, dxxs);
}
template <class V, class Xs, class Values, class Dvs, class Dxs, class Dvvs, class Dvxs, class Dxxs,
          class Policy = boost::math::policies::policy<>>
void log_cyl_bessel_k_hessian(parallel_t /*unused*/, const V& v, const Xs& xs, Values&& values,
                              Dvs&& dvs, Dxs&& dxs, Dvvs&& dvvs, Dvxs&& dvxs, Dxxs&& dxxs,
                              const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_k_hessian, true>(
      pol, nullptr, v, xs, values, dvs, dxs, dvvs, dvxs, dxxs);
}

// The Matern correlation 2^(1-v) x^v K_v(x) / Gamma(v), for v > 0 and x >= 0.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void matern(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void matern(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
            const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern, true>(pol, nullptr, v, xs, out);
}

// 1 - matern(v, x), accurate as x goes to 0: the variogram.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void matern_complement(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern_complement, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void matern_complement(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                       const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern_complement, true>(pol, nullptr, v, xs, out);
}

// matern(v, x) with its derivatives in v and x. At x = 0 that in x may be -infinity, with no error.
template <class V, class Xs, class Values, class Dvs, class Dxs,
          class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void matern_gradient(const V& v, const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs,
                     const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern_gradient, false>(pol, nullptr, v, xs, values, dvs,
                                                                   dxs);
}
template <class V, class Xs, class Values, class Dvs, class Dxs,
          class Policy = boost::math::policies::policy<>>
void matern_gradient(parallel_t /*unused*/, const V& v, const Xs& xs, Values&& values, Dvs&& dvs,
                     Dxs&& dxs, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern_gradient, true>(pol, nullptr, v, xs, values, dvs,
                                                                  dxs);
}

// matern(v, x) with its first and second derivatives. At x = 0 some may be infinite, with no error.
template <class V, class Xs, class Values, class Dvs, class Dxs, class Dvvs, class Dvxs, class Dxxs,
          class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void matern_hessian(const V& v, const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs, Dvvs&& dvvs,
                    Dvxs&& dvxs, Dxxs&& dxxs, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern_hessian, false>(pol, nullptr, v, xs, values, dvs,
                                                                  dxs, dvvs, dvxs, dxxs);
}
template <class V, class Xs, class Values, class Dvs, class Dxs, class Dvvs, class Dvxs, class Dxxs,
          class Policy = boost::math::policies::policy<>>
void matern_hessian(parallel_t /*unused*/, const V& v, const Xs& xs, Values&& values, Dvs&& dvs,
                    Dxs&& dxs, Dvvs&& dvvs, Dvxs&& dvxs, Dxxs&& dxxs,
                    const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::matern_hessian, true>(pol, nullptr, v, xs, values, dvs,
                                                                 dxs, dvvs, dvxs, dxxs);
}

// I_v(z), on the principal branch. For real z < 0 the order must be whole.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_i(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_i(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                  const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i, true>(pol, nullptr, v, xs, out);
}

// e^-|Re z| I_v(z).
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_i_scaled(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i_scaled, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_i_scaled(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                         const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i_scaled, true>(pol, nullptr, v, xs, out);
}

// dI_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_i_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_i_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i_prime, true>(pol, nullptr, v, xs, out);
}

// ln I_v(x), for x >= 0 and an order that is whole or above -1.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void log_cyl_bessel_i(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_i, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void log_cyl_bessel_i(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                      const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_i, true>(pol, nullptr, v, xs, out);
}

// I_{v+1}(x) / I_v(x), for x >= 0 and an order that is whole or above -1.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_i_ratio(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i_ratio, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_i_ratio(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_i_ratio, true>(pol, nullptr, v, xs, out);
}

// ln I_v(x) with its derivatives in v and x, in one pass.
template <class V, class Xs, class Values, class Dvs, class Dxs,
          class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void log_cyl_bessel_i_gradient(const V& v, const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs,
                               const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_i_gradient, false>(pol, nullptr, v, xs,
                                                                             values, dvs, dxs);
}
template <class V, class Xs, class Values, class Dvs, class Dxs,
          class Policy = boost::math::policies::policy<>>
void log_cyl_bessel_i_gradient(parallel_t /*unused*/, const V& v, const Xs& xs, Values&& values,
                               Dvs&& dvs, Dxs&& dxs, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::log_cyl_bessel_i_gradient, true>(pol, nullptr, v, xs,
                                                                            values, dvs, dxs);
}

// J_v(z), on the principal branch. For real z < 0 the order must be whole.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_j(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_j, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_j(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                  const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_j, true>(pol, nullptr, v, xs, out);
}

// e^-|Im z| J_v(z).
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_j_scaled(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_j_scaled, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_j_scaled(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                         const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_j_scaled, true>(pol, nullptr, v, xs, out);
}

// dJ_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_j_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_j_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_j_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_bessel_j_prime, true>(pol, nullptr, v, xs, out);
}

// Y_v(z), on the principal branch.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_neumann(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_neumann, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_neumann(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                 const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_neumann, true>(pol, nullptr, v, xs, out);
}

// e^-|Im z| Y_v(z).
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_neumann_scaled(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_neumann_scaled, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_neumann_scaled(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_neumann_scaled, true>(pol, nullptr, v, xs, out);
}

// dY_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_neumann_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_neumann_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_neumann_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                       const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_neumann_prime, true>(pol, nullptr, v, xs, out);
}

// H1_v(z) = J_v(z) + i Y_v(z). A real z < 0 is above the cut.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_1(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_1, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_1(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                  const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_1, true>(pol, nullptr, v, xs, out);
}

// e^(-i z) H1_v(z).
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_1_scaled(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_1_scaled, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_1_scaled(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                         const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_1_scaled, true>(pol, nullptr, v, xs, out);
}

// dH1_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_1_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_1_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_1_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_1_prime, true>(pol, nullptr, v, xs, out);
}

// H2_v(z) = J_v(z) - i Y_v(z). A real z < 0 is above the cut.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_2(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_2, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_2(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                  const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_2, true>(pol, nullptr, v, xs, out);
}

// e^(i z) H2_v(z).
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_2_scaled(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_2_scaled, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_2_scaled(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                         const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_2_scaled, true>(pol, nullptr, v, xs, out);
}

// dH2_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_2_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_2_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_2_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                        const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::cyl_hankel_2_prime, true>(pol, nullptr, v, xs, out);
}

// j_v(z) = sqrt(pi / (2 z)) J_{v+1/2}(z), for a whole v >= 0.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_bessel(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_bessel, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void sph_bessel(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_bessel, true>(pol, nullptr, v, xs, out);
}

// dj_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_bessel_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_bessel_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void sph_bessel_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                      const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_bessel_prime, true>(pol, nullptr, v, xs, out);
}

// y_v(z) = sqrt(pi / (2 z)) Y_{v+1/2}(z), for a whole v >= 0.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_neumann(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_neumann, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void sph_neumann(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                 const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_neumann, true>(pol, nullptr, v, xs, out);
}

// dy_v(z) / dz.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_neumann_prime(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_neumann_prime, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void sph_neumann_prime(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                       const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_neumann_prime, true>(pol, nullptr, v, xs, out);
}

// h1_v(z) = sqrt(pi / (2 z)) H1_{v+1/2}(z), for any real v.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_hankel_1(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_hankel_1, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void sph_hankel_1(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                  const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_hankel_1, true>(pol, nullptr, v, xs, out);
}

// h2_v(z) = sqrt(pi / (2 z)) H2_{v+1/2}(z), for any real v.
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_hankel_2(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_hankel_2, false>(pol, nullptr, v, xs, out);
}
template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>
void sph_hankel_2(parallel_t /*unused*/, const V& v, const Xs& xs, Out&& out,
                  const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::sph_hankel_2, true>(pol, nullptr, v, xs, out);
}

// Ai(z).
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_ai(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_ai(parallel_t /*unused*/, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai, true>(pol, nullptr, 0, xs, out);
}

// Ai(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0.
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_ai_scaled(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai_scaled, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_ai_scaled(parallel_t /*unused*/, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai_scaled, true>(pol, nullptr, 0, xs, out);
}

// Ai'(z).
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_ai_prime(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai_prime, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_ai_prime(parallel_t /*unused*/, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai_prime, true>(pol, nullptr, 0, xs, out);
}

// Ai'(z) exp(2/3 z^(3/2)), for a complex z or for x >= 0.
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_ai_prime_scaled(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai_prime_scaled, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_ai_prime_scaled(parallel_t /*unused*/, const Xs& xs, Out&& out,
                          const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_ai_prime_scaled, true>(pol, nullptr, 0, xs, out);
}

// Bi(z).
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_bi(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_bi(parallel_t /*unused*/, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi, true>(pol, nullptr, 0, xs, out);
}

// Bi(z) exp(-|Re 2/3 z^(3/2)|).
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_bi_scaled(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi_scaled, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_bi_scaled(parallel_t /*unused*/, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi_scaled, true>(pol, nullptr, 0, xs, out);
}

// Bi'(z).
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_bi_prime(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi_prime, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_bi_prime(parallel_t /*unused*/, const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi_prime, true>(pol, nullptr, 0, xs, out);
}

// Bi'(z) exp(-|Re 2/3 z^(3/2)|).
template <class Xs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<Xs, parallel_t>, int> = 0>
void airy_bi_prime_scaled(const Xs& xs, Out&& out, const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi_prime_scaled, false>(pol, nullptr, 0, xs, out);
}
template <class Xs, class Out, class Policy = boost::math::policies::policy<>>
void airy_bi_prime_scaled(parallel_t /*unused*/, const Xs& xs, Out&& out,
                          const Policy& pol = Policy()) {
  detail::run_on_ranges<detail::functions::airy_bi_prime_scaled, true>(pol, nullptr, 0, xs, out);
}

// A grid: out[k * zs.size() + i] is cyl_bessel_k at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_k_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_k, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_k_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                           const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_k, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_bessel_k_scaled at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_k_scaled_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_k_scaled, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_k_scaled_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                                  const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_k_scaled, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_bessel_i at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_i_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_i, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_i_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                           const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_i, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_bessel_i_scaled at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_i_scaled_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_i_scaled, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_i_scaled_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                                  const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_i_scaled, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_bessel_j at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_j_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_j, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_j_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                           const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_j, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_bessel_j_scaled at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_bessel_j_scaled_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_j_scaled, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_bessel_j_scaled_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                                  const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_bessel_j_scaled, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_neumann at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_neumann_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_neumann, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_neumann_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                          const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_neumann, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_neumann_scaled at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_neumann_scaled_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_neumann_scaled, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_neumann_scaled_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                                 const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_neumann_scaled, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_hankel_1 at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_1_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_1, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_1_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                           const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_1, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_hankel_1_scaled at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_1_scaled_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_1_scaled, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_1_scaled_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                                  const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_1_scaled, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_hankel_2 at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_2_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_2, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_2_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                           const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_2, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is cyl_hankel_2_scaled at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void cyl_hankel_2_scaled_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_2_scaled, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void cyl_hankel_2_scaled_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                                  const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::cyl_hankel_2_scaled, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is sph_bessel at the order v + k and at zs[i].
template <class Zs, class Out, class Policy = boost::math::policies::policy<>>
void sph_bessel_sequence(unsigned v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_bessel, false>(v, zs, out, pol);
}
template <class Zs, class Out, class Policy = boost::math::policies::policy<>>
void sph_bessel_sequence(parallel_t /*unused*/, unsigned v, const Zs& zs, Out&& out,
                         const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_bessel, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is sph_neumann at the order v + k and at zs[i].
template <class Zs, class Out, class Policy = boost::math::policies::policy<>>
void sph_neumann_sequence(unsigned v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_neumann, false>(v, zs, out, pol);
}
template <class Zs, class Out, class Policy = boost::math::policies::policy<>>
void sph_neumann_sequence(parallel_t /*unused*/, unsigned v, const Zs& zs, Out&& out,
                          const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_neumann, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is sph_hankel_1 at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_hankel_1_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_hankel_1, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void sph_hankel_1_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                           const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_hankel_1, true>(v, zs, out, pol);
}

// A grid: out[k * zs.size() + i] is sph_hankel_2 at the order v + k and at zs[i].
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>,
          std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>
void sph_hankel_2_sequence(V v, const Zs& zs, Out&& out, const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_hankel_2, false>(v, zs, out, pol);
}
template <class V, class Zs, class Out, class Policy = boost::math::policies::policy<>>
void sph_hankel_2_sequence(parallel_t /*unused*/, V v, const Zs& zs, Out&& out,
                           const Policy& pol = Policy()) {
  detail::fill_grid<detail::functions::sph_hankel_2, true>(v, zs, out, pol);
}

}  // namespace batch
SCE_DETAIL_END_TARGET
}  // namespace sce

#include <sce/detail/restore_macros.hpp>
