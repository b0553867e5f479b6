// y_new = (2 order / z) y + coupling y_old, the recurrence of K upwards and of I downwards, with
// every rounding error carried along. In plain doubles it would lose about an epsilon a step.
// Region: orders below 128.
#if defined(SCE_COMPLEX_RECURRENCE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_COMPLEX_RECURRENCE_INL
#undef SCE_COMPLEX_RECURRENCE_INL
#else
#define SCE_COMPLEX_RECURRENCE_INL
#endif

#include "arithmetic/kernel_math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// 2 / z, for z of moderate size.
HWY_INLINE complex_word twice_inverse(const complex& z) {
  const word size = exact_norm(z.re, z.im);
  const double inverse = 2 / size.hi;
  const double tail =
      multiply_add(-inverse, size.lo, fused(-inverse, size.hi, 2.0)) * (0.5 * inverse);
  const word re = word::exact_product(z.re, inverse);
  const word im = word::exact_product(-z.im, inverse);
  return {{re.hi, multiply_add(z.re, tail, re.lo)}, {im.hi, multiply_add(-z.im, tail, im.lo)}};
}

class compensated_recurrence {
 public:
  // The order moves by direction, 1 or -1, after each step.
  HWY_INLINE compensated_recurrence(const complex& older, const complex& newer,
                                    const complex_word& two_over_z, const word& order,
                                    double direction, double coupling)
      : older_(widened<word>(older)), newer_(widened<word>(newer)), coupling_(coupling) {
    // Heads on one grid, 44 bits below |2 / z|, add up exactly.
    const double rounder = 384 * magnitude(two_over_z);
    const auto on_grid = [rounder](const word& x, const word& factor) {
      const double head = multiply_add(x.hi, factor.hi, rounder) - rounder;
      return word(head, multiply_add(x.lo, factor.hi,
                                     multiply_add(x.hi, factor.lo, fused(x.hi, factor.hi, -head))));
    };
    factor_ = {on_grid(two_over_z.re, order), on_grid(two_over_z.im, order)};
    increment_ = {on_grid(two_over_z.re, word(direction)), on_grid(two_over_z.im, word(direction))};
  }

  HWY_INLINE void run(int steps) {
    for (; steps > 0; --steps) {
      const complex_word newest = {part(newer_.re, -newer_.im, older_.re),
                                   part(newer_.im, newer_.re, older_.im)};
      older_ = newer_;
      newer_ = newest;
      factor_ = {{factor_.re.hi + increment_.re.hi, factor_.re.lo + increment_.re.lo},
                 {factor_.im.hi + increment_.im.hi, factor_.im.lo + increment_.im.lo}};
    }
  }

  [[nodiscard]] HWY_INLINE complex older() const { return rounded(older_); }
  [[nodiscard]] HWY_INLINE complex newer() const { return rounded(newer_); }

  // a newer + z older, which near a turning point is much smaller than either term.
  [[nodiscard]] HWY_INLINE complex combination(double a, const complex& z) const {
    return rounded(newer_ * word(a) + older_ * widened<word>(z));
  }

 private:
  // factor.re a + factor.im b + coupling c.
  [[nodiscard]] HWY_INLINE word part(const word& a, const word& b, const word& c) const {
    const word first = word::exact_product(factor_.re.hi, a.hi);
    const word second = word::exact_product(factor_.im.hi, b.hi);
    const word product = word::exact_sum(first.hi, second.hi);
    const word sum = word::exact_sum(product.hi, coupling_ * c.hi);
    const double errors = multiply_add(factor_.re.lo, a.hi, first.lo + product.lo) +
                          multiply_add(factor_.im.lo, b.hi, second.lo + sum.lo);
    return {sum.hi,
            multiply_add(factor_.re.hi, a.lo,
                         multiply_add(factor_.im.hi, b.lo, multiply_add(coupling_, c.lo, errors)))};
  }

  complex_word older_;
  complex_word newer_;
  complex_word factor_;
  complex_word increment_;
  double coupling_;  // a power of two
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
