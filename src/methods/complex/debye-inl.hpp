// Debye's expansion (see generic/debye.hpp) for complex z, with both exponentials for Re z < 0.
// Region: what is left of the complex map, where the first dropped term is under 2^-56.
// Error:  at most 4.5 eps; worst seen at v = 66.399575815322024,
//         z = -400.25134225321341 + 34355930.387538619 i.
// Tables: tools/tables/debye.py.
#if defined(SCE_METHODS_COMPLEX_DEBYE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_DEBYE_INL
#undef SCE_METHODS_COMPLEX_DEBYE_INL
#else
#define SCE_METHODS_COMPLEX_DEBYE_INL
#endif

#include <sce/detail/generic/reflection.hpp>

#include "methods/complex/interference-inl.hpp"
#include "methods/complex/quick_frame-inl.hpp"
#include "tables/debye.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// [j][k - 1] is the coefficient of q^j in P_k, times k + 2 j.
alignas(64) inline constexpr auto weighted_debye_coefficients = [] {
  std::array<std::array<double, 16>, std::size(tables::debye_coefficients)> c{};
  for (std::size_t j = 0; j < c.size(); ++j) {
    for (std::size_t k = 0; k < c[j].size(); ++k) {
      c[j][k] = tables::debye_coefficients[j][k] * static_cast<double>(k + 1 + 2 * j);
    }
  }
  return c;
}();

// The sums of P_k(q) w^k over even k from 2, and over odd k. One call fills the lanes with
// consecutive k.
template <class N>
HWY_NOINLINE HWY_FLATTEN std::array<cartesian<N>, 2> sum_debye_terms(const double* table,
                                                                     const cartesian<N>& q,
                                                                     const cartesian<N>& w) {
  constexpr std::size_t terms = std::size(tables::debye_coefficients[0]);
  constexpr std::size_t width = is_lanes<N> ? 1 : lanes;
  alignas(64) std::array<std::array<N, terms>, 2> p;
  unrolled<terms / width>([&](std::size_t block) SCE_LAMBDA {
    const std::size_t first = block * width;
    const auto coefficient = [&](std::size_t j) SCE_LAMBDA {
      return is_lanes<N> ? pack(table[j * terms + first]) : load(table + j * terms + first);
    };
    const cartesian<pack> sum =
        real_polynomial(first + width, coefficient, cartesian<pack>(q.re, q.im));
    if constexpr (is_lanes<N>) {
      p[0][first] = sum.re;
      p[1][first] = sum.im;
    } else {
      store(sum.re, &p[0][first]);
      store(sum.im, &p[1][first]);
    }
  });
  const cartesian<N> square = times(w, w);
  std::array<cartesian<N>, 2> sums;
  HWY_UNROLL(16)
  for (std::size_t k = terms; k > 0; --k) {
    sums[k % 2] = times_plus(sums[k % 2], square, {p[0][k - 1], p[1][k - 1]});
  }
  return {times(sums[0], square), times(sums[1], w)};
}

template <class Math, class Frame, class N>
HWY_INLINE debye_expansion<Math, cartesian<N>> expansion_in(const Frame& frame, const N& v,
                                                            bool wants_next) {
  using Z = cartesian<N>;
  return {v, frame, [wants_next](const Z& q, const Z& w) HWY_ATTR {
            const std::array<Z, 2> plain = sum_debye_terms(tables::debye_coefficients[0], q, w);
            std::array<Z, 2> weighted;
            if (wants_next) weighted = sum_debye_terms(weighted_debye_coefficients[0].data(), q, w);
            return debye_sums<Z>{plain[0] + N(1.0), plain[1], weighted[0], weighted[1]};
          }};
}

// debye_in_half_plane() in the quick frame of z's image, whose turning variable is rho.
template <class N>
HWY_INLINE complex_parts_of<N> quick_complex_debye(const N& v, const cartesian<N>& z,
                                                   const quick_frame<N>& frame,
                                                   const cartesian<N>& rho, bool wants_next) {
  using Z = cartesian<N>;
  const auto expansion = expansion_in<unscaled_math<N>>(frame, v, wants_next);
  const complex_parts_of<N> recessive = expansion.recessive();
  if (all(z.re >= 0.0)) return recessive;  // the lanes share their side

  // Of the two terms, the one with the larger exponential gives its scale to the sum. The other is
  // dropped above the Stokes line, and where it is out of range.
  complex_parts_of<N> k = expansion.dominant();
  const complex_word_of<N> eta = recessive.log_scale - frame.argument;
  const auto two_terms = rho.im <= max(-rho.re, 0.0);
  const auto inside = two_terms && eta.re.hi > 0.0;
  const complex_word_of<N> half_gap = select(inside, -eta, eta);
  const auto kept = two_terms && half_gap.re.hi > -345.0;
  const N size = real_power<true>(select(kept, half_gap.re.scaled(2.0), word_of<N>())).value();
  const Z smaller = cis_word(half_gap.im.scaled(2.0)) * select(kept, size, 0.0);
  const Z one(1.0, 0.0);
  const Z own = select(inside, smaller, one);
  const Z other = times(cis_half_turns(v), select(inside, one, smaller));
  k.value = times_plus(recessive.value, other, times(k.value, own));
  k.next = times_plus(recessive.next, other, times(k.next, own));
  k.log_scale = select(inside, eta - frame.argument, k.log_scale);
  return mirrored(k);
}

// The same in the precise frame, for any order and argument.
HWY_INLINE complex_parts precise_complex_debye(double v, const complex& z,
                                               const debye_frame<kernel_math, complex>& frame,
                                               const complex& rho, bool wants_next) {
  const auto expansion = expansion_in<kernel_math>(frame, v, wants_next);
  if (z.re >= 0 || !exponentials_interfere(rho)) return debye_in_half_plane(v, z, rho, expansion);

  const complex_word phase = frame.angle + complex_word(word(), word_at(tables::half_pi));
  const complex_hyperbolic<double> g =
      interference_at(kernel_math::scale(frame.radius - phase * frame.order, frame.shift));
  // -i e^(i pi / 4) e^(i pi v / 2), with the order reduced first so that the sum is exact.
  const complex turn =
      cis_word(word_at(tables::half_pi) * word::exact_sum(v - 4 * std::floor(v / 4), -0.5));
  complex_parts k = expansion.mixed(g.sinh, g.cosh);
  k.value = k.value * turn;
  k.next = k.next * turn;
  k = mirrored(k);
  k.log_scale = widened<word>(z);
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
