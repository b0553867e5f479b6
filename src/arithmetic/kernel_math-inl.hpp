// The kernels' twin of portable_math: what the shared methods call for elementary functions.
#if defined(SCE_ARITHMETIC_KERNEL_MATH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_KERNEL_MATH_INL
#undef SCE_ARITHMETIC_KERNEL_MATH_INL
#else
#define SCE_ARITHMETIC_KERNEL_MATH_INL
#endif

#include <sce/detail/generic/parts.hpp>

#include "arithmetic/complex-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

template <class N>
using complex_parts_of = k_parts<cartesian<N>, word_of<N>>;
using complex_parts = complex_parts_of<double>;

// What a region knows of its parts' log_scale: that it is z, that it is 0, or nothing. So K is
// their value times 1, times e^-z, or times any power of e.
enum class scale_form { none, decay, any };

// For numbers that need no scaling. The lanes are given no others, or leave them to one call.
template <class N>
struct unscaled_math {
  using real = N;
  using word = word_of<N>;

  static constexpr double pi() { return 2 * tables::half_pi[0]; }
  static cartesian<N> square_root(const cartesian<N>& z) { return principal_root(z); }

  template <class Z>
  static Z scale(const Z& z, std::int64_t /*e*/) {
    return z;
  }
  template <class Z>
  static constexpr int exponent(const Z& /*z*/) {
    return 0;
  }
};

struct kernel_math {
  using real = double;
  using word = HWY_NAMESPACE::word;

  static word log(const word& x) { return log_precise(x); }
  static word log1p(const word& u) { return log1p_precise(u); }

  // For Re z >= 0.
  static complex_word log(const complex_word& z) {
    const int shift = exponent(magnitude(z));
    const complex_word m = scale(z, -shift);
    return {log_precise(norm(m)).scaled(0.5) + word_at(tables::ln_two) * static_cast<double>(shift),
            atan2_quadrant<true>(m.im, m.re)};
  }
  static complex_word log1p(const complex_word& u) {
    return {log1p_precise(u.re.scaled(2.0) + norm(u)).scaled(0.5),
            atan2_quadrant<true>(u.im, u.re + 1.0)};
  }

  static extended<double> exp(const word& t) {
    const extended<word> power = exp_word(t);
    return {rounded(power.significand), power.exponent};
  }
  static complex cis(const word& t) { return cis_word(t); }
  static complex cis_pi(double t) { return cis_half_turns(t); }

  static complex square_root(const complex& z) { return sqrt(z); }

  static constexpr double pi() { return unscaled_math<double>::pi(); }
  static double ln_two() { return tables::ln_two[0]; }

  static double scale(double x, std::int64_t e) { return scaled_by(x, e); }
  static word scale(const word& x, std::int64_t e) { return scaled_by(x, e); }
  template <class T>
  static cartesian<T> scale(const cartesian<T>& z, std::int64_t e) {
    return {scaled_by(z.re, e), scaled_by(z.im, e)};
  }
  static int exponent(double x) { return static_cast<int>(decomposed(x).exponent) + 1; }
  static int exponent(const complex& z) { return exponent(larger_part(z)); }
};

template <class N>
using math_for = std::conditional_t<is_lanes<N>, unscaled_math<N>, kernel_math>;

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
