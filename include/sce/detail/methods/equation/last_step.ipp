// The last step of I, J or Y at a real argument, or of its derivative or its spherical form: see
// engine/last_step.ipp. A method gives f and the next order's f_{v+1}, and then
//   f' = (v / x) f + sign f_{v+1}   (DLMF 10.6.2 and 10.29.2),
// where the sign is 1 for I, and -1 for J and Y. Neither a small x nor a large order cancels in
// that.

// For a result whose terms may be out of range, which only single calls meet: see order_pair.ipp.
template <class Function>
SCE_OUTLINE double extended_product(const unrounded<double>& k, double order, double x);

// The order at which the map is run. At a whole negative order that is its size, since the function
// then changes at most its sign (DLMF 10.4.1 and 10.27.1). Other negative orders stay as they are.
// So do those of J and Y from 2^53 on, whose parity may be in a low part.
template <class Function, class Map, class Request>
struct cylinder_step : step_defaults<Map, Request> {
  using function = Function;

  template <class N>
  static SCE_INLINE auto is_mirrored(const N& v) {
    return floor(v) == v && v > (Function::is_modified ? -HUGE_VAL : -0x1p53);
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

template <class Function, class Map, class Request>
struct cylinder_product : cylinder_step<Function, Map, Request> {
  static constexpr bool is_product = has_table<Function>;
  static constexpr inlining inlined =
      Function::is_prime || (Function::order_shift != 0 && Function::is_modified)
          ? inlining::short_methods
          : inlining::also_in_lanes;

  template <class N>
  static SCE_INLINE factor<N> member(const unrounded<N>& k, const N& v, const N& x) {
    constexpr bool spherical = Function::order_shift != 0;
    factor<N> f = k.value;
    if constexpr (Function::is_prime) {
      // Where the value is not wanted, a table may hold the derivative itself.
      if (!Request::value && k.next.kind == head::one) return k.derivative;
      const N weight = spherical ? v : cylinder_product::order(v);
      const dd_of<N> rate = quotient(dd_of<N>(weight, -0.0), x, 1.0 / x);
      f = regrouped(
          plus(times(rate, regrouped(k.value.number)), k.next.number.scaled(Function::sign)));
    }
    if (spherical && !k.weighted) f = times(f.number, hankel_prefactor<true>(x, 1.0 / x));
    return f;
  }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    const N f = unsigned_result(k, v, x);
    if (Function::is_modified || SCE_DETAIL_LIKELY(!any(v < 0.0))) return f;
    return select(v < 0.0 && cylinder_product::is_mirrored(v) && is_odd(v), -f, f);
  }

 private:
  template <class N>
  static SCE_INLINE N unsigned_result(const unrounded<N>& k, const N& v, const N& x) {
    if constexpr (!is_lanes<N> && (Function::is_prime || Function::order_shift != 0)) {
      if (SCE_DETAIL_UNLIKELY(k.scale_size == size::any))
        return extended_product<Function>(k, cylinder_product::order(v), x);
    }
    return rounded_product<Request::full>(member(k, v, x), k);
  }
};

// A region that serves every request but the slope in the order.
struct cylinder_region : region_defaults {
  template <class Request, class N>
  static constexpr bool serves = !Request::order_slope;
};

// A region of negative orders, which most arrays have none of.
struct negative_order_region : cylinder_region {
  template <class N>
  static SCE_INLINE bool may_apply(const N& v) {
    return any(v < 0.0);
  }
};
