// How the sequences of I, J, Y and the Hankel functions are made of runs: see front/sequence.hpp
// for the Sequence that this fills. The orders from 0 up are one run. Whole negative orders are a
// second run, at their sizes, and each other negative order gets a call. Afterwards the few terms
// that a recurrence cannot give to their own bound are computed again.
#pragma once

#include <sce/detail/methods/equation/beside_axis.hpp>

namespace SCE_DETAIL {

// A function that is itself the stable solution of its recurrence.
template <class Function>
struct one_run {
  template <class Z, class Terms>
  static void write(const double_double<double>& v, const Z& z, const Terms& terms) {
    kernels::run_entry<Function, Z>::call(v.hi, v.lo, z, terms);
  }
};

// Run::write(v, z, terms) gives the terms from an order v >= 0 on.
template <class Function, class Run = one_run<Function>>
struct cylinder_sequence {
  template <class Sequence>
  static bool write(Sequence& s) {
    if constexpr (Sequence::by_kernels) {
      if (has_runs(s))
        return write_runs(s) && recompute_beside_zeros(s) && recompute_beside_axis(s);
    }
    return s.write_terms(s.z, 0, s.count);
  }

 private:
  // No step's factor leaves the range, and a secant gives the start at an order with a low part.
  template <class Sequence>
  static bool has_runs(const Sequence& s) {
#ifdef SCE_DETAIL_MAY_REORDER
    if (sums_are_reordered()) return false;
#endif
    bool on_negative_axis = real_part(s.z) < 0;
    if constexpr (is_cartesian<typename Sequence::Z>)
      on_negative_axis = on_negative_axis && s.z.im == 0;
    return !on_negative_axis && magnitude(s.z) > 0x1p-200 && magnitude(s.z) < 0x1p30 &&
           abs(s.v.hi) + static_cast<double>(s.count) < largest_secant_order;
  }

  template <class Sequence>
  static bool write_runs(Sequence& s) {
    const std::size_t negative =
        std::min(s.count, static_cast<std::size_t>(std::max(ceil(-s.v.hi), 0.0)));
    if (negative < s.count)
      Run::write(s.order(negative), s.z, s.terms(negative, s.count - negative));
    if (negative == 0) return true;
    if (!is_whole(s.v.hi)) return s.write_terms(s.z, 0, negative);
    Run::write(-s.order(negative - 1), s.z, s.terms(negative - 1, negative, -1));
    for (std::size_t n = is_whole(s.v.hi / 2) ? 1 : 0; !Function::is_modified && n < negative;
         n += 2)
      s.out[n] = -s.out[n];
    return true;
  }

  // z times the derivative of the term n, from a neighbour (DLMF 10.6.2 and 10.29.2).
  template <class Sequence, class Z, class Term>
  static Z slope_of(const Sequence& s, std::size_t n, const Z& z, const Term& term) {
    const double order = s.order(n).hi;
    return n + 1 < s.count ? term(n) * order + z * term(n + 1) * double{Function::sign}
                           : z * term(n - 1) - term(n) * order;
  }

  // The errors of a run's start are carried along as a wave of their own, under an epsilon of the
  // function's height. Near the turning point of a large order the waves are long, and the bound
  // beside a zero is far less than that height. So such a term gets a call of its own.
  template <class Sequence>
  static bool recompute_beside_zeros(Sequence& s) {
    using Z = typename Sequence::Z;
    // The waves are long where they turn by under this many radians to a unit of z, which no wave
    // does at a smaller z than its inverse cube.
    constexpr double long_wave = 0.25;
    // A term is beside a zero within this many radians. About one term in 400 then gets a call.
    constexpr double beside = 0.125;
    const double size = magnitude(s.z);
    if (size < 1 / (long_wave * long_wave * long_wave) || s.count < 2 ||
        std::is_same_v<typename Sequence::T, float>)
      return true;
    const Z inverse = Z(1.0) / s.z;
    const auto term = [&](std::size_t n) {
      return converted<double>(Sequence::traits::of(s.out[n]));
    };
    const auto index_of = [&](double order) {
      return static_cast<std::size_t>(
          std::clamp(order - s.v.hi + 1, 0.0, static_cast<double>(s.count)));
    };
    const double reach = size * (long_wave * long_wave / 2);
    bool converged = true;
    for (const double turning : {-size, size}) {
      for (std::size_t n = index_of(turning - reach); n < index_of(turning + reach); ++n) {
        const Z ratio = inverse * s.order(n).hi;
        const double rate_squared = magnitude(ratio * ratio + double{Function::sign});
        const Z f = term(n);
        // Near a zero the function is small, so nothing here overflows.
        if (rate_squared > long_wave * long_wave || !(magnitude(f) < 1)) continue;
        const Z slope = slope_of(s, n, s.z, term) * inverse;
        const double limit = beside / std::max(sqrt(rate_squared), 1 / std::cbrt(size));
        bool is_beside = magnitude(f) < limit * magnitude(slope);
        if constexpr (is_cartesian<Z>) {  // on the axis each part has its own bound
          if (s.z.im == 0)
            is_beside = abs(f.re) < limit * abs(slope.re) || abs(f.im) < limit * abs(slope.im);
        }
        if (is_beside) converged = s.write_terms(s.z, n, n + 1) && converged;
      }
    }
    return converged;
  }

  // Just off the real axis the run's imaginary parts are rounding errors. They are y f'(x), as in
  // methods/equation/beside_axis.hpp, and the real parts give that.
  template <class Sequence>
  static bool recompute_beside_axis([[maybe_unused]] Sequence& s) {
    bool converged = true;
    if constexpr (is_cartesian<typename Sequence::Z> && !Function::is_complex_valued) {
      if (!is_in_axis_strip(0.0, s.z)) return true;
      const auto real = [&](std::size_t n) -> double { return s.out[n].real(); };
      for (std::size_t n = 0; n < s.count; ++n) {
        if (!Function::is_derived_at(s.order(n).hi, s.z)) continue;
        // The order's product with a term must not overflow, and a neighbour must have its digits.
        const auto is_usable = [&](std::size_t k) {
          return k < s.count && is_normal(s.out[k].real()) && abs(real(k)) < 0x1p990;
        };
        const double slope = is_usable(n) && is_usable(n + 1) ? slope_of(s, n, s.z.re, real) : 0;
        // Near the turning point of a large order, the slope's two terms can cancel.
        if (slope != 0 && abs(slope) >= abs(s.order(n).hi * real(n)) / 512) {
          s.out[n].imag(static_cast<typename Sequence::T>(s.z.im / s.z.re * slope));
        } else if (is_normal(s.out[n].real())) {
          converged = s.write_terms(s.z, n, n + 1) && converged;
        }
      }
    }
    return converged;
  }
};

}  // namespace SCE_DETAIL
