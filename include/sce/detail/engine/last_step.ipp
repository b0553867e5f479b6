// A function's last step turns a method's unrounded result into that function, and rounds it once.
// It serves one call and the lanes alike. This file has what last steps are made of.

// Which methods a function has inlined, in copies of its own. Each level includes those before it.
// A shared method costs about 2 ns more, and a copy about 2 KB of code for each instruction set.
// The first two levels are those of a region's is_short and is_common. The last also has, in
// arrays, the tables and the regions with has_own_lanes.
enum class inlining { none, short_methods, common_methods, also_in_lanes };

// A family specialises this for each of its descriptors. Beside the defaults below it gives
// apply(unrounded, v, x), which is the step itself.
template <class Function, bool Full = true, class = void>
struct last_step;

template <class Map, class Request>
struct step_defaults {
  using map = Map;
  using request = Request;
  template <class N>
  using result = N;

  // The order at which the map is run, and the low part of that for a huge integer v + tail.
  template <class N>
  static SCE_INLINE N order(const N& v) {
    return v;
  }
  static SCE_INLINE double order_tail(double /*v*/, double tail) { return tail; }

  static constexpr inlining inlined = inlining::short_methods;
  // Whether its size is member(unrounded, v, x) e^scale, so that its logarithm is known beyond a
  // double.
  static constexpr bool is_product = false;
  // Whether it rounds to limit(v) from the map's vanishing_argument on. An array of one order then
  // needs no method there, which is worth 84% if x ranges from 1e-7 to 1e5.
  static constexpr bool has_limit = false;
};

// The same for complex arguments. It gives its `map`; its `request`, which here is a value; its
// `symmetry`, whose image(z) lies in the part of the plane that the map covers; and
// in_plane(result, form, v, z), the last step itself. If a region runs a method of another map, the
// step also gives that `other_map`, with other_request and point_on_other_map(v, z). It may
// also name `direct_regions`, which come before the map and give the function itself. The method of
// one is constructed from the order and the step's direct_request, and then called at each z.
template <class Function, class = void>
struct complex_step;

template <class Step>
typename Step::direct_regions direct_regions_of(int);
template <class Step>
region_list<> direct_regions_of(...);
template <class Step>
using direct_regions = decltype(direct_regions_of<Step>(0));
template <class Step>
using complex_regions = joined<direct_regions<Step>, typename Step::map::regions>;

// A family specialises this for one complex call, with at(v, re, im): see entry_points.hpp.
template <class Function, class = void>
struct complex_call;

// The step that reads a function from its prepared table, if that is not its last step.
template <class Function, bool Full = true>
struct table_step : last_step<Function, Full> {};

// The last step, after the request's weight if the method has not included that.
template <class Step, class N>
SCE_INLINE auto weighted_result(const unrounded<N>& found, const N& order, const N& v, const N& x) {
  using Request = typename Step::request;
  if constexpr (Request::weighted) {
    unrounded<N> f = found;
    if (!f.weighted) Request::weight::template include<Request>(f, order, x);
    return Step::apply(f, v, x);
  } else {
    return Step::apply(found, v, x);
  }
}

// A function from one region's method, inlined. Order is N, or a double that every lane shares.
template <class Step, class Region, class Order, class N>
SCE_INLINE auto by_region(const Region& region, const Order& v, const N& x) {
  const Order order = Step::order(v);
  return weighted_result<Step>(region.template evaluate<typename Step::request>(order, x), N(order),
                               N(v), x);
}

template <class N>
struct binary_dd {
  dd_of<N> mantissa;
  exponent_like<N> exponent;
};

// For lanes, which cannot branch. Past this size e^t is out of every range.
template <class N>
SCE_INLINE logarithm<N> saturated(const logarithm<N>& t) {
  const auto limited = [](const N& x) SCE_LAMBDA { return min(max(x, -0x1p30), 0x1p30); };
  return {limited(t.head), select(abs(t.head) < 0x1p30, t.rest, 0.0), limited(t.estimate)};
}

