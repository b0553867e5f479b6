// One call with real arguments: it walks the family's map, and runs the first region that applies.
// Outside the function's domain it answers NaN.

template <class Step>
using result_of = typename Step::template result<double>;

SCE_INLINE double refusal(double /*type*/) { return NAN; }
template <std::size_t Count>
SCE_INLINE std::array<double, Count> refusal(std::array<double, Count> outputs) {
  outputs.fill(NAN);
  return outputs;
}
SCE_INLINE unrounded<double> refusal(const unrounded<double>& none) { return none; }

template <class Result>
SCE_OUTLINE Result again_in_private_state(Result (*function)(double, double), double v,
                                          double x) noexcept {
  return in_private_state([=] { return function(v, x); });
}

template <class Step>
SCE_OUTLINE SCE_FLATTEN result_of<Step> one_call(double v, double x) noexcept;

using method_pointer = unrounded<double> (*)(double v, double x, double order_tail);

// A function of its own, so that the short regions need not set up its stack.
template <class Step, class Region>
SCE_OUTLINE SCE_FLATTEN result_of<Step> by_own_method(double v, double x) noexcept {
  if (SCE_DETAIL_UNLIKELY(!rounds_to_nearest()))
    return again_in_private_state(one_call<Step>, v, x);
  return by_region<Step>(Region(), v, x);
}

template <class Step>
SCE_OUTLINE SCE_FLATTEN result_of<Step> by_shared_method(double v, double x, method_pointer method,
                                                         double order_tail = 0) noexcept {
  if (SCE_DETAIL_UNLIKELY(!rounds_to_nearest()))
    return again_in_private_state(one_call<Step>, v, x);
  const double order = Step::order(v);
  return weighted_result<Step>(method(order, x, order_tail), order, v, x);
}

template <class Result>
SCE_OUTLINE Result call_in_safe_state(Result (*step)(double, double, method_pointer, double),
                                      double v, double x, method_pointer method,
                                      double order_tail) noexcept {
  return in_safe_state(is_moderate(v, x), [=] { return step(v, x, method, order_tail); });
}

// By the map's `extreme` region: where no other applies, and for an order v + tail that is not a
// double.
template <class Step>
SCE_OUTLINE result_of<Step> by_extreme_method(double v, double tail, double x) noexcept {
  using Extreme = typename Step::map::extreme;
  if (!Extreme::template applies<Step>(v, x)) return refusal(result_of<Step>());
  constexpr method_pointer method = Extreme::template evaluate<typename Step::request>;
  if constexpr (home == kernel_home::device) {
    const double order = Step::order(v);
    return weighted_result<Step>(method(order, x, Step::order_tail(v, tail)), order, v, x);
  } else {
    return call_in_safe_state(by_shared_method<Step>, v, x, method, Step::order_tail(v, tail));
  }
}

template <class Step>
SCE_INLINE result_of<Step> by_first_region(region_list<> /*unused*/, double v, double x) {
  return by_extreme_method<Step>(v, 0, x);
}

template <class Step, class Region, class... Rest>
SCE_INLINE result_of<Step> by_first_region(region_list<Region, Rest...> /*unused*/, double v,
                                           double x) {
  using Request = typename Step::request;
  constexpr inlining wanted = has_fma ? Step::inlined : inlining::none;
  // A device would spill registers around a call through a pointer.
  constexpr bool is_inlined =
      home == kernel_home::device || (Region::is_short && wanted >= inlining::short_methods);
  if constexpr (Region::template serves<Request, double>) {
    if (Region::template applies<Request>(Step::order(v), x)) {
      if constexpr (is_inlined) {
        return by_region<Step>(Region(), v, x);
      } else if constexpr (Region::template is_common<Request> &&
                           wanted >= inlining::common_methods) {
        return by_own_method<Step, Region>(v, x);
      } else {
        return by_shared_method<Step>(
            v, x,
            shared_method<typename method_owner<Region>::type,
                          shared_request<Region, Request, Request::order_slope && !has_fma>>);
      }
    }
  }
  return by_first_region<Step>(region_list<Rest...>(), v, x);
}

template <class Step>
SCE_OUTLINE SCE_FLATTEN result_of<Step> one_call(double v, double x) noexcept {
  return by_first_region<Step>(typename Step::map::regions(), v, x);
}

// A family specialises this for a function that takes more than one pass over the map.
template <class Function, bool Full>
struct real_call {
  using one_pass = void;
  static SCE_INLINE auto at(double v, double x) noexcept {
    return one_call<last_step<Function, Full>>(v, x);
  }
};

template <class Function, bool Full>
SCE_ENTRY auto real_kernel(double v, double x) noexcept {
  return real_call<Function, Full>::at(v, x);
}

// For an order v + tail that is not a double.
template <class Function>
SCE_ENTRY auto at_long_order(double v, double tail, double x) noexcept {
  if constexpr (!Function::needs_exact_order) {
    return real_kernel<Function, true>(v, x);
  } else if constexpr (Function::has_last_step) {
    return by_extreme_method<last_step<Function>>(v, tail, x);
  } else {
    return real_call<Function, true>::at_long(v, tail, x);
  }
}
