// Elementary functions of a complex number, or of lanes of them with each part in a vector.

template <class N>
using complex_dd_of = cartesian<dd_of<N>>;
using complex = cartesian<double>;
using complex_dd = complex_dd_of<double>;

template <class N>
SCE_INLINE complex_dd_of<N> in_each_lane(const complex_dd& z) {
  return {in_each_lane<N>(z.re), in_each_lane<N>(z.im)};
}

template <class Mask, class T>
SCE_INLINE cartesian<T> select(const Mask& m, const cartesian<T>& a, const cartesian<T>& b) {
  return {select(m, a.re, b.re), select(m, a.im, b.im)};
}

template <class N>
SCE_INLINE N larger_part(const cartesian<N>& z) {
  return max(abs(z.re), abs(z.im));
}

template <class N>
SCE_INLINE cartesian<N> high_parts(const complex_dd_of<N>& z) {
  return {z.re.hi, z.im.hi};
}

// a b + c, in four operations.
template <class N>
SCE_INLINE cartesian<N> times_plus(const cartesian<N>& a, const cartesian<N>& b,
                                   const cartesian<N>& c) {
  return {multiply_add(a.re, b.re, multiply_add(-a.im, b.im, c.re)),
          multiply_add(a.re, b.im, multiply_add(a.im, b.re, c.im))};
}
template <class N>
SCE_INLINE cartesian<N> times(const cartesian<N>& a, const cartesian<N>& b) {
  return {multiply_add(a.re, b.re, -(a.im * b.im)), multiply_add(a.re, b.im, a.im * b.re)};
}

// The sum of lane k times z^k.
template <class N>
SCE_INLINE complex lanes_polynomial(const cartesian<N>& c, const complex& z) {
  if constexpr (is_lanes<N>) {
    complex power = z;
    for (std::size_t n = 1; n < lanes_in<N> / 2; n *= 2) power = times(power, power);
    const auto re = halves_of(c.re);
    const auto im = halves_of(c.im);
    using half = cartesian<typename decltype(re)::value_type>;
    return lanes_polynomial(
        times_plus(half(re[1], im[1]), half(power.re, power.im), half(re[0], im[0])), z);
  } else {
    return c;
  }
}

// These two give double-doubles that are not renormalised, whose low parts are 0 if not Full.
template <bool Full, class N>
SCE_INLINE complex_dd_of<N> unrounded_product(const complex_dd_of<N>& a,
                                              const complex_dd_of<N>& b) {
  if constexpr (!Full) return widened<dd_of<N>>(times(high_parts(a), high_parts(b)));
  return {dot(a.re, b.re, -a.im, b.im), dot(a.re, b.im, a.im, b.re)};
}
template <bool Full, class N>
SCE_INLINE complex_dd_of<N> unrounded_sum(const complex_dd_of<N>& a, const complex_dd_of<N>& b) {
  if constexpr (!Full) return widened<dd_of<N>>(high_parts(a) + high_parts(b));
  return {plus(a.re, b.re), plus(a.im, b.im)};
}

// For z of moderate size, with Re z > 0 or Im z >= 0, and not 0.
template <class N>
SCE_INLINE cartesian<N> principal_root(const cartesian<N>& z) {
  const N larger = sqrt((sqrt(norm(z)) + abs(z.re)) * 0.5);
  const N smaller = z.im / (larger + larger);
  return select(z.re >= 0.0, cartesian<N>(larger, smaller), cartesian<N>(abs(smaller), larger));
}

// The sum of coefficient(j) z^j up to a degree of at least 1. Real coefficients allow a real
// recurrence: division by the quadratic whose root is z.
template <class N, class Coefficient>
SCE_INLINE cartesian<N> real_polynomial(std::size_t degree, const Coefficient& coefficient,
                                        const cartesian<N>& z) {
  const N trace = z.re + z.re;
  const N minus_norm = -norm(z);
  N older = coefficient(degree);
  N newer = multiply_add(trace, older, coefficient(degree - 1));
  if (degree == 1) return {multiply_add(z.re, older, coefficient(0)), z.im * older};
  SCE_UNROLL(16)
  for (std::size_t j = degree - 2; j > 0; --j) {
    const N rest = multiply_add(minus_norm, older, coefficient(j));
    older = std::exchange(newer, multiply_add(trace, newer, rest));
  }
  return {multiply_add(z.re, newer, multiply_add(minus_norm, older, coefficient(0))), z.im * newer};
}

// ln(z 2^exponent), for Im z >= 0 and a norm that is a normal number.
template <bool Full, class N>
SCE_INLINE complex_dd_of<N> complex_log(const cartesian<N>& z, const exponent_like<N>& exponent) {
  const dd_of<N> size = exact_norm(z.re, z.im);
  binary_form<N> split = decomposed_normal(size.hi);
  split.exponent = split.exponent + (exponent + exponent);
  const dd_of<N> twice =
      Full ? log_dd(split, size.lo / size.hi) : dd_of<N>(log_double<2>(split), -0.0);
  return {twice.scaled(0.5), atan2_dd<Full>(z.im, z.re)};
}

// e^t, for |t| < 690.
template <bool Full, class N>
SCE_INLINE near_power<N> real_power(const dd_of<N>& t) {
  const exp_reduction<N> at({t.hi, t.lo, t.hi}, true);
  return {at.entry.head, at.template excess<Full>()};
}

// For |Re s| < 690 and a moderate Im s. Each is accurate relative to its own modulus.
template <class N, bool Full = true>
struct complex_hyperbolic {
  cartesian<N> sinh;
  cartesian<N> cosh;
  cartesian<N> exp;

  SCE_INLINE explicit complex_hyperbolic(const complex_dd_of<N>& s) {
    const cartesian<N> turn = moderate_cis<Full>(s.im);
    const near_power<N> up = real_power<true>(s.re);
    const near_power<N> down = real_power<true>(-s.re);
    const dd_of<N> rising(up.head, up.head * up.tail);
    const dd_of<N> falling(down.head, down.head * down.tail);
    const dd_of<N> sum =
        Full ? positive_sum(up.head, down.head) : dd_of<N>(up.head + down.head, -0.0);
    const N real_sinh = 0.5 * ((rising.hi - falling.hi) + (rising.lo - falling.lo));
    const N real_cosh = 0.5 * (sum.hi + (sum.lo + (rising.lo + falling.lo)));
    sinh = {real_sinh * turn.re, real_cosh * turn.im};
    cosh = {real_cosh * turn.re, real_sinh * turn.im};
    exp = turn * up.value();
  }
};
