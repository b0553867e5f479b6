// The maps of the (v, x) plane for J and for Y, for v >= 0 and a moderate x > 0, and the last
// steps. See kernels/region.ipp. The rest of the plane is in calls.ipp.

template <class Self>
struct order_01_region : special_order_region<Self> {
  template <class Bits>
  static SCE_INLINE auto has_twice(const Bits& twice_v) {
    return (twice_v | 2) == 2;
  }
};

template <kind Kind>
struct jy01_region : order_01_region<jy01_region<Kind>> {
  static constexpr const char* method_file = "jy/jy01.ipp";
  template <class Request>
  static constexpr double least_argument = least_jy01_argument;
  static constexpr double largest_argument = tables::least_wave_argument;
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    unrounded<N> f;
    f.value = from_jy01_table(Kind == kind::first ? 0 : 3, parity_of(v), x);
    if constexpr (Request::derivative && Kind == kind::first) {
      f.derivative = from_jy01_table(1, parity_of(v), x);
    } else if constexpr (Request::derivative) {  // Y_1, or Y_2 = (2 / x) Y_1 - Y_0
      const dd_of<N> other = from_jy01_table(3, parity_of(v) ^ 1U, x);
      const dd_of<N> rate = quotient(dd_of<N>(v + v, -0.0), x, 1.0 / x);
      f.derivative = plus(times(rate, regrouped(f.value.number)), other.scaled(1.0 - (v + v)));
    }
    return f;
  }
};

template <kind Kind>
struct waves_01_region : order_01_region<waves_01_region<Kind>> {
  static constexpr const char* method_file = "jy/waves.ipp";
  static constexpr bool is_short = false;  // it needs rounding to nearest
  static constexpr bool often_last = true;
  template <class Request>
  static constexpr bool is_common = true;
  template <class Request>
  static constexpr double least_argument = tables::least_wave_argument;
  static constexpr double largest_argument = largest_moderate_argument;
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return waves_01<Kind, Request>(v, x);
  }
};

// The recurrence, from the table.
struct whole_y_region : cylinder_region {
  static constexpr const char* method_file = "jy/rising.ipp";
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, large_order) && on_grid(v, 1) == v &&
           within(x, least_jy01_argument, tables::least_wave_argument);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& /*x*/) {
    return recurrence_cost(v);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return risen<Request, N>(
        {regrouped(from_jy01_table<N>(3, 0, x)), regrouped(from_jy01_table<N>(4, 0, x))}, 0.0, v,
        x);
  }
};

struct two_series_region : cylinder_region {
  static constexpr const char* method_file = "jy/two_series.ipp";
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, large_order) &&
           within(x, least_rising_argument, tables::least_wave_argument) && is_far_from_whole(v, x);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const N& x) {
    return ascending_cost(x * 1.5);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    dd_of<N> j;
    return y_by_two_series<Request>(v, x, j);
  }
};

template <kind Kind>
struct jy_series_region : cylinder_region {
  static constexpr const char* method_file =
      Kind == kind::first ? "cylinder/ascending_series.ipp" : "jy/temme.ipp";
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    if constexpr (Kind == kind::first) {
      return within(v, 0, large_order) && x >= least_moderate_argument &&
             x < max(v, double{tables::least_wave_argument});
    } else {
      return within(v, 0, large_order) &&
             within(x, least_rising_argument, tables::least_wave_argument);
    }
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& /*v*/, const N& x) {
    return ascending_cost(x);
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    if constexpr (Kind == kind::first)
      return by_ascending_series<-1, Request>(v, x);
    else
      return y_by_temme<Request>(v, x);
  }
};

// The methods in which J and Y differ so little that one copy serves both.
enum class wave_form { hankel, olver, debye_above, debye_below };

template <wave_form Form>
struct wave_method {
  kind solution;

  template <class Request, class N>
  [[nodiscard]] SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) const {
    if constexpr (Form == wave_form::hankel)
      return wave_start<N>(v, x).template risen_as<Request>(solution);
    else if constexpr (Form == wave_form::olver)
      return near_turning<Request>(solution, v, x);
    else if constexpr (Form == wave_form::debye_above)
      return moderate_above_turning<Request>(solution, v, x);
    else
      return moderate_below_turning<Request>(solution, v, x);
  }
};

template <wave_form Form, class Request>
SCE_OUTLINE SCE_FLATTEN unrounded<double> by_wave_method(kind solution, double v, double x) {
  return wave_method<Form>{solution}.template evaluate<Request>(v, x);
}

