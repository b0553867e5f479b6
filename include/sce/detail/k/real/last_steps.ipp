// The last step of each of K's functions for real arguments: see engine/last_step.ipp.

// K is even in the order. An infinite order(v) sends a call to the extreme region.
template <class Request>
struct even_step : step_defaults<k_map, Request> {
  template <class N>
  static SCE_INLINE N order(const N& v) {
    return abs(v);
  }
  static SCE_INLINE double order_tail(double v, double tail) { return v < 0 ? -tail : tail; }
};

// K or K', times a weight.
template <class Request>
struct product_step : even_step<Request> {
  static constexpr bool is_product = true;
  static constexpr bool has_limit = !is_scaled<Request>;
  static SCE_INLINE double limit(double /*v*/) { return Request::value ? 0.0 : -0.0; }

  template <class N>
  static SCE_INLINE const factor<N>& member(const unrounded<N>& k, const N& /*v*/, const N& /*x*/) {
    return Request::value ? k.value : k.derivative;
  }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    const N f = rounded_product<Request::full>(member(k, v, x), k,
                                               Request::value ? 0 : k.derivative_exponent);
    return Request::value ? f : -f;
  }
};

template <bool Full>
struct last_step<functions::cyl_bessel_k, Full> : product_step<request_for<Full, wants_value>> {
  static constexpr inlining inlined = inlining::also_in_lanes;
};

template <bool Full>
struct last_step<functions::cyl_bessel_k_scaled, Full>
    : product_step<request_for<Full, wants_value, exponential_weight>> {
  static constexpr inlining inlined = Full ? inlining::common_methods : inlining::short_methods;
};

template <bool Full>
struct last_step<functions::cyl_bessel_k_prime, Full>
    : product_step<request_for<Full, wants_derivative>> {
  static constexpr inlining inlined = inlining::common_methods;
};

template <bool Full>
struct last_step<functions::log_cyl_bessel_k, Full>
    : even_step<request_for<Full, wants_value | wants_logarithm>> {
  static constexpr inlining inlined = Full ? inlining::common_methods : inlining::short_methods;

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& /*v*/, const N& /*x*/) {
    return rounded_log(k.value, k);
  }
};

// K_{v+1} / K_v = v / x - K' / K for v >= 0, less its derivative_exponent.
template <class N>
SCE_INLINE dd_of<N> ratio_of(const unrounded<N>& k, N v, N x) {
  if constexpr (!is_lanes<N>) {
    if (k.derivative_exponent != 0) {
      const binary_form<N> split = decomposed(x);
      v = scaled_by(v, -k.derivative_exponent - split.exponent);
      x = split.mantissa;
    }
  }
  const dd_of<N> rate = quotient(dd_of<N>(v, -0.0), x, 1.0 / x);
  const dd_of<N> slope = quotient_of(k.derivative, k.value);
  const dd_of<N> sum = positive_sum(rate.hi, slope.hi);
  return dd_of<N>::ordered_sum(sum.hi, sum.lo + (rate.lo + slope.lo));
}

// Below -1 the ratio is the reciprocal of that at -v - 1. Between -1 and 0 it takes two orders: see
// calls.ipp.
struct ratio_request : request_for<true, wants_value | wants_derivative> {
  static constexpr bool up_to_a_factor = true;
};

template <>
struct last_step<functions::cyl_bessel_k_ratio> : even_step<ratio_request> {
  static constexpr inlining inlined = inlining::common_methods;  // which need no scale

  template <class N>
  static SCE_INLINE N order(const N& v) {
    if (!is_lanes<N> && SCE_DETAIL_LIKELY(all(v >= 0.0))) return abs(v);
    return select(v >= 0.0, abs(v), select(v <= -1.0, -1.0 - v, HUGE_VAL));
  }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    const dd_of<N> ratio = ratio_of(k, order(v), x);
    const N result = with_exponent(ratio.hi, k.derivative_exponent);
    if (SCE_DETAIL_LIKELY(!any(v < 0.0))) return result;
    return select(v < 0.0, with_exponent((dd_of<N>(1.0) / ratio).hi, -k.derivative_exponent),
                  result);
  }
};

// Below this order d/dv is linear in v to all the bits, and is scaled from here. That avoids
// subnormal numbers, and a mirror factor in the trapezoid rule within a few ulp of 1.
inline constexpr double linear_order = 0x1p-40;

template <unsigned Wanted>
struct order_slope_step : even_step<request_for<true, Wanted | wants_value | wants_order_slope>> {
  static constexpr inlining inlined = inlining::common_methods;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    return select(abs(v) < linear_order, linear_order, abs(v));
  }

  // What takes a slope from order(v) to v.
  template <class N>
  static SCE_INLINE N slope_factor(const N& v) {
    return flipped_by(min(abs(v), linear_order) * (1 / linear_order), bits_of(v));
  }
};

template <>
struct last_step<functions::cyl_bessel_k_dv> : order_slope_step<0> {
  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& /*x*/) {
    return rounded_product<true>(factor<N>(times(k.value.number, k.order_slope.hi)), k) *
           slope_factor(v);
  }
};

template <>
struct last_step<functions::cyl_bessel_k_scaled_dv> : last_step<functions::cyl_bessel_k_dv> {
  using request = request_for<true, wants_value | wants_order_slope, exponential_weight>;
  static constexpr inlining inlined = inlining::none;
};

// e^x K (1 + K' / K).
template <>
struct last_step<functions::cyl_bessel_k_scaled_dx>
    : even_step<request_for<true, wants_value | wants_derivative, exponential_weight>> {
  static constexpr inlining inlined = inlining::none;

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    return -rounded_product<true>(k.value, k) * slope_less_one(quotient_of(k.derivative, k.value),
                                                               k.derivative_exponent, dd_of<N>(1.0),
                                                               abs(v), x, 1);
  }
};

// ln K and its derivatives in v and x.
template <>
struct last_step<functions::log_cyl_bessel_k_gradient> : order_slope_step<wants_derivative> {
  template <class N>
  using result = std::array<N, 3>;
  template <class N>
  static SCE_INLINE std::array<N, 3> apply(const unrounded<N>& k, const N& v, const N& /*x*/) {
    return {rounded_log(k.value, k), k.order_slope.hi * slope_factor(v),
            -with_exponent(rounded(k.derivative.number) / rounded(k.value.number),
                           k.derivative_exponent)};
  }
};

// Its table holds its size.
template <>
struct table_step<functions::cyl_bessel_k_dv> : last_step<functions::cyl_bessel_k> {
  static SCE_INLINE double limit(double v) { return std::copysign(0.0, v); }
  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& /*x*/) {
    return flipped_by(rounded_product<true>(k.value, k), bits_of(v));
  }
};

// A gradient's tables hold the logarithms of three positive functions: here K, |d ln K / dv| and
// -d ln K / dx. tabled() gives the last two from the gradient, and apply() the gradient from all.
template <>
struct table_step<functions::log_cyl_bessel_k_gradient> {
  template <class N>
  static SCE_INLINE N tabled(const N& /*value*/, const N& derivative, std::size_t /*k*/,
                             double /*v*/) {
    return abs(derivative);
  }
  template <class N>
  static SCE_INLINE std::array<N, 3> apply(const std::array<logarithm<N>, 3>& t, double v,
                                           const N& /*x*/) {
    return {t[0].head + t[0].rest, rounded_exp(t[1]) * std::copysign(1.0, v), -rounded_exp(t[2])};
  }
};
