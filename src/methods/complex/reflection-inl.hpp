// The left half-plane (see sce/detail/generic/reflection.hpp) at small orders: K at the image w by
// the pole sum, and I there by Miller's backward recurrence and the Wronskian.
// Region: reflection_region; and orders down to -1/2.
// Error:  at most 7 eps; worst seen at v = 25.969502593446091,
//         z = -4.2536776249152606 + 23.414951400849176 i.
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

 public:
  HWY_INLINE reflected_pole_sum(const N& v, bool /*wants_next*/)
      : v_(v), turn_(cis_half_turns(v)), right_(v, true) {}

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
    orders.run(careful);

    const complex_parts_of<N> k = right_(w);
    complex_parts_of<N> sum = i_term_by_wronskian<unscaled_math<N>>(
        k, orders.rounded_newer(), orders.combination(k.reduction, w));
    const Z factor = times(turn_, cis_word<Fine>(word_of<N>(w.im * -2.0, -0.0))) *
                     real_power<Fine>(word_of<N>(w.re * -2.0, -0.0)).value();
    sum.value = times_plus(k.value, factor, sum.value);
    sum.next = times_plus(k.next, factor, sum.next);
    return mirrored(sum);
  }

 private:
  N v_;
  Z turn_;
  pole_sum<N, Fine> right_;
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
