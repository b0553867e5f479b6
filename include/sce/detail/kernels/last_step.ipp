// A function's last step turns a method's unrounded result into that function, and rounds it once.
// It serves one call and the lanes alike. This file has what last steps are made of.

// Which methods a single call has inlined, in copies of its own. A shared method costs about 2 ns
// more, and a copy about 2 KB of code for each instruction set. The last also has, in arrays,
// those methods that have a form of single precision.
enum class own_copies { none, short_methods, common_methods, also_in_lanes };

// A family specialises this for each of its descriptors. Beside the defaults below it gives
// order(v), the order at which the map is run, and apply(unrounded, v, x).
template <class Function, bool Full = true, class = void>
struct last_step;

template <class Family, class Request>
struct step_defaults {
  using family = Family;
  using request = Request;
  template <class N>
  using result = N;
  static constexpr own_copies copies = own_copies::short_methods;
  // Whether its size is member(unrounded, v, x) e^scale, so that its logarithm is known beyond a
  // double.
  static constexpr bool is_product = false;
  // Whether it rounds to limit(v) from the family's vanishing_argument on.
  static constexpr bool has_limit = false;
  // If its lanes are those of another step, with NaN where needs_one_call(f, x), that step.
  using before_review = void;
};

// The same for complex arguments. It gives its family, the `demand` that it makes of a method, the
// `chart` that takes z to the map, and in_plane(solved, form, v, z). A region may borrow its
// method from another family, the `lender`: see cylinder/complex_map.ipp.
template <class Function, class = void>
struct complex_step;

// The step that reads a function from its prepared table, if that is not its last step.
template <class Function, bool Full = true>
struct table_step : last_step<Function, Full> {};

template <class Step, class N>
SCE_INLINE auto completed(unrounded<N> f, const N& order, const N& v, const N& x) {
  using Request = typename Step::request;
  if constexpr (Request::weighted) {
    if (!f.weighted) Request::weight::template include<Request>(f, order, x);
  }
  return Step::apply(f, v, x);
}

// A function from one region's method, inlined. Order is N, or a double that every lane shares.
template <class Step, class Region, class Order, class N>
SCE_INLINE auto by_region(const Region& region, const Order& v, const N& x) {
  const Order order = Step::order(v);
  return completed<Step>(region.template evaluate<typename Step::request>(order, x), N(order), N(v),
                         x);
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

// |f'| / f, less its derivative_exponent.
template <class N>
SCE_INLINE dd_of<N> relative_slope(const unrounded<N>& k) {
  if (k.value.kind == head::one) return k.derivative.number;
  const dd_of<N> value = renormalized(k.value.number);
  const N inverse = 1.0 / value.hi;
  const N rate = kernel_products::product(rounded(k.derivative.number), inverse);
  return {rate, fused_remainder(rate, value.lo,
                                fused_remainder(rate, value.hi, k.derivative.number.hi) +
                                    k.derivative.number.lo) *
                    inverse};
}

template <class N>
SCE_INLINE N with_derivative_exponent(const N& x, const unrounded<N>& k, std::int64_t sign = 1) {
  if constexpr (is_lanes<N>) {
    return x;
  } else {
    return scaled_by(x, sign * k.derivative_exponent);
  }
}

// The logarithm of a product as the halves of a double-double, for its table.
template <class Step>
struct logarithm_step : Step {
  template <class N>
  using result = std::array<N, 2>;
  static constexpr own_copies copies = own_copies::none;

  template <class N>
  static SCE_INLINE result<N> apply(const unrounded<N>& k, const N& v, const N& x) {
    const dd_of<N> t = log_in_dd(Step::member(k, v, x), k);
    return {t.hi, t.lo};
  }
};
