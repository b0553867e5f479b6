// The n-th derivative in z of I, J, K, Y or a Hankel function, by whichever of two formulas cancels
// less. Bessel's equation gives it from f and f', and is stable near the turning point and wherever
// f is dominant at 0. The sum over neighbouring orders (DLMF 10.6.7 and 10.29.5) is stable
// elsewhere.
// Error: under 1e-10 up to n = 20, away from the derivative's zeros.
#pragma once

#include <sce/detail/partials/in_argument.hpp>

namespace SCE_DETAIL {

// Function and Prime are the descriptors of f and f', and Values::at<Function>(v, z) evaluates one.
// They obey z^2 f'' + z f' = (v^2 + sign z^2) f, and f' = direction (f_{v-1} + sign f_{v+1}) / 2.
template <class Function, class Prime, class Values>
class nth_derivative {
  static constexpr int sign = Function::sign;
  static constexpr int direction =
      Function::is_modified && Function::solution == kind::second ? -1 : 1;

 public:
  template <class T>
  static T at(double v, T z, std::int64_t n) {
    if constexpr (has_parts<Function>) {
      if (z.imag() == 0 && z.real() > 0) {  // each part is right by itself
        return {part<0>::at(v, z.real(), n),
                Function::imaginary_sign * part<1>::at(v, z.real(), n)};
      }
    }
    const cancelling_sum<T> first = by_equation(v, z, n);
    // Four lost bits are not worth n + 1 more values.
    if (first.size < 16 * std::abs(first.value)) return first.value;
    const auto count = static_cast<double>(n);
    const bool falls = Function::solution == kind::first && v > count && std::abs(z) < v + count;
    const cancelling_sum<T> second = falls ? by_falling_orders(v, z, n) : by_neighbours(v, z, n);
    return first.size < second.size ? first.value : second.value;
  }

 private:
  using dd = double_double<double>;
  static constexpr double epsilon = std::numeric_limits<double>::epsilon();

  template <std::size_t K>
  using part = nth_derivative<std::tuple_element_t<K, typename Function::parts>,
                              std::tuple_element_t<K, typename Prime::parts>, Values>;

  // The size is NaN or infinite if a term is out of range.
  template <class T>
  static cancelling_sum<T> by_equation(double v, T z, std::int64_t n) {
    const T f = Values::template at<Function>(v, z);
    const T slope = Values::template at<Prime>(v, z);
    if (!std::isnormal(std::abs(f)) || !std::isnormal(std::abs(slope))) return {f, NAN};
    if (n == 1) return {slope, std::abs(slope)};
    const equation solves = Function::is_modified ? equation::modified : equation::ordinary;
    return derivatives_by_equation<T, true>({solves, Function::solution, false, false, 0}, v, z, f,
                                            slope)
        .nth(static_cast<std::size_t>(n));
  }

  // DLMF 10.6.7 and 10.29.5.
  template <class T>
  static cancelling_sum<T> by_neighbours(double v, T z, std::int64_t n) {
    const auto count = static_cast<double>(n);
    double weight = std::pow(0.5 * direction, count);
    cancelling_sum<T> sum = {};
    for (std::int64_t step = 0; step <= n; ++step) {
      const auto k = static_cast<double>(step);
      const T term =
          weight * components<T>::packed(at_shifted_order<Function, Values>(v, 2 * k - count, z));
      sum = {sum.value + term, sum.size + std::abs(term)};
      weight *= sign * (count - k) / (k + 1);
    }
    return sum;
  }

  // Below the turning point both formulas can cancel by 1e5 for I and J. There the recurrence in
  // the order is stable downwards. In double-double it gives terms whose errors are a common
  // factor.
  template <class T>
  static cancelling_sum<T> by_falling_orders(double v, T z, std::int64_t n) {
    using traits = components<T>;
    const auto count = static_cast<double>(n);
    auto above = widened<dd>(at_shifted_order<Function, Values>(v, count + 1, z));
    auto f = widened<dd>(at_shifted_order<Function, Values>(v, count, z));
    if (!is_normal(rounded(above) * (epsilon * std::pow(0.5, count))) || std::abs(z) < 1)
      return by_neighbours(v, z, n);
    using W = decltype(f);
    const W two_over_z = W(dd(2.0)) / widened<dd>(traits::of(z));
    dd weight(std::pow(0.5 * sign, count));
    W sum;
    double size = 0;
    for (std::int64_t step = 0; step <= n; ++step) {
      const auto k = static_cast<double>(step);
      sum = sum + f * weight;
      size += magnitude(f * weight);
      weight = weight * (sign * (count - k)) / (k + 1);
      for (const double shift : {count - 2 * k, count - 2 * k - 1})
        above = std::exchange(f, two_over_z * f * dd::exact_sum(v, shift) + above * dd(sign));
    }
    return {traits::packed(rounded(sum)), magnitude(sum) + epsilon * size};
  }
};

}  // namespace SCE_DETAIL
