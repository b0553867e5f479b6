// K with a different order and argument in each lane: the power series, Debye's expansion and the
// trapezoid rule of real/, at the same accuracy, without a scalar call's set-up and lane sums.
// Region: x >= 2^-14 in every lane, and that of the method.
#if defined(SCE_ARRAYS_ACROSS_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARRAYS_ACROSS_LANES_INL
#undef SCE_ARRAYS_ACROSS_LANES_INL
#else
#define SCE_ARRAYS_ACROSS_LANES_INL
#endif

#include "arithmetic/rows-inl.hpp"
#include "real/debye-inl.hpp"
#include "real/small_argument-inl.hpp"
#include "real/trapezoid-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

struct lane_words {
  vector hi;
  vector lo;
};

HWY_INLINE lane_words exact_product(vector a, vector b) {
  return {a * b, fused_difference(wide_tag(), a, b, a * b)};
}

// ln(x 2^shift), as log_word forms it.
HWY_INLINE lane_words log_lanes(vector x, int shift) {
  const wide_tag d;
  const hn::RebindToUnsigned<wide_tag> du;
  const auto bits = hn::BitCast(du, x);
  const row_pointers rows(tables::log_steps[0], hn::And(hn::ShiftRight<fraction_bits - 9>(bits),
                                                        hn::Set(du, 127U << 2U)));
  const auto [inverse, head] = load_columns(d, rows.data(), 0);
  const vector significand = hn::Or(hn::AndNot(hn::Set(d, -HUGE_VAL), x), hn::Set(d, 1.0));
  const vector exponent =
      hn::Or(hn::BitCast(d, hn::ShiftRight<fraction_bits>(bits)), hn::Set(d, 0x1p52)) -
      hn::Set(d, 0x1p52 + exponent_bias - shift);
  const vector r = fused_difference(d, significand, inverse, hn::Set(d, 1.0));
  const vector large = hn::MulAdd(exponent, hn::Set(d, tables::ln_two_short[0]), head);
  const vector small = hn::MulAdd(exponent, hn::Set(d, tables::ln_two_short[1]),
                                  load_columns(d, rows.data(), 2).even);
  const vector sum = large + r;
  return {sum,
          hn::MulAdd(r * r, polynomial<8>(d, log1p_taylor.data(), r), (r - (sum - large)) + small)};
}

// e^(head + rest), for a small rest and a sum under 700.
HWY_INLINE exp2_parts<wide_tag> exp_lanes(vector head, vector rest) {
  const wide_tag d;
  const vector log2_e = hn::Set(d, tables::log2_e[0]);
  const vector shifted = hn::MulAdd(head + rest, log2_e, hn::Set(d, round_to_eighths));
  return exp2_fine(d, shifted,
                   fused(d, head, log2_e, hn::Set(d, round_to_eighths) - shifted) +
                       hn::MulAdd(rest, log2_e, head * hn::Set(d, tables::log2_e[1])));
}

// Gamma(v) (2 / x)^v / 2, as log_gamma_power and exp_reduction form it.
HWY_INLINE exp2_parts<wide_tag> leading_term(vector v, vector x) {
  const wide_tag d;
  const hn::RebindToUnsigned<wide_tag> du;
  const row_pointers rows(tables::log_gamma_pieces[0],
                          hn::ShiftLeft<4>(hn::ShiftRight<fraction_bits - 3>(
                              hn::BitCast(du, v) - hn::Set(du, bits_of(0.125)))));
  const vector t = v - load_columns(d, rows.data(), 0).even;
  const auto [constant, constant_tail] = load_columns(d, rows.data(), 2);
  const auto [slope, slope_tail] = load_columns(d, rows.data(), 4);
  const lane_words logarithm = log_lanes(x, -1);

  const vector rounder = hn::Set(d, round_to_integer * 0x1p-24);
  const vector linear = hn::MulAdd(slope, t, rounder) - rounder;
  const vector power = hn::MulAdd(v, logarithm.hi, rounder) - rounder;
  const vector head = constant + linear - power;
  const vector rest =
      hn::MulAdd(hn::MulAdd(row_polynomial<6, 16>(d, rows.data(), t), t, slope_tail), t,
                 fused_difference(d, slope, t, linear) + constant_tail) -
      hn::MulAdd(v, logarithm.lo, fused_difference(d, v, logarithm.hi, power));

  const exp2_parts<wide_tag> twice = exp_lanes(head, rest);
  return {twice.head * hn::Set(d, 0.5), twice.tail};
}

// Where small_argument_applies().
HWY_INLINE lane_words small_argument_lanes(vector v, vector x) {
  const wide_tag d;
  const exp2_parts<wide_tag> leading = leading_term(v, x);
  const vector size = hn::MulAdd(leading.head, leading.tail, leading.head);

  const vector shifted = v + hn::Set(d, round_to_integer);
  const vector mu = v - (shifted - hn::Set(d, round_to_integer));
  const vector distance = hn::Max(hn::Abs(mu), hn::Set(d, least_distance_to_integer));
  const vector parity =
      hn::BitCast(d, hn::ShiftLeft<63>(hn::BitCast(hn::RebindToUnsigned<wide_tag>(), shifted)));
  const vector sine = hn::Xor(hn::CopySignToAbs(distance, mu), parity) *
                      polynomial<10>(d, tables::sinc_pi_fine, distance * distance);
  // R T.
  const vector other = hn::Set(d, -0.25) / (v * sine * size);

  const vector y = x * x * hn::Set(d, 0.25);
  const vector second = hn::MulAdd(other, sum_power_series<8>(d, v, y).excess, other);
  const vector correction = hn::MulAdd(size, sum_power_series<8>(d, hn::Neg(v), y).excess, second);
  return {leading.head, hn::MulAdd(leading.head, leading.tail, correction)};
}

