// Temme's series and the recurrence (see sce/detail/generic/temme.hpp), in double words.
// Region: v < 32 and x < 2^-14, where the trapezoid rule's window would grow as ln(1 / x). The
//         first of the dropped terms is under 2^-74 there.
// Tables: tools/tables/gamma.py.
#if defined(SCE_REAL_TEMME_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_TEMME_INL
#undef SCE_REAL_TEMME_INL
#else
#define SCE_REAL_TEMME_INL
#endif

#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/generic/recurrence.hpp>
#include <sce/detail/generic/temme.hpp>

#include "arithmetic/exp_log-inl.hpp"
#include "real/parts-inl.hpp"
#include "tables/gamma.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Number is a word, or a word with its derivative in the order.

HWY_INLINE dual<word> exp_in_range(const dual<word>& t) {
  const word power = exp_in_range(t.value);
  return {power, power * t.slope};
}

template <class Number>
HWY_INLINE gamma_halves<Number> fitted_gamma_halves(const Number& mu) {
  const Number square = mu * mu;
  std::array<Number, 2> halves;
  for (std::size_t k = std::size(tables::gamma_halves[0]); k-- > 0;) {
    for (std::size_t half = 0; half < 2; ++half) {
      halves[half] = halves[half] * square + Number(word_at(tables::gamma_halves[half][k]));
    }
  }
  const Number poles = Number(1.0) - square;
  return {halves[0] / poles, halves[1] / poles};
}

// K_{mu + steps} and x K_{mu + steps + 1}.
template <class Number>
HWY_INLINE k_parts<Number, word> tiny_argument_series(const Number& mu, int steps, double x) {
  const Number log_ratio(word_at(tables::ln_two) - renormalized(log_word(word(x))));
  const Number s = mu * log_ratio;
  const Number power = exp_in_range(s);
  hyperbolic_pair<Number> pair;
  if (magnitude(s) < 0.5) {  // where the difference of exponentials cancels
    pair = hyperbolic_series(s * s, 0x1p-64);
  } else {
    const Number inverse = Number(1.0) / power;
    pair = {(power + inverse) * Number(0.5), (power - inverse) / (s + s)};
  }

  temme_terms<Number> term = temme_start(mu, fitted_gamma_halves(mu), log_ratio, power, pair);
  k_parts<Number, word> sum = {term.f, term.twice_p};
  // Term k is at most x^(2 k - 1) of the sum.
  const int terms = x > 0x1p-22 ? 2 : x > 0x1p-66 ? 1 : 0;
  for (int k = 1; k <= terms; ++k) {
    term = temme_step(term, Number(k), mu, Number(word::exact_product(x / 2, x / 2)));
    sum.value = sum.value + term.f;
    sum.next = sum.next + (term.twice_p - term.f * Number(2 * k));
  }
  raise_order(sum, mu, Number(x), steps);
  return sum;
}

template <bool OrderSlope>
HWY_NOINLINE HWY_FLATTEN real_parts tiny_argument(double v, double x, bool scaled) {
  const double steps = (v + round_to_integer) - round_to_integer;
  real_parts k;
  word next;
  if constexpr (OrderSlope) {
    const auto sum =
        tiny_argument_series(dual<word>(word(v - steps), word(1.0)), static_cast<int>(steps), x);
    k.value = sum.value.value;
    k.exponent = sum.exponent;
    k.order_slope = (sum.value.slope / k.value).hi;
    next = sum.next.value;
  } else {
    const auto sum = tiny_argument_series(word(v - steps), static_cast<int>(steps), x);
    k.value = sum.value;
    k.exponent = sum.exponent;
    next = sum.next;
  }
  const extended<double> split = decomposed(x);
  k.derivative = (next - k.value * v) / split.significand;
  k.derivative_exponent = -split.exponent;
  k.has_log_scale = scaled;
  k.log_scale = word(scaled ? x : 0.0);
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
