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

HWY_INLINE bool in_k01_table(double x) {
  return piece_index(x, k01_piece_bits, tables::k01_lowest_octave) < tables::k01_pieces;
}

HWY_INLINE bool k01_applies(std::uint64_t twice_order, double x) {
  return (twice_order | 2U) == 2 && in_k01_table(x);
}

template <bool Fine>
HWY_INLINE exp2_factors k01_factors(std::uint64_t order, double x) {
  const double* row = tables::k01_rows[order * tables::k01_pieces +
                                       piece_index(x, k01_piece_bits, tables::k01_lowest_octave)];
  const double t = offset_in_piece<k01_piece_bits>(x);
  // |t| is at most a ninth of the distance to the singularity, so degree 7 leaves 2^-28.
  return exp2_of_linear<(Fine ? 5 : 3)>(row[0], row[1], t,
                                        row_polynomial<2, (Fine ? 16 : 10)>(row, t));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
