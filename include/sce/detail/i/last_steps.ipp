// The last step of each of I's functions for real arguments: see kernels/last_step.ipp.

template <class Function, bool Full>
struct last_step<Function, Full, std::enable_if_t<(Function::sign > 0 && Function::takes_complex)>>
    : cylinder_product<Function, i_family, Full> {};

// Near 0 the two terms do not cancel, but I may underflow where I' does not.
template <>
struct last_step<functions::cyl_bessel_i_scaled_dx>
    : cylinder_product<functions::cyl_bessel_i_scaled_dx, i_family, true> {
  static constexpr own_copies copies = own_copies::none;

  template <class N>
  static SCE_INLINE N apply(unrounded<N> k, const N& v, const N& x) {
    const N value = flipped_by(rounded_product<true>(k.value, k), bits_of(x));
    const N difference = cylinder_product::apply(k, v, x) - value;
    const N size = max(abs(x), 1.0);
    const dd_of<N> offset = dd_of<N>(1.0) - quotient(dd_of<N>(order(v)), size, 1.0 / size);
    k.derivative = flipped_by(k.derivative.number, bits_of(x));
    const auto cancels = size >= 2.0 && size > abs(v) && abs(value) > 0.0 && abs(value) < HUGE_VAL;
    return select(cancels, value * rate_less(offset, k, abs(v), size, -1), difference);
  }
};

// Its table holds the derivative itself.
template <bool Full>
struct table_step<functions::cyl_bessel_i_prime, Full> : last_step<functions::cyl_bessel_i, Full> {
};

// ln I. The power series gives it with an absolute error, but ln I_0 vanishes like y = x^2 / 4. So
// below `end` that one is read from its table, or below the table is y - y^2 / 4.
template <class N>
SCE_INLINE N log_i(const unrounded<N>& k, const N& v, const N& x, double end) {
  const N general = rounded_log(k.value, k);
  const auto vanishes = x < end && v == 0.0;
  if (SCE_DETAIL_LIKELY(!any(vanishes))) return general;
  using Request = request_for<true, wants_value>;
  constexpr double least = i01_region::least_argument<Request>;
  const N y = (x * 0.5) * (x * 0.5);
  const N near_zero = select(vanishes, multiply_add(y * -0.25, y, y), general);
  const auto is_tabled = vanishes && x >= least;
  if (!any(is_tabled)) return near_zero;
  const logarithm<N> t = i01_region::table<Request>(0).log_at(select(is_tabled, x, least));
  return select(is_tabled, t.head + t.rest, near_zero);
}

template <bool Full>
struct last_step<functions::log_cyl_bessel_i, Full>
    : cylinder_step<functions::log_cyl_bessel_i, i_family, request_for<Full, wants_value>> {
  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    if (k.value.kind == head::one) return rounded_log(k.value, k);  // from a table
    return log_i(k, v, x, i01_region::least_argument<void>);
  }
};

// At the whole order -n it is the reciprocal of the ratio at n - 1.
template <>
struct last_step<functions::cyl_bessel_i_ratio>
    : cylinder_step<functions::cyl_bessel_i_ratio, i_family,
                    request_for<true, wants_value | wants_derivative>> {
  template <class N>
  static SCE_INLINE N order(const N& v) {
    return select(v > -1.0, v + 0.0, select(floor(v) == v, -1.0 - v, v));
  }
  static SCE_INLINE double order_tail(double v, double tail) { return v < 0 ? -tail : tail; }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& /*x*/) {
    const dd_of<N> ratio = renormalized(relative_slope(k));
    const N result = with_derivative_exponent(ratio.hi, k);
    if (SCE_DETAIL_LIKELY(all(v > -1.0))) return result;
    return select(v > -1.0, result, with_derivative_exponent((dd_of<N>(1.0) / ratio).hi, k, -1));
  }
};

// The slope in v at a whole negative order is not that at its size, so those go past the map.
template <>
struct last_step<functions::log_cyl_bessel_i_gradient>
    : cylinder_step<functions::log_cyl_bessel_i_gradient, i_family,
                    request_for<true, wants_value | wants_derivative | wants_order_slope>> {
  template <class N>
  using result = std::array<N, 3>;
  static constexpr own_copies copies = own_copies::none;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    return v;
  }
  static SCE_INLINE double order_tail(double /*v*/, double tail) { return tail; }
  template <class N>
  static SCE_INLINE std::array<N, 3> apply(const unrounded<N>& k, const N& v, const N& x) {
    // Below the order 0 the two terms of the slope in x cancel.
    const dd_of<N> ratio = renormalized(relative_slope(k));
    const N order = select(v > -1.0, v, -v);
    const N rate = order / x;
    const N sum = with_derivative_exponent(ratio.hi, k) + rate;
    const auto cancels = order < 0.0 && abs(sum) < -0.5 * rate;
    const N tails = ratio.lo + fused_remainder(select(cancels, rate, 0.0), x, order) / x;
    return {log_i(k, v, x, 1), k.order_slope.hi, sum + select(cancels, tails, 0.0)};
  }
};
