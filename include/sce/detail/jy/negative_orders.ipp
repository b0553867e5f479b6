// J and Y at an order -v that is not whole, with v < 32 (DLMF 10.4.6):
//   J_{-v} + i Y_{-v} = e^(i pi v) (J_v + i Y_v).
// Among the waves that factor only shifts the phase of Hankel's form. Elsewhere J and Y come from
// their own methods, unrounded.
// Region: 2^-20 <= x < 2^30.
// Error:  at most 2 eps.

// From the function's combination of J and Y at the order v, and the same one at v + 1, to the
// function at -v and at 1 - v. The recurrence (DLMF 10.6.1) holds for the combination too.
template <class Request, class N>
SCE_INLINE unrounded<N> at_mirrored_order(unrounded<N> f, const N& v, const N& x) {
  if constexpr (Request::next) {
    f.value = regrouped(f.value.number);
    const dd_of<N> rate = quotient(dd_of<N>(-(v + v), -0.0), x, 1.0 / x);
    f.next = plus(f.next.number, times(rate, f.value.number));
  }
  return f;
}

template <class N>
SCE_INLINE dd_of<N> combined(kind solution, const cartesian<dd_of<N>>& turn, const dd_of<N>& j,
                             const dd_of<N>& y) {
  const cartesian<dd_of<N>> weights = turn_of(solution, turn);
  return dot(weights.re, regrouped(j), -weights.im, regrouped(y));
}

// The combination at v, and at v + 1 if that is asked for.
template <bool Next, class N>
SCE_OUTLINE SCE_FLATTEN std::array<dd_of<N>, 2> negative_by_two_series(kind solution, const N& v,
                                                                       const N& x) {
  const auto [j, y] =
      by_two_series<request_for<true, wants_value | (Next ? wants_next : 0U)>>(v, x);
  const auto turn = unrounded_cis_half_turns(v);
  return {combined(solution, turn, j.value.number, y.value.number),
          Next ? combined(solution, turn, j.next.number, y.next.number) : dd_of<N>()};
}

// The combinations at v and at v + 1, wherever J takes its power series. All lanes are on one side
// of x = 8.
template <class N>
SCE_OUTLINE SCE_FLATTEN std::array<dd_of<N>, 2> negative_by_both_methods(kind solution, const N& v,
                                                                         const N& x) {
  using Request = request_for<true, wants_value | wants_next>;
  const auto run = [&](auto region) SCE_LAMBDA {
    if constexpr (is_lanes<N>) {
      return decltype(region)::template evaluate<Request>(v, x);
    } else {
      return shared_method<decltype(region), Request>(v, x, 0);
    }
  };
  const unrounded<N> j = run(j_series_region());
  const unrounded<N> y = any(x < double{tables::least_wave_argument})
                             ? run(y_temme_region())
                             : run(hankel_form_region<kind::second>());
  const dd_of<N> power = exp_in_range(j.scale);
  const auto turn = unrounded_cis_half_turns(v);
  return {combined(solution, turn, times(regrouped(j.value.number), power), y.value.number),
          combined(solution, turn, times(regrouped(j.next.number), power), y.next.number)};
}

struct negative_region_defaults : negative_order_region {
  static constexpr const char* method_file = "jy/negative_orders.ipp";
};

template <kind Kind>
struct negative_waves_region : negative_region_defaults {
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < 0.0 && hankel_form_region<Kind>::template applies<Request>(-v, x) && x >= -v;
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    return at_mirrored_order<Request>(hankel_start<Request, N>(-v, x, true).raised_to_order(Kind),
                                      -v, x);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& x) {
    return hankel_form_region<Kind>::cost(-v, x);
  }
};

// Its groups are: by the two series; by Temme's series for Y; and by Hankel's form for Y.
template <kind Kind>
struct negative_series_region : negative_region_defaults {
  template <class Request, class N>
  static SCE_INLINE auto applies(const N& v, const N& x) {
    return v < 0.0 && j_series_region::applies<Request>(-v, x) && x >= least_rising_argument;
  }
  template <class Request, class N>
  static SCE_INLINE unrounded<N> evaluate(const N& v, const N& x) {
    unrounded<N> f;
    const std::array<dd_of<N>, 2> both = any(y_two_series_region::applies<Request>(-v, x))
                                             ? negative_by_two_series<Request::next>(Kind, -v, x)
                                             : negative_by_both_methods(Kind, -v, x);
    f.value = both[0];
    f.next = both[1];
    return at_mirrored_order<Request>(f, -v, x);
  }

  static constexpr std::size_t groups = 3;
  template <class N>
  static SCE_INLINE bits_like<N> group(const N& v, const N& x) {
    const bits_like<N> others = select(x < double{tables::least_wave_argument}, bits_like<N>(1), 2);
    return select(y_two_series_region::applies<void>(-v, x), bits_like<N>(0), others);
  }
  template <class N>
  static SCE_INLINE bits_like<N> cost(const N& v, const N& x) {
    return y_two_series_region::cost(v, x);
  }
};
