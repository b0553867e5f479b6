// The last step of each of I's functions for real arguments: see engine/last_step.ipp.

// The weight of the scaled forms, e^-|x|.
struct decay_weight {
  template <class Request, class N>
  static SCE_INLINE void include(unrounded<N>& f, const N& /*v*/, const N& x) {
    f.add_to_scale(logarithm<N>::of(-abs(x)), f.scale_size == size::in_range);
  }
};

// I' takes the value and the next order. Where it is not scaled it leaves the value out of its
// request, which lets the table of the orders 0 and 1 give I' itself.
template <class Function, bool Full>
using i_request = request_for<Full,
                              (Function::is_prime && !Function::is_scaled ? 0U : wants_value) |
                                  (Function::is_prime ? wants_next : 0U),
                              std::conditional_t<Function::is_scaled, decay_weight, void>>;

template <class Function, bool Full>
using i_product = cylinder_product<Function, i_map, i_request<Function, Full>>;

// I, its derivative, and their scaled and spherical forms: the functions that also take a complex
// z.
template <class Function, bool Full>
struct last_step<Function, Full,
                 std::enable_if_t<Function::takes_complex, in_family<Function, families::i>>>
    : i_product<Function, Full> {};

// The slope of e^-|x| I is e^-|x| (I' - sgn(x) I). For x beyond the order the two terms cancel, and
// it is taken from I' / I - 1. Near 0 they do not, and I may underflow where I' does not.
template <>
struct last_step<functions::cyl_bessel_i_scaled_dx>
    : i_product<functions::cyl_bessel_i_scaled_dx, true> {
  static constexpr inlining inlined = inlining::none;

  template <class N>
  static SCE_INLINE N apply(unrounded<N> k, const N& v, const N& x) {
    const N value = flipped_by(rounded_product<true>(k.value, k), bits_of(x));
    const N difference = cylinder_product::apply(k, v, x) - value;
    const N size = max(abs(x), 1.0);
    const dd_of<N> offset = dd_of<N>(1.0) - quotient(dd_of<N>(order(v)), size, 1.0 / size);
    k.next = flipped_by(k.next.number, bits_of(x));
    const auto cancels = size >= 2.0 && size > abs(v) && abs(value) > 0.0 && abs(value) < HUGE_VAL;
    return select(cancels,
                  value * slope_less_one(quotient_of(k.next, k.value), k.next_exponent, offset,
                                         abs(v), size, -1),
                  difference);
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
    : cylinder_step<functions::log_cyl_bessel_i, i_map,
                    request_for<Full, wants_value | wants_logarithm>> {
  template <class N>
  static SCE_INLINE N order(const N& v) {
    const N size = last_step::cylinder_step::order(v);
    // The selection would cost 10% on the workload k01.
    if (SCE_DETAIL_LIKELY(!any(v < 0.0))) return size;
    return select(size > -1.0, size, -HUGE_VAL);  // which no region takes
  }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    if (k.value.kind == head::one) return rounded_log(k.value, k);  // from a table
    return log_i(k, v, x, i01_region::least_argument<void>);
  }
};

// I_{v+1} / I_v. At the whole order -n it is the reciprocal of the ratio at n - 1.
template <>
struct last_step<functions::cyl_bessel_i_ratio>
    : cylinder_step<functions::cyl_bessel_i_ratio, i_map,
                    request_for<true, wants_value | wants_next>> {
  template <class N>
  static SCE_INLINE N order(const N& v) {
    return select(v > -1.0, v + 0.0, select(floor(v) == v, -1.0 - v, -HUGE_VAL));
  }
  static SCE_INLINE double order_tail(double v, double tail) { return v < 0 ? -tail : tail; }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& /*x*/) {
    const dd_of<N> ratio = renormalized(quotient_of(k.next, k.value));
    const N result = with_exponent(ratio.hi, k.next_exponent);
    if (SCE_DETAIL_LIKELY(all(v > -1.0))) return result;
    return select(v > -1.0, result, with_exponent((dd_of<N>(1.0) / ratio).hi, -k.next_exponent));
  }
};

// ln I and its slopes in v and x. At a whole negative order the slope in v is not that at the
// order's size, so those orders are left to the extreme region.
template <>
struct last_step<functions::log_cyl_bessel_i_gradient>
    : step_defaults<i_map, request_for<true, wants_value | wants_next | wants_order_slope>> {
  using function = functions::log_cyl_bessel_i_gradient;
  template <class N>
  using result = std::array<N, 3>;
  static constexpr inlining inlined = inlining::none;

  template <class N>
  static SCE_INLINE std::array<N, 3> apply(const unrounded<N>& k, const N& v, const N& x) {
    // Below the order 0 the two terms of the slope in x cancel.
    const dd_of<N> ratio = renormalized(quotient_of(k.next, k.value));
    const N order = select(v > -1.0, v, -v);
    const N rate = order / x;
    const N sum = with_exponent(ratio.hi, k.next_exponent) + rate;
    const auto cancels = order < 0.0 && abs(sum) < -0.5 * rate;
    const N tails = ratio.lo + fused_remainder(select(cancels, rate, 0.0), x, order) / x;
    return {log_i(k, v, x, 1), k.order_slope.hi, sum + select(cancels, tails, 0.0)};
  }
};
