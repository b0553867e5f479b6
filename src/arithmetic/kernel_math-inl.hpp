// The kernels' twin of portable_math: what the shared methods call for elementary functions.
#if defined(SCE_ARITHMETIC_KERNEL_MATH_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_ARITHMETIC_KERNEL_MATH_INL
#undef SCE_ARITHMETIC_KERNEL_MATH_INL
#else
#define SCE_ARITHMETIC_KERNEL_MATH_INL
#endif

#include <sce/detail/generic/parts.hpp>

#include "arithmetic/exp_log-inl.hpp"
#include "arithmetic/trigonometry-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

using complex = cartesian<double>;
using complex_word = cartesian<word>;

using complex_parts = k_parts<complex, word>;

struct complex_hyperbolic {
  complex sinh;
  complex cosh;
  complex exp;

  // For |Re s| < 700. Each is accurate relative to its own modulus.
  HWY_INLINE explicit complex_hyperbolic(const complex_word& s) {
    const complex turn = cis_word(s.im);
    const extended<word> up = exp_word(s.re);
    const extended<word> down = exp_word(-s.re);
    const word rising = up.significand.scaled(power_of_two(up.exponent));
    const word falling = down.significand.scaled(power_of_two(down.exponent));
    const double real_sinh = 0.5 * ((rising.hi - falling.hi) + (rising.lo - falling.lo));
    const double real_cosh = 0.5 * (rising + falling).hi;
    sinh = {real_sinh * turn.re, real_cosh * turn.im};
    cosh = {real_cosh * turn.re, real_sinh * turn.im};
    exp = turn * rounded(rising);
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

  static double pi() { return 2 * tables::half_pi[0]; }
  static double ln_two() { return tables::ln_two[0]; }

  static double scale(double x, std::int64_t e) { return scaled_by(x, e); }
  static word scale(const word& x, std::int64_t e) { return scaled_by(x, e); }
  template <class T>
  static cartesian<T> scale(const cartesian<T>& z, std::int64_t e) {
    return {scaled_by(z.re, e), scaled_by(z.im, e)};
  }
  static int exponent(double x) { return static_cast<int>(decomposed(x).exponent) + 1; }
};

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
