// The map of the complex plane, for v >= 0 and Im z >= 0:
//
//   v < 32, |z| <= 1/2                  Temme's series and the recurrence
//   v < 32, Re z >= 0, |z| < 2^30       the pole sum and the recurrence
//   v < 32, Re z < 0, |z| < 32 + 1.4 v  the same at -z, reflected with Miller's recurrence for I
//   otherwise, |rho| >= 28              Debye's expansion, with both exponentials for Re z < 0
//   otherwise                           Olver's expansion
#if defined(SCE_COMPLEX_FUNCTIONS_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_COMPLEX_FUNCTIONS_INL
#undef SCE_COMPLEX_FUNCTIONS_INL
#else
#define SCE_COMPLEX_FUNCTIONS_INL
#endif

#include <sce/detail/generic/finish.hpp>
#include <sce/detail/generic/recurrence.hpp>
#include <sce/detail/kernels/entry_points.hpp>

#include "complex/olver-inl.hpp"
#include "complex/quick_frame-inl.hpp"
#include "complex/small_order-inl.hpp"
#include "tables/debye.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Term 17 of Debye's expansion, the first one dropped, is under 2^-56 from here on.
inline constexpr double debye_zone = 28;

// The lanes hold the polynomials P_k(q) of consecutive k.
template <bool Weighted>
HWY_INLINE debye_sums<complex> sum_complex_debye(const complex& q, const complex& w) {
  const wide_tag d;
  constexpr std::size_t terms = std::size(tables::debye_coefficients[0]);
  alignas(64) std::array<std::array<double, terms>, 4> p;
  for (std::size_t first = 0; first < terms; first += lanes) {
    auto re = hn::Zero(d);
    auto im = re;
    auto weighted_re = re;
    auto weighted_im = re;
    const auto horner = [&](auto& x, auto& y, auto c) HWY_ATTR {
      const auto next_x = hn::MulAdd(x, hn::Set(d, q.re), hn::NegMulAdd(y, hn::Set(d, q.im), c));
      y = hn::MulAdd(x, hn::Set(d, q.im), y * hn::Set(d, q.re));
      x = next_x;
    };
    for (std::size_t j = first + lanes + 1; j-- > 0;) {
      const auto c = hn::Load(d, tables::debye_coefficients[j] + first);
      horner(re, im, c);
      if constexpr (Weighted) {
        horner(weighted_re, weighted_im, c * hn::Iota(d, static_cast<double>(first + 1 + 2 * j)));
      }
    }
    hn::Store(re, d, p[0].data() + first);
    hn::Store(im, d, p[1].data() + first);
    hn::Store(weighted_re, d, p[2].data() + first);
    hn::Store(weighted_im, d, p[3].data() + first);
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

template <bool Weighted>
struct complex_debye_series {
  debye_sums<complex> operator()(const complex& q, const complex& w) const {
    return sum_complex_debye<Weighted>(q, w);
  }
};

template <bool Next, class Frame>
HWY_NOINLINE HWY_FLATTEN complex_parts asymptotic_parts(double v, const complex& z,
                                                        const Frame& frame) {
  const complex rho = turning_variable<kernel_math>(frame);
  if (norm(rho) < debye_zone * debye_zone) {
    return olver<Next>(v, z, frame.radius / frame.order, frame.angle);
  }
  const debye_expansion<kernel_math, complex> expansion(v, frame, complex_debye_series<Next>());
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

inline HWY_NOINLINE HWY_FLATTEN quick_frame quick_frame_at(double v, const complex& w) {
  return {v, w};
}

inline HWY_NOINLINE HWY_FLATTEN debye_frame<kernel_math, complex> precise_frame_at(
    double v, const complex& w) {
  return {word(v), w};
}

template <bool Next>
HWY_INLINE complex_parts complex_parts_at(double v, const complex& z) {
  if (small_order_applies(v, z)) return small_complex_order<Next>(v, z);
  const complex w = first_quadrant_image(z);
  return quick_frame_applies(v, w) ? asymptotic_parts<Next>(v, z, quick_frame_at(v, w))
                                   : asymptotic_parts<Next>(v, z, precise_frame_at(v, w));
}

template <quantity Q>
HWY_FLATTEN complex complex_function(double v, complex z) {
  const double order = std::abs(v);
  const outcome<complex> k =
      finish<Q, kernel_math>(complex_parts_at<Q == quantity::prime>(order, z), order, z);
  return k.converged ? k.value : complex(NAN, NAN);
}

// The recurrence in double words, so that the only error is that of the two starting values.
template <class T>
HWY_FLATTEN void complex_run(double v, complex z, kernels::run<std::complex<T>> terms) {
  const complex_parts k = complex_parts_at<true>(v, z);
  const common_factor<kernel_math, complex> factor(k, z);
  const complex_word common = widened<word>(factor.reliable(k) ? factor.significand : complex(NAN));
  const complex_word value = widened<word>(k.value) * common;
  order_recurrence<complex_word> run(word(v), widened<word>(z), value,
                                     widened<word>(k.next) * common + value * word(k.reduction),
                                     factor.exponent);
  for (std::size_t n = 0; n < terms.count; ++n, run.step()) {
    const complex term = kernel_math::scale(rounded(run.value), run.exponent);
    terms.out[static_cast<std::ptrdiff_t>(n) * terms.stride] = {static_cast<T>(term.re),
                                                                static_cast<T>(term.im)};
  }
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
