// I, J or Y at two neighbouring orders, each with an exponent of its own. Single calls use this
// where a term may be out of range: at extreme arguments, at negative orders, and to start a run.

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

// The value and another factor of a result, each times the whole exponential. The two share every
// rounding error of that. Near a large order's turning point the derivative is their difference,
// which would magnify any other.
inline SCE_OUTLINE SCE_FLATTEN std::array<extended_dd, 2> with_exponential(
    const unrounded<double>& f, const factor<double>& other, std::int64_t other_exponent) {
  const binary_dd<double> power = with_scale<true>(factor<double>(), f);
  const auto scaled = [&](const dd& member, std::int64_t exponent) SCE_LAMBDA {
    return extended_from(
        f.scale_size == size::one ? member : times(regrouped(member), renormalized(power.mantissa)),
        power.exponent + exponent);
  };
  return {scaled(f.value.number, 0), scaled(other.number, other_exponent)};
}

SCE_INLINE order_pair pair_from(const unrounded<double>& f) {
  const auto both = with_exponential(f, f.next, f.next_exponent);
  return {both[0], both[1]};
}

inline SCE_OUTLINE SCE_FLATTEN unrounded<double> unrounded_from(const order_pair& pair) {
  unrounded<double> f;
  f.value = pair.value.mantissa;
  f.next = pair.next.mantissa;
  f.next_exponent = pair.next.exponent - pair.value.exponent;
  const dd scale = dd_at(tables::ln_two) * static_cast<double>(pair.value.exponent);
  f.set_scale(scale_from(scale), size::any);
  return f;
}

// e^(i pi v), for an order that may have a low part.
inline SCE_OUTLINE SCE_FLATTEN cartesian<dd> half_turns_of(const dd& v) {
  const auto [cos, sin] = unrounded_cis_half_turns(v.hi);
  return is_odd(v.lo) ? cartesian<dd>(-cos, -sin) : cartesian<dd>(cos, sin);
}

// I, J or Y at the order -v is a sum of the solutions of the first and of the second kind at v,
// with these weights (DLMF 10.4.6 and 10.27.2).
SCE_INLINE std::array<dd, 2> negative_order_weights(equation solves, kind solution, const dd& v) {
  const auto [cos, sin] = half_turns_of(v);
  if (solves == equation::modified) return {dd(1.0), sin * dd_at(tables::two_over_pi)};
  if (solution == kind::first) return {cos, -sin};
  return {sin, cos};
}

// sqrt(pi / (2 x)), at any x > 0.
SCE_INLINE extended_dd spherical_factor(double x) {
  const std::int64_t half = decomposed(x).exponent >> 1;
  return {sqrt(dd_at(tables::half_pi) / scaled_by(x, -2 * half)), -half};
}

// I or J at a whole order and at -x, from the result at x. One of the two orders is odd.
SCE_INLINE unrounded<double> at_negative_argument(unrounded<double> f, const dd& v) {
  factor<double>& odd = is_odd(v.hi) != is_odd(v.lo) ? f.value : f.next;
  odd = -odd.number;
  return f;
}

// The value and the next order, by the first region that applies, or else by otherwise(). The short
// regions are skipped, since the later ones hold there too.
template <class Otherwise>
SCE_INLINE unrounded<double> pair_on(region_list<> /*unused*/, double /*v*/, double /*x*/,
                                     const Otherwise& otherwise) {
  return otherwise();
}
template <class Otherwise, class Region, class... Rest>
SCE_INLINE unrounded<double> pair_on(region_list<Region, Rest...> /*unused*/, double v, double x,
                                     const Otherwise& otherwise) {
  using Request = request_for<true, wants_value | wants_next>;
  if constexpr (!Region::is_short) {
    if (Region::template applies<Request>(v, x)) return shared_method<Region, Request>(v, x, 0);
  }
  return pair_on(region_list<Rest...>(), v, x, otherwise);
}

// The last step of last_step.ipp, in extended range.
template <class Function>
SCE_OUTLINE double extended_product(const unrounded<double>& k, double order, double x) {
  const order_pair pair = pair_from(k);
  extended_dd f = Function::is_prime
                      ? pair.combined(order - Function::order_shift, x, Function::sign)
                      : pair.value;
  if constexpr (Function::order_shift != 0) {
    const extended_dd factor = spherical_factor(x);
    f = times(f, factor.mantissa);
    f.exponent += factor.exponent;
  }
  return scaled_by(f.mantissa.hi, f.exponent);
}
