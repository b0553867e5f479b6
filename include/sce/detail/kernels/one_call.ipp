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
SCE_DETAIL_NOINLINE Result again_in_private_state(Result (*function)(double, double), double v,
                                                  double x) noexcept {
  return in_private_state([=] { return function(v, x); });
}

template <class Step>
result_of<Step> one_call(double v, double x) noexcept;

// The one copy of a method that serves every function with this request.
using method_pointer = unrounded<double> (*)(double v, double x, double order_tail);
template <class Region, class Request>
SCE_DETAIL_NOINLINE SCE_FLATTEN unrounded<double> shared_method(double v, double x,
                                                                double /*order_tail*/) {
  return Region::template evaluate<Request>(v, x);
}

// A function of its own, so that the short regions need not set up its stack.
template <class Step, class Region>
SCE_DETAIL_NOINLINE SCE_FLATTEN result_of<Step> by_own_method(double v, double x) noexcept {
  if (SCE_DETAIL_UNLIKELY(!rounds_to_nearest()))
    return again_in_private_state(one_call<Step>, v, x);
  return by_region<Step>(Region(), v, x);
}

template <class Step>
SCE_DETAIL_NOINLINE SCE_FLATTEN result_of<Step> by_shared_method(double v, double x,
                                                                 method_pointer method,
                                                                 double order_tail = 0) noexcept {
  if (SCE_DETAIL_UNLIKELY(!rounds_to_nearest()))
    return again_in_private_state(one_call<Step>, v, x);
  const double order = Step::order(v);
  return completed<Step>(method(order, x, order_tail), order, v, x);
}

template <class Result>
SCE_DETAIL_NOINLINE Result unseen_call(Result (*step)(double, double, method_pointer, double),
                                       double v, double x, method_pointer method,
                                       double order_tail) noexcept {
  return unseen(is_moderate(v, x), [=] { return step(v, x, method, order_tail); });
}

// Where the map has no answer, and for an order v + tail that is not a double.
template <class Step>
SCE_DETAIL_NOINLINE result_of<Step> past_the_map(double v, double tail, double x) noexcept {
  using Extreme = typename Step::family::extreme;
  if (!Extreme::applies(Step::order(v), x)) return refusal(result_of<Step>());
  return unseen_call(by_shared_method<Step>, v, x,
                     Extreme::template evaluate<typename Step::request>, Step::order_tail(v, tail));
}

template <class Step>
SCE_INLINE result_of<Step> through(region_list<> /*unused*/, double v, double x) {
  return past_the_map<Step>(v, 0, x);
}

template <class Step, class Region, class... Rest>
SCE_INLINE result_of<Step> through(region_list<Region, Rest...> /*unused*/, double v, double x) {
  using Request = typename Step::request;
  constexpr own_copies copies = has_fma ? Step::copies : own_copies::none;
  if constexpr (Region::template serves<Request, double>) {
    if (Region::template applies<Request>(Step::order(v), x)) {
      if constexpr (Region::is_short && copies >= own_copies::short_methods) {
        return by_region<Step>(Region(), v, x);
      } else if constexpr (Region::is_common && copies >= own_copies::common_methods) {
        return by_own_method<Step, Region>(v, x);
      } else {
        return by_shared_method<Step>(
            v, x,
            shared_method<typename method_owner<Region>::type,
                          shared_request<Region, Request, Request::order_slope && !has_fma>>);
      }
    }
  }
  return through<Step>(region_list<Rest...>(), v, x);
}

template <class Step>
SCE_DETAIL_NOINLINE SCE_FLATTEN result_of<Step> one_call(double v, double x) noexcept {
  return through<Step>(typename Step::family::map(), v, x);
}

// A family specialises this for a function that takes more than one pass over the map.
template <class Function, bool Full>
inline constexpr auto real_kernel = one_call<last_step<Function, Full>>;
