// The factors by which K is weighted: e^x, and the Matern function's 2 (x / 2)^v / Gamma(v).

struct exponential_weight {
  template <class Request, class N>
  static SCE_INLINE void include(unrounded<N>& k, const N& /*v*/, const N& x) {
    if (k.is_decay) {
      k.scale_size = size::one;
    } else {
      k.add_to_scale(logarithm<N>::of(x), k.scale_size == size::in_range);
    }
  }
};

// In place of -M', where a method cannot give it in full. A NaN would raise flags on its way.
inline constexpr double unknown_descent = -1;

// The logarithm of (x / 2)^v / Gamma(1 + v). Matern's weight is 2 v times that, which holds down to
// v = 0.
template <class N>
SCE_INLINE logarithm<N> matern_power(const N& v, const dd_of<N>& log_half_x) {
  return -log_gamma<N>(v, 1).over_power(v, log_half_x);
}

// -K' - v K / x, which is K_{v-1}; or unknown, where that difference would lose over four bits.
template <class N>
SCE_INLINE dd_of<N> matern_descent(const unrounded<N>& k, const N& v, const N& x) {
  if (k.scale_size == size::any || k.derivative_exponent != 0)
    return dd_of<N>(double{unknown_descent});
  const dd_of<N> leading = quotient(times(renormalized(k.value.number), v), x, 1.0 / x);
  const dd_of<N> whole = renormalized(k.derivative.number);
  const auto descent = dd_of<N>::ordered_sum(whole.hi, -leading.hi);
  return {select(descent.hi * 16.0 > whole.hi, descent.hi, unknown_descent),
          descent.lo + (whole.lo - leading.lo)};
}

// One copy serves the calls that are too rare for a method with the weight of its own.
template <class N>
SCE_OUTLINE SCE_FLATTEN logarithm<N> shared_matern_power(const N& v, const N& x) {
  return matern_power(v, log_dd(half_of(x)));
}

struct matern_weight {
  template <class Request, class N>
  static SCE_INLINE void include(unrounded<N>& k, const N& v, const N& x) {
    if constexpr (Request::derivative) k.derivative = times(matern_descent(k, v, x), v + v);
    k.value = times(k.value.number, v + v);
    k.add_to_scale(Request::order_slope ? matern_power(v, log_dd(half_of(x)))
                                        : shared_matern_power(v, x));
    if constexpr (Request::order_slope) {
      // As x goes to 0 these three cancel, to a sum that is wanted within a few eps / v.
      const dd_of<N> log_half_x = log_dd(half_of(x));
      const dd_of<N> digamma = log_gamma<N>(v, 1).digamma();
      const auto sum = dd_of<N>::exact_sum(k.order_slope.hi, log_half_x.hi);
      const N rest = (sum.lo + k.order_slope.lo + log_half_x.lo) - digamma.lo;
      k.order_slope = dd_of<N>(((sum.hi - digamma.hi) + rest) + 1.0 / v);
    }
  }
};

template <class Request>
inline constexpr bool is_scaled = std::is_same_v<typename Request::weight, exponential_weight>;
template <class Request>
inline constexpr bool is_matern = std::is_same_v<typename Request::weight, matern_weight>;
