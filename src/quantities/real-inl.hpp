// Each real function: what it requests of a method, at which order, and its finish, which rounds
// the parts once. All of them serve one call and the lanes alike.
#if defined(SCE_QUANTITIES_REAL_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_QUANTITIES_REAL_INL
#undef SCE_QUANTITIES_REAL_INL
#else
#define SCE_QUANTITIES_REAL_INL
#endif

#include <sce/detail/kernels/entry_points.hpp>

#include "methods/log_gamma-inl.hpp"
#include "methods/parts-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// The logarithm of (x / 2)^v / Gamma(1 + v). Matern's weight is 2 v times that, which holds down to
// v = 0.
template <class N>
HWY_INLINE logarithm<N> matern_power(const N& v, const N& x) {
  return -log_gamma<N>(v, 1).over_power(v, log_word(half_of(x)));
}

// -K' - v K / x, which is K_{v-1}; or unknown, where that difference would lose over four bits.
template <class N>
HWY_INLINE word_of<N> matern_descent(const real_parts<N>& k, const N& v, const N& x) {
  if (k.scale_size == size::any || k.derivative_exponent != 0) return word_of<N>(unknown_descent);
  const word_of<N> leading = quotient(times(renormalized(k.value.word), v), x, 1.0 / x);
  const word_of<N> whole = renormalized(k.derivative.word);
  const auto descent = word_of<N>::ordered_sum(whole.hi, -leading.hi);
  return {select(descent.hi * 16.0 > whole.hi, descent.hi, unknown_descent),
          descent.lo + (whole.lo - leading.lo)};
}

// The parts with the request's weight in.
template <class Request, class N>
HWY_INLINE real_parts<N> with_weight(real_parts<N> k, const N& v, const N& x) {
  if (k.weighted) return k;
  if constexpr (Request::scaled)
    k.add_to_scale(logarithm<N>::of(x), k.scale_size == size::in_range);
  if constexpr (Request::matern) {
    if constexpr (Request::derivative) k.derivative = times(matern_descent(k, v, x), v + v);
    k.value = times(k.value.word, v + v);
    k.add_to_scale(matern_power(v, x));
  }
  if constexpr (Request::matern && Request::order_slope) {
    // As x goes to 0 these three cancel, to a sum that is wanted within a few eps / v.
    const word_of<N> log_half_x = log_word(half_of(x));
    const word_of<N> digamma = log_gamma<N>(v, 1).digamma();
    const auto sum = word_of<N>::exact_sum(k.order_slope.hi, log_half_x.hi);
    const N rest = (sum.lo + k.order_slope.lo + log_half_x.lo) - digamma.lo;
    k.order_slope = word_of<N>(((sum.hi - digamma.hi) + rest) + 1.0 / v);
  }
  return k;
}

template <class N>
struct binary_word {
  word_of<N> significand;
  exponent_like<N> exponent;
};

// f e^scale, not renormalised.
template <bool Fine, class N>
HWY_INLINE binary_word<N> with_scale(const factor<N>& f, const real_parts<N>& k) {
  if (k.scale_size == size::one) return {f.word, {}};
  if constexpr (!is_lanes<N>) {
    if (k.scale_size == size::any && !(std::abs(k.scale.head) < largest_reduced_exponent)) {
      return {f.word, k.scale.head > 0 ? saturated_exponent : -saturated_exponent};
    }
  }
  const exp_reduction<N> at(k.scale, k.scale_size == size::in_range);
  const near_power<N> power = {at.entry.head, at.template excess<Fine>()};
  if (f.kind == head::one) return {{power.head, power.head * power.tail}, at.exponent};
  const auto product = word_of<N>::exact_product(f.word.hi, power.head);
  const N rest = f.kind == head::any && Fine ? multiply_add(product.hi, power.tail, product.lo)
                                             : product.hi * power.tail;
  return {{product.hi, multiply_add(f.word.lo, power.value(), rest)}, at.exponent};
}

