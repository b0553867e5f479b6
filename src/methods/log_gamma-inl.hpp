// ln(Gamma(v) (2 / x)^v), the logarithm of twice the leading term of K at small x.
// Region: 1/8 <= v + shift < 52.
// Error:  an absolute 2^-55 for v < 32.
// Tables: tools/tables/gamma.py.
#if defined(SCE_METHODS_LOG_GAMMA_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_LOG_GAMMA_INL
#undef SCE_METHODS_LOG_GAMMA_INL
#else
#define SCE_METHODS_LOG_GAMMA_INL
#endif

#include "arithmetic/exp_log-inl.hpp"
#include "tables/gamma.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// The piece of ln Gamma at v + shift. The sum is never rounded.
template <class N>
class log_gamma {
 public:
  HWY_INLINE explicit log_gamma(const N& v, double shift = -0.0)
      : row_(tables::log_gamma_pieces[0], piece_index(v + shift, 3, -3) << 4),
        t_(v - (row_[0] + -shift)) {}

  // To 2^-30, for a coarse result.
  [[nodiscard]] HWY_INLINE N rough() const {
    const std::array<N, 5> c = {row_[6], row_[7], row_[8], row_[9], row_[10]};
    return multiply_add(multiply_add(polynomial<5>(c.data(), t_), t_, row_[4]), t_,
                        row_[2] + row_[3]);
  }

  [[nodiscard]] HWY_INLINE word_of<N> digamma() const {
    std::array<N, 10> c{};
    HWY_UNROLL(10)
    for (std::size_t k = 0; k < 10; ++k) c[k] = row_[6 + k] * static_cast<double>(k + 2);
    return {row_[4], multiply_add(polynomial<10>(c.data(), t_), t_, row_[5])};
  }

  // ln Gamma - v log_half_x.
  [[nodiscard]] HWY_INLINE logarithm<N> over_power(const N& v, const word_of<N>& log_half_x) const {
    // The three large terms are rounded to 2^-24, so their sum and their remainders are exact.
    constexpr double rounder = round_to_integer * 0x1p-24;
    const N linear = multiply_add(row_[4], t_, rounder) - rounder;
    const N power = multiply_add(v, log_half_x.hi, rounder) - rounder;
    const N curved = multiply_add(multiply_add(row_.template polynomial<6, 16>(t_), t_, row_[5]),
                                  t_, fused_difference(row_[4], t_, linear) + row_[3]);
    const N large = row_[2] + linear;
    return {large - power,
            curved - multiply_add(v, log_half_x.lo, fused_difference(v, log_half_x.hi, power)),
            fused_remainder(v, log_half_x.hi,
                            multiply_add(multiply_add(row_[7], t_, row_[6]), t_ * t_, large))};
  }

 private:
  table_row<N> row_;
  N t_;
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
