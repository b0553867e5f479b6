// K_{n+1/2}(x) = sqrt(pi / (2 x)) e^-x sum_k (n + k)! / (k! (n - k)!) (2 x)^-k (DLMF 10.49.12).
// Every n takes the same steps, so mixed orders do not branch.
// Region: half_integer_region.
// Error:  at most 0.75 ulp; worst seen at v = 0.5, x = 0.22048022063373449.
#if defined(SCE_METHODS_HALF_INTEGER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_HALF_INTEGER_INL
#undef SCE_METHODS_HALF_INTEGER_INL
#else
#define SCE_METHODS_HALF_INTEGER_INL
#endif

#include "methods/amplitude-inl.hpp"
#include "methods/parts-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline constexpr std::size_t half_integer_orders = 6;

// [0][n][k] is the coefficient of x^-k in K, and [1][n][k] in -K'. [2][n][k] is that of x^k in the
// reverse Bessel polynomial, which is K's sum read backwards. All are exact. [2][n][6] and [7] are
// the two words of the reciprocal of its constant term.
alignas(64) inline constexpr auto half_integer_coefficients = [] {
  std::array<std::array<std::array<double, 8>, half_integer_orders>, 3> c{};
  for (std::size_t n = 0; n < half_integer_orders; ++n) {
    auto& plain = c[0][n];
    plain[0] = c[1][n][0] = 1;
    for (std::size_t k = 1; k <= n + 1; ++k) {
      plain[k] =
          plain[k - 1] * static_cast<double>((n + k) * (n + 1 - k)) / static_cast<double>(2 * k);
      c[1][n][k] = plain[k] + (static_cast<double>(k) - 0.5) * plain[k - 1];
    }
    for (std::size_t k = 0; k <= n; ++k) c[2][n][k] = plain[n - k];
    // With 40 bits, the first word's product with that whole number is exact.
    c[2][n][6] = static_cast<double>(static_cast<std::int64_t>(0x1p40 / plain[n])) * 0x1p-40;
    c[2][n][7] = (1 - c[2][n][6] * plain[n]) / plain[n];
  }
  return c;
}();

// e^x times the Matern function. Horner's rule gathers its rounding errors in the low word: the
// coefficients are whole and the sums are below 2^53, so c - sum is exact. The leading steps change
// nothing at the orders up to 5/2, which skip them.
template <class Order, class N>
HWY_INLINE word_of<N> matern_polynomial(const table_row<Order>& c, const Order& v, const N& x) {
  const auto step = [&](const N& sum, const N& coefficient) SCE_LAMBDA {
    const N next = multiply_add(sum, x, coefficient);
    return word_of<N>(next, fused(sum, x, coefficient - next));
  };
  const auto carried_step = [&](const word_of<N>& sum, const N& coefficient) SCE_LAMBDA {
    const word_of<N> next = step(sum.hi, coefficient);
    return word_of<N>(next.hi, multiply_add(sum.lo, x, next.lo));
  };
  const word_of<N> slope =
      any(v > 3.0) ? carried_step(carried_step(carried_step(step(c[5], c[4]), c[3]), c[2]), c[1])
                   : step(c[2], c[1]);
  const word_of<N> sum = carried_step(slope, c[0]);
  const word_of<N> scaled = times(sum, N(c[6]));
  return {scaled.hi, multiply_add(sum.hi, N(c[7]), scaled.lo)};
}

template <class Request, class Order, class N>
HWY_INLINE real_parts<N> half_integer(const Order& v, const N& x) {
  const auto row = [&](std::size_t kind) SCE_LAMBDA {
    return table_row<Order>(half_integer_coefficients[kind][0].data(), (twice(v) >> 1) << 3);
  };
  real_parts<N> k;
  k.weighted = true;
  if constexpr (!Request::scaled) k.set_scale(logarithm<N>::of(-x), size::in_range);
  if constexpr (Request::matern) {
    k.value = matern_polynomial(row(2), v, x);
  } else {
    const word_of<N> w = reciprocal(x);
    const near_power<N> root = hankel_root<Request::fine>(x, w.hi);
    const auto sum = [&](std::size_t kind, auto terms) SCE_LAMBDA {
      const auto c = row(kind);
      const auto bracket = positive_polynomial<Request::fine, terms()>(
          [&](std::size_t j) SCE_LAMBDA { return N(c[j]); }, w);
      return Request::fine ? times(bracket, root) : word_of<N>(bracket.hi * root.head, -0.0);
    };
    k.value = sum(0, std::integral_constant<std::size_t, half_integer_orders>());
    if constexpr (Request::derivative)
      k.derivative = sum(1, std::integral_constant<std::size_t, half_integer_orders + 1>());
  }
  return k;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
