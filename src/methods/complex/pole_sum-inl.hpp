// e^z K_a(z) = sqrt(pi / (2 z)) (1 + (a^2 - 1/4) sum_j c_j(a^2) / (z + t_j)): a rational fit with
// fixed poles, which fill the vector lanes.
// Region: 0 <= a <= 1, |z| < 2^100 and pole_sum_applies(a, z), outside Temme's region.
// Error:  at most 4 eps; worst seen at v = 0.013016012411853918,
//         z = -0.015742322666881484 + 2.9489593855832146 i.
// Tables: tools/tables/poles.py.
#if defined(SCE_METHODS_COMPLEX_POLE_SUM_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_POLE_SUM_INL
#undef SCE_METHODS_COMPLEX_POLE_SUM_INL
#else
#define SCE_METHODS_COMPLEX_POLE_SUM_INL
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

inline constexpr std::size_t poles = std::size(tables::pole_positions);
inline constexpr std::size_t residue_degree = std::size(tables::pole_residues) - 1;

// The residues at a = 0 and a = 1, which save integer orders most of the work.
alignas(64) inline constexpr auto integer_residues = [] {
  std::array<std::array<double, poles>, 2> c{};
  for (std::size_t j = 0; j < poles; ++j) {
    c[0][j] = tables::pole_residues[0][j];
    for (std::size_t k = residue_degree + 1; k-- > 0;) c[1][j] += tables::pole_residues[k][j];
  }
  return c;
}();

template <bool Integer>
HWY_INLINE pack residues_at(double order, std::size_t j) {
  if constexpr (Integer)
    return load(&integer_residues[static_cast<std::size_t>(whole_part(order))][j]);
  pack residue = load(tables::pole_residues[residue_degree] + j);
  HWY_UNROLL(16)
  for (std::size_t k = residue_degree; k > 0; --k)
    residue = multiply_add(residue, order * order, load(tables::pole_residues[k - 1] + j));
  return residue;
}

// The bracket less 1, for each order.
template <std::size_t Count, bool Integer = false>
HWY_INLINE std::array<complex, Count> pole_excess(const std::array<double, Count>& orders,
                                                  const complex& z) {
  std::array<complex, Count> excess;
  HWY_UNROLL(2)
  for (std::size_t i = 0; i < Count; ++i) {
    pack along = 0.0;
    pack across = 0.0;
    HWY_UNROLL(8)
    for (std::size_t j = 0; j < poles; j += lanes) {
      const pack distance = load(tables::pole_positions + j) + z.re;
      const pack inverse = 1.0 / multiply_add(distance, distance, z.im * z.im);
      const pack residue = residues_at<Integer>(orders[i], j);
      along = multiply_add(residue, distance * inverse, along);
      across = multiply_add(residue, inverse, across);
    }
    const double weight = (orders[i] - 0.5) * (orders[i] + 0.5);
    const std::array<double, 2> sums = lane_sums(along, across);
    excess[i] = {weight * sums[0], -weight * z.im * sums[1]};
  }
  return excess;
}

// Two orders must be 1 - a and a.
template <std::size_t Count>
HWY_INLINE std::array<complex, Count> pole_sum(const std::array<double, Count>& orders,
                                               const complex& z) {
  const complex amplitude = hankel_amplitude(z);
  std::array<complex, Count> values = orders.back() * orders.back() == orders.back()
                                          ? pole_excess<Count, true>(orders, z)
                                          : pole_excess(orders, z);
  for (complex& value : values) value = amplitude + amplitude * value;
  return values;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
