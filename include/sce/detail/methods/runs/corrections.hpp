// The few terms that a recurrence cannot give to their own bound, which are put right afterwards.
// See front/sequence.hpp for the Sequence. Each function returns whether its calls converged.
#pragma once

#include <sce/detail/methods/equation/beside_axis.hpp>

namespace SCE_DETAIL {

// The term n, as a double or its complex number.
template <class Sequence>
typename Sequence::Z term_of(const Sequence& s, std::size_t n) {
  return converted<double>(Sequence::traits::of(s[n]));
}

// z times the derivative of the term n, from a neighbour (DLMF 10.6.2, 10.29.2 and 10.51.2).
template <class Sequence, class Z, class Term>
Z slope_of(const cylinder_form& f, const Sequence& s, std::size_t n, const Z& z, const Term& term) {
  const double order = s.order(n).hi;
  const double of_below = f.is_k() ? -1 : 1;
  return n + 1 < s.count ? term(n) * order + z * term(n + 1) * (of_below * f.sign())
                         : z * term(n - 1) * of_below - term(n) * (order + 2 * f.order_shift);
}

// The errors of a run's start are carried along as a wave of their own, in proportion to the
// function's height. Near the turning point of a large order the waves are long, and the size that
// an error is measured by falls far below that height beside a zero. So such a term gets a call of
// its own.
struct long_waves {
  // A term is beside a zero within this many radians. Under one term in 100 then gets a call.
  double beside = 0.175;
  // The waves are long where they turn by under this many radians to a unit of z.
  double rate;
  // At a smaller z the first zero already lies so far out that its terms keep their bound.
  double least_size = 64;

  // Two kinds of sequence have a tight bound and yet the errors of two runs: K on the left, and J
  // and Y at negative orders, which also have zeros at the turning point itself.
  template <class Sequence>
  SCE_DETAIL_INLINE long_waves(const cylinder_form& f, const Sequence& s) {
    if (f.is_k() || (!f.is_modified() && s.v.hi < 0 && !is_whole(s.v.hi + f.order_shift))) {
      beside = f.is_k() ? 0.375 : 0.25;
      least_size = f.is_k() ? 2 : 8;
    }
    rate = 2 * beside;
  }