// f e^scale, not renormalised.
template <bool Full, class N>
SCE_INLINE binary_dd<N> with_scale(const factor<N>& f, const unrounded<N>& k) {
  if (k.scale_size == size::one) return {f.number, {}};
  if constexpr (!is_lanes<N>) {
    if (k.scale_size == size::any && !(std::abs(k.scale.head) < largest_reduced_exponent)) {
      return {f.number, k.scale.head > 0 ? saturated_exponent : -saturated_exponent};
    }
  }
  const exp_reduction<N> at(is_lanes<N> && k.scale_size == size::any ? saturated(k.scale) : k.scale,
                            k.scale_size == size::in_range);
  const near_power<N> power = {at.entry.head, at.template excess<Full>()};
  if (f.kind == head::one) return {{power.head, power.head * power.tail}, at.exponent};
  const auto product = dd_of<N>::exact_product(f.number.hi, power.head);
  const N rest = f.kind != head::power_of_two && Full
                     ? multiply_add(product.hi, power.tail, product.lo)
                     : product.hi * power.tail;
  return {{product.hi, multiply_add(f.number.lo, power.value(), rest)}, at.exponent};
}

// For e^t in range.
template <bool Full = true, class N>
SCE_INLINE N rounded_exp(const logarithm<N>& t) {
  const exp_reduction<N> at(t, true);
  return near_power<N>{at.entry.head, at.template excess<Full>()}.value();
}

// f e^scale 2^exponent. In lanes the exponent is 0. If Loose, a factor whose scale is in range
// must have a low part of a few ulp, which saves three operations.
template <bool Full, bool Loose = false, class N>
SCE_INLINE N rounded_product(const factor<N>& f, const unrounded<N>& k, std::int64_t exponent = 0) {
  if (f.kind == head::one && k.scale_size == size::in_range) return rounded_exp<Full>(k.scale);
  if (Loose && k.scale_size == size::in_range) {
    const exp_reduction<N> at(k.scale, true);
    const N rest = multiply_add(f.number.hi, at.template excess<Full>(), f.number.lo);
    return fused(f.number.hi, at.entry.head, rest * at.entry.head);
  }
  const binary_dd<N> product = with_scale<Full>(f, k);
  const N result = rounded(product.mantissa);
  if (k.scale_size <= size::in_range) return result;
  if constexpr (is_lanes<N>) {
    return scaled_by(result, product.exponent);
  } else {
    return scaled_by(result, product.exponent + exponent);
  }
}

// ln(f e^scale), to 2^-53 or so; or in double-double, to the method's own accuracy.
template <class N>
SCE_INLINE N rounded_log(const factor<N>& f, const unrounded<N>& k) {
  if (k.scale_size == size::one) return log_double(decomposed_normal(rounded(f.number)));
  if (f.kind == head::one) return k.scale.head + k.scale.rest;
  const dd_of<N> log_f = log_dd(decomposed_normal(rounded(f.number)));
  return (k.scale.head + log_f.hi) + (k.scale.rest + log_f.lo);
}

template <class N>
SCE_INLINE dd_of<N> log_in_dd(const factor<N>& f, const unrounded<N>& k) {
  const dd_of<N> log_f = f.kind == head::one ? dd_of<N>() : log_dd(renormalized(f.number));
  return k.scale_size == size::one
             ? log_f
             : dd_of<N>::exact_sum(k.scale.head, k.scale.rest) + renormalized(log_f);
}

// The quotient of two factors of one result, in which their exponential cancels.
template <class N>
SCE_INLINE dd_of<N> quotient_of(const factor<N>& above, const factor<N>& below) {
  if (below.kind == head::one) return above.number;
  const dd_of<N> value = renormalized(below.number);
  const N inverse = 1.0 / value.hi;
  const N rate = kernel_products::product(rounded(above.number), inverse);
  return {rate,
          fused_remainder(rate, value.lo,
                          fused_remainder(rate, value.hi, above.number.hi) + above.number.lo) *
              inverse};
}

// x 2^exponent, for one of a result's own exponents. In lanes those are 0.
template <class N>
SCE_INLINE N with_exponent(const N& x, [[maybe_unused]] std::int64_t exponent) {
  if constexpr (is_lanes<N>) {
    return x;
  } else {
    return scaled_by(x, exponent);
  }
}

// The logarithm of a product as the halves of a double-double, for its table.
template <class Step>
struct logarithm_step : Step {
  template <class N>
  using result = std::array<N, 2>;
  static constexpr inlining inlined = inlining::none;

  template <class N>
  static SCE_INLINE result<N> apply(const unrounded<N>& k, const N& v, const N& x) {
    const dd_of<N> t = log_in_dd(Step::member(k, v, x), k);
    return {t.hi, t.lo};
  }
};