// f e^scale 2^exponent. In lanes the exponent is 0.
template <bool Fine, class N>
HWY_INLINE N rounded_product(const factor<N>& f, const real_parts<N>& k,
                             std::int64_t exponent = 0) {
  if (f.kind == head::one && k.scale_size == size::in_range) {
    const exp_reduction<N> at(k.scale, true);
    return near_power<N>{at.entry.head, at.template excess<Fine>()}.value();
  }
  const binary_word<N> product = with_scale<Fine>(f, k);
  const N result = rounded(product.significand);
  if (k.scale_size <= size::in_range) return result;
  if constexpr (is_lanes<N>) {
    return scaled_by(result, product.exponent);
  } else {
    return scaled_by(result, product.exponent + exponent);
  }
}

// ln(f e^scale), to 2^-53 or so; or in two words, to the parts' own accuracy.
template <class N>
HWY_INLINE N rounded_log(const factor<N>& f, const real_parts<N>& k) {
  if (k.scale_size == size::one) return log_double(decomposed_normal(rounded(f.word)));
  if (f.kind == head::one) return k.scale.head + k.scale.rest;
  const word_of<N> log_f = log_word(decomposed_normal(rounded(f.word)));
  return (k.scale.head + log_f.hi) + (k.scale.rest + log_f.lo);
}

template <class N>
HWY_INLINE word_of<N> precise_log(const factor<N>& f, const real_parts<N>& k) {
  const word_of<N> log_f = f.kind == head::one ? word_of<N>() : log_word(renormalized(f.word));
  return k.scale_size == size::one
             ? log_f
             : word_of<N>::exact_sum(k.scale.head, k.scale.rest) + renormalized(log_f);
}

// -K' / K, less its derivative_exponent.
template <class N>
HWY_INLINE word_of<N> decay_rate(const real_parts<N>& k) {
  if (k.value.kind == head::one) return k.derivative.word;
  const word_of<N> value = renormalized(k.value.word);
  const N inverse = 1.0 / value.hi;
  const N rate = rounded(k.derivative.word) * inverse;
  return {rate, fused_remainder(
                    rate, value.lo,
                    fused_remainder(rate, value.hi, k.derivative.word.hi) + k.derivative.word.lo) *
                    inverse};
}

template <class N>
HWY_INLINE N with_derivative_exponent(const N& x, const real_parts<N>& k, std::int64_t sign = 1) {
  if constexpr (is_lanes<N>) {
    return x;
  } else {
    return scaled_by(x, sign * k.derivative_exponent);
  }
}

// K_{v+1} / K_v = v / x - K' / K for v >= 0, less its derivative_exponent.
template <class N>
HWY_INLINE word_of<N> ratio_of(const real_parts<N>& k, N v, N x) {
  if constexpr (!is_lanes<N>) {
    if (k.derivative_exponent != 0) {
      const binary_form<N> split = decomposed(x);
      v = scaled_by(v, -k.derivative_exponent - split.exponent);
      x = split.significand;
    }
  }
  return quotient(word_of<N>(v, -0.0), x, 1.0 / x) + decay_rate(k);
}

// What most functions share. order(v) is where the method is run, or infinite if the map has no
// answer. A finish is given parts with their weight in, and the caller's own v.
template <class Request>
struct even_function {
  using request = Request;
  template <class N>
  using result = N;
  template <class N>
  static HWY_INLINE N order(const N& v) {
    return abs(v);
  }
};

// Those that are a member of the parts times its scale, apart from their sign. These can be tabled.
template <class Request>
struct product_function : even_function<Request> {
  template <class N>
  static HWY_INLINE const factor<N>& member(const real_parts<N>& k) {
    return Request::value ? k.value : k.derivative;
  }

  template <class N>
  static HWY_INLINE N order(const N& v) {
    return Request::matern ? select(v > 0.0, v, HUGE_VAL) : abs(v);
  }

  template <class N>
  static HWY_INLINE N finish(const real_parts<N>& k, const N& /*v*/, const N& /*x*/) {
    const N f =
        rounded_product<Request::fine>(member(k), k, Request::value ? 0 : k.derivative_exponent);
    return Request::matern ? min(f, 1.0) : Request::value ? f : -f;
  }
};

template <quantity Q, bool Fine = true>
struct real_function;

template <bool Fine>
struct real_function<quantity::value, Fine> : product_function<request<Fine, wants_value>> {};

template <bool Fine>
struct real_function<quantity::scaled, Fine>
    : product_function<request<Fine, wants_value, weight::exponential>> {};

