// For Re z < 0, K has zeros along the curve Re rho = 0, where its two exponentials cancel:
//   e^-rho (even - odd) + i e^rho (even + odd) = -2 i e^(i pi / 4) (even sinh g - odd cosh g),
// with g = i pi / 4 - rho. The odd part is small and sinh g is accurate near its own zeros, so the
// right side keeps the digits that the left would lose.
#if defined(SCE_METHODS_COMPLEX_INTERFERENCE_INL) == defined(HWY_TARGET_TOGGLE)
#ifdef SCE_METHODS_COMPLEX_INTERFERENCE_INL
#undef SCE_METHODS_COMPLEX_INTERFERENCE_INL
#else
#define SCE_METHODS_COMPLEX_INTERFERENCE_INL
#endif

#include "arithmetic/kernel_math-inl.hpp"

HWY_BEFORE_NAMESPACE();
namespace sce::detail::HWY_NAMESPACE {

// Outside this band one exponential outweighs the other. The first zero of K' is at rho = -0.69 i.
template <class N>
HWY_INLINE auto exponentials_interfere(const cartesian<N>& rho) {
  return abs(rho.re) < min(-0.4 * rho.im, 1.0) && rho.im < -0.55;
}

// The functions of g, times 2.
HWY_INLINE complex_hyperbolic<double> interference_at(const complex_word& rho) {
  complex_hyperbolic<double> g({-rho.re, word_at(tables::half_pi).scaled(0.5) - rho.im});
  g.sinh = g.sinh * 2.0;
  g.cosh = g.cosh * 2.0;
  return g;
}

}  // namespace sce::detail::HWY_NAMESPACE
HWY_AFTER_NAMESPACE();
#endif
