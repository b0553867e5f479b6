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
#include "tables/debye.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// The lanes hold the polynomials P_k(q) of consecutive k.
template <bool Weighted>
HWY_INLINE debye_sums<complex> sum_complex_debye(const complex& q, const complex& w) {
  constexpr std::size_t terms = std::size(tables::debye_coefficients[0]);
  alignas(64) static constexpr std::array<double, 8> counting = {1, 2, 3, 4, 5, 6, 7, 8};
  alignas(64) std::array<std::array<double, terms>, 4> p;
  for (std::size_t first = 0; first < terms; first += lanes) {
    std::array<pack, 4> parts{};  // real and imaginary; plain, then weighted
    const auto horner = [&](pack& x, pack& y, const pack& c) SCE_LAMBDA {
      const pack next_x = multiply_add(x, q.re, multiply_add(y, -q.im, c));
      y = multiply_add(x, q.im, y * q.re);
      x = next_x;
    };
    for (std::size_t j = first + lanes + 1; j-- > 0;) {
      const pack c = load(tables::debye_coefficients[j] + first);
      horner(parts[0], parts[1], c);
      if constexpr (Weighted)
        horner(parts[2], parts[3],
               c * (load(counting.data()) + static_cast<double>(first + 2 * j)));
    }
    unrolled<4>([&](std::size_t i) SCE_LAMBDA { store(parts[i], &p[i][first]); });
  }
  debye_sums<complex> sums;
  const complex square = w * w;
  for (std::size_t k = terms; k > 0; k -= 2) {
    sums.even = (sums.even + complex(p[0][k - 1], p[1][k - 1])) * square;
    sums.odd = sums.odd * square + complex(p[0][k - 2], p[1][k - 2]);
    if constexpr (Weighted) {
      sums.even_weighted = (sums.even_weighted + complex(p[2][k - 1], p[3][k - 1])) * square;
      sums.odd_weighted = sums.odd_weighted * square + complex(p[2][k - 2], p[3][k - 2]);
    }
  }
  return {sums.even + 1.0, sums.odd * w, sums.even_weighted, sums.odd_weighted * w};
}

// The frame is that of z's image in the first quadrant, and rho its turning variable.
template <bool Next, class Frame>
HWY_INLINE complex_parts complex_debye(double v, const complex& z, const Frame& frame,
                                       const complex& rho) {
  const debye_expansion<kernel_math, complex> expansion(
      v, frame,
      [](const complex& q, const complex& w) HWY_ATTR { return sum_complex_debye<Next>(q, w); });
  if (z.re >= 0 || !exponentials_interfere(rho)) return debye_in_half_plane(v, z, rho, expansion);

  const complex_word phase = frame.angle + complex_word(word(), word_at(tables::half_pi));
  const complex_hyperbolic g =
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
