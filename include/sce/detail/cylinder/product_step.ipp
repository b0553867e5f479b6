// The last step of I, J or Y for a real argument, or of its derivative or its spherical form. See
// kernels/last_step.ipp.

// Only one call goes past the map: see extended.ipp.
template <class Function>
SCE_OUTLINE double extended_product(const unrounded<double>& k, double order, double x);

// e^-|x|.
struct decay_weight {
  template <class Request, class N>
  static SCE_INLINE void include(unrounded<N>& f, const N& /*v*/, const N& x) {
    f.add_to_scale(logarithm<N>::of(-abs(x)), f.scale_size == size::in_range);
  }
};

// A derivative takes the value and the next order, unless I's table has it as a pure exponential.
template <class Function>
inline constexpr bool may_omit_value =
    Function::is_prime&& Function::sign > 0 && !Function::is_scaled;

template <class Function, bool Full>
using cylinder_request = request_for<
    Full,
    (may_omit_value<Function> ? 0U : wants_value) | (Function::is_prime ? wants_derivative : 0U),
    std::conditional_t<Function::is_scaled && (Function::sign > 0), decay_weight, void>>;

// The map is run at a whole negative order's size, and other negative orders keep their sign. So do
// those of J and Y whose parity may be in a low part.
template <class Function, class Family, class Request>
struct cylinder_step : step_defaults<Family, Request> {
  using function = Function;

  template <class N>
  static SCE_INLINE auto is_mirrored(const N& v) {
    return floor(v) == v && v > (Function::sign > 0 ? -HUGE_VAL : -0x1p53);
  }
  template <class N>
  static SCE_INLINE N order(const N& v) {
    if constexpr (Function::order_shift != 0) {
      return select(floor(v) == v && v >= 0.0 && v < 0x1p52, v + Function::order_shift, -HUGE_VAL);
    } else {
      if (SCE_DETAIL_LIKELY(!any(v < 0.0))) return abs(v);
      return select(v >= 0.0 || is_mirrored(v), abs(v), v);
    }
  }
  static SCE_INLINE double order_tail(double v, double tail) {
    return order(v) == v ? tail : -tail;
  }
};

template <class Function, class Family, bool Full>
struct cylinder_product : cylinder_step<Function, Family, cylinder_request<Function, Full>> {
  static constexpr bool is_product = has_table<Function>;
  static constexpr own_copies copies = Function::is_prime || Function::order_shift != 0 ||
                                               (Function::is_scaled && Function::sign < 0)
                                           ? own_copies::short_methods
                                           : own_copies::also_in_lanes;

  template <class N>
  static SCE_INLINE factor<N> member(const unrounded<N>& k, const N& v, const N& x) {
    constexpr bool spherical = Function::order_shift != 0;
    factor<N> f = k.value;
    if constexpr (Function::is_prime) {
      if (may_omit_value<Function> && k.derivative.kind == head::one) return k.derivative;
      const N weight = spherical ? v : cylinder_product::order(v);
      const dd_of<N> rate = quotient(dd_of<N>(weight, -0.0), x, 1.0 / x);
      f = regrouped(
          plus(times(rate, regrouped(k.value.number)), k.derivative.number.scaled(Function::sign)));
    }
    if constexpr (spherical) f = times(f.number, hankel_prefactor<true>(x, 1.0 / x));
    return f;
  }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    const N f = unsigned_result(k, v, x);
    if (Function::sign > 0 || SCE_DETAIL_LIKELY(!any(v < 0.0))) return f;
    return select(v < 0.0 && cylinder_product::is_mirrored(v) && is_odd(v), -f, f);
  }

 private:
  template <class N>
  static SCE_INLINE N unsigned_result(const unrounded<N>& k, const N& v, const N& x) {
    if constexpr (!is_lanes<N> && (Function::is_prime || Function::order_shift != 0)) {
      if (SCE_DETAIL_UNLIKELY(k.scale_size == size::any))
        return extended_product<Function>(k, cylinder_product::order(v), x);
    }
    return rounded_product<Full>(member(k, v, x), k);
  }
};

// What the maps of I, J and Y have in common.
struct cylinder_family {
  template <class Request>
  using map_request = request_for<true, Request::order_slope ? Request::wanted : wants_value>;
};

// A region that has every request but the slope in the order.
struct cylinder_region : region_defaults {
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
};
