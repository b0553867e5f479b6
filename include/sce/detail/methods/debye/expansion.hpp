// Debye's expansion (DLMF 10.41.4), written so that it is also Hankel's as v / z goes to 0:
//   K_v(z) = sqrt(pi / (2 r)) exp(eta) sum_k P_k(q) (-1 / r)^k,
//   r = sqrt(v^2 + z^2),   eta = v asinh(v / z) - r,   q = (v / r)^2,
// where p^k P_k(p^2) is Debye's polynomial U_k(p).
// Region: large max(v, |z|), away from the turning points. Term k is about k! / (2 rho)^k, where
//         rho = -eta - i pi v / 2 vanishes at z = i v.
// The generic methods and the complex kernels share the class below. They differ in how they sum
// the series: a wide type needs more coefficients than any table holds.
#pragma once

#include <array>
#include <sce/detail/methods/debye/saddle_point.hpp>
#include <sce/detail/methods/pair/scaled_pair.hpp>
#include <vector>

namespace SCE_DETAIL {

// The sums of the terms of even and odd k, unweighted and with c_kj q^j weighted by k + 2 j.
template <class Z>
struct debye_sums {
  Z even;
  Z odd;
  Z even_weighted;
  Z odd_weighted;
  bool converged = true;
};

// Generates the coefficients c_kj of P_k by DLMF 10.41.9 as it goes.
template <class Z>
debye_sums<Z> sum_debye_series(const Z& q, const Z& inverse_radius,
                               const effort<root_t<Z>>& limits) {
  using T = real_t<Z>;
  using real = root_t<Z>;
  // Built-in types get by without the heap. The callers' regions need under 2/3 term per bit.
  std::conditional_t<std::is_floating_point_v<real>, std::array<real, 128>, std::vector<real>> c{};
  if constexpr (!std::is_floating_point_v<real>) {
    c.resize(static_cast<std::size_t>(binary_digits<T>()) + 16);
  }
  c[0] = 1;
  const auto last =
      static_cast<std::size_t>(std::min<std::uint64_t>(c.size() - 1, limits.max_terms));

  debye_sums<Z> sums = {Z(T(1)), Z(T(0)), Z(T(0)), Z(T(0)), false};
  Z power(T(1));
  bool previous_was_small = false;  // one term alone may be near a zero of its polynomial
  for (std::size_t k = 1; k <= last && !sums.converged; ++k) {
    Z unweighted(T(0));
    Z weighted(T(0));
    for (std::size_t j = k + 1; j-- > 0;) {
      const auto m = static_cast<double>(k + 2 * j);
      const real lower = j > 0 ? real(c[j - 1] * ((2 * m - 1) * (2 * m - 5))) : real(0);
      c[j] = (c[j] * ((2 * m - 1) * (2 * m - 1)) - lower) / (8 * m);
      unweighted = unweighted * q + T(c[j]);
      weighted = weighted * q + T(c[j] * m);
    }
    power = power * inverse_radius;
    const Z term = unweighted * power;
    Z& sum = k % 2 == 0 ? sums.even : sums.odd;
    Z& weighted_sum = k % 2 == 0 ? sums.even_weighted : sums.odd_weighted;
    sum = sum + term;
    weighted_sum = weighted_sum + weighted * power;
    const bool small = magnitude(term) < limits.tolerance;
    sums.converged = small && previous_was_small;
    previous_was_small = small;
  }
  return sums;
}

// The order from which the complex methods leave the recurrence for Debye's expansion. There the
// expansion needs about a term for every five bits, and the two cost about the same.
template <class T>
int debye_order() {
  return 2 * binary_digits<T>();
}

// The two solutions of Bessel's equation that one saddle point gives.
template <class Math, class Z>
class debye_expansion {
  using T = typename Math::real;
  using dd = typename Math::dd;

 public:
  using pair = scaled_pair<Z, dd>;

  // sum_series(q, 1 / r) returns the debye_sums.
  template <class Saddle, class SumSeries>
  SCE_DETAIL_IN_KERNEL debye_expansion(const T& v, const Saddle& saddle,
                                       const SumSeries& sum_series, bool with_next = true)
      : with_next_(with_next),
        order_(v),
        radius_(rounded(saddle.radius)),
        shift_(saddle.shift),
        exponent_(saddle.scaled_exponent(dd(v))),
        exponent_error_(saddle.exponent_error(v)) {
    const Z inverse = Z(T(1)) / radius_;
    const Z p = inverse * saddle.order.hi;
    const Z sine = rounded(saddle.argument) * inverse;
    one_minus_q_ = sine * sine;
    prefactor_ = Math::square_root(Z(inverse * T(Math::pi() / 2)));
    sums_ = sum_series(Z(p * p), Math::scale(inverse, -shift_));
  }

  // K itself.
  [[nodiscard]] SCE_DETAIL_IN_KERNEL pair recessive() const {
    const Z sum = sums_.even - sums_.odd;
    return solution(prefactor_, radius_ * sum, sum, sums_.even_weighted - sums_.odd_weighted,
                    exponent_);
  }

  // The continuation of K from z to z e^(-i pi), less any multiple of K(z): r changes sign.
  [[nodiscard]] SCE_DETAIL_IN_KERNEL pair dominant() const {
    const Z sum = sums_.even + sums_.odd;
    return solution(times_i(prefactor_), -radius_ * sum, sum,
                    sums_.even_weighted + sums_.odd_weighted, -exponent_);
  }

  // The combination ((sinh + cosh) recessive - i (sinh - cosh) dominant) / 2, less their
  // exponentials.
  [[nodiscard]] SCE_DETAIL_IN_KERNEL pair mixed(const Z& sinh, const Z& cosh) const {
    const Z sum = sums_.even * sinh - sums_.odd * cosh;
    const Z weighted = sums_.even_weighted * sinh - sums_.odd_weighted * cosh;
    return solution(prefactor_, radius_ * (sums_.even * cosh - sums_.odd * sinh), sum, weighted,
                    {});
  }

 private:
  // -z K' comes from the derivative of the expansion.
  [[nodiscard]] SCE_DETAIL_IN_KERNEL pair solution(const Z& prefactor, const Z& leading_slope,
                                                   const Z& sum, const Z& weighted,
                                                   const same_kind_t<Z, dd>& exponent) const {
    const auto next = [&] {
      const Z correction = Math::scale(Z(one_minus_q_ * (sum * T(0.5) + weighted)), -shift_);
      return Math::scale(Z(prefactor * (leading_slope + correction)), shift_ / 2);
    };
    return {Math::scale(Z(prefactor * sum), -shift_ / 2),
            with_next_ ? next() : Z(),
            0,
            exponent,
            sums_.converged,
            exponent_error_,
            order_};
  }

  bool with_next_;
  T order_;
  Z radius_;
  int shift_;
  same_kind_t<Z, dd> exponent_;
  root_t<Z> exponent_error_;
  Z one_minus_q_;
  Z prefactor_;
  debye_sums<Z> sums_;
};

template <class Math, class Z>
debye_expansion<Math, Z> generic_debye(const real_t<Z>& v, const saddle_point<Math, Z>& saddle,
                                       const effort<root_t<Z>>& limits) {
  return {v, saddle, [&](const Z& q, const Z& w) { return sum_debye_series(q, w, limits); }};
}

}  // namespace SCE_DETAIL