template <kind Kind, wave_form Form>
struct wave_region : cylinder_region {
  using method_with_state = wave_method<Form>;
  static constexpr method_with_state state = {Kind};

  template <class Request>
  static SCE_INLINE unrounded<double> evaluate(double v, double x) {
    return by_wave_method<Form, typename Request::unweighted>(Kind, v, x);
  }
};

template <kind Kind>
struct hankel_form_region : wave_region<Kind, wave_form::hankel> {
  static constexpr const char* method_file = "jy/waves.ipp";
  static constexpr bool often_last = true;
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return within(v, 0, large_order) &&
           within(x, tables::least_wave_argument, largest_moderate_argument);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& /*x*/) {
    return recurrence_cost(v + 0.5);
  }
};

template <class N>
SCE_INLINE auto is_large_and_moderate(const N& v, const N& x, double end_order) {
  return within(v, large_order, end_order) &&
         within(x, least_moderate_argument, largest_moderate_argument);
}

template <kind Kind>
struct turning_region : wave_region<Kind, wave_form::olver> {
  static constexpr const char* method_file = "jy/olver.ipp";
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return is_large_and_moderate(v, x, largest_moderate_argument) && in_turning_zone(v, x);
  }
};

template <kind Kind, bool Above>
struct jy_debye_region
    : wave_region<Kind, Above ? wave_form::debye_above : wave_form::debye_below> {
  static constexpr const char* method_file = "jy/debye.ipp";
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return is_large_and_moderate(v, x, largest_moderate_order) && (Above ? v < x : x < v);
  }
};

template <kind Kind>
struct extreme_jy_region;

template <kind Kind>
struct jy_family : cylinder_family {
  template <class... OfY>
  using map_with =
      region_list<jy01_region<Kind>, waves_01_region<Kind>, OfY..., jy_series_region<Kind>,
                  hankel_form_region<Kind>, turning_region<Kind>, jy_debye_region<Kind, true>,
                  jy_debye_region<Kind, false>>;
  using map = std::conditional_t<Kind == kind::first, map_with<>,
                                 map_with<whole_y_region, two_series_region>>;
  using extreme = extreme_jy_region<Kind>;
};

// The one copy of cylinder/beside_zero.hpp for this instruction set.
inline SCE_ONE_COPY SCE_FLATTEN double mended_in_kernel(kind solution, double order_shift, double f,
                                                        double v, double x) {
  return mended_beside_zero<real_math>(solution, order_shift, f, v, x);
}
inline SCE_OUTLINE double mended_in_any_mode(kind solution, double order_shift, double f, double v,
                                             double x) {
  return unseen(true,
                [=]() SCE_TARGET { return mended_in_kernel(solution, order_shift, f, v, x); });
}

// Every function of J or of Y is a product. A value that is beside a zero is then computed again,
// by one call. The lanes ask for that call with a NaN.
//
// The two tests here take in all that is_beside_zero() does, in fewer steps. J is also small at
// x < v, where a branch would often be mispredicted, and a minimum leaves that out.
template <class Function, bool Full>
struct last_step<Function, Full, std::enable_if_t<(Function::sign < 0)>>
    : cylinder_product<Function, jy_family<Function::solution>, Full> {
  using product = cylinder_product<Function, jy_family<Function::solution>, Full>;
  using before_review = std::conditional_t<Function::is_prime, void, product>;

  // On the map no zero lies below the order, or below 1/2.
  template <class N>
  static SCE_INLINE auto needs_one_call(const N& f, const N& x, const N& least = 0.5) {
    constexpr double limit = small_share_of_wave * small_share_of_wave;
    const N weighted = f * x;
    const N square = weighted * (Function::order_shift != 0 ? weighted * 0.5 : f);
    return square < (Function::solution == kind::first ? min(x - least, limit) : N(limit));
  }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    const N f = product::apply(k, v, x);
    if constexpr (Function::is_prime) {
      return f;
    } else if constexpr (is_lanes<N>) {
      return select(needs_one_call(f, x, abs(v)), double{NAN}, f);
    } else {
      constexpr double limit = small_share_of_wave;
      if (SCE_DETAIL_LIKELY(abs(f) >=
                            (Function::solution == kind::first ? min(abs(x) - v, limit) : limit)))
        return f;
      return mended_in_any_mode(Function::solution, Function::order_shift, f, v, x);
    }
  }
};
