// The Matern function M of numbers that carry derivatives. Differentiating x^v K_v(x) as a product
// would cancel as x goes to 0, so its Taylor coefficients in x come from identities that do not:
//   M_v' = -x M_{v-1} / (2 (v - 1))   from least_lowered_order on,
//   x M'' = x M + (2 v - 1) M'        below that.
// Where M is near 1, its derivatives in v are taken from its complement.
#pragma once

#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/engine/answers.hpp>
#include <sce/detail/matern/any_type.hpp>
#include <sce/detail/special_values.hpp>
#include <vector>

namespace SCE_DETAIL {

// The highest derivative that a number carries: Boost's fvar names it.
template <class T, class = void>
inline constexpr std::size_t derivative_orders = 0;
template <class T>
inline constexpr std::size_t derivative_orders<T, std::void_t<decltype(T::order_sum)>> =
    T::order_sum;
template <class T>
inline constexpr std::size_t derivative_orders<dual<T>> = derivative_orders<T> + 1;

// About x >= 0, to a degree of at least 1. V is the order's type.
template <class V>
class matern_taylor {
  using real = root_t<V>;

 public:
  matern_taylor(const V& v, const real& x, std::size_t degree, const effort<real>& limits)
      : x_(x), at_(x, limits), terms_(degree + 1, V(0)) {
    const extended<V> descent = start(v, terms_);
    if (x > 0) complement_ = at_.complement(v, terms_[0], descent);
    carry_on(v, terms_);
    if (at_.cancels(terms_[0])) terms_[0] = V(1) - complement_;
  }

  [[nodiscard]] bool converged() const { return at_.converged; }

  // M or 1 - M at x + offset, where the offset's value is 0.
  template <bool Complement, class T>
  [[nodiscard]] T at(const T& offset) const {
    const T change = change_by(
        offset, [&](std::size_t n) { return terms_[n]; }, terms_.size());
    return Complement ? T(T(complement_) - change) : T(T(terms_[0]) + change);
  }

  template <class T>
  [[nodiscard]] T slope_at(const T& offset) const {
    const auto term = [&](std::size_t n) {
      return V(terms_[n + 1] * V(static_cast<double>(n + 1)));
    };
    return T(terms_[1]) + change_by(offset, term, terms_.size() - 1);
  }

 private:
  // An infinite term must leave the lower derivatives alone, and not make them 0 times infinity.
  template <class T, class Term>
  static T change_by(const T& offset, const Term& term, std::size_t count) {
    const real largest = boost::math::tools::max_value<real>();
    T sum(0);
    T power(1);
    for (std::size_t n = 1; n < count; ++n) {
      power = power * offset;
      const V c = term(n);
      if (!(magnitude(c) <= largest))
        return sum + power * T(largest) * T(root(c) < 0 ? real(-largest) : largest);
      sum = sum + power * T(c);
    }
    return sum;
  }

  // Sets the first two terms, and returns the descent.
  extended<V> start(const V& v, std::vector<V>& c) {
    const extended<V> descent =
        x_ > 0 ? at_.descent(v) : extended<V>{V(descent_at_zero(root(v))), 0};
    c[0] = x_ > 0 ? at_.value(v) : V(1);
    c[1] = -at_.unscaled(descent);
    return descent;
  }

  // Sets the others.
  void carry_on(const V& v, std::vector<V>& c) {  // NOLINT(misc-no-recursion): once for each term
    if (c.size() == 2) return;
    if (root(v) >= least_lowered_order) {
      const V order = v - V(1);
      std::vector<V> lower(c.size() - 1, V(0));
      start(order, lower);
      carry_on(order, lower);
      for (std::size_t n = 2; n < c.size(); ++n) {
        const V along = x_ > 0 ? V(lower[n - 1] * V(x_)) : V(0);
        c[n] = -(along + lower[n - 2]) / (order * V(static_cast<double>(2 * n)));
      }
      return;
    }
    for (std::size_t n = 2; n < c.size(); ++n) {
      const V index(static_cast<double>(n));
      if (x_ > 0) {
        const V singular =
            (v + v - (index - V(1))) * (index - V(1)) * c[n - 1] + (n > 2 ? c[n - 3] : V(0));
        c[n] = (c[n - 2] + singular / V(x_)) / (index * (index - V(1)));
      } else if (2 * root(v) == 1 || root(index) < 2 * root(v)) {
        c[n] = c[n - 2] / (index * (index - v - v));
      } else {  // the term in x^(2 v) has no such derivative
        c[n] = V(real(root(v) > 1 ? infinite_double() : -infinite_double()));
      }
    }
  }

  real x_;
  matern_at<V> at_;
  std::vector<V> terms_;
  V complement_ = V(0);
};

// M or 1 - M. If x carries derivatives it may be 0, and the order may be of the plain type.
template <bool Complement, class V, class T>
outcome<T> generic_matern(const V& v, const T& x, const effort<root_t<T>>& limits) {
  if constexpr (carries_derivatives<T>) {
    const matern_taylor<V> series(v, root(x), std::max<std::size_t>(derivative_orders<T>, 1),
                                  limits);
    return {series.template at<Complement>(T(x - root(x))), series.converged()};
  } else {
    matern_at<T> at(x, limits);
    T result = at.value(v);
    if constexpr (Complement) {
      result = at.complement(v, result, at.cancels(result) ? at.descent(v) : extended<T>{T(0), 0});
    }
    return {result, at.converged};
  }
}

template <class T>
outcome<gradient<T>> generic_matern_gradient(const T& v, const T& x,
                                             const effort<root_t<T>>& limits) {
  if constexpr (!carries_derivatives<T>) {
    const dual<T> order(v, T(1));
    matern_at<dual<T>> at(x, limits);
    const dual<T> value = at.value(order);
    const extended<dual<T>> descent = at.descent(order);
    return {{value.value, -at.complement(order, value, descent).slope, -at.unscaled(descent).value},
            at.converged};
  } else {
    const matern_taylor<dual<T>> series(dual<T>(v, T(1)), root(x), derivative_orders<T> + 1,
                                        limits);
    const dual<T> offset(x - root(x), T(0));
    const dual<T> value = series.template at<false>(offset);
    return {{value.value, value.slope, series.slope_at(offset).value}, series.converged()};
  }
}

}  // namespace SCE_DETAIL
