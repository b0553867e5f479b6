// debye_frame at a third of the cost: one Newton step for r, and logarithms good to 2^-66.
// Region: quick_frame_applies(v, w), for w in the first quadrant.
#if defined(SCE_METHODS_COMPLEX_QUICK_FRAME_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_QUICK_FRAME_INL
#undef SCE_METHODS_COMPLEX_QUICK_FRAME_INL
#else
#define SCE_METHODS_COMPLEX_QUICK_FRAME_INL
#endif

#include "arithmetic/kernel_math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

struct quick_frame {
  static constexpr int shift = 0;
  word order;
  complex_word argument;
  complex_word radius;
  complex_word angle;  // ln((v + r) / w)

  HWY_INLINE quick_frame(double v, const complex& w) : order(v), argument(widened<word>(w)) {
    const word x(w.re, -0.0);
    const word y(w.im, -0.0);
    const word along = dot(word::exact_sum(v, -w.im), word::exact_sum(v, w.im), x, x);
    const word across = word::exact_product(2 * w.re, w.im);
    const complex square(rounded(along), across.hi);
    const complex r = sqrt(square);
    const word re(r.re, -0.0);
    const word im(r.im, -0.0);
    const word re_squared = dot(re, re, -im, im);
    const complex defect((along.hi - re_squared.hi) + (along.lo - re_squared.lo),
                         fused(-2 * r.re, r.im, across.hi) + across.lo);
    const complex step = defect * conj(r) * (0.5 / norm(r));
    radius = {{r.re, step.re}, {r.im, step.im}};

    // n = (v + r) conj(w) has the argument wanted, and |w|^2 times the modulus.
    const word sum = word::exact_sum(v, r.re);
    const word shifted(sum.hi, sum.lo + step.re);
    const word numerator = dot(shifted, shifted, radius.im, radius.im);
    const word denominator = exact_norm(w.re, w.im);
    const double quotient = numerator.hi / denominator.hi;
    const double excess =
        (fused(-quotient, denominator.hi, numerator.hi) + numerator.lo) / numerator.hi -
        denominator.lo / denominator.hi;
    angle = {renormalized(log_word(decomposed_normal(quotient), excess)).scaled(0.5),
             -atan2_quadrant<false>(renormalized(dot(shifted, y, -radius.im, x)),
                                    dot(shifted, x, radius.im, y))};
  }

  [[nodiscard]] complex_word scaled_exponent(const word& v) const {
    return {angle.re * v.hi - (radius.re - argument.re.hi),
            angle.im * v.hi - (radius.im - argument.im.hi)};
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
