// The toy family's maps and last steps.

// Where the sine's argument needs no exact reduction.
struct moderate_sinc_region : region_defaults {
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& /*v*/, const N& x) {
    return within(x, least_moderate_argument, largest_moderate_argument);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& /*v*/, const N& x) {
    unrounded<N> f;
    f.value = quotient(regrouped(unrounded_cis(dd_of<N>(x, -0.0)).im), x, 1.0 / x);
    return f;
  }
};

// The rest of a function's domain, by its formula for any type.
template <class Function>
struct by_generic_formula {
  template <class Step>
  static SCE_INLINE bool applies(double v, double x) {
    return Function::accepts(v, x);
  }
  template <class Request>
  static SCE_OUTLINE unrounded<double> evaluate(double v, double x, double /*order_tail*/) {
    unrounded<double> f;
    f.value = dd(Function::generic(v, x, {}).value);
    return f;
  }
};

struct sinc_map : map_defaults {
  using regions = region_list<moderate_sinc_region>;
  using extreme = by_generic_formula<functions::sinc>;
};

// No region serves the zeros in lanes.
struct sinc_zero_map : map_defaults {
  using regions = region_list<>;
  using extreme = by_generic_formula<functions::sinc_zero>;
};

template <class Map>
struct value_step : step_defaults<Map, request_for<true, wants_value>> {
  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& f, const N& /*v*/, const N& /*x*/) {
    return rounded(f.value.number);
  }
};

template <>
struct last_step<functions::sinc> : value_step<sinc_map> {};

template <>
struct last_step<functions::sinc_zero> : value_step<sinc_zero_map> {};

template <>
struct last_step<functions::sinc_powers> : value_step<sinc_map> {
  template <class N>
  using result = std::array<N, 4>;

  template <class N>
  static SCE_INLINE result<N> apply(const unrounded<N>& k, const N& v, const N& x) {
    const N f = value_step::apply(k, v, x);
    return {f, f * f, f * f * f, f * f * f * f};
  }
};
