// Written by ./dev bindings from functions.toml and tools/bindings. Edit those.
//
// The functions over ranges:
//
//   sce::batch::cyl_bessel_k([sce::parallel,] v, xs, out[, policy]);
//   sce::batch::matern_gradient([sce::parallel,] v, xs, values, dvs, dxs[, policy]);
//
// v is one order or a range of them. An output may be an input. Different lengths or a partial
// overlap throw std::invalid_argument before anything is written. See docs/arrays.md.
#pragma once

#include <sce/detail/hide_macros.hpp>

#include <sce/bessel_k.hpp>
#include <sce/detail/front/array_call.hpp>

namespace sce::batch {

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

}  // namespace sce::batch

#include <sce/detail/restore_macros.hpp>
