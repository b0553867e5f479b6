// K_v(z) for small orders: a start at an order of at most 1, then the recurrence.
// Region: small_order_applies(v, z), for v >= -1/2 and Im z >= 0.
// Error:  at most 7 eps; worst seen at v = 16.865044722607259,
//         z = -0.33406405144320062 + 19.456720156785302 i.
#if defined(SCE_METHODS_COMPLEX_SMALL_ORDER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_SMALL_ORDER_INL
#undef SCE_METHODS_COMPLEX_SMALL_ORDER_INL
#else
#define SCE_METHODS_COMPLEX_SMALL_ORDER_INL
#endif

#include <sce/detail/generic/reflection.hpp>

#include "methods/complex/pole_sum-inl.hpp"
#include "methods/complex/recurrence-inl.hpp"
#include "methods/complex/temme-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

HWY_INLINE complex_parts from_temme(double v, const complex& z) {
  const double steps = (v + round_to_integer) - round_to_integer;
  complex_parts k = complex_temme(v - steps, z);
  if (steps == 0) return k;
  // With z = m 2^shift, each step's factor 2^-shift goes to the exponent.
  const int shift = kernel_math::exponent(magnitude(z));
  const complex m = kernel_math::scale(z, -shift);
  const double coupling = shift > -400 ? power_of_two(std::int64_t{2} * shift) : 0;
  complex lower = k.value;
  k.value = k.next * conj(m) / norm(m);
  if (steps > 1) {
    compensated_recurrence orders(lower, k.value, twice_inverse(m), word(v - steps + 1), 1,
                                  coupling);
    orders.run(static_cast<int>(steps) - 1);
    lower = orders.rounded_older();
    k.value = orders.rounded_newer();
  }
  k.reduction = v;
  k.next = k.value * v + m * lower * coupling;
  k.exponent = -static_cast<std::int64_t>(steps) * shift;
  return k;
}

// Without Next, the member `next` of the result may be left out.
template <bool Next>
HWY_INLINE complex_parts from_pole_sum(double v, const complex& z) {
  if (!Next && v <= 1) return {pole_sum<1>({std::abs(v)}, z)[0], complex()};
  const double steps = std::max(std::ceil(v) - 1, 0.0);
  const double a = v < 0 ? v + 1 : v - steps;
  const auto [lower, value] = pole_sum<2>({1 - a, a}, z);
  if (v < 0) return {lower, z * value};
  complex_parts k = {value, value * v + z * lower};
  k.reduction = v;
  if (steps > 0) {
    compensated_recurrence orders(lower, value, twice_inverse(z), word(a), 1, 1);
    orders.run(static_cast<int>(steps));
    k.value = orders.rounded_newer();
    k.next = orders.combination(v, z);
  }
  return k;
}

// For Re z < 0 and |z| > 1/2, with I by Miller's backward recurrence and the Wronskian.
inline HWY_NOINLINE HWY_FLATTEN complex_parts by_reflection(double v, const complex& z) {
  const complex w = first_quadrant_image(z);
  const double size = std::sqrt(norm(w));
  const complex_word two_over_w = twice_inverse(w);
  // Above the order |w| the recurrence damps errors, its own roundings included: by 2^-56 over the
  // first run of steps, which can therefore be plain.
  const int careful = 2 + static_cast<int>(std::max(size - v, 0.0));
  const int damping = 8 + static_cast<int>(3.2 * std::sqrt(size));
  const auto [older, newer] = plain_steps_down(rounded(two_over_w), v, careful + damping, careful);
  compensated_recurrence orders(older, newer, two_over_w, word::exact_sum(v, careful), -1, 1);
  orders.run(careful);

  const complex_parts k = from_pole_sum<true>(v, w);
  return mirrored(
      reflected<kernel_math>(v, w, k,
                             i_term_by_wronskian<kernel_math>(k, orders.rounded_newer(),
                                                              orders.combination(k.reduction, w))));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
