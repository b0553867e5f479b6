// Truncated Taylor series in two variables, s and t.
#pragma once

#include <cmath>
#include <cstddef>
#include <sce/detail/compiler.hpp>
#include <vector>

namespace SCE_DETAIL {

inline double factorial(std::size_t n) {
  double product = 1;
  for (std::size_t k = 2; k <= n; ++k) product *= static_cast<double>(k);
  return product;
}

inline double binomial(std::size_t n, std::size_t k) {
  return factorial(n) / (factorial(k) * factorial(n - k));
}

class taylor_series {
 public:
  // Up to s^a t^b, with every coefficient 0.
  taylor_series(std::size_t a, std::size_t b) : a_(a), b_(b), c_((a + 1) * (b + 1)) {}

  // The coefficient of s^i t^j.
  double& operator()(std::size_t i, std::size_t j) { return c_[i * (b_ + 1) + j]; }
  double operator()(std::size_t i, std::size_t j) const { return c_[i * (b_ + 1) + j]; }

  // The derivative that the last coefficient stands for.
  [[nodiscard]] double last_derivative() const { return c_.back() * factorial(a_) * factorial(b_); }

  // The other series of these operations may be longer.
  [[nodiscard]] taylor_series times(const taylor_series& other) const {
    taylor_series product(a_, b_);
    for_each_term(
        [&](std::size_t i, std::size_t j) { product.add_multiple((*this)(i, j), other, i, j); });
    return product;
  }

  [[nodiscard]] taylor_series over(const taylor_series& divisor) const {
    taylor_series rest = *this;
    taylor_series quotient(a_, b_);
    for_each_term([&](std::size_t i, std::size_t j) {
      quotient(i, j) = rest(i, j) / divisor(0, 0);
      rest.add_multiple(-quotient(i, j), divisor, i, j);
    });
    return quotient;
  }

  // Adds factor s^i t^j times the other series.
  void add_multiple(double factor, const taylor_series& other, std::size_t i = 0,
                    std::size_t j = 0) {
    for (std::size_t m = i; m <= a_; ++m) {
      for (std::size_t n = j; n <= b_; ++n) (*this)(m, n) += factor * other(m - i, n - j);
    }
  }

  // The exponential of the series less its constant.
  [[nodiscard]] taylor_series exp_from_one() const {
    return substituted_in([](std::size_t k) { return 1 / factorial(k); });
  }

  // The logarithm of a series whose constant is 1.
  [[nodiscard]] taylor_series log_from_one() const {
    return substituted_in(
        [](std::size_t k) { return k == 0 ? 0 : (k % 2 == 1 ? 1 : -1) / static_cast<double>(k); });
  }

  template <class Visit>
  void for_each_term(const Visit& visit) const {
    for (std::size_t i = 0; i <= a_; ++i) {
      for (std::size_t j = 0; j <= b_; ++j) visit(i, j);
    }
  }

 private:
  // The sum of coefficient(k) times the k-th power of the series less its constant.
  template <class Coefficient>
  [[nodiscard]] taylor_series substituted_in(const Coefficient& coefficient) const {
    taylor_series change = *this;
    change(0, 0) = 0;
    taylor_series sum(a_, b_);
    for (std::size_t k = a_ + b_ + 1; k-- > 0;) {
      sum = sum.times(change);
      sum(0, 0) = coefficient(k);
    }
    return sum;
  }

  std::size_t a_;
  std::size_t b_;
  std::vector<double> c_;
};

}  // namespace SCE_DETAIL