// Where quick_debye_applies(). A lane whose result is near the ends of the range gets NaN.
HWY_INLINE lane_words debye_lanes(vector v, vector x) {
  const wide_tag d;
  const vector one = hn::Set(d, 1.0);
  const vector r = hn::Sqrt(hn::MulAdd(x, x, v * v));
  const vector w = one / r;
  const lane_words larger = exact_product(hn::Max(v, x), hn::Max(v, x));
  const lane_words square = exact_product(r, r);
  const vector r_tail =
      (fused(d, hn::Min(v, x), hn::Min(v, x), larger.hi - square.hi) + (larger.lo - square.lo)) *
      (hn::Set(d, 0.5) * w);

  const vector sum = r + v;
  const vector quotient = sum / x;
  const vector excess = (((v - (sum - r)) + r_tail) - fused_difference(d, quotient, x, sum)) / sum;
  const lane_words logarithm = log_lanes(quotient, 0);
  // With r on the product's grid, the large terms of the exponent cancel exactly.
  const vector rounder = hn::Set(d, round_to_integer * 0x1p-24);
  const vector power = hn::MulAdd(v, logarithm.hi, rounder) - rounder;
  const vector decay = (r + rounder) - rounder;
  const vector small = fused_difference(d, v, logarithm.hi, power) - ((r - decay) + r_tail);
  const vector bend = hn::MulAdd(v, logarithm.lo + excess, small);  // up to 1/16
  const exp2_parts<wide_tag> e = exp_lanes(power - decay, bend);

  const vector q = (v * w) * (v * w);
  vector series = hn::Zero(d);
  HWY_UNROLL(16)
  for (std::size_t k = debye_terms; k > 0; --k) {
    vector p = hn::Set(d, tables::debye_coefficients[k][k - 1]);
    HWY_UNROLL(16)
    for (std::size_t j = k; j > 0; --j) {
      p = hn::MulAdd(p, q, hn::Set(d, tables::debye_coefficients[j - 1][k - 1]));
    }
    series = (series + p) * hn::Neg(w);
  }

  const vector half_pi = hn::Set(d, tables::half_pi[0]);
  const vector amplitude = hn::Sqrt(half_pi * w);
  const lane_words again = exact_product(amplitude, amplitude);
  const vector defect = hn::Set(d, tables::half_pi[1]) - fused_difference(d, again.hi, r, half_pi) -
                        hn::MulAdd(again.hi, r_tail, again.lo * r);
  const vector correction = hn::MulAdd(defect, hn::Set(d, 0.5 / tables::half_pi[0]), series);
  const lane_words k = exact_product(amplitude, e.head);
  return {hn::IfThenElse(hn::Abs(power - decay) < hn::Set(d, 600.0), k.hi, hn::Set(d, double{NAN})),
          hn::MulAdd(k.hi, hn::MulAdd(correction, e.tail, correction) + e.tail, k.lo)};
}

// Every lane takes the nodes of one cell, from u = 0, so that must be the cell of the largest
// order. The offsets are each lane's own.
HWY_INLINE lane_words trapezoid_lanes(vector v, vector x, vector offset,
                                      const tables::trapezoid_cell& cell) {
  const wide_tag d;
  const tables::trapezoid_level& level = tables::trapezoid_levels[cell.level];
  const vector order_head = (v + hn::Set(d, round_to_short)) - hn::Set(d, round_to_short);
  trapezoid_terms<true, 1> terms(order_head, v - order_head, x, hn::Set(d, level.step / 2),
                                 hn::Set(d, level.step), {level.weight_head, level.weight_tail});
  terms.mirror.set_ratio(terms.mirror.head, terms.mirror.tail);
  offset_sum sum(offset);
  const auto exponent = [&](std::size_t k) HWY_ATTR {
    return terms.exponent(hn::Set(d, tables::trapezoid_cosh[k]),
                          hn::Set(d, tables::trapezoid_cosh_tails[k]));
  };
  std::size_t k = std::size_t{cell.begin} - cell.first;
  const std::size_t end = std::size_t{cell.begin} + cell.count;
  // Each exponent is formed a node ahead, which shortens the chain of dependent steps.
  auto next = exponent(k);
  for (; k < end; ++k) {
    const auto [shifted, r] = next;
    terms.advance_exponent();
    next = exponent(k + 1);
    terms.add_to(sum, exp2_fine(d, shifted, r));
    terms.mirror.advance();
    if (k % 8 == 0) {
      sum.settle();
      terms.mirror.settle();
    }
  }
  return {sum.head - offset, sum.tail};
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
