// K with a different order and argument in each lane: the methods of real/small_argument-inl.hpp and
// real/trapezoid-inl.hpp, at the same accuracy, without a scalar call's set-up and lane sums.
// Region: trapezoid_applies(v, x) in every lane.
#if defined(SCE_ARRAYS_ACROSS_LANES_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARRAYS_ACROSS_LANES_INL
#undef SCE_ARRAYS_ACROSS_LANES_INL
#else
#define SCE_ARRAYS_ACROSS_LANES_INL
#endif

#include "arithmetic/piecewise-inl.hpp"
#include "real/small_argument-inl.hpp"
#include "real/trapezoid-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

struct lane_words {
  vector hi;
  vector lo;
};

// ln(x / 2), as log_word forms it.
HWY_INLINE lane_words log_of_half(vector x) {
  const wide_tag d;
  const hn::RebindToUnsigned<wide_tag> du;
  const auto bits = hn::BitCast(du, x);
  const row_pointers rows(tables::log_steps[0],
                          hn::And(hn::ShiftRight<fraction_bits - 9>(bits), hn::Set(du, 127 * 4)));
  const auto [inverse, head] = load_columns(d, rows.data(), 0);
  const vector significand = hn::Or(hn::AndNot(hn::Set(d, -HUGE_VAL), x), hn::Set(d, 1.0));
  const vector exponent = hn::Or(hn::BitCast(d, hn::ShiftRight<fraction_bits>(bits)), hn::Set(d, 0x1p52)) -
                          hn::Set(d, 0x1p52 + exponent_bias + 1);
  const vector r = fused_difference(d, significand, inverse, hn::Set(d, 1.0));
  const vector large = hn::MulAdd(exponent, hn::Set(d, tables::ln_two_short[0]), head);
  const vector small = hn::MulAdd(exponent, hn::Set(d, tables::ln_two_short[1]), load_columns(d, rows.data(), 2).even);
  const vector sum = large + r;
  return {sum, hn::MulAdd(r * r, polynomial<8>(d, log1p_taylor.data(), r), (r - (sum - large)) + small)};
}

// Gamma(v) (2 / x)^v / 2, as log_gamma_power and exp_reduction form it.
HWY_INLINE exp2_parts<wide_tag> leading_term(vector v, vector x) {
  const wide_tag d;
  const hn::RebindToUnsigned<wide_tag> du;
  const row_pointers rows(tables::log_gamma_pieces[0],
                          hn::ShiftLeft<4>(hn::ShiftRight<fraction_bits - 3>(hn::BitCast(du, v) - hn::Set(du, bits_of(0.125)))));
  const vector t = v - load_columns(d, rows.data(), 0).even;
  const auto [constant, constant_tail] = load_columns(d, rows.data(), 2);
  const auto [slope, slope_tail] = load_columns(d, rows.data(), 4);
  const lane_words logarithm = log_of_half(x);

  const vector rounder = hn::Set(d, round_to_integer * 0x1p-24);
  const vector linear = hn::MulAdd(slope, t, rounder) - rounder;
  const vector power = hn::MulAdd(v, logarithm.hi, rounder) - rounder;
  const vector head = constant + linear - power;
  const vector rest =
      hn::MulAdd(hn::MulAdd(row_polynomial<6, 16>(d, rows.data(), t), t, slope_tail), t,
                 fused_difference(d, slope, t, linear) + constant_tail) -
      hn::MulAdd(v, logarithm.lo, fused_difference(d, v, logarithm.hi, power));

  const vector shifted = hn::MulAdd(head + rest, hn::Set(d, tables::log2_e[0]), hn::Set(d, round_to_eighths));
  const vector r = fused(d, head, hn::Set(d, tables::log2_e[0]), hn::Set(d, round_to_eighths) - shifted) +
                   hn::MulAdd(rest, hn::Set(d, tables::log2_e[0]), head * hn::Set(d, tables::log2_e[1]));
  return exp2_fine(d, shifted - hn::Set(d, 1.0), r);
}

// Where small_argument_applies().
HWY_INLINE lane_words small_argument_lanes(vector v, vector x) {
  const wide_tag d;
  const exp2_parts<wide_tag> leading = leading_term(v, x);
  const vector size = hn::MulAdd(leading.head, leading.tail, leading.head);

  const vector shifted = v + hn::Set(d, round_to_integer);
  const vector mu = v - (shifted - hn::Set(d, round_to_integer));
  const vector distance = hn::Max(hn::Abs(mu), hn::Set(d, least_distance_to_integer));
  const vector parity = hn::BitCast(d, hn::ShiftLeft<63>(hn::BitCast(hn::RebindToUnsigned<wide_tag>(), shifted)));
  const vector sine = hn::Xor(hn::CopySignToAbs(distance, mu), parity) * polynomial<10>(d, tables::sinc_pi_fine, distance * distance);
  // R T.
  const vector other = hn::Set(d, -0.25) / (v * sine * size);

  const vector y = x * x * hn::Set(d, 0.25);
  const vector second = hn::MulAdd(other, sum_power_series<8>(d, v, y).excess, other);
  const vector correction = hn::MulAdd(size, sum_power_series<8>(d, hn::Neg(v), y).excess, second);
  return {leading.head, hn::MulAdd(leading.head, leading.tail, correction)};
}

// Every lane takes the nodes of one cell, from u = 0, so that must be the cell of the largest order.
// The offsets are each lane's own.
HWY_INLINE lane_words trapezoid_lanes(vector v, vector x, vector offset,
                                      const tables::trapezoid_cell& cell) {
  const wide_tag d;
  const tables::trapezoid_level& level = tables::trapezoid_levels[cell.level];
  const vector order_head = (v + hn::Set(d, round_to_short)) - hn::Set(d, round_to_short);
  trapezoid_terms<true> terms(order_head, v - order_head, x, hn::Set(d, level.step / 2),
                              hn::Set(d, level.step), {level.weight_head, level.weight_tail});
  terms.mirror.set_ratio(terms.mirror.head, terms.mirror.tail);
  offset_sum sum(offset);
  for (std::size_t k = std::size_t{cell.begin} - cell.first; k < std::size_t{cell.begin} + cell.count; ++k) {
    terms.add_to(sum, terms.at(hn::Set(d, tables::trapezoid_cosh[k]), hn::Set(d, tables::trapezoid_cosh_tails[k])));
    terms.advance();
  }
  return {sum.head - offset, sum.tail};
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
