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
    // Heads on the grid of the last factor add up exactly.
    const N rounder = (v.hi + steps) * two_over_x.hi * 2.0;
    factor_ = product_on_grid(two_over_x, v, rounder);
    increment_ = product_on_grid(two_over_x, dd_of<N>(1.0), rounder);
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
