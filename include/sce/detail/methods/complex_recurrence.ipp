// y_new = (2 order / z) y + coupling y_old, the recurrence in the order (DLMF 10.6.1 and 10.29.1)
// at a complex z. In plain doubles it loses about an epsilon a step, so if Full every rounding
// error is carried along.
// Region: any orders, while the terms stay in range.
// Error:  under 2^-80 a step, so that of the two starting values.

// 2 / z, for z of moderate size.
template <class N>
SCE_INLINE complex_dd_of<N> twice_inverse(const cartesian<N>& z) {
  const dd_of<N> size = exact_norm(z.re, z.im);
  const N inverse = 2.0 / size.hi;
  const N tail =
      multiply_add(-inverse, size.lo, fused_remainder(inverse, size.hi, 2.0)) * (0.5 * inverse);
  const auto re = dd_of<N>::exact_product(z.re, inverse);
  const auto im = dd_of<N>::exact_product(-z.im, inverse);
  return {{re.hi, multiply_add(z.re, tail, re.lo)}, {im.hi, multiply_add(-z.im, tail, im.lo)}};
}

// -z K_v' = v K_v + z K_{v-1}, which near a turning point is much smaller than either term.
template <bool Full, class N>
SCE_INLINE cartesian<N> descent_from(const N& v, const cartesian<N>& z, const complex_dd_of<N>& k,
                                     const complex_dd_of<N>& below) {
  if constexpr (!Full) return times_plus(z, high_parts(below), high_parts(k) * v);
  return rounded(unrounded_sum<true>(unrounded_product<true>(below, widened<dd_of<N>>(z)),
                                     {times(k.re, v), times(k.im, v)}));
}

// A multiple of a complex double-double, whose high parts add up exactly: see product_on_grid().
template <class N>
struct factor_on_grid {
  packed_factor<N> hi;
  packed_factor<N> lo;

  // n c, for sums up to `highest` times c. Each part has a grid of its own, so that a tiny one
  // keeps its relative accuracy.
  static SCE_INLINE factor_on_grid of(const complex_dd_of<N>& c, const dd_of<N>& n,
                                      double highest) {
    const N reach = 3 * highest;
    const dd_of<N> re = product_on_grid(c.re, n, reach);
    const dd_of<N> im = product_on_grid(c.im, n, reach);
    return {{re.hi, im.hi}, {re.lo, im.lo}};
  }

  SCE_INLINE void operator+=(const factor_on_grid& other) {
    hi += other.hi;
    lo += other.lo;
  }
};

// A term of a recurrence, and the rounding errors that it has gathered.
template <class N>
struct compensated_term {
  packed_complex<N> hi;
  packed_complex<N> lo;

  static SCE_INLINE compensated_term of(const complex_dd_of<N>& y) {
    return {{y.re.hi, y.im.hi}, {y.re.lo, y.im.lo}};
  }
  [[nodiscard]] SCE_INLINE complex_dd_of<N> unpacked() const {
    return {{hi.unpacked().re, lo.unpacked().re}, {hi.unpacked().im, lo.unpacked().im}};
  }

  // f times this, plus c.
  [[nodiscard]] SCE_INLINE compensated_term times_plus(const factor_on_grid<N>& f,
                                                       const compensated_term& c) const {
    const packed_complex<N> along = f.hi.along * hi;
    const packed_complex<N> across = f.hi.across * hi.swapped();
    const packed_complex<N> of_products =
        f.lo.along.times_plus(hi, f.hi.along.product_error(hi)) +
        f.lo.across.times_plus(hi.swapped(), f.hi.across.product_error(hi.swapped()));
    const packed_complex<N> errors =
        ((of_products + c.lo) + along.sum_error(c.hi)) + (along + c.hi).sum_error(across);
    return {(along + c.hi) + across, f.hi.times_plus(lo, errors)};
  }
};

template <class N, bool Full = true>
class complex_recurrence {
  using Z = cartesian<N>;
  using W = complex_dd_of<N>;
  using packed = packed_complex<N>;

 public:
  // The order moves by direction, 1 or -1, after each step.
  SCE_INLINE complex_recurrence(const W& older, const W& newer, const W& two_over_z,
                                const dd_of<N>& order, double direction, double coupling)
      : older_(term::of(older)),
        newer_(term::of(newer)),
        order_(order),
        direction_(direction),
        factor_(multiple(two_over_z, order)),
        increment_(multiple(two_over_z, dd_of<N>(Full ? direction : 1, -0.0))),
        coupling_(coupling, coupling) {}

  SCE_INLINE complex_recurrence(const Z& older, const Z& newer, const W& two_over_z,
                                const dd_of<N>& order, double direction)
      : complex_recurrence(widened<dd_of<N>>(older), widened<dd_of<N>>(newer), two_over_z, order,
                           direction, 1) {}

  SCE_INLINE void step() {
    const packed& y = newer_.hi;
    const packed coupled = coupling_ * older_.hi;
    if constexpr (Full) {
      older_ = std::exchange(newer_, newer_.times_plus(factor_, {coupled, coupling_ * older_.lo}));
      factor_ += increment_;
    } else {
      // A running sum of factors would drift, and a turning point magnifies that.
      const packed_factor<N> now = increment_.hi.scaled(order_.hi + order_.lo);
      older_.hi = std::exchange(
          newer_.hi, is_lanes<N> ? now.times_plus(y, coupled)
                                 : now.along.times_plus(y, coupled) + now.across * y.swapped());
      order_.hi = order_.hi + direction_;
    }
  }

  // The last use of the object: lanes that stop early lose their order.
  SCE_INLINE void run(const N& steps) {
    repeat(*this, steps, [](complex_recurrence& state) SCE_LAMBDA { state.step(); });
  }

  template <class Mask>
  SCE_INLINE void hold(const Mask& m, const complex_recurrence& old) {
    older_.hi.hold(m, old.older_.hi);
    newer_.hi.hold(m, old.newer_.hi);
    if constexpr (Full) {
      older_.lo.hold(m, old.older_.lo);
      newer_.lo.hold(m, old.newer_.lo);
    }
  }

  [[nodiscard]] SCE_INLINE Z rounded_older() const { return rounded_term(older_); }
  [[nodiscard]] SCE_INLINE Z rounded_newer() const { return rounded_term(newer_); }
  [[nodiscard]] SCE_INLINE W older() const { return older_.unpacked(); }
  [[nodiscard]] SCE_INLINE W newer() const { return newer_.unpacked(); }

 private:
  using term = compensated_term<N>;
  static SCE_INLINE Z rounded_term(const term& y) { return (Full ? y.hi + y.lo : y.hi).unpacked(); }

  // The orders under 32, and the I of their reflection, stay below this.
  static constexpr double highest = 128;

  using factor = factor_on_grid<N>;
  static SCE_INLINE factor multiple(const W& two_over_z, const dd_of<N>& n) {
    if constexpr (!Full) return {{two_over_z.re.hi * n.hi, two_over_z.im.hi * n.hi}, {0.0, 0.0}};
    return factor::of(two_over_z, n, highest);
  }

  term older_;
  term newer_;
  dd_of<N> order_;  // if not Full
  double direction_;
  factor factor_;  // if Full
  factor increment_;
  packed coupling_;  // a power of two
};
