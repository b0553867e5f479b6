// What the complex methods add to kernel_math.ipp.

// For numbers that need no scaling. The lanes are given no others, or leave them to one call.
template <class N>
struct unscaled_math {
  using real = N;
  using dd = dd_of<N>;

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

struct kernel_math : real_math {
  using real_math::exponent;
  using real_math::log;
  using real_math::log1p;
  using real_math::scale;

  // For Re z >= 0.
  static complex_dd log(const complex_dd& z) {
    const int shift = exponent(magnitude(z));
    const complex_dd m = scale(z, -shift);
    return {log_103_bits(norm(m)).scaled(0.5) + dd_at(tables::ln_two) * static_cast<double>(shift),
            atan2_quadrant<true>(m.im, m.re)};
  }
  static complex_dd log1p(const complex_dd& u) {
    return {log1p_103_bits(u.re.scaled(2.0) + norm(u)).scaled(0.5),
            atan2_quadrant<true>(u.im, u.re + 1.0)};
  }

  static extended<double> exp(const dd& t) {
    const extended<dd> power = exp_dd(t);
    return {rounded(power.mantissa), power.exponent};
  }
  static complex cis(const dd& t) { return moderate_cis(moderate_angle(t)); }
  static complex cis_pi(double t) { return cis_half_turns(t); }

  static complex square_root(const complex& z) { return sqrt(z); }

  static constexpr double pi() { return unscaled_math<double>::pi(); }
  static double ln_two() { return tables::ln_two[0]; }

  template <class T>
  static cartesian<T> scale(const cartesian<T>& z, std::int64_t e) {
    return {scaled_by(z.re, e), scaled_by(z.im, e)};
  }
  static int exponent(const complex& z) { return exponent(larger_part(z)); }
};

template <class N>
using math_for = std::conditional_t<is_lanes<N>, unscaled_math<N>, kernel_math>;
