// The gradient and the complement of the Matern function M. M' = -2 (x / 2)^v K_{v-1} / Gamma(v),
// and where that would cancel if it came from K and K', a driver runs the map again at v - 1.
#if defined(SCE_QUANTITIES_MATERN_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_QUANTITIES_MATERN_INL
#undef SCE_QUANTITIES_MATERN_INL
#else
#define SCE_QUANTITIES_MATERN_INL
#endif

#include <sce/detail/generic/matern_complement.hpp>

#include "quantities/real-inl.hpp"
#include "regions/real-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Below this order M and M' are linear in v to all the bits, and are scaled from here.
inline constexpr double linear_matern_order = 0x1p-100;

template <class N>
HWY_INLINE N linear_share(const N& v) {
  return min(v, linear_matern_order) * (1 / linear_matern_order);
}

// M, dM/dv and M'. The last may be NaN below large_order.
template <>
struct real_function<quantity::matern_gradient>
    : even_function<
          request<true, wants_value | wants_derivative | wants_order_slope, weight::matern>> {
  template <class N>
  using result = std::array<N, 3>;

  template <class N>
  static HWY_INLINE N order(const N& v) {
    return select(v > 0.0, max(v, linear_matern_order), HUGE_VAL);
  }

  template <class N>
  static HWY_INLINE result<N> finish(const real_parts<N>& k, const N& v, const N& /*x*/) {
    return {min(rounded_product<true>(k.value, k) * linear_share(v), 1.0),
            rounded_product<true>(factor<N>(times(k.value.word, k.order_slope.hi)), k),
            select(k.derivative.word.hi < 0.0, double{NAN},
                   -rounded_product<true>(k.derivative, k) * linear_share(v))};
  }
};

// M' and the step M_{v+1} - M_v = -x M' / (2 v), below large_order.
struct matern_descent_function : even_function<HWY_NAMESPACE::request<true, wants_value>> {
  template <class N>
  using result = std::array<N, 2>;

  template <class N>
  static HWY_INLINE auto applies(const N& v) {
    return v < large_order;
  }

  template <class N>
  static HWY_INLINE N order(const N& v) {
    return select(v > 0.0 && applies(v), abs(v - 1.0), HUGE_VAL);
  }

  template <class N>
  static HWY_INLINE result<N> finish(real_parts<N> k, const N& v, const N& x) {
    // Below 1/2 the order 1 - v was rounded. There d ln K / dv is within 1 of this.
    const N order_slope = max(-log_word(half_of(x)).hi - 1.0, 0.0);
    logarithm<N> power = matern_power(v, x);
    power.rest = fused_remainder(word_of<N>::exact_sum(v, -1.0).lo, order_slope, power.rest);
    k.add_to_scale(power);
    const N slope = rounded_product<true>(
        factor<N>(times(k.value.word, max(v, linear_matern_order) * -2.0)), k);
    if constexpr (is_lanes<N>) {
      return {slope * linear_share(v), rounded_product<true>(factor<N>(times(k.value.word, x)), k)};
    } else {  // where x may be subnormal
      const binary_form<N> split = decomposed(x);
      return {slope * linear_share(v),
              rounded_product<true>(factor<N>(times(k.value.word, split.significand)), k,
                                    split.exponent)};
    }
  }
};

// 1 - M, for M >= least_cancelling_matern. From large_order on no step is needed: the series at the
// recurrence's end holds at v itself.
template <class N>
HWY_INLINE N cancelling_complement(const N& v, const N& x, const N& value, const N& step) {
  constexpr int steps = complement_steps(53);
  const auto stepped = matern_descent_function::applies(v);
  return complement_by_recurrence<N>(select(stepped, v, v - double{steps}), x,
                                     select(stepped, value, 0.0), select(stepped, step, 0.0),
                                     steps);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
