// The square root in front of the closed forms and of Debye's expansion.
#if defined(SCE_METHODS_AMPLITUDE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_AMPLITUDE_INL
#undef SCE_METHODS_AMPLITUDE_INL
#else
#define SCE_METHODS_AMPLITUDE_INL
#endif

#include "arithmetic/exp2-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// sqrt(c / r), given 1 / (2 c) and 1 / r roughly. The tail is one Newton step on root^2 r = c.
template <bool Fine, class N, class Factor>
HWY_INLINE near_power<N> amplitude(const word_of<N>& c, const Factor& half_inverse_c,
                                   const word_of<N>& r, const N& inverse_r) {
  const N root = sqrt(c.hi * inverse_r);
  if constexpr (!Fine) return {root, -0.0};
  const auto square = word_of<N>::exact_product(root, root);
  const N defect = fused_remainder(square.hi, r.hi, c.hi) +
                   fused_remainder(square.lo, r.hi, fused_remainder(square.hi, r.lo, c.lo));
  return {root, defect * half_inverse_c};
}

// sqrt(pi / (2 r)).
template <bool Fine, class N>
HWY_INLINE near_power<N> hankel_root(const N& r, const N& inverse_r, const N& r_tail = 0.0) {
  return amplitude<Fine>(word_at<N>(tables::half_pi), 0.5 / tables::half_pi[0],
                         word_of<N>(r, r_tail), inverse_r);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
