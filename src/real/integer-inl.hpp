// K_n = A(w) K_0 + B(w) K_1 with w = 2 / x, where A and B are the polynomials that the recurrence
// (DLMF 10.29.1) builds. Their coefficients are positive, so nothing cancels.
// Every n takes the same steps, so mixed orders do not branch.
// Region: 2 <= n <= 20, and x as for k01.
#if defined(SCE_REAL_INTEGER_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_REAL_INTEGER_INL
#undef SCE_REAL_INTEGER_INL
#else
#define SCE_REAL_INTEGER_INL
#endif

#include "real/k01-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

inline constexpr std::size_t integer_terms = 10;

// [n][k] is the coefficient of w^k in A + B: one has the even powers and the other the odd. Up to
// this order they are exact in a double.
alignas(64) inline constexpr auto integer_coefficients = [] {
  std::array<std::array<double, 2 * integer_terms>, 2 * integer_terms + 1> c{};
  c[0][0] = c[1][0] = 1;
  for (std::size_t n = 2; n < c.size(); ++n) {
    for (std::size_t k = 0; k < n; ++k) {
      c[n][k] = c[n - 2][k] + (k > 0 ? static_cast<double>(n - 1) * c[n - 1][k - 1] : 0);
    }
  }
  return c;
}();

HWY_INLINE bool integer_applies(std::uint64_t twice_order, double x) {
  return twice_order % 2 == 0 && twice_order / 2 < integer_coefficients.size() && in_k01_table(x);
}

// The even and the odd powers as polynomials in y = w^2, side by side in one register. Horner's
// rule gathers its rounding errors, and those of y, in the low words.
template <bool Fine>
HWY_INLINE std::array<word, 2> even_and_odd_sums(const double* c, const word& y) {
  const hn::CappedTag<double, 2> d;
  alignas(16) std::array<std::array<double, 2>, 2> sums;
  HWY_UNROLL(2)
  for (std::size_t i = 0; i < 2; i += hn::MaxLanes(d)) {
    auto head = hn::Load(d, c + i + 2 * (integer_terms - 1));
    auto tail = hn::Zero(d);
    HWY_UNROLL(10)
    for (std::size_t k = integer_terms - 1; k > 0; --k) {
      const auto coefficient = hn::Load(d, c + i + 2 * (k - 1));
      const auto next = hn::MulAdd(head, hn::Set(d, y.hi), coefficient);
      if constexpr (Fine) {
        const auto product = next - coefficient;
        const auto error =
            fused_difference(d, head, hn::Set(d, y.hi), product) + (coefficient - (next - product));
        tail = hn::MulAdd(tail, hn::Set(d, y.hi), hn::MulAdd(head, hn::Set(d, y.lo), error));
      }
      head = next;
    }
    hn::Store(head, d, &sums[0][i]);
    hn::Store(tail, d, &sums[1][i]);
  }
  return {word(sums[0][0], sums[1][0]), word(sums[0][1], sums[1][1])};
}

template <bool Fine>
HWY_INLINE double integer_order(std::uint64_t n, double x) {
  const double w = 2 / x;
  const double w_tail = fused(-w, x, 2.0) * (0.5 * w);
  const word square = word::exact_product(w, w);
  const auto [even, odd] = even_and_odd_sums<Fine>(
      integer_coefficients[n].data(), {square.hi, multiply_add(2 * w, w_tail, square.lo)});
  // The even powers go with the K of n's own parity.
  const exp2_factors same = k01_factors<Fine>(n % 2, x);
  const exp2_factors other = k01_factors<Fine>(1 - n % 2, x);
  if constexpr (!Fine) return multiply_add(even.hi, same.value(), odd.hi * (w * other.value()));

  const word scale = word::exact_product(other.head, w);
  const double scale_tail = multiply_add(other.head, w_tail, scale.lo);
  const auto times = [](const word& a, double tail)
                         HWY_ATTR { return word(a.hi, multiply_add(rounded(a), tail, a.lo)); };
  return rounded(
      dot(times(even, same.tail), word(same.head), times(odd, other.tail), {scale.hi, scale_tail}));
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
