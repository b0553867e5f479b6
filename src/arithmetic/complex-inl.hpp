// Elementary functions of a complex number, or of lanes of them with each part in a vector.
#if defined(SCE_ARITHMETIC_COMPLEX_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_COMPLEX_INL
#undef SCE_ARITHMETIC_COMPLEX_INL
#else
#define SCE_ARITHMETIC_COMPLEX_INL
#endif

#include "arithmetic/trigonometry-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <class N>
using complex_word_of = cartesian<word_of<N>>;
using complex = cartesian<double>;
using complex_word = complex_word_of<double>;

template <class Mask, class T>
HWY_INLINE cartesian<T> select(const Mask& m, const cartesian<T>& a, const cartesian<T>& b) {
  return {select(m, a.re, b.re), select(m, a.im, b.im)};
}

template <class N>
HWY_INLINE N larger_part(const cartesian<N>& z) {
  return max(abs(z.re), abs(z.im));
}

template <class N>
HWY_INLINE cartesian<N> high_parts(const complex_word_of<N>& z) {
  return {z.re.hi, z.im.hi};
}

// a b + c, in four operations.
template <class N>
HWY_INLINE cartesian<N> times_plus(const cartesian<N>& a, const cartesian<N>& b,
                                   const cartesian<N>& c) {
  return {multiply_add(a.re, b.re, multiply_add(-a.im, b.im, c.re)),
          multiply_add(a.re, b.im, multiply_add(a.im, b.re, c.im))};
}
template <class N>
HWY_INLINE cartesian<N> times(const cartesian<N>& a, const cartesian<N>& b) {
  return {multiply_add(a.re, b.re, -(a.im * b.im)), multiply_add(a.re, b.im, a.im * b.re)};
}

// These two give words that are not renormalised, whose low parts are 0 if not Fine.
template <bool Fine, class N>
HWY_INLINE complex_word_of<N> unrounded_product(const complex_word_of<N>& a,
                                                const complex_word_of<N>& b) {
  if constexpr (!Fine) return widened<word_of<N>>(times(high_parts(a), high_parts(b)));
  return {dot(a.re, b.re, -a.im, b.im), dot(a.re, b.im, a.im, b.re)};
}
template <bool Fine, class N>
HWY_INLINE complex_word_of<N> unrounded_sum(const complex_word_of<N>& a,
                                            const complex_word_of<N>& b) {
  if constexpr (!Fine) return widened<word_of<N>>(high_parts(a) + high_parts(b));
  const auto re = word_of<N>::exact_sum(a.re.hi, b.re.hi);
  const auto im = word_of<N>::exact_sum(a.im.hi, b.im.hi);
  return {{re.hi, re.lo + (a.re.lo + b.re.lo)}, {im.hi, im.lo + (a.im.lo + b.im.lo)}};
}

// For z of moderate size, with Re z > 0 or Im z >= 0, and not 0.
template <class N>
HWY_INLINE cartesian<N> principal_root(const cartesian<N>& z) {
  const N larger = sqrt((sqrt(norm(z)) + abs(z.re)) * 0.5);
  const N smaller = z.im / (larger + larger);
  return select(z.re >= 0.0, cartesian<N>(larger, smaller), cartesian<N>(abs(smaller), larger));
}

// The sum of coefficient(j) z^j up to a degree of at least 1. Real coefficients allow a real
// recurrence: division by the quadratic whose root is z.
template <class N, class Coefficient>
HWY_INLINE cartesian<N> real_polynomial(std::size_t degree, const Coefficient& coefficient,
                                        const cartesian<N>& z) {
  const N trace = z.re + z.re;
  const N minus_norm = -norm(z);
  N older = coefficient(degree);
  N newer = multiply_add(trace, older, coefficient(degree - 1));
  if (degree == 1) return {multiply_add(z.re, older, coefficient(0)), z.im * older};
  HWY_UNROLL(16)
  for (std::size_t j = degree - 2; j > 0; --j) {
    const N rest = multiply_add(minus_norm, older, coefficient(j));
    older = std::exchange(newer, multiply_add(trace, newer, rest));
  }
  return {multiply_add(z.re, newer, multiply_add(minus_norm, older, coefficient(0))), z.im * newer};
}

// ln(z 2^exponent), for Im z >= 0 and a norm that is a normal number.
template <bool Fine, class N>
HWY_INLINE complex_word_of<N> complex_log(const cartesian<N>& z, const exponent_like<N>& exponent) {
  const word_of<N> size = exact_norm(z.re, z.im);
  binary_form<N> split = decomposed_normal(size.hi);
  split.exponent = split.exponent + (exponent + exponent);
  const word_of<N> twice =
      Fine ? log_word(split, size.lo / size.hi) : word_of<N>(log_double<2>(split), -0.0);
  return {twice.scaled(0.5), atan2_word<Fine>(z.im, z.re)};
}

// e^t, for |t| < 690.
template <bool Fine, class N>
HWY_INLINE near_power<N> real_power(const word_of<N>& t) {
  const exp_reduction<N> at({t.hi, t.lo, t.hi}, true);
  return {at.entry.head, at.template excess<Fine>()};
}

// For |Re s| < 690. Each is accurate relative to its own modulus.
template <class N, bool Fine = true>
struct complex_hyperbolic {
  cartesian<N> sinh;
  cartesian<N> cosh;
  cartesian<N> exp;

  HWY_INLINE explicit complex_hyperbolic(const complex_word_of<N>& s) {
    const cartesian<N> turn = cis_word<Fine>(s.im);
    const near_power<N> up = real_power<true>(s.re);
    const near_power<N> down = real_power<true>(-s.re);
    const word_of<N> rising(up.head, up.head * up.tail);
    const word_of<N> falling(down.head, down.head * down.tail);
    const word_of<N> sum =
        Fine ? positive_sum(up.head, down.head) : word_of<N>(up.head + down.head, -0.0);
    const N real_sinh = 0.5 * ((rising.hi - falling.hi) + (rising.lo - falling.lo));
    const N real_cosh = 0.5 * (sum.hi + (sum.lo + (rising.lo + falling.lo)));
    sinh = {real_sinh * turn.re, real_cosh * turn.im};
    cosh = {real_cosh * turn.re, real_sinh * turn.im};
    exp = turn * up.value();
  }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
