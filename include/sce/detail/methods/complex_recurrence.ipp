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

template <class N, bool Full = true>
class complex_recurrence {
  using Z = cartesian<N>;
  using W = complex_dd_of<N>;
  using packed = packed_complex<N>;

 public:
  // The order moves by direction, 1 or -1, after each step, and stays below `highest`.
  // The default serves the orders under 32, and the I of their reflection.
  SCE_INLINE complex_recurrence(const W& older, const W& newer, const W& two_over_z,
                                const dd_of<N>& order, double direction, double coupling,
                                double highest = 128)
      : older_{{older.re.hi, older.im.hi}, {older.re.lo, older.im.lo}},
        newer_{{newer.re.hi, newer.im.hi}, {newer.re.lo, newer.im.lo}},
        order_(order),
        direction_(direction),
        factor_(multiple(two_over_z, order, highest)),
        increment_(multiple(two_over_z, dd_of<N>(Full ? direction : 1, -0.0), highest)),
        coupling_(coupling, coupling) {}

  SCE_INLINE complex_recurrence(const Z& older, const Z& newer, const W& two_over_z,
                                const dd_of<N>& order, double direction)
      : complex_recurrence(widened<dd_of<N>>(older), widened<dd_of<N>>(newer), two_over_z, order,
                           direction, 1) {}

  // Upwards, as rising_orders.
  SCE_INLINE complex_recurrence(const W& older, const W& newer, const dd& order,
                                const W& two_over_z, double steps)
      : complex_recurrence(older, newer, two_over_z, order, 1, 1, order.hi + steps) {}

  SCE_INLINE void step() {
    const packed& y = newer_.hi;
    const packed coupled = coupling_ * older_.hi;
    if constexpr (Full) {
      const packed along = factor_.hi.along * y;
      const packed across = factor_.hi.across * y.swapped();
      const packed errors =
          (factor_.hi.along.product_error(y) + factor_.hi.across.product_error(y.swapped())) +
          (along.sum_error(coupled) + (along + coupled).sum_error(across));
      const packed tail = coupling_.times_plus(older_.lo, factor_.lo.times_plus(y, errors));
      older_ = std::exchange(newer_,
                             {(along + coupled) + across, factor_.hi.times_plus(newer_.lo, tail)});
      factor_.hi += increment_.hi;
      factor_.lo += increment_.lo;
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
    older_.hold(m, old.older_);
    newer_.hold(m, old.newer_);
  }

  [[nodiscard]] SCE_INLINE Z rounded_older() const { return older_.rounded(); }
  [[nodiscard]] SCE_INLINE Z rounded_newer() const { return newer_.rounded(); }
  [[nodiscard]] SCE_INLINE W older() const { return older_.unpacked(); }
  [[nodiscard]] SCE_INLINE W newer() const { return newer_.unpacked(); }

 private:
  struct term {
    packed hi;
    packed lo;

    [[nodiscard]] SCE_INLINE Z rounded() const { return (Full ? hi + lo : hi).unpacked(); }
    [[nodiscard]] SCE_INLINE W unpacked() const {
      return {{hi.unpacked().re, lo.unpacked().re}, {hi.unpacked().im, lo.unpacked().im}};
    }
    template <class Mask>
    SCE_INLINE void hold(const Mask& m, const term& old) {
      hi.hold(m, old.hi);
      if constexpr (Full) lo.hold(m, old.lo);
    }
  };

  struct factor {
    packed_factor<N> hi;
    packed_factor<N> lo;
  };

  // Of 2 / z. Each part has a grid of its own, so that a tiny one keeps its relative accuracy.
  static SCE_INLINE factor multiple(const W& two_over_z, const dd_of<N>& n, double highest) {
    if constexpr (!Full) return {{two_over_z.re.hi * n.hi, two_over_z.im.hi * n.hi}, {0.0, 0.0}};
    const N reach = 3 * highest;
    const dd_of<N> re = product_on_grid(two_over_z.re, n, reach);
    const dd_of<N> im = product_on_grid(two_over_z.im, n, reach);
    return {{re.hi, im.hi}, {re.lo, im.lo}};
  }

  term older_;
  term newer_;
  dd_of<N> order_;  // if not Full
  double direction_;
  factor factor_;  // if Full
  factor increment_;
  packed coupling_;  // a power of two
};