  // Whether any of the sequence's orders may have them.
  template <class Sequence>
  [[nodiscard]] SCE_DETAIL_INLINE bool reach(const cylinder_form& f, const Sequence& s) const {
    const double size = magnitude(s.z);
    if constexpr (is_cartesian<typename Sequence::Z>) {
      const bool has_zeros = f.is_k() ? s.z.re < 0 : s.z.im == 0 || !f.decays(s.z.im < 0);
      if (!has_zeros || abs(f.is_modified() ? s.z.re : s.z.im) > rate * rate * size) return false;
    } else {
      if (f.is_modified()) return false;
    }
    const double highest = abs(s.v.hi) + static_cast<double>(s.count) + 1;
    return size >= least_size && highest > size * (1 - rate * rate);
  }
};

template <class Sequence>
SCE_DETAIL_NOINLINE bool recompute_beside_zeros(const cylinder_form& f, Sequence& s) {
  if (s.count == 1) return s.write_terms(0, 1);  // no neighbour tells whether a zero is near
  using Z = typename Sequence::Z;
  const long_waves waves(f, s);
  const double size = magnitude(s.z);
  const double least_rate = 1 / std::cbrt(size);
  const Z inverse = Z(1.0) / s.z;
  const auto term = [&](std::size_t n) { return term_of(s, n); };
  const auto index_of = [&](double order) {
    return static_cast<std::size_t>(
        std::clamp(order - (s.v.hi + f.order_shift) + 1, 0.0, static_cast<double>(s.count)));
  };
  const double most = waves.rate * waves.rate;
  const std::array<double, 2> ends = {size * sqrt(1 - most), size * sqrt(1 + most)};
  bool converged = true;
  for (const auto& [low, high] : {std::array{-ends[1], -ends[0]}, ends}) {
    for (std::size_t n = index_of(low), end = index_of(high); n < end; ++n) {
      const Z ratio = inverse * (s.v.hi + f.order_shift + static_cast<double>(n));
      const double rate_squared = magnitude(ratio * ratio + static_cast<double>(f.sign()));
      const Z own = term(n);
      // Near a zero the function is small, so nothing here overflows.
      if (rate_squared > most || !(magnitude(own) < 1)) continue;
      const Z slope = slope_of(f, s, n, s.z, term) * inverse;
      const double limit = waves.beside / std::max(sqrt(rate_squared), least_rate);
      bool is_beside = magnitude(own) < limit * magnitude(slope);
      if constexpr (is_cartesian<Z>) {  // on the axis each part has its own bound
        if (s.z.im == 0)
          is_beside = abs(own.re) < limit * abs(slope.re) || abs(own.im) < limit * abs(slope.im);
      }
      if (is_beside) converged = s.write_terms(n, n + 1) && converged;
    }
  }
  return converged;
}

// Just off the real axis the imaginary parts of a run of I, J or Y are rounding errors. They are
// y f'(x), as in methods/equation/beside_axis.hpp, and the real parts give that.
template <class Sequence>
SCE_DETAIL_NOINLINE bool recompute_beside_axis(const cylinder_form& f, Sequence& s) {
  const bool has_parity = f.solution == kind::first && f.order_shift == 0 && is_whole(s.v.hi);
  if (s.z.re < 0 && !has_parity) return true;
  const auto real = [&](std::size_t n) -> double { return s[n].real(); };
  // The order's product with a term must not overflow, and a neighbour must have its digits.
  const auto is_usable = [&](std::size_t n) {
    return n < s.count && is_normal(s[n].real()) && abs(real(n)) < 0x1p990;
  };
  bool converged = true;
  for (std::size_t n = 0; n < s.count; ++n) {
    if (!is_in_axis_strip(s.order(n).hi, s.z)) continue;
    const double slope = is_usable(n) && is_usable(n + 1) ? slope_of(f, s, n, s.z.re, real) : 0;
    // Near the turning point of a large order, the slope's two terms can cancel.
    if (slope != 0 && abs(slope) >= abs(s.order(n).hi * real(n)) / 512) {
      const auto& [x, y] = s.z;  // neither quotient then leaves the range
      s[n].imag(static_cast<typename Sequence::T>(abs(x) < 1 ? y / x * slope : y * (slope / x)));
    } else if (is_normal(s[n].real()) || (real(n) == 0 && s.order(n).hi < abs(s.z.re))) {
      // At those orders a real part of 0 is no underflow, but a sum that has cancelled.
      converged = s.write_terms(n, n + 1) && converged;
    }
  }
  return converged;
}

// On K's cut, a part that has underflowed loses its sign when the other run adds its 0. The real
// part has that of cos(pi v), and at a whole order the imaginary one is minus pi I (DLMF 10.34.2).
template <class Sequence>
void sign_zeros_on_cut(const Sequence& s) {
  using T = typename Sequence::T;
  for (std::size_t n = 0; n < s.count; ++n) {
    const double half = s.order(n).hi / 2;
    if (s[n].real() == 0) s[n].real(abs(half - floor(half) - 0.5) < 0.25 ? -T(0) : T(0));
    if (s[n].imag() == 0) s[n].imag(has_sign_bit(s.z.im) ? T(0) : -T(0));
  }
}

// On an axis, one part of I or J may be exactly 0.
template <class Sequence>
void clear_vanishing_parts(const cylinder_form& f, const Sequence& s) {
  for (std::size_t n = 0; n < s.count; ++n) {
    const auto order = s.order(n);
    const int part = order.lo == 0 ? vanishing_part(f, order.hi, s.z) : -1;
    if (part >= 0) part == 0 ? s[n].real(0) : s[n].imag(0);
  }
}

}  // namespace SCE_DETAIL
