// Double-doubles: unevaluated sums hi + lo, which carry twice the precision of T (Dekker 1971).
// Error: a few eps^2 of the larger operand in a sum, and of the result otherwise.
#pragma once

#include <cfloat>
#include <sce/detail/arithmetic/number.hpp>

namespace sce::detail {

// Exact products by Veltkamp's splitting, for any type and any compiler flags.
struct split_products {
  // Rounds a value and hides it, where the caller's flags would cancel its error term, fuse it
  // into the next operation or hold it in a wider register.
  template <class T>
  static SCE_DETAIL_INLINE T keep(T x) {
#if defined(__FAST_MATH__) || defined(__ASSOCIATIVE_MATH__) || defined(__FP_FAST_FMA) || \
    defined(_M_FP_FAST) || FLT_EVAL_METHOD != 0
    if constexpr (std::is_floating_point_v<T>) {
      const volatile T stored = x;
      return stored;
    }
#endif
    return x;
  }

  // a b - product, where product is a b rounded.
  template <class T>
  static T product_error(const T& a, const T& b, const T& product) {
    const T a_hi = upper_half(a);
    const T b_hi = upper_half(b);
    const T a_lo = keep<T>(a - a_hi);
    const T b_lo = keep<T>(b - b_hi);
    return keep<T>(keep<T>(keep<T>(a_hi * b_hi - product) + a_hi * b_lo) + a_lo * b_hi) +
           a_lo * b_lo;
  }

 private:
  template <class T>
  static T upper_half(const T& a) {
    const root_t<T> shift = ldexp(root_t<T>(1), (binary_digits<T>() + 1) / 2);
    // Large values are split at a lower scale, where the spread cannot overflow.
    const bool large = magnitude(a) > shift * shift * shift;
    const T scaled = large ? T(a / (4 * shift)) : a;
    const T spread = keep<T>(scaled * root_t<T>(shift + 1));
    const T half = keep<T>(spread - keep<T>(spread - scaled));
    return large ? T(half * (4 * shift)) : half;
  }
};

template <class T, class Products = split_products>
struct double_double {
  T hi;
  T lo;

  double_double() : hi(0), lo(0) {}
  explicit double_double(const T& x) : hi(x), lo(0) {}
  double_double(const T& head, const T& tail) : hi(head), lo(tail) {}

  // Exact if |a| >= |b|.
  static double_double ordered_sum(const T& a, const T& b) {
    const T sum = keep(a + b);
    return {sum, keep(b - keep(sum - a))};
  }
  static double_double exact_sum(const T& a, const T& b) {
    const T sum = keep(a + b);
    const T b_part = keep(sum - a);
    return {sum, keep(keep(a - keep(sum - b_part)) + keep(b - b_part))};
  }
  static double_double exact_product(const T& a, const T& b) {
    const T product = keep(a * b);
    return {product, keep(Products::product_error(a, b, product))};
  }

  friend double_double operator-(const double_double& a) { return {-a.hi, -a.lo}; }
  friend double_double operator+(const double_double& a, const T& b) {
    const double_double sum = exact_sum(a.hi, b);
    return ordered_sum(sum.hi, keep(sum.lo + a.lo));
  }
  friend double_double operator+(const double_double& a, const double_double& b) {
    const double_double sum = exact_sum(a.hi, b.hi);
    return ordered_sum(sum.hi, keep(sum.lo + (a.lo + b.lo)));
  }
  friend double_double operator-(const double_double& a, const T& b) { return a + T(-b); }
  friend double_double operator-(const double_double& a, const double_double& b) { return a + -b; }

  friend double_double operator*(const double_double& a, const T& b) {
    const double_double product = exact_product(a.hi, b);
    return ordered_sum(product.hi, keep(product.lo + a.lo * b));
  }
  friend double_double operator*(const double_double& a, const double_double& b) {
    const double_double product = exact_product(a.hi, b.hi);
    return ordered_sum(product.hi, keep(product.lo + (a.lo * b.hi + a.hi * b.lo)));
  }
  friend double_double operator/(const double_double& a, const double_double& b) {
    const T quotient = keep(a.hi / b.hi);
    const T rest = a.remainder(quotient, b.hi) - quotient * b.lo;
    return ordered_sum(quotient, keep(rest / b.hi));
  }
  friend double_double operator/(const double_double& a, const T& b) {
    return a / double_double(b);
  }

  friend double_double sqrt(const double_double& a) {
    if (root(a.hi) <= 0) return {};
    const T head = keep(sqrt(a.hi));
    return ordered_sum(head, keep(a.remainder(head, head) / (2 * head)));
  }

  // The product with a power of two, which needs no error term.
  [[nodiscard]] double_double scaled(const T& power_of_two) const {
    return {hi * power_of_two, lo * power_of_two};
  }

 private:
  static T keep(const T& x) { return Products::keep(x); }

  // *this - a b, where a b is close to hi.
  [[nodiscard]] T remainder(const T& a, const T& b) const {
    const double_double product = exact_product(a, b);
    return keep(keep(hi - product.hi) - product.lo) + lo;
  }
};

template <class T, class Products>
struct root_type_of<double_double<T, Products>> {
  using type = root_t<T>;
};

template <class T, class Products>
root_t<T> root(const double_double<T, Products>& x) {
  return root(x.hi);
}

template <class T, class Products>
root_t<T> magnitude(const double_double<T, Products>& x) {
  return magnitude(x.hi);
}

template <class T, class Products>
T rounded(const double_double<T, Products>& x) {
  return x.hi + x.lo;
}

template <class T, class Products>
double_double<T, Products> times_power_of_two(const double_double<T, Products>& x, std::int64_t e) {
  return {times_power_of_two(x.hi, e), times_power_of_two(x.lo, e)};
}

}  // namespace sce::detail
