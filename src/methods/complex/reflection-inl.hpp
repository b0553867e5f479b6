// The left half-plane (see sce/detail/generic/reflection.hpp) at small orders: K at the image w by
// the pole sum, and I there by Miller's backward recurrence and the Wronskian.
// Beside K's zeros the two terms cancel. So the amplitude a = sqrt(pi / (2 w)) and the Wronskian D,
// whose rounding errors that would magnify, are taken out of the sum, and the rest is in two words:
//   K_v(-w) = (a / D) (e^(i pi v - 2 w) D k + 2 i y) e^w,   K_v(w) = a k e^-w,
// where y is any multiple of I, and D = y_v k_{v-1} + y_{v-1} k_v (DLMF 10.28.2).
// Region: reflection_region; and orders down to -1/2.
// Error:  at most 5.5 eps; worst seen at v = 24.275635983822283,
//         z = -15.977952062476206 + 12.650554439564278 i.
#if defined(SCE_METHODS_COMPLEX_REFLECTION_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_REFLECTION_INL
#undef SCE_METHODS_COMPLEX_REFLECTION_INL
#else
#define SCE_METHODS_COMPLEX_REFLECTION_INL
#endif

#include <sce/detail/generic/reflection.hpp>

#include "methods/complex/pole_sum-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Above the order |w| Miller's recurrence damps errors, its own roundings included, but near the
// imaginary axis only slowly. The steps are compensated from this share of |w| above that order.
inline constexpr double damping_margin = 1.0 / 10;

template <class N>
HWY_INLINE N undamped_steps(const N& v, const N& size) {
  return floor(max(size * (1 + damping_margin) - v, 0.0)) + 2.0;
}

template <class N, bool Fine>
class reflected_pole_sum {
  using Z = cartesian<N>;
  using W = complex_word_of<N>;

 public:
  HWY_INLINE reflected_pole_sum(const N& v, bool wants_next)
      : negative_(any(v < 0.0)),
        v_(negative_ ? v + 1.0 : v),
        wants_next_(wants_next),
        right_(v_, true) {}

  HWY_INLINE complex_parts_of<N> operator()(const Z& z) const {
    const Z w(-z.re, z.im);
    const N size = sqrt(norm(w));
    const complex_word_of<N> two_over_w = twice_inverse(w);
    const N careful = undamped_steps(v_, size);
    // These leave 2^-56 of the start's error, or 2^-28.
    const N damping =
        floor((Fine ? 3.2 * sqrt(size) + 8.0 : 2.0 * sqrt(size) + 3.0) - size * damping_margin);
    complex_recurrence<N, false> start(Z(), Z(1.0, 0.0), two_over_w,
                                       word_of<N>::exact_sum(v_, careful + damping), -1);
    start.run(damping);
    complex_recurrence<N, Fine> orders(start.rounded_older(), start.rounded_newer(), two_over_w,
                                       word_of<N>::exact_sum(v_, careful), -1);
    orders.run(careful + 1.0);

    const auto [k, k_below] = right_.brackets(w, two_over_w);
    const W wronskian = unrounded_sum<Fine>(unrounded_product<Fine>(orders.older(), k_below),
                                            unrounded_product<Fine>(orders.newer(), k));
    const W weight = unrounded_product<Fine>(k_weight(w), wronskian);
    const auto combined = [&](const W& k_term, const W& y) SCE_LAMBDA {
      return unrounded_sum<Fine>(unrounded_product<Fine>(k_term, weight),
                                 {-y.im.scaled(2.0), y.re.scaled(2.0)});
    };
    const Z common = hankel_amplitude(w) / rounded(wronskian);
    const W value = combined(k, orders.older());
    complex_parts_of<N> sum = {times(common, rounded(value)), Z()};
    if (wants_next_) {
      const W below = combined(-k_below, orders.newer());
      if (HWY_UNLIKELY(negative_)) {
        return mirrored<Z, word_of<N>>({times(common, rounded(below)), times(-w, sum.value)});
      }
      sum.next = times(common, descent_from<Fine>(v_, -w, value, below));
    }
    sum.reduction = v_;
    return mirrored(sum);
  }

 private:
  // e^(i pi v - 2 w).
  [[nodiscard]] HWY_INLINE W k_weight(const Z& w) const {
    const word_of<N> half_turns = times(word_at<N>(tables::half_pi), v_);
    const auto half_angle = word_of<N>::exact_sum(half_turns.hi, -w.im);
    const Z turn =
        cis_word<Fine>(word_of<N>(half_angle.hi, half_angle.lo + half_turns.lo).scaled(2.0));
    const word_of<N> size = exp_in_range<Fine>(logarithm<N>::of(w.re * -2.0));
    return {times(size, turn.re), times(size, turn.im)};
  }

  bool negative_;  // then the order is one below v_
  N v_;
  bool wants_next_;
  pole_sum<N, Fine> right_;
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
