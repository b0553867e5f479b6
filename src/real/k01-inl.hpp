// K_0 and K_1 from piecewise polynomials of their logarithms.
// Region: 2^-40 <= x < 640.
// Tables: tools/tables/k01.py.
#if defined(SCE_REAL_K01_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_K01_INL
#undef SCE_REAL_K01_INL
#else
#define SCE_REAL_K01_INL
#endif

#include "arithmetic/piecewise-inl.hpp"
#include "tables/k01.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline constexpr int k01_piece_bits = 2;

// Without a branch between the two orders, which callers may mix at random.
HWY_INLINE bool k01_applies(double v, double x) {
  return v * (v - 1) == 0 &&
         piece_index(x, k01_piece_bits, tables::k01_lowest_octave) < tables::k01_pieces;
}

template <bool Fine>
HWY_INLINE double k01(double v, double x) {
  const single_tag d;
  const auto order = static_cast<std::uint64_t>(static_cast<int>(v));
  const double* row = tables::k01_rows[order * tables::k01_pieces +
                                       piece_index(x, k01_piece_bits, tables::k01_lowest_octave)];
  const auto t = offset_in_piece<k01_piece_bits>(d, hn::Set(d, x));
  if constexpr (Fine) {
    return hn::GetLane(fine_logarithm<16, single_tag>(d, &row, t).power(d));
  } else {
    // |t| is at most a ninth of the distance to the singularity, so degree 7 leaves 2^-28.
    return hn::GetLane(exp2_coarse(d, fine_logarithm<10, single_tag>(d, &row, t).rounded(d)));
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
