// Double-doubles: unevaluated sums hi + lo, which carry twice the precision of T (Dekker 1971).
// Error: a few eps^2 of the larger operand in a sum, and of the result otherwise.
#pragma once

#include <sce/detail/arithmetic/dual.hpp>

namespace SCE_DETAIL {

// Exact products by Veltkamp's splitting, for any type and any compiler flags.
struct split_products {
  // Rounds a value and hides it, where the caller's flags would cancel its error term, fuse it
  // into the next operation or hold it in a wider register.
  template <class T>
  static SCE_DETAIL_INLINE T keep(T x) {
#if defined(SCE_DETAIL_INEXACT) || defined(SCE_DETAIL_MAY_REORDER) || defined(__FP_FAST_FMA) || \
    defined(__FMA__) || defined(__FMA4__) || defined(__AVX512F__) || defined(__ARM_FEATURE_FMA)
    if constexpr (std::is_floating_point_v<T>) {
      const volatile T stored = x;
      return stored;
    } else if constexpr (is_dual<T>) {
      return {keep(x.value), keep(x.slope)};
    }
#endif
    return x;
  }

  template <class T>
  static T sum(const T& a, const T& b) {
    return keep<T>(a + b);
  }
  template <class T>
  static T difference(const T& a, const T& b) {
    return keep<T>(a - b);
  }
  template <class T>
  static T product(const T& a, const T& b) {
    return keep<T>(a * b);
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
  using products = Products;

  T hi;
  T lo;

  SCE_DETAIL_ON_DEVICE double_double() : hi(0), lo(0) {}
  SCE_DETAIL_ON_DEVICE explicit double_double(const T& x) : hi(x), lo(0) {}
  SCE_DETAIL_ON_DEVICE double_double(const T& head, const T& tail) : hi(head), lo(tail) {}

  // Exact if |a| >= |b|.
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static double_double ordered_sum(const T& a,
                                                                             const T& b) {
    const T sum = Products::sum(a, b);
    return {sum, Products::difference(b, Products::difference(sum, a))};
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static double_double exact_sum(const T& a, const T& b) {
    const T sum = Products::sum(a, b);
    const T b_part = Products::difference(sum, a);
    const T a_part = Products::difference(sum, b_part);
    return {sum, Products::sum(Products::difference(a, a_part), Products::difference(b, b_part))};
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL static double_double exact_product(const T& a,
                                                                               const T& b) {
    const T product = Products::product(a, b);
    return {product, keep(Products::product_error(a, b, product))};
  }

  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL friend double_double operator-(const double_double& a) {
    return {-a.hi, -a.lo};
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL friend double_double operator+(const double_double& a,
                                                                           const T& b) {
    const double_double sum = exact_sum(a.hi, b);
    return ordered_sum(sum.hi, keep(sum.lo + a.lo));
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL friend double_double operator+(const double_double& a,
                                                                           const double_double& b) {
    const double_double sum = exact_sum(a.hi, b.hi);
    return ordered_sum(sum.hi, keep(sum.lo + (a.lo + b.lo)));
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL friend double_double operator-(const double_double& a,
                                                                           const T& b) {
    return a + T(-b);
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL friend double_double operator-(const double_double& a,
                                                                           const double_double& b) {
    return a + -b;
  }

  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL friend double_double operator*(const double_double& a,
                                                                           const T& b) {
    const double_double product = exact_product(a.hi, b);
    return ordered_sum(product.hi, keep(product.lo + a.lo * b));
  }
  SCE_DETAIL_ON_DEVICE SCE_DETAIL_IN_KERNEL friend double_double operator*(const double_double& a,
                                                                           const double_double& b) {
    const double_double product = exact_product(a.hi, b.hi);
    return ordered_sum(product.hi, keep(product.lo + (a.lo * b.hi + a.hi * b.lo)));
  }
  SCE_DETAIL_ON_DEVICE friend double_double operator/(const double_double& a,
                                                      const double_double& b) {
    const T quotient = keep(a.hi / b.hi);
    const T rest = a.remainder(quotient, b.hi) - quotient * b.lo;
    return ordered_sum(quotient, keep(rest / b.hi));
  }
  SCE_DETAIL_ON_DEVICE friend double_double operator/(const double_double& a, const T& b) {
    return a / double_double(b);
  }

  SCE_DETAIL_ON_DEVICE friend double_double sqrt(const double_double& a) {
    if (root(a.hi) <= 0) return {};
    const T head = keep(sqrt(a.hi));
    return ordered_sum(head, keep(a.remainder(head, head) / (2 * head)));
  }

  // The product with a power of two, which needs no error term.
  [[nodiscard]] SCE_DETAIL_ON_DEVICE double_double scaled(const T& power_of_two) const {
    return {hi * power_of_two, lo * power_of_two};
  }

 private:
  SCE_DETAIL_ON_DEVICE static T keep(const T& x) { return Products::keep(x); }

  // *this - a b, where a b is close to hi.
  [[nodiscard]] SCE_DETAIL_ON_DEVICE T remainder(const T& a, const T& b) const {
    const double_double product = exact_product(a, b);
    return keep(keep(hi - product.hi) - product.lo) + lo;
  }
};

template <class T, class Products>
struct root_type_of<double_double<T, Products>> {
  using type = root_t<T>;
};

template <class T, class Products>
SCE_DETAIL_ON_DEVICE root_t<T> root(const double_double<T, Products>& x) {
  return root(x.hi);
}

template <class T, class Products>
SCE_DETAIL_ON_DEVICE root_t<T> magnitude(const double_double<T, Products>& x) {
  return magnitude(x.hi);
}

template <class T, class Products>
SCE_DETAIL_ON_DEVICE T rounded(const double_double<T, Products>& x) {
  return x.hi + x.lo;
}

template <class T, class Products>
double_double<T, Products> times_power_of_two(const double_double<T, Products>& x, std::int64_t e) {
  return {times_power_of_two(x.hi, e), times_power_of_two(x.lo, e)};
}

}  // namespace SCE_DETAIL
