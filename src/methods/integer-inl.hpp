// K_n = A(w) K_0 + B(w) K_1 with w = 2 / x, where A and B are the polynomials that the recurrence
// (DLMF 10.29.1) builds. Their coefficients are positive, so nothing cancels. Every n takes the
// same steps, so mixed orders do not branch.
// Region: integer_region.
// Error:  at most 0.75 ulp; worst seen at v = 4, x = 0.027238210251185974.
#if defined(SCE_METHODS_INTEGER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_INTEGER_INL
#undef SCE_METHODS_INTEGER_INL
#else
#define SCE_METHODS_INTEGER_INL
#endif

#include "methods/piecewise-inl.hpp"
#include "methods/recurrence-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline constexpr std::size_t largest_integer_order = 20;

// [n][k] is the coefficient of w^k in A + B: one has the even powers and the other the odd. Up to
// this order they are exact in a double.
alignas(64) inline constexpr auto integer_coefficients = [] {
  std::array<std::array<double, largest_integer_order>, largest_integer_order + 1> c{};
  c[0][0] = c[1][0] = 1;
  for (std::size_t n = 2; n < c.size(); ++n) {
    for (std::size_t k = 0; k < n; ++k) {
      c[n][k] = c[n - 2][k] + (k > 0 ? static_cast<double>(n - 1) * c[n - 1][k - 1] : 0);
    }
  }
  return c;
}();

// The even and the odd powers as polynomials in y = w^2. One call has them side by side.
template <bool Fine, class N>
HWY_INLINE std::array<word_of<N>, 2> even_and_odd_sums(const N& n, const word_of<N>& y) {
  constexpr std::size_t terms = largest_integer_order / 2;
#if SCE_HAS_LANES
  if constexpr (!is_lanes<N>) {
    const double* row = integer_coefficients[static_cast<std::size_t>(twice(n) / 2)].data();
    const auto sums = positive_polynomial<Fine, terms>(
        [=](std::size_t k) SCE_LAMBDA { return load<doubles<2>>(row + 2 * k); },
        word_of<doubles<2>>(y.hi, y.lo));
    const std::array words = {halves_of(sums.hi), halves_of(sums.lo)};
    return {word(words[0][0], words[1][0]), word(words[0][1], words[1][1])};
  }
#endif
  const table_row<N> row(integer_coefficients[0].data(),
                         whole_part(n * double{largest_integer_order}));
  return {positive_polynomial<Fine, terms>([&](std::size_t k) SCE_LAMBDA { return row[2 * k]; }, y),
          positive_polynomial<Fine, terms>([&](std::size_t k) SCE_LAMBDA { return row[2 * k + 1]; },
                                           y)};
}

template <class Request, class N>
HWY_INLINE real_parts<N> integer_order(const N& n, const N& x) {
  constexpr bool fine = Request::fine;
  using W = word_of<N>;
  const W inverse = reciprocal(x);
  const W w = inverse.scaled(2.0);
  const W y = times(W(w.hi, w.lo + w.lo), w.hi);
  // The even powers go with the K of the order's own parity.
  const auto k_of = [&](const bits_like<N>& parity) SCE_LAMBDA {
    const exp_reduction<N> at(log_k01<fine>(parity, x), true);
    return near_power<N>{at.entry.head, at.template excess<fine>()};
  };
  const auto k_at = [&](const N& order, const near_power<N>& same,
                        const near_power<N>& other) SCE_LAMBDA {
    const auto sums = even_and_odd_sums<fine>(order, y);
    if constexpr (!fine)
      return W(multiply_add(sums[0].hi, same.value(), sums[1].hi * (w.hi * other.value())), -0.0);
    return dot(with_excess(sums[0], same.tail), W(same.head, -0.0),
               with_excess(sums[1], other.tail), times(w, other.head));
  };
  const near_power<N> same = k_of(parity_of(n));
  const near_power<N> other = k_of(parity_of(n) ^ 1);
  real_parts<N> k;
  k.value = k_at(n, same, other);
  if constexpr (Request::derivative)
    k.derivative =
        derivative_from(k_at(n - 1.0, other, same), renormalized(k.value.word), n, inverse);
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
