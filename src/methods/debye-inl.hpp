// Debye's expansion (see generic/debye.hpp) for real x. The series is a correction of at most
// 1/380, so the accuracy rests on the exponent eta, a difference of terms of size v.
// Region: debye_region, where the first dropped term is under 2^-61 (coarse: 2^-29).
// Error:  at most 0.8 ulp; worst seen at v = 1.5003400277479237, x = 70.930204570148774.
// Tables: tools/tables/debye.py.
#if defined(SCE_METHODS_DEBYE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_DEBYE_INL
#undef SCE_METHODS_DEBYE_INL
#else
#define SCE_METHODS_DEBYE_INL
#endif

#include "methods/amplitude-inl.hpp"
#include "methods/parts-inl.hpp"
#include "tables/debye.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline constexpr std::size_t debye_terms = 14;

// P_k(q) and dP_k/dq, for k from 1. One call fills the lanes with consecutive k.
template <std::size_t Terms, bool Slopes, class N>
HWY_INLINE void debye_polynomials(const N& q, std::array<N, 16>& values,
                                  std::array<N, 16>& slopes) {
  using Work = std::conditional_t<is_lanes<N>, N, pack_of<(Terms > 4 ? 8 : 4)>>;
  using Coefficients = std::conditional_t<is_lanes<N>, double, Work>;
  constexpr std::size_t width = lanes_in<Coefficients>;
  HWY_UNROLL(16)
  for (std::size_t first = 0; first < Terms; first += width) {
    const std::size_t degree = std::min(first + width, Terms);
    Work value = load<Coefficients>(tables::debye_coefficients[degree] + first);
    Work slope = value;
    HWY_UNROLL(16)
    for (std::size_t j = degree; j > 0; --j) {
      if (j < degree) slope = multiply_add(slope, q, value);
      value = multiply_add(value, q, load<Coefficients>(tables::debye_coefficients[j - 1] + first));
    }
    if constexpr (is_lanes<N>) {
      values[first] = value;
      slopes[first] = slope;
    } else {
      store(value, &values[first]);
      if constexpr (Slopes) store(slope, &slopes[first]);
    }
  }
}

// S - 1, dS/dq and w dS/dw, for S = sum_k P_k(q) (-w)^k.
template <class N>
struct debye_series {
  N excess;
  N by_q{};
  N by_log_w{};
};

template <class Request, class N>
HWY_INLINE debye_series<N> sum_debye(const N& q, const N& w) {
  constexpr std::size_t terms = Request::fine ? debye_terms : 4;
  constexpr bool slopes = Request::derivative || Request::order_slope;
  alignas(64) std::array<N, 16> values;
  alignas(64) std::array<N, 16> slopes_in_q;
  debye_polynomials<terms, slopes>(q, values, slopes_in_q);
  debye_series<N> sum = {-w * polynomial<terms>(values.data(), -w)};
  if constexpr (slopes) {
    // These are divided by r again, so two terms fewer serve.
    sum.by_q = -w * polynomial<terms - 2>(slopes_in_q.data(), -w);
    HWY_UNROLL(16)
    for (std::size_t k = 1; k < terms - 2; ++k) values[k] = values[k] * static_cast<double>(k + 1);
    sum.by_log_w = -w * polynomial<terms - 2>(values.data(), -w);
  }
  return sum;
}

// Stirling's series is S at q = 1 and w = 1 / v. These are its coefficients, or those of w dS/dw.
template <bool ByLogW>
inline constexpr auto stirling_coefficients = [] {
  std::array<double, debye_terms> sums{};
  for (std::size_t k = 0; k < sums.size(); ++k) {
    for (const auto& power : tables::debye_coefficients) sums[k] += power[k];
    if (ByLogW) sums[k] *= static_cast<double>(k + 1);
  }
  return sums;
}();

template <bool ByLogW, class N>
HWY_INLINE N stirling_terms(const N& inverse_order) {
  return -inverse_order *
         polynomial<debye_terms>(stirling_coefficients<ByLogW>.data(), -inverse_order);
}

// S over Stirling's series, less 1.
template <class N>
HWY_INLINE N over_stirling(const N& excess, const N& inverse_order) {
  const N stirling = stirling_terms<false>(inverse_order);
  return (excess - stirling) / (1.0 + stirling);
}

