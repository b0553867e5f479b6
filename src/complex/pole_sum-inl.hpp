// e^z K_a(z) = sqrt(pi / (2 z)) (1 + (a^2 - 1/4) sum_j c_j(a^2) / (z + t_j)): a rational fit with
// fixed poles, which fill the vector lanes.
// Region: 0 <= a <= 1, Re z >= 0, 1/2 <= |z| < 2^100. The fit has bits to spare a little past the
// axis. Tables: tools/tables/poles.py.
#if defined(SCE_COMPLEX_POLE_SUM_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_COMPLEX_POLE_SUM_INL
#undef SCE_COMPLEX_POLE_SUM_INL
#else
#define SCE_COMPLEX_POLE_SUM_INL
#endif

#include "arithmetic/kernel_math-inl.hpp"
#include "tables/poles.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// sqrt(pi / (2 z)) from real roots, in which nothing cancels for Re z >= 0.
HWY_INLINE complex hankel_amplitude(const complex& z) {
  const double size = std::sqrt(multiply_add(z.re, z.re, z.im * z.im));
  const double factor = std::sqrt(tables::half_pi[0] / (2 * (size + z.re))) / size;
  return {factor * (size + z.re), -factor * z.im};
}

// The bracket less 1, for each order.
template <std::size_t Count>
HWY_INLINE std::array<complex, Count> pole_excess(const std::array<double, Count>& orders,
                                                  const complex& z) {
  const wide_tag d;
  constexpr std::size_t degree = std::size(tables::pole_residues) - 1;
  constexpr std::size_t poles = std::size(tables::pole_positions);
  std::array<complex, Count> excess;
  HWY_UNROLL(2)
  for (std::size_t i = 0; i < Count; ++i) {
    const auto square = hn::Set(d, orders[i] * orders[i]);
    auto along = hn::Zero(d);
    auto across = hn::Zero(d);
    HWY_UNROLL(8)
    for (std::size_t j = 0; j < poles; j += lanes) {
      const auto distance = hn::Set(d, z.re) + hn::Load(d, tables::pole_positions + j);
      const auto inverse =
          hn::Set(d, 1.0) / hn::MulAdd(distance, distance, hn::Set(d, z.im * z.im));
      auto residue = hn::Load(d, tables::pole_residues[degree] + j);
      HWY_UNROLL(16)
      for (std::size_t k = degree; k > 0; --k) {
        residue = hn::MulAdd(residue, square, hn::Load(d, tables::pole_residues[k - 1] + j));
      }
      along = hn::MulAdd(residue, distance * inverse, along);
      across = hn::MulAdd(residue, inverse, across);
    }
    const double weight = (orders[i] - 0.5) * (orders[i] + 0.5);
    const word sums = lane_sums(d, along, across);
    excess[i] = {weight * sums.hi, -weight * z.im * sums.lo};
  }
  return excess;
}

template <std::size_t Count>
HWY_INLINE std::array<complex, Count> pole_sum(const std::array<double, Count>& orders,
                                               const complex& z) {
  const complex amplitude = hankel_amplitude(z);
  std::array<complex, Count> values = pole_excess(orders, z);
  for (complex& value : values) value = amplitude + amplitude * value;
  return values;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
