// The kernel of a zero of J or Y, or of a derivative: McMahon's expansion for a late zero, and an
// estimate and its refinement (refine.hpp) for an early one. Neither has a loop whose length grows
// with the order or the index.

#include <sce/detail/zeros/mcmahon.ipp>

// One copy serves the four functions.
inline SCE_OUTLINE SCE_FLATTEN double early_zero(kind solution, bool is_prime, double v,
                                                 const half_turns<double>& turns) {
  return refined_zero(solution, is_prime, v, turns, j_or_y_with_derivative<>).value;
}

template <class Function>
SCE_OUTLINE SCE_FLATTEN double cylinder_zero_at(double v, double m) {
  const double size = std::abs(v);
  const half_turns<double> turns(Function::solution, Function::is_prime, v, m);
  const dd waves = plus(dd::exact_sum(turns.whole - 0.25, 0.5 * size), dd(-turns.fraction));
  const dd beta = times(waves, dd_at(tables::half_pi).scaled(2.0));
  if (mcmahon_applies(size, beta.hi)) return zero_by_mcmahon(Function::is_prime, size, beta);
  return early_zero(Function::solution, Function::is_prime, v, turns);
}

template <class Function>
struct cylinder_zero_call {
  static SCE_OUTLINE SCE_FLATTEN double at(double v, double m) noexcept {
    if (!Function::accepts(v, m)) return NAN;
    // At other orders a power of v, or of a low zero, may leave the range.
    const bool moderate = v == 0 || within(v, 0x1p-30, 0x1p30);
    return in_safe_state(moderate, [=]() SCE_TARGET { return cylinder_zero_at<Function>(v, m); });
  }
};
template <bool Full>
struct real_call<functions::cyl_bessel_j_zero, Full>
    : cylinder_zero_call<functions::cyl_bessel_j_zero> {};
template <bool Full>
struct real_call<functions::cyl_neumann_zero, Full>
    : cylinder_zero_call<functions::cyl_neumann_zero> {};
template <bool Full>
struct real_call<functions::cyl_bessel_j_prime_zero, Full>
    : cylinder_zero_call<functions::cyl_bessel_j_prime_zero> {};
template <bool Full>
struct real_call<functions::cyl_neumann_prime_zero, Full>
    : cylinder_zero_call<functions::cyl_neumann_prime_zero> {};
