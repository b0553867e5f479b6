// y_new = (2 order / z) y + coupling y_old, the recurrence of K upwards and of I downwards, with
// every rounding error carried along. In plain doubles it would lose about an epsilon a step.
// Region: orders below 128.
#if defined(SCE_COMPLEX_RECURRENCE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_COMPLEX_RECURRENCE_INL
#undef SCE_COMPLEX_RECURRENCE_INL
#else
#define SCE_COMPLEX_RECURRENCE_INL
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
  // The order moves by direction, 1 or -1, after each step.
  HWY_INLINE compensated_recurrence(const complex& older, const complex& newer,
                                    const complex_word& two_over_z, const word& order,
                                    double direction, double coupling)
      : older_{{older.re, older.im}},
        newer_{{newer.re, newer.im}},
        factor_(two_over_z, order),
        increment_(two_over_z, word(direction)),
        coupling_(coupling, coupling) {}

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

  [[nodiscard]] HWY_INLINE complex older() const { return (older_.hi + older_.lo).unpacked(); }
  [[nodiscard]] HWY_INLINE complex newer() const { return (newer_.hi + newer_.lo).unpacked(); }

  // a newer + z older, which near a turning point is much smaller than either term.
  [[nodiscard]] HWY_INLINE complex combination(double a, const complex& z) const {
    return rounded(newer_.unpacked() * word(a) + older_.unpacked() * widened<word>(z));
  }

 private:
  struct term {
    packed_complex hi;
    packed_complex lo = {0, 0};

    [[nodiscard]] HWY_INLINE complex_word unpacked() const {
      return {{hi.unpacked().re, lo.unpacked().re}, {hi.unpacked().im, lo.unpacked().im}};
    }
  };

  // A multiple of 2 / z. Heads on one grid, 44 bits below |2 / z|, add up exactly.
  struct grid_factor {
    packed_factor hi{complex()};
    packed_factor lo{complex()};

    HWY_INLINE grid_factor(const complex_word& two_over_z, const word& n) {
      const double rounder = 384 * magnitude(two_over_z);
      const auto on_grid = [&](const word& x) {
        const double head = multiply_add(x.hi, n.hi, rounder) - rounder;
        return word(head,
                    multiply_add(x.lo, n.hi, multiply_add(x.hi, n.lo, fused(x.hi, n.hi, -head))));
      };
      const complex_word product = {on_grid(two_over_z.re), on_grid(two_over_z.im)};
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
