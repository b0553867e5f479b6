// One call: walks the map, and runs the first region that applies. Outside the plane it answers
// NaN.
#if defined(SCE_DRIVERS_SCALAR_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_DRIVERS_SCALAR_INL
#undef SCE_DRIVERS_SCALAR_INL
#else
#define SCE_DRIVERS_SCALAR_INL
#endif

#include <sce/detail/arithmetic/host_state.hpp>

#include "quantities/matern-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <class Function>
using result_of = typename Function::template result<double>;

// The parts themselves, for the callers that are not worth an inlined copy.
template <class Request>
struct unfinished : even_function<Request> {
  template <class N>
  using result = real_parts<N>;

  static HWY_INLINE real_parts<double> finish(const real_parts<double>& k, double /*v*/,
                                              double /*x*/) {
    return k;
  }
};

template <class Function>
result_of<Function> at_long_order(double v, double excess, double x) noexcept;

HWY_INLINE double refusal(double /*type*/) { return NAN; }
template <std::size_t Count>
HWY_INLINE std::array<double, Count> refusal(std::array<double, Count> outputs) {
  outputs.fill(NAN);
  return outputs;
}
HWY_INLINE real_parts<double> refusal(const real_parts<double>& none) { return none; }

template <class Result>
HWY_NOINLINE Result again_in_private_state(Result (*function)(double, double), double v,
                                           double x) noexcept {
  return in_private_state([=] { return function(v, x); });
}

// A function of its own, so that the quick regions need not set up its frame.
template <class Function, class Region>
HWY_NOINLINE HWY_FLATTEN result_of<Function> in_region(double v, double x) noexcept {
  if (HWY_UNLIKELY(!rounds_to_nearest()))
    return again_in_private_state(in_region<Function, Region>, v, x);
  return by_region<Function>(Region(), v, x);
}

template <class Function>
HWY_INLINE result_of<Function> through(region_list<> /*unused*/, double v, double x) {
  return at_long_order<Function>(v, 0, x);
}

template <class Function, class Region, class... Rest>
HWY_INLINE result_of<Function> through(region_list<Region, Rest...> /*unused*/, double v,
                                       double x) {
  using Request = typename Function::request;
  if constexpr (Region::template serves<Request, double>) {
    if (Region::template applies<Request>(Function::order(v), x)) {
      if constexpr (Region::quick) {
        return by_region<Function>(Region(), v, x);
      } else {
        return in_region<Function, Region>(v, x);
      }
    }
  }
  return through<Function>(region_list<Rest...>(), v, x);
}

template <class Function>
HWY_NOINLINE HWY_FLATTEN result_of<Function> one_call(double v, double x) noexcept {
  return through<Function>(real_map(), v, x);
}

// At the order |v|, whose low word is zero below 2^53.
template <unsigned Wanted>
HWY_INLINE real_parts<double> parts_at(const word& v, double x) {
  using Function = unfinished<request<true, wants_value | Wanted>>;
  return v.lo == 0 ? one_call<Function>(v.hi, x) : at_long_order<Function>(v.hi, v.lo, x);
}

// K_{v+1} / K_v for any order.
inline HWY_NOINLINE HWY_FLATTEN extended<word> general_ratio(const word& v, double x) {
  if (v.hi >= 0 || v.hi <= -1) {
    const word order = v.hi >= 0 ? v : -v - 1.0;
    const real_parts<double> k = parts_at<wants_derivative>(order, x);
    const word ratio = ratio_of(k, order.hi, x);
    return v.hi >= 0 ? extended<word>{ratio, k.derivative_exponent}
                     : extended<word>{word(1.0) / ratio, -k.derivative_exponent};
  }
  // v / x - K' / K would cancel. The order v + 1 is rounded, and the slope makes up for that.
  const word above = word::ordered_sum(1, v.hi);
  const real_parts<double> upper = parts_at<wants_order_slope>(word(above.hi), x);
  const real_parts<double> lower = parts_at<wants_order_slope>(-v, x);
  const auto scale_of = [](const real_parts<double>& k)
                            SCE_LAMBDA { return word::exact_sum(k.scale.head, k.scale.rest); };
  const extended<word> power =
      exp_word(scale_of(upper) - scale_of(lower) + above.lo * upper.order_slope.hi);
  const std::int64_t shift = decomposed(lower.value.word.hi).exponent;
  const std::int64_t upper_shift = decomposed(upper.value.word.hi).exponent;
  return {scaled_by(renormalized(upper.value.word), -upper_shift) /
              scaled_by(renormalized(lower.value.word), -shift) * renormalized(power.significand),
          power.exponent + upper_shift - shift};
}

// Where the map has no answer, and for an order v + excess that is not a double.
template <class Function>
HWY_NOINLINE HWY_FLATTEN result_of<Function> at_long_order(double v, double excess,
                                                           double x) noexcept {
  using Request = typename Function::request;
  constexpr bool ratio = std::is_same_v<Function, real_function<quantity::ratio>>;
  if (!extreme_region::applies(ratio ? v : Function::order(v), x)) {
    return refusal(result_of<Function>());
  }
  const auto compute = [=]() HWY_ATTR {
    if constexpr (ratio) {
      const extended<word> result = general_ratio({v, excess}, x);
      return scaled_by(result.significand.hi, result.exponent);
    } else {
      const word order(Function::order(v), v < 0 ? -excess : excess);
      return Function::finish(
          with_weight<Request>(extreme_region::parts<Request>(order, x), order.hi, x), v, x);
    }
  };
  return unseen(is_moderate(v, x), compute);
}

inline HWY_FLATTEN std::array<double, 3> one_matern_gradient(double v, double x) noexcept {
  std::array<double, 3> g = one_call<real_function<quantity::matern_gradient>>(v, x);
  if (std::isnan(g[2])) g[2] = one_call<matern_descent_function>(v, x)[0];
  return g;
}

inline HWY_NOINLINE HWY_FLATTEN double one_matern_complement(double v, double x) noexcept {
  if (HWY_UNLIKELY(!rounds_to_nearest()))
    return again_in_private_state(one_matern_complement, v, x);
  const double value = one_call<real_function<quantity::matern>>(v, x);
  if (!std::isgreaterequal(value, least_cancelling_matern)) return 1 - value;
  const bool stepped = matern_descent_function::applies(v);
  return cancelling_complement(v, x, value,
                               stepped ? one_call<matern_descent_function>(v, x)[1] : 0);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
