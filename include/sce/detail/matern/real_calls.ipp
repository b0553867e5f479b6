// The Matern functions' single calls that take more than one pass over K's map.

template <bool Full>
struct real_call<functions::matern_gradient, Full> {
  static SCE_INLINE std::array<double, 3> at(double v, double x) noexcept {
    std::array<double, 3> g = one_call<last_step<functions::matern_gradient>>(v, x);
    if (std::isnan(g[2])) g[2] = one_call<matern_descent_step>(v, x)[0];
    return g;
  }
};

template <bool Full>
struct real_call<functions::matern_complement, Full> {
  static SCE_INLINE SCE_FLATTEN double at(double v, double x) noexcept {
    // A device has one rounding mode, and cannot size the stack of a call through a pointer.
    if constexpr (home != kernel_home::device) {
      if (SCE_DETAIL_UNLIKELY(!rounds_to_nearest())) return again_in_private_state(at, v, x);
    }
    const double value = one_call<last_step<functions::matern>>(v, x);
    if (std::isnan(value) || value < least_cancelling_matern) return 1 - value;
    const double step =
        matern_descent_step::applies(v) ? one_call<matern_descent_step>(v, x)[1] : 0;
    return cancelling_complement(v, x, value, step);
  }
};

#include <sce/detail/matern/hessian.ipp>
