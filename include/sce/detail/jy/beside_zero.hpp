// J_v(x) and Y_v(x) beside one of their zeros. The usual methods err by a fraction of an epsilon of
// the wave's height, which there is most of the value. This one works in double-double throughout.
//
// For x >= 36 + v^2 / 16 it sums Hankel's expansion (DLMF 10.17.3). Below that it is the method of
// Temme and Steed. With mu = |v| - round(|v|):
//   - Miller's recurrence gives J from above the order |v| down to mu, but for a constant factor;
//   - Y_mu and Y_{mu+1} come from Temme's series for x < 4, and otherwise from J and the continued
//     fraction for H' / H;
//   - the Wronskian (DLMF 10.5.5) fixes the factor, and the recurrence takes Y up to |v|;
//   - DLMF 10.4.6 gives a negative order.
// Region: is_beside_zero(), below.
// Error:  under 2^-95 of the wave's height, and then two roundings.
// Tables: tools/tables/beside_zero.py.
#pragma once

#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/arithmetic/reduced_angle.hpp>
#include <sce/detail/jy/tables/beside_zero.hpp>
#include <sce/detail/methods/equation/form.hpp>

namespace SCE_DETAIL {

// The wave's height is about 1 / sqrt(x). Above this share of it the usual methods keep 12 digits,
// and only one call in 10,000 falls below it.
inline constexpr double small_share_of_wave = 0x1p-13;

// Whether f, the value of J_v(x) or Y_v(x) by a usual method, is to be computed again.
template <class T>
SCE_DETAIL_ON_DEVICE bool is_beside_zero(const T& f, const T& v, const T& x) {
  // The recurrences take up to v^2 / 16 steps, so their time is bounded only if the order is.
  if (!(abs(v) < 32)) return false;
  // At a negative order a zero can lie as low as pi 2^-54, unless the function is simply plus or
  // minus J or Y at the order |v|. Those have no zero below |v|.
  const bool has_low_zero = v < 0 && floor(v + v) != v + v;
  return x > (has_low_zero ? T(0x1p-60) : abs(v)) && abs(f) * sqrt(x) < small_share_of_wave;
}

// Math is the kernels' real_math, or portable_math of a built-in type.
template <class Math>
class wave_in_double_double {
  using T = typename Math::real;
  using dd = typename Math::dd;
  using complex_dd = cartesian<dd>;

 public:
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static T at(kind solution, T v, T x) {
    // From here on the terms of Hankel's expansion fall below 2^-104, and none is above 32.
    return x >= 36 + v * v / 16 ? by_hankel(solution, v, x) : by_steed<false>(solution, v, x);
  }
  // For x < 36.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static T derivative_at(kind solution, T v, T x) {
    return by_steed<true>(solution, v, x);
  }

