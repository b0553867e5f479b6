// Table-driven e^(i t) and arctangent on double words.
// Tables: tools/tables/elementary.py.
#if defined(SCE_ARITHMETIC_TRIGONOMETRY_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_TRIGONOMETRY_INL
#undef SCE_ARITHMETIC_TRIGONOMETRY_INL
#else
#define SCE_ARITHMETIC_TRIGONOMETRY_INL
#endif

#include <sce/detail/arithmetic/cartesian.hpp>

#include "arithmetic/exp_log-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// e^(i (pi steps / 64 + r)) for |r| <= pi / 128. Each part is within 0.6 ulp of 1.
HWY_INLINE cartesian<double> cis_reduced(std::int64_t steps, double r) {
  const double* cos = tables::cos_steps[steps & 127];
  const double* sin = tables::cos_steps[(steps - 32) & 127];
  constexpr std::array<double, 3> cos_taylor = {-1.0 / 2, 1.0 / 24, -1.0 / 720};
  constexpr std::array<double, 3> sin_taylor = {-1.0 / 6, 1.0 / 120, -1.0 / 5040};
  const double square = r * r;
  const double cos_less_one = square * polynomial<3>(cos_taylor.data(), square);
  const double sin_r = multiply_add(r * square, polynomial<3>(sin_taylor.data(), square), r);
  return {cos[0] + multiply_add(-sin[0], sin_r, multiply_add(cos[0], cos_less_one, cos[1])),
          sin[0] + multiply_add(cos[0], sin_r, multiply_add(sin[0], cos_less_one, sin[1]))};
}

HWY_INLINE cartesian<double> cis_word(const word& t) {
  // Two words of pi serve this far; the C library reduces any double exactly.
  if (HWY_UNLIKELY(!(std::abs(t.hi) < 0x1p40))) {
    return cartesian<double>(std::cos(t.hi), std::sin(t.hi)) *
           cartesian<double>(std::cos(t.lo), std::sin(t.lo));
  }
  const double shifted = multiply_add(t.hi, 32 / tables::half_pi[0], round_to_integer);
  const double k = shifted - round_to_integer;
  return cis_reduced(integer_in(shifted), fused(k, -tables::half_pi[0] / 32, t.hi) +
                                              multiply_add(k, -tables::half_pi[1] / 32, t.lo));
}

// e^(i pi t), exact at multiples of 1/2.
HWY_INLINE cartesian<double> cis_half_turns(double t) {
  const double turn = t - 2 * std::floor(t / 2);
  const double shifted = turn * 64 + round_to_integer;
  return cis_reduced(integer_in(shifted),
                     (turn - (shifted - round_to_integer) / 64) * (2 * tables::half_pi[0]));
}

// atan(y / x) for 0 <= y <= x is atan(c) + atan((y - c x) / (x + c y)), for c = j / 64 near y / x.
HWY_INLINE std::int64_t atan_step(double y, double x) {
  // The mask keeps even a NaN inside the table.
  return std::min<std::int64_t>(integer_in(64 * y / x + round_to_integer) & 127, 64);
}

// atan u - u for |u| <= 2^-7.
HWY_INLINE double atan_curvature(double u) {
  constexpr std::array<double, 4> taylor = {-1.0 / 3, 1.0 / 5, -1.0 / 7, 1.0 / 9};
  return u * (u * u) * polynomial<4>(taylor.data(), u * u);
}

// The argument of x + i y for y >= 0, with an absolute error under 2^-58.
HWY_INLINE word atan2_word(double y, double x) {
  const double smaller = std::min(y, std::abs(x));
  const double larger = std::max(y, std::abs(x));
  const std::int64_t step = atan_step(smaller, larger);
  const double c = static_cast<double>(step) / 64;
  const double u = fused(-c, larger, smaller) / multiply_add(c, smaller, larger);
  const double rest = u + (atan_curvature(u) + tables::atan_steps[step][1]);
  // By octant, as arithmetic: a branch here would be mispredicted half the time.
  const double side = std::copysign(1.0, x);
  const double flat = std::copysign(1.0, std::abs(x) - y);
  const double quarter_turns = 1 - side * (0.5 + 0.5 * flat);
  const word sum = word::ordered_sum(quarter_turns * tables::half_pi[0],
                                     side * flat * tables::atan_steps[step][0]);
  return word::ordered_sum(
      sum.hi, multiply_add(side * flat, rest, sum.lo + quarter_turns * tables::half_pi[1]));
}

// The argument of x + i y for x >= 0: to a relative 2^-102 if Precise, and otherwise within 2^-72.
template <bool Precise>
HWY_INLINE word atan2_quadrant(const word& y, const word& x) {
  const word height = without_sign(y);
  const bool steep = height.hi > x.hi;
  const word& smaller = steep ? x : height;
  const word& larger = steep ? height : x;
  const std::int64_t step = atan_step(std::abs(smaller.hi), larger.hi);
  const double c = static_cast<double>(step) / 64;
  const word u = (smaller - larger * c) / (larger + smaller * c);
  word octant = word_at(tables::atan_steps[step]);
  if constexpr (Precise) {
    const word minus_square = -(u * u);
    octant = octant + (u + u * minus_square * odd_series(minus_square));
  } else {
    octant = octant + word(u.hi, atan_curvature(u.hi) + u.lo * (1 - u.hi * u.hi));
  }
  const word angle = steep ? word_at(tables::half_pi) - octant : octant;
  return y.hi < 0 ? -angle : angle;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
