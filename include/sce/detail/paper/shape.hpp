// The two functions in which the paper's equations are free of cancellation:
//   c(t) = (sinh(t / 2) / (t / 2))^2,    psi(t) = 2 (sinh t - t) / t^2.
#pragma once

#include <array>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

// The sum of 2 x^k / (2 k + First)! to 2^-53, for |x| < 2.
template <int First, class Z>
SCE_DETAIL_INLINE Z taylor_sum(const Z& x) {
  using T = real_t<Z>;
  static constexpr auto c = [] {
    std::array<double, 9> terms = {First == 3 ? 2.0 / 6 : 2.0 / 24};
    for (std::size_t k = 1; k < terms.size(); ++k) {
      terms[k] = terms[k - 1] / static_cast<double>((2 * k + First) * (2 * k + First - 1));
    }
    return terms;
  }();
  const auto pair = [&](std::size_t k) -> Z { return x * T(c[k + 1]) + T(c[k]); };
  const Z square = x * x;
  return pair(0) + square * pair(2) +
         (square * square) * (pair(4) + square * (pair(6) + square * T(c[8])));
}

// c = 1 + t^2 even and psi = t odd.
template <class Z>
struct shape {
  Z t;
  Z even;
  Z odd;

  SCE_DETAIL_INLINE explicit shape(const Z& argument) : t(argument) {
    using T = real_t<Z>;
    const Z square = t * t;
    // Taylor's series where the closed forms cancel; in double, with a fixed number of terms.
    if (std::is_same_v<T, double> && magnitude(t) < 1) {
      odd = taylor_sum<3>(square);
      even = taylor_sum<4>(square);
    } else if (!std::is_same_v<T, double> && magnitude(t) < 2) {
      Z term(T(T(1) / 3));
      odd = term;
      term = term / T(4);
      even = term;
      for (int k = 5; 16 * magnitude(term) > epsilon<T>(); k += 2) {
        const T inverse = T(1) / (k * (k + 1));
        const Z common = term * square;
        odd = odd + common * T(inverse * (k + 1));
        term = common * inverse;
        even = even + term;
      }
    } else {
      const Z rising = exp(t);
      const Z falling = exp(Z(-t));
      const Z inverse = Z(T(1)) / square;
      even = (rising + falling - square - T(2)) * inverse * inverse;
      odd = (rising - falling - t - t) * t * inverse * inverse;
    }
  }

  [[nodiscard]] Z c_less_one() const { return t * t * even; }
  [[nodiscard]] Z c() const { return c_less_one() + real_t<Z>(1); }
  [[nodiscard]] Z psi() const { return t * odd; }
  [[nodiscard]] Z c_slope() const { return t * (odd - even - even); }
  [[nodiscard]] Z psi_slope() const { return c() - odd - odd; }

  // (e^t - 1) / t.
  [[nodiscard]] Z exp_slope() const { return t * (c() + psi()) * real_t<Z>(0.5) + real_t<Z>(1); }
};

}  // namespace SCE_DETAIL
