// Double-doubles with an exponent of their own, for the calls past the map.

using extended_dd = extended<dd>;

// With a mantissa of size 1 to 2, or 0.
SCE_INLINE extended_dd extended_from(const dd& x, std::int64_t exponent = 0) {
  const dd whole = regrouped(x);
  if (whole.hi == 0) return {whole, -2 * saturated_exponent};
  const std::int64_t shift = decomposed(std::abs(whole.hi)).exponent;
  return {scaled_by(whole, -shift), exponent + shift};
}

inline SCE_OUTLINE SCE_FLATTEN extended_dd times(const extended_dd& a, const dd& b) {
  const extended_dd split = extended_from(b);
  return extended_from(a.mantissa * split.mantissa, a.exponent + split.exponent);
}

inline SCE_OUTLINE SCE_FLATTEN extended_dd over(const extended_dd& a, double b) {
  const extended_dd split = extended_from(dd(b));
  return extended_from(a.mantissa / split.mantissa, a.exponent - split.exponent);
}

inline SCE_OUTLINE SCE_FLATTEN extended_dd plus(const extended_dd& a, const extended_dd& b) {
  const std::int64_t exponent = -min(-a.exponent, -b.exponent);
  const auto aligned = [&](const extended_dd& term) SCE_LAMBDA {
    return exponent - term.exponent > 200 ? dd()
                                          : scaled_by(term.mantissa, term.exponent - exponent);
  };
  return extended_from(aligned(a) + aligned(b), exponent);
}

SCE_INLINE extended_dd negated(const extended_dd& a) { return {-a.mantissa, a.exponent}; }

// f_v and f_{v+1}.
struct order_pair {
  extended_dd value;
  extended_dd next;

  // (weight / x) f_v + sign f_{v+1}. With the sign of I or of J and Y, that is f' at the weight v,
  // and f_{v-1} at 2 v (DLMF 10.29.2 and 10.6.2).
  [[nodiscard]] SCE_INLINE extended_dd combined(double weight, double x, int sign) const {
    return plus(over(times(value, dd(weight)), x), sign > 0 ? next : negated(next));
  }
  [[nodiscard]] SCE_INLINE extended_dd below(double v, double x, int sign) const {
    return order_pair{{value.mantissa, value.exponent + 1}, next}.combined(v, x, sign);
  }
};

// The two share every rounding error of the scale. Near a large order's turning point the
// derivative is their difference, which would magnify any other.
inline SCE_OUTLINE SCE_FLATTEN order_pair pair_from(const unrounded<double>& f) {
  const binary_dd<double> power = with_scale<true>(factor<double>(), f);
  const auto scaled = [&](const dd& member, std::int64_t exponent) SCE_LAMBDA {
    return extended_from(
        f.scale_size == size::one ? member : times(regrouped(member), renormalized(power.mantissa)),
        power.exponent + exponent);
  };
  return {scaled(f.value.number, 0), scaled(f.derivative.number, f.derivative_exponent)};
}

inline SCE_OUTLINE SCE_FLATTEN unrounded<double> unrounded_from(const order_pair& pair) {
  unrounded<double> f;
  f.value = pair.value.mantissa;
  f.derivative = pair.next.mantissa;
  f.derivative_exponent = pair.next.exponent - pair.value.exponent;
  const dd scale = dd_at(tables::ln_two) * static_cast<double>(pair.value.exponent);
  f.set_scale(scale_from(scale), size::any);
  return f;
}

// e^(i pi v), for an order that may have a low part.
inline SCE_OUTLINE SCE_FLATTEN cartesian<dd> half_turns_of(const dd& v) {
  const auto [cos, sin] = unrounded_cis_half_turns(v.hi);
  return is_odd(v.lo) ? cartesian<dd>(-cos, -sin) : cartesian<dd>(cos, sin);
}

// At a whole order, from -x.
SCE_INLINE unrounded<double> at_negative_argument(unrounded<double> f, const dd& v) {
  factor<double>& odd = is_odd(v.hi) != is_odd(v.lo) ? f.value : f.derivative;
  odd = -odd.number;
  return f;
}

// A pair by the shared method of the first region that applies, or else by otherwise().
template <class Otherwise>
SCE_INLINE unrounded<double> pair_on(region_list<> /*unused*/, double /*v*/, double /*x*/,
                                     const Otherwise& otherwise) {
  return otherwise();
}
template <class Otherwise, class Region, class... Rest>
SCE_INLINE unrounded<double> pair_on(region_list<Region, Rest...> /*unused*/, double v, double x,
                                     const Otherwise& otherwise) {
  using Request = request_for<true, wants_value | wants_derivative>;
  if constexpr (!Region::is_short) {
    if (Region::template applies<Request>(v, x)) return shared_method<Region, Request>(v, x, 0);
  }
  return pair_on(region_list<Rest...>(), v, x, otherwise);
}

// The last step of a product, past the map.
template <class Function>
SCE_OUTLINE double extended_product(const unrounded<double>& k, double order, double x) {
  const order_pair pair = pair_from(k);
  extended_dd f = Function::is_prime
                      ? pair.combined(order - Function::order_shift, x, Function::sign)
                      : pair.value;
  if constexpr (Function::order_shift != 0) {
    const binary_form<double> split = decomposed(x);
    const std::int64_t half = split.exponent >> 1;
    f = times(f, sqrt(dd_at(tables::half_pi) / scaled_by(x, -2 * half)));
    f.exponent -= half;
  }
  return scaled_by(f.mantissa.hi, f.exponent);
}

// A family specialises this for each function that has a sequence, for v >= 0.
template <class Function>
SCE_OUTLINE order_pair pair_for_run(double v, double x);
