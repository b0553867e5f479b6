// The functions over contiguous ranges:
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

#define SCE_DETAIL_BATCH(name, q)                                                            \
  template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>,    \
            std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>                       \
  void name(const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) {             \
    detail::run_on_ranges<detail::quantity::q, false>(pol, nullptr, v, xs, out);             \
  }                                                                                          \
  template <class V, class Xs, class Out, class Policy = boost::math::policies::policy<>>    \
  void name(parallel_t, const V& v, const Xs& xs, Out&& out, const Policy& pol = Policy()) { \
    detail::run_on_ranges<detail::quantity::q, true>(pol, nullptr, v, xs, out);              \
  }

#define SCE_DETAIL_BATCH_GRADIENT(name, q)                                                    \
  template <class V, class Xs, class Values, class Dvs, class Dxs,                            \
            class Policy = boost::math::policies::policy<>,                                   \
            std::enable_if_t<!std::is_same_v<V, parallel_t>, int> = 0>                        \
  void name(const V& v, const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs,                  \
            const Policy& pol = Policy()) {                                                   \
    detail::run_on_ranges<detail::quantity::q, false>(pol, nullptr, v, xs, values, dvs, dxs); \
  }                                                                                           \
  template <class V, class Xs, class Values, class Dvs, class Dxs,                            \
            class Policy = boost::math::policies::policy<>>                                   \
  void name(parallel_t, const V& v, const Xs& xs, Values&& values, Dvs&& dvs, Dxs&& dxs,      \
            const Policy& pol = Policy()) {                                                   \
    detail::run_on_ranges<detail::quantity::q, true>(pol, nullptr, v, xs, values, dvs, dxs);  \
  }

namespace sce::batch {

SCE_DETAIL_BATCH(cyl_bessel_k, value)
SCE_DETAIL_BATCH(cyl_bessel_k_scaled, scaled)
SCE_DETAIL_BATCH(cyl_bessel_k_prime, prime)
SCE_DETAIL_BATCH(log_cyl_bessel_k, log)
SCE_DETAIL_BATCH(cyl_bessel_k_ratio, ratio)
SCE_DETAIL_BATCH(cyl_bessel_k_dv, order_derivative)
SCE_DETAIL_BATCH(matern, matern)
SCE_DETAIL_BATCH(matern_complement, matern_complement)
SCE_DETAIL_BATCH_GRADIENT(matern_gradient, matern_gradient)
SCE_DETAIL_BATCH_GRADIENT(log_cyl_bessel_k_gradient, log_gradient)

}  // namespace sce::batch

#undef SCE_DETAIL_BATCH
#undef SCE_DETAIL_BATCH_GRADIENT

#include <sce/detail/restore_macros.hpp>
