// K_{v+1} = K_{v-1} + (2 v / x) K_v (DLMF 10.29.1), upwards, with every rounding error carried
// along. All its terms are positive, and a step waits for one multiplication only.
// Region: v >= 0, while the terms stay in range.
// Error:  under 2^-80 a step, so that of the two starting values.

template <class N>
class rising_orders {
 public:
  // From renormalised K_{v-1} and K_v, for at most `steps` steps.
  SCE_INLINE rising_orders(const dd_of<N>& lower, const dd_of<N>& upper, const dd_of<N>& v,
                           const dd_of<N>& two_over_x, double steps)
      : older_(lower), newer_(upper) {
    // All the factors are positive, so twice the last one is reach enough.
    const N reach = (v.hi + steps) * 2.0;
    factor_ = product_on_grid(two_over_x, v, reach);
    increment_ = product_on_grid(two_over_x, dd_of<N>(1.0), reach);
  }

  SCE_INLINE void step() {
    const N next = multiply_add(factor_.hi, newer_.hi, older_.hi);
    const N carried = multiply_add(factor_.lo, newer_.hi,
                                   positive_step_error(factor_.hi, newer_.hi, older_.hi, next));
    const N next_low = multiply_add(factor_.hi, newer_.lo, carried + older_.lo);
    older_ = newer_;
    newer_ = {next, next_low};
    factor_ = {factor_.hi + increment_.hi, factor_.lo + increment_.lo};
  }

  [[nodiscard]] SCE_INLINE const dd_of<N>& older() const { return older_; }
  [[nodiscard]] SCE_INLINE const dd_of<N>& newer() const { return newer_; }
  [[nodiscard]] SCE_INLINE N rounded_newer() const { return rounded(newer_); }

 private:
  dd_of<N> older_;
  dd_of<N> newer_;
  dd_of<N> factor_;
  dd_of<N> increment_;
};

// f_new = (2 order / x) f + coupling f_old, for terms of either sign, with the same care. The order
// moves by direction, 1 or -1, after each step, and stays below `highest`. The coupling is a power
// of two or its negative.
template <class N>
class signed_recurrence {
 public:
  SCE_INLINE signed_recurrence(const dd_of<N>& older, const dd_of<N>& newer,
                               const dd_of<N>& two_over_x, const dd_of<N>& order, double direction,
                               double coupling, double highest)
      : older_(older), newer_(newer), coupling_(coupling) {
    const N reach = 3 * highest;
    factor_ = product_on_grid(two_over_x, order, reach);
    increment_ = product_on_grid(two_over_x, dd_of<N>(direction, -0.0), reach);
  }

  SCE_INLINE void step() {
    const auto product = dd_of<N>::exact_product(factor_.hi, newer_.hi);
    const auto sum = dd_of<N>::exact_sum(product.hi, older_.hi * coupling_);
    const N carried =
        multiply_add(factor_.lo, newer_.hi, multiply_add(older_.lo, coupling_, product.lo));
    older_ = newer_;
    newer_ = {sum.hi, multiply_add(factor_.hi, older_.lo, carried + sum.lo)};
    factor_ = {factor_.hi + increment_.hi, factor_.lo + increment_.lo};
  }

  // The last use of the object: lanes that stop early lose their order.
  SCE_INLINE void run(const N& steps) {
    repeat(*this, steps, [](signed_recurrence& state) SCE_LAMBDA { state.step(); });
  }

  template <class Mask>
  SCE_INLINE void hold(const Mask& m, const signed_recurrence& old) {
    older_ = select(m, old.older_, older_);
    newer_ = select(m, old.newer_, newer_);
  }

  [[nodiscard]] SCE_INLINE const dd_of<N>& older() const { return older_; }
  [[nodiscard]] SCE_INLINE const dd_of<N>& newer() const { return newer_; }
  [[nodiscard]] SCE_INLINE N rounded_newer() const { return rounded(newer_); }

 private:
  dd_of<N> older_;
  dd_of<N> newer_;
  dd_of<N> factor_;
  dd_of<N> increment_;
  double coupling_;
};

// The cost by which an array sorts its elements, for under 40 steps. Each of the first 8 steps
// counts, and then every fourth.
template <class N>
SCE_INLINE bits_like<N> recurrence_cost(const N& steps) {
  return whole_part(min(steps, steps * 0.25 + 6.0));
}