 private:
  // The sizes of a term from which it is dropped, and from which it needs no low part.
  static constexpr double negligible = 0x1p-102;
  static constexpr double needs_low_part = 0x1p-48;

  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static dd constant(const double* pair) {
    return {T(pair[0]), T(pair[1])};
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static dd half_pi() {
    return constant(SCE_DETAIL_OWN_TABLES::long_half_pi);
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static T nearest(T t) {
    const T below = floor(abs(t));  // adding 1/2 first could round up
    const T size = abs(t) - below > T(0.5) ? below + 1 : below;
    return t < 0 ? -size : size;
  }

  // The loops use these, which take half the time of the operators since they do not renormalise.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static dd times(const dd& a, const dd& b) {
    const dd product = dd::exact_product(a.hi, b.hi);
    return {product.hi, (product.lo + a.hi * b.lo) + a.lo * b.hi};
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static dd times(const dd& a, T b) {
    const dd product = dd::exact_product(a.hi, b);
    return {product.hi, product.lo + a.lo * b};
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static dd plus(const dd& a, const dd& b) {
    const dd sum = dd::exact_sum(a.hi, b.hi);
    return {sum.hi, sum.lo + (a.lo + b.lo)};
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static dd regrouped(const dd& a) {
    return dd::exact_sum(a.hi, a.lo);
  }

  // a / b, by one division.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static dd over(const dd& a, const dd& b) {
    const T inverse = 1 / b.hi;
    const T head = dd::products::product(a.hi, inverse);
    const dd back = dd::exact_product(head, b.hi);
    const T rest = dd::products::difference(a.hi, back.hi) + ((a.lo - back.lo) - head * b.lo);
    return {head, rest * inverse};
  }

  // z i^quarters, for a whole number of quarters.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static complex_dd turned(const complex_dd& z,
                                                                     T quarters) {
    const auto count = static_cast<std::uint64_t>(static_cast<std::int64_t>(quarters));
    const complex_dd once = (count & 1U) == 0 ? z : complex_dd(-z.im, z.re);
    return (count & 2U) == 0 ? once : complex_dd(-once.re, -once.im);
  }

  // The ratio of each term to the last, with and without its low part: in the series of e^t, and in
  // Hankel's expansion.
  struct exponential_terms {
    dd t;
    [[nodiscard]] SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL dd ratio(T k) const {
      return over(t, dd(k));
    }
    [[nodiscard]] SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL T rough_ratio(T k) const {
      return t.hi / k;
    }
  };
  struct hankel_terms {
    dd order_squared;
    dd half_over_x;
    [[nodiscard]] SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL dd ratio(T k) const {
      return times(plus(order_squared, dd((T(0.5) - k) * (k - T(0.5)))), over(half_over_x, dd(k)));
    }
    [[nodiscard]] SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL T rough_ratio(T k) const {
      return (order_squared.hi - (k - T(0.5)) * (k - T(0.5))) * (half_over_x.hi / k);
    }
  };

  // The sums of the even and of the odd terms of a series that starts at 1. With the sign -1, they
  // are the two parts of the sum of i^k times term k.
  template <class Terms>
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static complex_dd even_and_odd(const Terms& terms,
                                                                           T sign) {
    dd term(T(1));
    complex_dd sums(term, dd());
    int k = 1;
    for (; abs(term.hi) > needs_low_part; k += 2) {
      term = times(term, terms.ratio(T(k)));
      sums.im = plus(sums.im, term);
      term = times(term, terms.ratio(T(k + 1)).scaled(sign));
      sums.re = plus(sums.re, term);
    }
    for (T rough = term.hi + term.lo; abs(rough) > negligible; k += 2) {
      rough *= terms.rough_ratio(T(k));
      sums.im.lo += rough;
      rough *= terms.rough_ratio(T(k + 1)) * sign;
      sums.re.lo += rough;
    }
    return {regrouped(sums.re), regrouped(sums.im)};
  }

  // e^(i pi t). Each part keeps its relative accuracy.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static complex_dd cis_half_turns(T t) {
    const T quarters = nearest(t + t);
    const dd angle = half_pi() * dd::exact_sum(t + t, -quarters).hi;
    return turned(even_and_odd(exponential_terms{angle}, -1), quarters);
  }

  // J + i Y = sqrt(2 / (pi x)) e^(i chi) (P + i Q), with chi = x - (v + 1/2) pi / 2.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static T by_hankel(kind solution, T v, T x) {
    const double* parts = SCE_DETAIL_OWN_TABLES::long_half_pi;
    const T whole = nearest(v);
    const T mu = dd::exact_sum(v, -whole).hi;
    // Up to 2^45 the three parts of pi / 2 reduce the angle to within 2^-104.
    const dd angle = x < 0x1p45 ? dd(x) : reduced_angle<typename dd::products>(x);
    const T quarters = floor(angle.hi * T(1 / parts[0]) - mu);
    const T lag = dd::exact_sum(quarters, T(0.5)).hi;
    const dd head = dd::exact_product(lag, T(parts[0]));
    const dd rest = (dd::exact_sum(angle.hi, -head.hi) + dd::exact_sum(angle.lo, -head.lo)) -
                    (dd::exact_product(lag, T(parts[1])) + (half_pi() * mu + lag * T(parts[2])));

    const complex_dd amplitude =
        even_and_odd(hankel_terms{dd::exact_product(v, v), over(dd(T(0.5)), dd(x))}, -1);
    // Y is J with its phase a quarter turn behind.
    const complex_dd turn = turned(even_and_odd(exponential_terms{rest}, -1),
                                   quarters - whole - T(solution == kind::first ? 0 : 1));
    return (turn.re * amplitude.re - turn.im * amplitude.im).hi / (sqrt(T(parts[0])) * sqrt(x));
  }

  // Two neighbouring terms of f_{a-1} + f_{a+1} = (2 a / x) f_a (DLMF 10.6.1), in either direction.
  struct neighbours {
    dd previous;
    dd current;

    SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL void step(const dd& two_over_x, int whole, T mu) {
      // Renormalised, or its high part would err to one side at every step, and the low parts grow.
      const dd factor = two_over_x * dd::ordered_sum(T(whole), mu);
      const dd next = plus(times(current, factor), -previous);
      previous = current;
      current = next;
    }
    SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL void renormalize() {
      previous = regrouped(previous);
      current = regrouped(current);
    }
  };

  // Y_mu and Y_{mu+1}, by Temme's series (J. Comput. Phys. 21 (1976) 343). Its terms f, p and q
  // here include the factor (-x^2 / 4)^k / k!. Up to x = 4 they cancel by under five bits.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static neighbours y_by_series(T mu, T x,
                                                                          const dd& two_over_x,
                                                                          const complex_dd& turn) {
    const auto& coefficients = SCE_DETAIL_OWN_TABLES::reciprocal_gamma_halves;
    const dd square = dd::exact_product(mu, mu);
    dd even;  // 1 / Gamma(1 + mu) = even + mu odd
    dd odd;
    for (std::size_t k = std::extent_v<std::remove_reference_t<decltype(coefficients)>, 1>;
         k-- > 0;) {
      even = plus(times(even, square), constant(coefficients[0][k]));
      odd = plus(times(odd, square), constant(coefficients[1][k]));
    }
    const dd one(T(1));
    const dd pi = half_pi().scaled(2);
    const dd sigma = Math::log(two_over_x) * mu;
    const complex_dd hyperbolic = even_and_odd(exponential_terms{sigma}, 1);  // cosh and sinh
    const dd larger = hyperbolic.re + hyperbolic.im.scaled(sigma.hi < 0 ? -1 : 1);
    const dd power = sigma.hi < 0 ? over(one, larger) : larger;  // (2 / x)^mu

    dd f = over(even * hyperbolic.im - odd * hyperbolic.re * mu, turn.im).scaled(2);
    dd p = over(power, pi * (even + odd * mu));
    dd q = over(one, pi * power * (even - odd * mu));
    const dd share_of_q = over(turn.im * turn.im, (one + turn.re) * mu);  // 2 sin^2(pi mu / 2) / mu
    const dd y = dd::exact_product(x, x).scaled(T(-0.25));
    dd sum = f + share_of_q * q;
    dd next_sum = p;
    T weight = 1;  // the size of the terms, relative to the first
    for (int step = 1; weight > negligible; ++step) {
      const T k(step);
      const dd above = dd::ordered_sum(k, mu);
      const dd below = dd::ordered_sum(k, -mu);
      const dd factor = over(y, times(times(above, below), k));
      f = times(plus(times(f, k), plus(p, q)), factor);
      p = times(p, times(above, factor));
      q = times(q, times(below, factor));
      const dd term = plus(f, times(share_of_q, q));
      sum = plus(sum, term);
      next_sum = plus(next_sum, plus(p, times(term, -k)));
      weight *= abs(factor.hi) * (k + T(0.5));
    }
    return {-regrouped(sum), -(regrouped(next_sum) * two_over_x)};
  }

  // H' / H at the order mu, by Steed's continued fraction (Barnett et al., Comput. Phys. Commun. 8
  // (1974) 377):
  //   i - 1 / (2 x) + (i / x) a_1 / (b_1 + a_2 / (b_2 + ...)),
  //   a_k = (k - 1/2)^2 - mu^2,   b_k = 2 (x + i k).
  // An error at the depth k reaches the top times about e^(-4 sqrt(k x)). That sets the depth, and
  // lets the deeper three quarters do without low parts.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static complex_dd hankel_log_slope(T mu, T x,
                                                                               const dd& over_x) {
    const dd square = dd::exact_product(mu, mu);
    const int precise_depth = static_cast<int>(80 / x) + 6;
    T re = 0;
    T im = 0;
    for (int depth = static_cast<int>(300 / x) + 12; depth > precise_depth; --depth) {
      const T k(depth);
      re += 2 * x;
      im += 2 * k;
      const T share = ((k - T(0.5)) * (k - T(0.5)) - square.hi) / (re * re + im * im);
      re *= share;
      im *= -share;
    }
    // The fraction from the depth k on is above / below.
    complex_dd above{dd(re), dd(im)};
    complex_dd below{dd(T(1)), dd()};
    for (int depth = precise_depth; depth > 0; --depth) {
      const T k(depth);
      const dd a = plus(-square, dd((k - T(0.5)) * (k - T(0.5))));
      const complex_dd sum(plus(times(below.re, 2 * x), plus(above.re, times(below.im, -2 * k))),
                           plus(times(below.im, 2 * x), plus(above.im, times(below.re, 2 * k))));
      above = {times(below.re, a), times(below.im, a)};
      below = sum;
    }
    above = {regrouped(above.re), regrouped(above.im)};
    below = {regrouped(below.re), regrouped(below.im)};
    const dd scale = over(over_x, below.re * below.re + below.im * below.im);
    return {(above.re * below.im - above.im * below.re) * scale - over_x.scaled(T(0.5)),
            (above.re * below.re + above.im * below.im) * scale + T(1)};
  }

  template <bool IsPrime>
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static T by_steed(kind solution, T v, T x) {
    const T whole = nearest(abs(v));
    const T fraction = dd::exact_sum(abs(v), -whole).hi;
    // Temme's series divides by mu. So small a change of the order is lost in the error.
    const T mu = abs(fraction) < 0x1p-120 ? T(0x1p-120) : fraction;
    const int steps = static_cast<int>(whole);
    const dd two_over_x = over(dd(T(2)), dd(x));
    const bool by_series = x < 4;
    const complex_dd turn = by_series || v < 0 ? cis_half_turns(mu) : complex_dd();

    // From this order down, Y's share in the terms falls by over 2^104.
    int n = static_cast<int>((x > whole ? x : whole) + 19 * sqrt(sqrt(x)) + 7);
    neighbours j = {dd(), dd(T(1))};
    for (; n > steps; --n) j.step(two_over_x, n, mu);
    j.renormalize();
    // The function at the order |v|, or its derivative (DLMF 10.6.2).
    const auto wanted = [&](const dd& own, const dd& next) {
      return IsPrime ? two_over_x * (abs(v) / 2) * own - next : own;
    };
    dd first = wanted(j.current, j.previous);
    for (; n > 0; --n) j.step(two_over_x, n, mu);
    j.renormalize();

    neighbours y;
    if (by_series) {
      y = y_by_series(mu, x, two_over_x, turn);
    } else {  // J' + i Y' = (p + i q) (J + i Y), and f_{mu+1} = (mu / x) f - f'
      const dd over_x = two_over_x.scaled(T(0.5));
      const complex_dd slope = hankel_log_slope(mu, x, over_x);
      const dd gap = slope.re - over_x * mu;
      const dd own = over(gap * j.current + j.previous, slope.im);
      y = {own, -(gap * own + slope.im * j.current)};
    }
    const dd lack =
        over(two_over_x, half_pi().scaled(2) * (j.previous * y.previous - j.current * y.current));
    // Either J alone lacks its factor, or J and Y share one.
    if (by_series) first = first * lack;
    const T common = by_series ? T(1) : sqrt(lack.hi);

    for (n = 1; n <= steps; ++n) y.step(two_over_x, n, mu);
    y.renormalize();
    const dd second = wanted(y.previous, y.current);
    if (v >= 0) return (solution == kind::first ? first : second).hi * common;
    const dd mirrored = solution == kind::first ? turn.re * first - turn.im * second
                                                : turn.im * first + turn.re * second;
    return (mirrored * (steps % 2 == 0 ? common : -common)).hi;
  }
};

// f is J or Y at (v, x) by a usual method, or its spherical form if the order's shift is 1/2. The
// result is f, unless that is beside a zero. The order is whole if x < 0.
template <class Math, class T>
SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL T refined_beside_zero(kind solution, double order_shift,
                                                                T f, T v, T x) {
  if (!(abs(f) < small_share_of_wave)) return f;
  const T order = v + T(order_shift);
  const T size = abs(x);
  const T factor =
      order_shift == 0 ? T(1) : sqrt(T(SCE_DETAIL_OWN_TABLES::long_half_pi[0])) / sqrt(size);
  if (!is_beside_zero(f / factor, order, size)) return f;
  const T refined = wave_in_double_double<Math>::at(solution, order, size) * factor;
  return x < 0 && floor(v / 2) != v / 2 ? -refined : refined;
}

}  // namespace SCE_DETAIL