// (-x K' / K - r) / (1 - q), and (asinh(v / x) - d ln K / dv) r / p, where p = v / r.
template <class N>
struct debye_slopes {
  N argument;
  N order;

  HWY_INLINE debye_slopes(const debye_series<N>& sum, const N& q, const N& one_minus_q) {
    const N inverse = 1.0 / (1.0 + sum.excess);
    argument = 0.5 + (2.0 * q * sum.by_q + sum.by_log_w) * inverse;
    order = 0.5 - (2.0 * one_minus_q * sum.by_q - sum.by_log_w) * inverse;
  }
};

// The slopes of the Matern function, in which the large terms of K's have cancelled. The angle is
// ln((v + r) / (2 v)), lean is x / (v + r) and sine is x / r.
template <class N>
HWY_INLINE void set_matern_slopes(real_parts<N>& k, const debye_series<N>& series, const N& q,
                                  const N& inverse_order, const N& angle, const word_of<N>& lean,
                                  const N& sine, const N& w) {
  const debye_slopes<N> slopes(series, q, sine * sine);
  const N stirling =
      stirling_terms<true>(inverse_order) / (1.0 + stirling_terms<false>(inverse_order));
  k.order_slope.hi = multiply_add(inverse_order, (0.5 - q * slopes.order) + stirling, angle);
  k.derivative = renormalized(k.value.word) * (lean + sine * w * slopes.argument);
}

// K = sqrt(pi / (2 r)) S exp(v ln((v + r) / x) - r). With Matern's weight, for v >= 32, Stirling's
// formula turns that into sqrt(v / r) (S / Stirling's series) exp(v ln((v + r) / (2 v)) - (r - v)).
template <class Request, class N>
HWY_INLINE real_parts<N> quick_debye(const N& v, const N& x) {
  using W = word_of<N>;
  const N v_squared = v * v;
  W r(sqrt(multiply_add(x, x, v_squared)));
  const N w = 1.0 / r.hi;
  const W larger = W::exact_product(max(v, x), max(v, x));
  const W square = W::exact_product(r.hi, r.hi);
  // r.hi^2 is within a factor of 2 of the larger square, so their difference is exact.
  r.lo = (fused(min(v, x), min(v, x), larger.hi - square.hi) + (larger.lo - square.lo)) * (0.5 * w);

  const N divisor = Request::matern ? v + v : x;
  const N inverse = 1.0 / divisor;
  const W sum = W::ordered_sum(r.hi, v);
  const N ratio = sum.hi * inverse;
  const W angle = log_word(decomposed_normal(ratio),
                           (fused_remainder(ratio, divisor, sum.hi) + (sum.lo + r.lo)) / sum.hi);
  const W product = times(angle, v);
  W decay = r;
  if constexpr (Request::scaled || Request::matern) {
    decay = W::ordered_sum(r.hi, Request::scaled ? -x : -v);
    decay.lo = decay.lo + r.lo;
  }
  const W eta = W::exact_sum(product.hi, -decay.hi);

  real_parts<N> k;
  k.weighted = true;
  k.set_scale(logarithm<N>::of(eta.hi, product.lo + (eta.lo - decay.lo)), size::moderate);

  const N q = v_squared * (w * w);
  const debye_series<N> series = sum_debye<Request>(q, w);
  const near_power<N> root = Request::matern ? amplitude<true>(W(v, -0.0), inverse, r, w)
                                             : hankel_root<Request::fine>(r.hi, w, r.lo);
  const N excess =
      Request::matern ? over_stirling(series.excess, inverse + inverse) : series.excess;
  k.value = W(root.head, root.head * (excess + root.tail));

  const N sine = x * w;
  if constexpr (Request::matern && Request::order_slope) {
    set_matern_slopes(k, series, q, inverse + inverse, rounded(angle),
                      W(x, -0.0) / W(sum.hi, sum.lo + r.lo), sine, w);
  } else if constexpr (Request::derivative || Request::order_slope) {
    const debye_slopes<N> slopes(series, q, sine * sine);
    k.derivative =
        renormalized(k.value.word) * quotient(r + sine * sine * slopes.argument, x, inverse);
    // The logarithm's error is absolute, and below this ratio asinh is its argument.
    k.order_slope.hi =
        select(v < 0x1p-27 * x, v * inverse, rounded(angle)) - v * w * w * slopes.order;
  }
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
