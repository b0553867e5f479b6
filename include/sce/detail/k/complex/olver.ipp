// Olver's uniform expansion (DLMF 10.20.6) near the turning point z = i v, with the Airy functions
// written as K_{1/3} and K_{2/3}. With s = r / v, t = (atanh s - s) / s^3, rho = -v s^3 t,
// h = (3 t / 2)^(1/3) and zeta = (s h)^2:
//        K = G (K_{1/3}(rho) A(zeta) + K_{2/3}(rho) B(zeta) s h / v),
//    -z K' = G (K_{1/3}(rho) C(zeta) / h + K_{2/3}(rho) D(zeta) s v),
//        G = -i e^(-i pi v / 2) s sqrt t.
// Region: v >= 32 and |rho| < 28, so |zeta| <= 1.2.
// Error:  at most 6.5 eps; worst seen at v = 32.471064522962628,
//         z = 15.696000263672104 + 18.20979911374755 i.
// Tables: tools/tables/olver.py.

// A, B, C or D, by its place in the table.
inline SCE_OUTLINE SCE_FLATTEN complex olver_function(std::size_t which, double v,
                                                      const complex& zeta) {
  const auto& table = tables::olver_coefficients[which];
  constexpr std::size_t length = std::size(tables::olver_coefficients[0][0]);
  // The lanes hold consecutive powers of zeta, and share the steps in zeta^lanes.
  complex stride = zeta;
  for (std::size_t n = 1; n < lanes; n *= 2) stride = times(stride, stride);
  cartesian<pack> sum;
  for (std::size_t j = length; j > 0; j -= lanes) {
    pack c = 0.0;
    SCE_UNROLL(8)
    for (std::size_t k = std::size(table); k > 0; --k)
      c = multiply_add(c, 1 / (v * v), load(table[k - 1] + j - lanes));
    sum = times_plus(sum, cartesian<pack>(stride.re, stride.im), cartesian<pack>(c));
  }
  return lanes_polynomial(sum, zeta);
}

// K_{1/3}(rho) and rho K_{2/3}(rho).
struct airy_pair {
  complex third;
  complex two_thirds;
};

// The pair at the order -1/3, for Im z >= 0. The map defines it, by whichever method serves there.
inline complex_pair at_minus_a_third(const complex& z);

inline SCE_OUTLINE SCE_FLATTEN airy_pair principal_airy_pair(const complex& rho) {
  const complex upper(rho.re, std::abs(rho.im));
  const complex_pair k = at_minus_a_third(upper);
  const common_factor<kernel_math, complex> factor(k, upper);
  const complex scale = kernel_math::scale(factor.mantissa, factor.exponent);
  const airy_pair pair = {k.value * scale, k.next * scale};
  return std::signbit(rho.im) ? airy_pair{conj(pair.third), conj(pair.two_thirds)} : pair;
}

// At rho e^(-i pi), where is_oscillatory(rho).
SCE_INLINE airy_pair oscillatory_airy_pair(const complex_dd& rho) {
  const complex head = rounded(rho);
  const pole_sums<double, true> sums(1.0 / 3, true);
  const auto here = sums.at<2>(head);
  const auto opposite = sums.at<2>(-head);
  const auto mix = [&](std::size_t order, const complex& first, const complex& second) {
    const complex even_excess = (here[order] + opposite[order]) * 0.5;
    return first + (first * even_excess - second * ((opposite[order] - here[order]) * 0.5));
  };
  const complex_hyperbolic<double> g = oscillation_at(rho);
  // -i e^(i pi / 4) sqrt(pi / (2 rho)), since i rho is near the positive axis.
  const complex prefactor = complex_hankel_prefactor(times_i(head));
  return {prefactor * mix(0, g.sinh, g.cosh), prefactor * head * mix(1, g.cosh, g.sinh)};
}

// At rho, whose argument lies in [-pi, pi / 2], or if `turned` at rho e^(-i pi).
SCE_INLINE airy_pair airy_pair_at(const complex_dd& rho, bool turned) {
  complex head(rho.re.hi, rho.im.hi);
  if (turned && is_oscillatory(head)) return oscillatory_airy_pair(rho);
  if (-head.re > std::abs(head.im)) {
    head.im = -std::abs(head.im);  // rounding must not cross the cut
  }
  airy_pair k = principal_airy_pair(turned ? -head : head);
  if (turned && std::signbit(head.im)) {  // off the principal sheet, by DLMF 10.34.3
    const airy_pair other = principal_airy_pair(head);
    k = {other.third - k.third, other.two_thirds - k.two_thirds};
  }
  // First-order corrections: for the low part of rho, and for 1/3 not being a double.
  const complex change = rounded(rho - widened<dd>(head)) / head;
  constexpr double order_error = 0x1p-54 / 3;
  const double growth = order_error * std::max(0.0, -log_double(decomposed(magnitude(head))));
  const complex third = change * (1.0 / 3);
  return {k.third + (k.third * (-third + growth) - k.two_thirds * change),
          k.two_thirds + (k.two_thirds * (third - growth) - k.third * head * head * change)};
}

// t, from s, its square and the angle.
SCE_INLINE complex_dd olver_series(const complex_dd& s, const complex_dd& square,
                                   const complex_dd& angle) {
  return magnitude(square) < 0x1p-14
             ? odd_series(square)
             : (angle + complex_dd(dd(), dd_at(tables::half_pi)) - s) / (square * s);
}

// s and angle = asinh(v / w) are those of the first-quadrant image w of z.
inline SCE_OUTLINE SCE_FLATTEN complex_pair olver(double v, const complex& z, complex_dd s,
                                                  const complex_dd& angle, bool wants_next) {
  // The formula is 0 times infinity at the turning point itself. The shift below is far under an
  // ulp of K, up to this order.
  if (v > 0x1p64) return {complex(1.0), complex(1.0), 0, {}, false};
  if (magnitude(s) < 0x1p-50) s = complex_dd(dd(0x1p-50));
  const complex_dd square = s * s;
  const complex_dd cube = square * s;
  const complex_dd t = olver_series(s, square, angle);
  const bool left = z.re < 0;  // then r changes sign, and the result is conjugated
  const airy_pair airy = airy_pair_at(-(cube * t) * dd(v), left);

  const complex rounded_t = rounded(t);
  const double third = atan2_dd(std::abs(rounded_t.im), rounded_t.re).hi / 3;
  const complex h =
      moderate_cis(dd(std::copysign(third, rounded_t.im))) *
      exp_in_range(logarithm<double>::of(log_double(decomposed(2.25 * norm(rounded_t))) / 6)).hi;
  const complex zeta = rounded(square) * h * h;
  const complex second = -airy.two_thirds / rounded(square * t);  // K_{2/3} s v
  const complex turn = cis_half_turns(left ? v / 2 : -v / 2);
  const complex g = times_i(-turn * rounded(s * sqrt(t)));

  complex_pair k;
  k.value = g * (airy.third * olver_function(0, v, zeta) +
                 second * olver_function(1, v, zeta) * h / (v * v));
  if (wants_next) {
    k.reduction = v;
    k.next =
        g * (airy.third * olver_function(2, v, zeta) / h + second * olver_function(3, v, zeta));
  }
  if (left) k = mirrored(k);
  k.log_scale = widened<dd>(z);
  return k;
}
