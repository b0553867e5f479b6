// y_new = (2 order / z) y + coupling y_old, the recurrence of K upwards and of I downwards, with
// every rounding error carried along. In plain doubles it would lose about an epsilon a step.
// Region: any orders, while the terms stay in range.
// Error:  under 2^-80 a step, so that of the two starting values.
#if defined(SCE_METHODS_COMPLEX_RECURRENCE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_RECURRENCE_INL
#undef SCE_METHODS_COMPLEX_RECURRENCE_INL
#else
#define SCE_METHODS_COMPLEX_RECURRENCE_INL
#endif

#include "arithmetic/packed_complex-inl.hpp"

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

// Plain steps of I's recurrence, from 0 and 1 at the orders v + top + 1 and v + top, down to
// v + bottom. Returns the last two values.
HWY_INLINE std::pair<complex, complex> plain_steps_down(const complex& two_over_z, double v,
                                                        int top, int bottom) {
  const packed_factor factor(two_over_z);
  packed_complex older(0, 0);
  packed_complex newer(1, 0);
  for (int k = top; k > bottom; --k) {
    older = std::exchange(newer, factor.scaled(v + k).times_plus(newer, older));
  }
  return {older.unpacked(), newer.unpacked()};
}

class compensated_recurrence {
 public:
  // The order moves by direction, 1 or -1, after each step, and stays below `highest`.
  HWY_INLINE compensated_recurrence(const complex_word& older, const complex_word& newer,
                                    const complex_word& two_over_z, const word& order,
                                    double direction, double coupling, double highest)
      : older_{{older.re.hi, older.im.hi}, {older.re.lo, older.im.lo}},
        newer_{{newer.re.hi, newer.im.hi}, {newer.re.lo, newer.im.lo}},
        factor_(two_over_z, order, highest),
        increment_(two_over_z, word(direction), highest),
        coupling_(coupling, coupling) {}

  // For the orders of small_order-inl.hpp.
  HWY_INLINE compensated_recurrence(const complex& older, const complex& newer,
                                    const complex_word& two_over_z, const word& order,
                                    double direction, double coupling)
      : compensated_recurrence(widened<word>(older), widened<word>(newer), two_over_z, order,
                               direction, coupling, 128) {}

  // Upwards, as rising_orders.
  HWY_INLINE compensated_recurrence(const complex_word& older, const complex_word& newer,
                                    const word& order, const complex_word& two_over_z, double steps)
      : compensated_recurrence(older, newer, two_over_z, order, 1, 1, order.hi + steps) {}

  HWY_INLINE void step() { run(1); }

  HWY_INLINE void run(int steps) {
    for (; steps > 0; --steps) {
      const packed_complex& y = newer_.hi;
      const packed_complex along = factor_.hi.along * y;
      const packed_complex across = factor_.hi.across * y.swapped();
      const packed_complex coupled = coupling_ * older_.hi;
      const packed_complex errors =
          (factor_.hi.along.product_error(y) + factor_.hi.across.product_error(y.swapped())) +
          (along.sum_error(across) + (along + across).sum_error(coupled));
      const packed_complex tail = coupling_.times_plus(older_.lo, factor_.lo.times_plus(y, errors));
      older_ = std::exchange(newer_,
                             {(along + across) + coupled, factor_.hi.times_plus(newer_.lo, tail)});
      factor_.hi += increment_.hi;
      factor_.lo += increment_.lo;
    }
  }

  [[nodiscard]] HWY_INLINE complex rounded_older() const {
    return (older_.hi + older_.lo).unpacked();
  }
  [[nodiscard]] HWY_INLINE complex rounded_newer() const {
    return (newer_.hi + newer_.lo).unpacked();
  }
  [[nodiscard]] HWY_INLINE complex_word older() const { return older_.unpacked(); }
  [[nodiscard]] HWY_INLINE complex_word newer() const { return newer_.unpacked(); }

  // a newer + z older, which near a turning point is much smaller than either term.
  [[nodiscard]] HWY_INLINE complex combination(double a, const complex& z) const {
    return rounded(newer_.unpacked() * word(a) + older_.unpacked() * widened<word>(z));
  }

 private:
  struct term {
    packed_complex hi;
    packed_complex lo;

    [[nodiscard]] HWY_INLINE complex_word unpacked() const {
      return {{hi.unpacked().re, lo.unpacked().re}, {hi.unpacked().im, lo.unpacked().im}};
    }
  };

  // A multiple of 2 / z. Heads on the grid of the highest one add up exactly.
  struct grid_factor {
    packed_factor hi{complex()};
    packed_factor lo{complex()};

    HWY_INLINE grid_factor(const complex_word& two_over_z, const word& n, double highest) {
      const double rounder = 3 * highest * magnitude(two_over_z);
      const complex_word product = {product_on_grid(two_over_z.re, n, rounder),
                                    product_on_grid(two_over_z.im, n, rounder)};
      hi = packed_factor({product.re.hi, product.im.hi});
      lo = packed_factor({product.re.lo, product.im.lo});
    }
  };

  term older_;
  term newer_;
  grid_factor factor_;
  grid_factor increment_;
  packed_complex coupling_;  // a power of two
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
