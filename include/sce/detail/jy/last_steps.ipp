// The last step of J and Y in each of their forms, for real arguments: see engine/last_step.ipp.

// The one copy of jy/beside_zero.hpp for this instruction set.
inline SCE_ONE_COPY SCE_FLATTEN double refined_in_kernel(kind solution, double order_shift,
                                                         double f, double v, double x) {
  return refined_beside_zero<real_math>(solution, order_shift, f, v, x);
}
inline SCE_OUTLINE double refined_in_safe_state(kind solution, double order_shift, double f,
                                                double v, double x) {
  return in_safe_state(
      true, [=]() SCE_TARGET { return refined_in_kernel(solution, order_shift, f, v, x); });
}

// At a negative order a derivative can be small all through the turning point, where it has a
// double zero at some orders. The usual methods err by up to 2^-56, which is then too much of it.
template <class N>
SCE_INLINE auto is_small_at_turning_point(const N& derivative, const N& v, const N& x) {
  return v < 0.0 && v > -large_order && x > 1.0 && abs(x + v) < 2.5 && abs(derivative) < 0x1p-4;
}
template <class = void>
SCE_ONE_COPY SCE_FLATTEN double refined_derivative_in_kernel(kind solution, double v, double x) {
  return wave_in_double_double<real_math>::derivative_at(solution, v, x);
}
template <class = void>
SCE_OUTLINE double refined_derivative(kind solution, double v, double x) {
  return in_safe_state(true,
                       [=]() SCE_TARGET { return refined_derivative_in_kernel(solution, v, x); });
}

// The function by its map alone. A derivative takes the next order too.
template <class Function, bool Full = true>
using jy_product = cylinder_product<
    Function,
    std::conditional_t<Function::order_shift != 0, spherical_map<Function::solution>,
                       jy_map<Function::solution>>,
    request_for<Full, wants_value | (Function::is_prime ? wants_next : 0U)>>;

// The square of f over the height of the waves, within a factor of 2.
template <class N>
SCE_INLINE N squared_share_of_wave(bool is_spherical, const N& f, const N& x) {
  const N weighted = f * x;
  return weighted * (is_spherical ? weighted * 0.5 : f);
}

// A value that is beside a zero is then computed again, by one call, and so is such a derivative.
// The lanes ask for that call with a NaN.
//
// The two tests here take in all that is_beside_zero() does, in fewer steps. J is also small at
// x < v, where a branch would often be mispredicted, and a minimum leaves that out.
template <class Function, bool Full>
struct last_step<Function, Full, in_family<Function, families::jy>> : jy_product<Function, Full> {
  using product = jy_product<Function, Full>;

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& x) {
    const N f = product::apply(k, v, x);
    if constexpr (Function::is_prime) {
      if (Function::order_shift != 0 || SCE_DETAIL_LIKELY(!any(v < 0.0))) return f;
      const auto is_small = is_small_at_turning_point(f, product::order(v), x);
      if constexpr (is_lanes<N>) {
        return select(is_small, double{NAN}, f);
      } else {
        return is_small ? refined_derivative(Function::solution, v, x) : f;
      }
    } else if constexpr (is_lanes<N>) {
      constexpr double limit = small_share_of_wave * small_share_of_wave;
      const N least = Function::solution == kind::first
                          ? min(x - (product::order(v) - Function::order_shift), limit)
                          : N(limit);
      return select(squared_share_of_wave(Function::order_shift != 0, f, x) < least, double{NAN},
                    f);
    } else {
      constexpr double limit = small_share_of_wave;
      if (SCE_DETAIL_LIKELY(abs(f) >=
                            (Function::solution == kind::first ? min(abs(x) - v, limit) : limit)))
        return f;
      return refined_in_safe_state(Function::solution, Function::order_shift, f, v, x);
    }
  }
};
