// The single calls that take more than one pass over the map.

// The unrounded result itself.
template <unsigned Wanted, class Weight = void>
struct no_last_step : even_step<request_for<true, wants_value | Wanted, Weight>> {
  template <class N>
  using result = unrounded<N>;
  static constexpr inlining inlined = inlining::none;

  static SCE_INLINE unrounded<double> apply(const unrounded<double>& k, double /*v*/,
                                            double /*x*/) {
    return k;
  }
};

// At the order |v|, whose low part is zero below 2^53.
template <unsigned Wanted, class Weight = void>
SCE_INLINE unrounded<double> unrounded_at(const dd& v, double x) {
  using Step = no_last_step<Wanted, Weight>;
  return v.lo == 0 ? one_call<Step>(v.hi, x) : by_extreme_method<Step>(v.hi, v.lo, x);
}

// K_{v+1} / K_v for any order.
inline SCE_OUTLINE extended<dd> general_ratio(const dd& v, double x) {
  if (v.hi >= 0 || v.hi <= -1) {
    const dd order = v.hi >= 0 ? v : -v - 1.0;
    const unrounded<double> k = unrounded_at<wants_derivative>(order, x);
    const dd ratio = ratio_of(k, order.hi, x);
    return v.hi >= 0 ? extended<dd>{ratio, k.derivative_exponent}
                     : extended<dd>{dd(1.0) / ratio, -k.derivative_exponent};
  }
  // v / x - K' / K would cancel. The order v + 1 is rounded, and the slope makes up for that.
  const dd above = dd::ordered_sum(1, v.hi);
  const unrounded<double> upper = unrounded_at<wants_order_slope>(dd(above.hi), x);
  const unrounded<double> lower = unrounded_at<wants_order_slope>(-v, x);
  const auto scale_of = [](const unrounded<double>& k)
                            SCE_LAMBDA { return dd::exact_sum(k.scale.head, k.scale.rest); };
  const extended<dd> power =
      exp_dd(scale_of(upper) - scale_of(lower) + above.lo * upper.order_slope.hi);
  const std::int64_t shift = decomposed(lower.value.number.hi).exponent;
  const std::int64_t upper_shift = decomposed(upper.value.number.hi).exponent;
  return {scaled_by(renormalized(upper.value.number), -upper_shift) /
              scaled_by(renormalized(lower.value.number), -shift) * renormalized(power.mantissa),
          power.exponent + upper_shift - shift};
}

template <>
SCE_OUTLINE inline double by_extreme_method<last_step<functions::cyl_bessel_k_ratio>>(
    double v, double tail, double x) noexcept {
  if (!extreme_region::applies<no_last_step<0>>(v, x)) return NAN;
  return in_safe_state(is_moderate(v, x), [=]() SCE_TARGET {
    const extended<dd> ratio = general_ratio({v, tail}, x);
    return scaled_by(ratio.mantissa.hi, ratio.exponent);
  });
}

// See methods/equation/other_families.ipp.
template <class>
SCE_OUTLINE unrounded<double> k_with_derivative(const dd& v, double x) {
  return unrounded_at<wants_derivative>(v, x);
}