template <bool Fine>
struct real_function<quantity::prime, Fine> : product_function<request<Fine, wants_derivative>> {};

template <bool Fine>
struct real_function<quantity::matern, Fine>
    : product_function<request<Fine, wants_value, weight::matern>> {};

template <bool Fine>
struct real_function<quantity::log, Fine> : even_function<request<Fine, wants_value>> {
  template <class N>
  static HWY_INLINE N finish(const real_parts<N>& k, const N& /*v*/, const N& /*x*/) {
    return rounded_log(k.value, k);
  }
};

// Only K, e^x K and ln K have a coarse form. Any other function stands for its own.
template <class Function>
struct coarse_form {
  using type = Function;
};
template <quantity Q>
struct coarse_form<real_function<Q>> {
  using type =
      real_function<Q, Q != quantity::value && Q != quantity::scaled && Q != quantity::log>;
};
template <class Function>
using coarse = typename coarse_form<Function>::type;

// K is even in the order, so below -1 the ratio is the reciprocal of that at -v - 1. Between -1 and
// 0 it takes two orders, which the scalar driver sees to.
template <>
struct real_function<quantity::ratio>
    : even_function<request<true, wants_value | wants_derivative>> {
  template <class N>
  static HWY_INLINE N order(const N& v) {
    return select(v >= 0.0, abs(v), select(v <= -1.0, -1.0 - v, HUGE_VAL));
  }

  template <class N>
  static HWY_INLINE N finish(const real_parts<N>& k, const N& v, const N& x) {
    const word_of<N> ratio = ratio_of(k, order(v), x);
    const N result = with_derivative_exponent(ratio.hi, k);
    if (HWY_LIKELY(!any(v < 0.0))) return result;
    return select(v < 0.0, with_derivative_exponent((word_of<N>(1.0) / ratio).hi, k, -1), result);
  }
};

// Below this order d/dv is linear in v to all the bits, and is scaled from here. That avoids
// subnormal numbers, and a mirror factor in the trapezoid rule within a few ulp of 1.
inline constexpr double linear_order = 0x1p-40;

template <unsigned Wanted>
struct order_slope_function
    : even_function<request<true, Wanted | wants_value | wants_order_slope>> {
  template <class N>
  static HWY_INLINE N order(const N& v) {
    return select(abs(v) < linear_order, linear_order, abs(v));
  }

  // What takes a slope from order(v) to v.
  template <class N>
  static HWY_INLINE N slope_factor(const N& v) {
    return flipped_by(min(abs(v), linear_order) * (1 / linear_order), bits_of(v));
  }
};

template <>
struct real_function<quantity::order_derivative> : order_slope_function<0> {
  template <class N>
  static HWY_INLINE N finish(const real_parts<N>& k, const N& v, const N& /*x*/) {
    return rounded_product<true>(factor<N>(times(k.value.word, k.order_slope.hi)), k) *
           slope_factor(v);
  }
};

// ln K and its derivatives in v and x.
template <>
struct real_function<quantity::log_gradient> : order_slope_function<wants_derivative> {
  template <class N>
  using result = std::array<N, 3>;
  template <class N>
  static HWY_INLINE std::array<N, 3> finish(const real_parts<N>& k, const N& v, const N& /*x*/) {
    return {rounded_log(k.value, k), k.order_slope.hi * slope_factor(v),
            -with_derivative_exponent(rounded(k.derivative.word) / rounded(k.value.word), k)};
  }
};

// The two words of the logarithm of a product_function, for its table.
template <class Function>
struct tabled_function : Function {
  template <class N>
  using result = std::array<N, 2>;
  template <class N>
  static HWY_INLINE std::array<N, 2> finish(const real_parts<N>& k, const N& /*v*/,
                                            const N& /*x*/) {
    const word_of<N> result = precise_log(Function::member(k), k);
    return {result.hi, result.lo};
  }
};

// A function from one region's method.
template <class Function, class Region, class Order, class N>
HWY_INLINE auto by_region(const Region& region, const Order& v, const N& x) {
  using Request = typename Function::request;
  const Order order = Function::order(v);
  return Function::finish(
      with_weight<Request>(region.template parts<Request>(order, x), N(order), x), N(v), x);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
