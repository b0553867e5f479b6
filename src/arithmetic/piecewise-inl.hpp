// A function f > 0 from piecewise polynomials of log2 f, with the piece chosen by the bits of x.
// The variable t is the significand of x less its value at the centre of the piece, so it is exact.
#if defined(SCE_ARITHMETIC_PIECEWISE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_PIECEWISE_INL
#undef SCE_ARITHMETIC_PIECEWISE_INL
#else
#define SCE_ARITHMETIC_PIECEWISE_INL
#endif

#include "arithmetic/exp_log-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <int PieceBits, class D, class V>
HWY_INLINE V offset_in_piece(D d, V x) {
  const hn::RebindToUnsigned<D> du;
  constexpr std::uint64_t within = (std::uint64_t{1} << (fraction_bits - PieceBits)) - 1;
  const V from_one = hn::Or(hn::And(x, hn::BitCast(d, hn::Set(du, within))), hn::Set(d, 1.0));
  return from_one - hn::Set(d, 1 + 0.5 / (1 << PieceBits));
}

template <int PieceBits>
HWY_INLINE double offset_in_piece(double x) {
  const hn::CappedTag<double, 1> d;
  return hn::GetLane(offset_in_piece<PieceBits>(d, hn::Set(d, x)));
}

// 2^(constant + slope t + rest). The constant is a multiple of 2^-32 and the rest is small, so only
// small numbers are rounded, however large the exponent.
template <std::size_t Terms>
HWY_INLINE exp2_factors exp2_of_linear(double constant, double slope, double t, double rest) {
  const double shifted = multiply_add(slope, t, constant) + rest + round_to_steps;
  return exp2_factored<Terms>(shifted,
                              fused(slope, t, constant - (shifted - round_to_steps)) + rest);
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
