// The last step of each of I's functions for real arguments: see kernels/last_step.ipp.

template <class Function, bool Full>
struct last_step<Function, Full, std::enable_if_t<(Function::sign > 0 && Function::takes_complex)>>
    : cylinder_product<Function, i_family, Full> {};

// Its table holds the derivative itself.
template <bool Full>
struct table_step<functions::cyl_bessel_i_prime, Full> : last_step<functions::cyl_bessel_i, Full> {
};

template <bool Full>
struct last_step<functions::log_cyl_bessel_i, Full>
    : cylinder_step<functions::log_cyl_bessel_i, i_family, request_for<Full, wants_value>> {
  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& /*v*/, const N& /*x*/) {
    return rounded_log(k.value, k);
  }
};

// At the whole order -n it is the reciprocal of the ratio at n - 1.
template <>
struct last_step<functions::cyl_bessel_i_ratio>
    : cylinder_step<functions::cyl_bessel_i_ratio, i_family,
                    request_for<true, wants_value | wants_derivative>> {
  template <class N>
  static SCE_INLINE N order(const N& v) {
    return select(v > -1.0, v + 0.0, select(floor(v) == v, -1.0 - v, v));
  }
  static SCE_INLINE double order_tail(double v, double tail) { return v < 0 ? -tail : tail; }

  template <class N>
  static SCE_INLINE N apply(const unrounded<N>& k, const N& v, const N& /*x*/) {
    const dd_of<N> ratio = renormalized(relative_slope(k));
    const N result = with_derivative_exponent(ratio.hi, k);
    if (SCE_DETAIL_LIKELY(all(v > -1.0))) return result;
    return select(v > -1.0, result, with_derivative_exponent((dd_of<N>(1.0) / ratio).hi, k, -1));
  }
};

// The slope in v at a whole negative order is not that at its size, so those go past the map.
template <>
struct last_step<functions::log_cyl_bessel_i_gradient>
    : cylinder_step<functions::log_cyl_bessel_i_gradient, i_family,
                    request_for<true, wants_value | wants_derivative | wants_order_slope>> {
  template <class N>
  using result = std::array<N, 3>;
  static constexpr own_copies copies = own_copies::none;

  template <class N>
  static SCE_INLINE N order(const N& v) {
    return v;
  }
  static SCE_INLINE double order_tail(double /*v*/, double tail) { return tail; }
  template <class N>
  static SCE_INLINE std::array<N, 3> apply(const unrounded<N>& k, const N& v, const N& x) {
    const N ratio = with_derivative_exponent(rounded(relative_slope(k)), k);
    return {rounded_log(k.value, k), k.order_slope.hi, ratio + select(v > -1.0, v, -v) / x};
  }
};
