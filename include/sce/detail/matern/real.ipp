// The last steps of the Matern function M, its gradient and its complement. The derivative is
// M' = -2 (x / 2)^v K_{v-1} / Gamma(v). Where that would cancel if it came from K and K', the map
// is run again at v - 1.

template <bool Full>
struct last_step<functions::matern, Full>
    : product_step<request_for<Full, wants_value, matern_weight>> {
  static constexpr inlining inlined = inlining::common_methods;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    return select(v > 0.0, v, HUGE_VAL);
  }
  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& /*v*/, const N& /*x*/) {
    return min(rounded_product<Full, true>(k.value, k), 1.0);
  }
};

// The complement is computed from M by cancelling_complement(), below. Only its table is read in
// one step, as that of M is.
template <bool Full>
struct last_step<functions::matern_complement, Full> : last_step<functions::matern, Full> {
  static constexpr bool is_product = false;
  static SCE_INLINE double limit(double /*v*/) { return 1; }
};

// Below this order M and M' are linear in v to all the bits, and are scaled from here.
inline constexpr double linear_matern_order = 0x1p-100;

template <class N>
SCE_INLINE N linear_share(const N& v) {
  return min(v, linear_matern_order) * (1 / linear_matern_order);
}

// M, dM/dv and M'. The last may be NaN below large_order.
template <>
struct last_step<functions::matern_gradient>
    : even_step<
          request_for<true, wants_value | wants_derivative | wants_order_slope, matern_weight>> {
  static constexpr inlining inlined = inlining::common_methods;  // no other has its request
  template <class N>
  using result = std::array<N, 3>;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    return select(v > 0.0, max(v, linear_matern_order), HUGE_VAL);
  }

  template <class N>
  static SCE_INLINE result<N> apply(const unrounded<N>& k, const N& v, const N& /*x*/) {
    return {min(rounded_product<true>(k.value, k) * linear_share(v), 1.0),
            rounded_product<true>(factor<N>(times(k.value.number, k.order_slope.hi)), k),
            select(k.derivative.number.hi < 0.0, double{NAN},
                   -rounded_product<true>(k.derivative, k) * linear_share(v))};
  }
};

// Its tables hold M, dM/dv + M / v and -M'. The sum keeps its precision even where dM/dv vanishes.
template <>
struct table_step<functions::matern_gradient> {
  template <class N>
  static SCE_INLINE N tabled(const N& value, const N& derivative, std::size_t k, double v) {
    return abs(k == 1 ? derivative + value / v : derivative);
  }
  template <class N>
  static SCE_INLINE std::array<N, 3> apply(const std::array<logarithm<N>, 3>& t, double v,
                                           const N& /*x*/) {
    const N value = min(rounded_exp(t[0]), 1.0);
    return {value, max(multiply_add(value, -1 / v, rounded_exp(t[1])), 0.0), -rounded_exp(t[2])};
  }
};

// See complement_by_recurrence().
inline constexpr int step_lift_bits = 128;

// M', and the step M_{v+1} - M_v = -x M' / (2 v) times 2^step_lift_bits, below large_order.
struct matern_descent_step : even_step<request_for<true, wants_value>> {
  static constexpr inlining inlined = inlining::none;
  template <class N>
  using result = std::array<N, 2>;

  template <class N>
  static SCE_INLINE auto applies(const N& v) {
    return v < large_order;
  }

  template <class N>
  static SCE_INLINE N order(const N& v) {
    return select(v > 0.0 && applies(v), abs(v - 1.0), HUGE_VAL);
  }

  template <class N>
  static SCE_INLINE result<N> apply(unrounded<N> k, const N& v, const N& x) {
    // Below 1/2 the order 1 - v was rounded. There d ln K / dv is within 1 of this.
    const N order_slope = max(-log_dd(half_of(x)).hi - 1.0, 0.0);
    logarithm<N> power = matern_power(v, log_dd(half_of(x)));
    power.rest = fused_remainder(dd_of<N>::exact_sum(v, -1.0).lo, order_slope, power.rest);
    k.add_to_scale(power);
    const N slope = rounded_product<true>(
        factor<N>(times(k.value.number, max(v, linear_matern_order) * -2.0)), k);
    if constexpr (is_lanes<N>) {  // a tiny x is lifted, since the value may be small too
      const auto tiny = x < 0x1p-500;
      const double lift = power_of_two(step_lift_bits);
      const dd_of<N> lifted = times(k.value.number, x * select(tiny, N(0x1p500), lift));
      return {slope * linear_share(v),
              rounded_product<true>(factor<N>(lifted), k) * select(tiny, N(0x1p-500 * lift), 1.0)};
    } else {  // where x may be subnormal
      const binary_form<N> split = decomposed(x);
      return {slope * linear_share(v),
              rounded_product<true>(factor<N>(times(k.value.number, split.mantissa)), k,
                                    split.exponent + step_lift_bits)};
    }
  }
};

// 1 - M, for M >= least_cancelling_matern. From large_order on no step is needed: the series at the
// recurrence's end holds at v itself.
template <class N>
SCE_INLINE N cancelling_complement(const N& v, const N& x, const N& value, const N& step) {
  constexpr int steps = complement_steps(53);
  const auto stepped = matern_descent_step::applies(v);
  return complement_by_recurrence<N>(select(stepped, v, v - double{steps}), x,
                                     select(stepped, value, 0.0), select(stepped, step, 0.0), steps,
                                     power_of_two(step_lift_bits));
}
