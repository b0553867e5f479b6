// Arb's own K is used wherever it is quick. At large orders, where its series needs thousands of
// bits, K comes from Arb's rigorous quadrature of DLMF 10.32.9 along a path through the saddle. Off
// the real axis, the largest orders have uniform_expansion.cpp.
#include "truth.hpp"

#include <cstdlib>
#include <stdexcept>
#include <vector>

#include "true_k.hpp"

namespace reference {
namespace {

// K = 1/2 int exp(v u - z cosh u) du. With u = u0 + t at the saddle u0 = asinh(v / z) and
// r = sqrt(v^2 + z^2), the exponent is eta - r (cosh t - 1) - v (sinh t - t).
struct saddle {
  ball v, r, eta;

  saddle(const ball& order, const ball& z)
      : v(order), r(sqrt(v * v + z * z)), eta(v * log((v + r) / z) - r) {}

  [[nodiscard]] ball exponent(const ball& t) const {
    const ball half = ball::of(acb_sinh, t * 0.5);
    return -(r * half * half * 2 + v * sinh_excess(t));
  }

  // sinh t - t. For a wide ball near 0 the difference would be far too wide, so it is enclosed by
  // t^3 / 6 (1 +- |t|^2 / 16).
  static ball sinh_excess(const ball& t) {
    mag_struct size;
    mag_init(&size);
    acb_get_mag(&size, t.get());
    const bool enclose = !t.accurate_to(40) && mag_cmp_2exp_si(&size, -1) < 0;
    ball factor = 1;
    mag_mul(&size, &size, &size);
    mag_mul_2exp_si(&size, &size, -4);
    acb_add_error_mag(factor.get(), &size);
    mag_clear(&size);
    return enclose ? factor * t * t * t / 6 : ball::of(acb_sinh, t) - t;
  }

  [[nodiscard]] ball integral(const ball& from, const ball& to, long bits) const {
    const auto integrand = [](acb_ptr out, const acb_t t, void* self, slong, slong) {
      acb_set(out, exp(static_cast<const saddle*>(self)->exponent(ball(t))).get());
      return 0;
    };
    mag_t tolerance;
    mag_init(tolerance);
    acb_get_mag(tolerance, (1 / sqrt(v + r)).times_power_of_two(-bits).get());
    ball sum;
    saddle copy = *this;
    acb_calc_integrate(sum.get(), integrand, &copy, from.get(), to.get(), bits, tolerance, nullptr,
                       precision);
    mag_clear(tolerance);
    return sum;
  }
};

// Follows the valley from the saddle, in straight legs, until the integrand is below 2^-bits.
// Any path will do, so it is steered in plain floating point.
ball valley_integral(const saddle& at, std::complex<long double> direction, long bits) {
  const std::complex<long double> r = at.r.rounded();
  const long double v = at.v.real();
  const long double width = std::min(1 / std::sqrt(std::abs(r)), 1 / std::cbrt(v));
  ball sum;
  ball from;
  std::complex<long double> t = 0;
  for (int leg = 0; at.exponent(from).real() > -0.7L * static_cast<long double>(bits + 8); ++leg) {
    if (leg > 400) throw std::runtime_error("the path found no valley");
    t += direction * width * (1 + std::min(leg, 4) / 2.0L);
    // The left valley lies above the second saddle, which is on the real axis if z is imaginary.
    if (t.real() < 0 && t.imag() < 0) {
      t = std::conj(t);
      direction = std::conj(direction);
    }
    const ball to(static_cast<double>(t.real()), static_cast<double>(t.imag()));
    sum = sum + at.integral(from, to, bits);
    from = to;
    const std::complex<long double> half = std::sinh(t / 2.0L);
    const std::complex<long double> downhill = std::conj(r * std::sinh(t) + 2 * v * half * half);
    // The bias carries the path on if it meets the second saddle head on.
    direction = downhill / std::abs(downhill) + 0.5L * direction;
    direction /= std::abs(direction);
  }
  return sum;
}

// For Im z >= 0 and a large order. The left half-plane is by DLMF 10.34.2, with I from the integral
// through the other saddle's valleys.
ball k_by_quadrature(const ball& v, const ball& z, long bits) {
  const saddle at(v, z);
  const long double lean = std::arg(at.r.rounded()) / 2;
  const bool complex = acb_is_real(z.get()) == 0;
  // A little to one side of the steepest direction, which at the turning point is not defined.
  const ball right = valley_integral(at, std::polar(1.0L, -lean * 0.6L), bits);
  const ball left =
      valley_integral(at, -std::polar(1.0L, complex ? -std::max(lean, 0.3L) - 0.1L : 0), bits);
  return exp(at.eta) * (right - left) * 0.5;
}

// For Re z < 0 and Im z >= 0, by DLMF 10.34.2 at the mirror image w. I follows from the Wronskian
// and the continued fraction of DLMF 10.33.1, which is run on midpoints from well past |w|.
ball k_by_reflection(const ball& v, const ball& z, long bits) {
  ball w;
  acb_conj(w.get(), (-z).get());
  const long double size = std::abs(w.rounded());
  // The fraction converges quickly above the order |w|, and below it at the rate 2 k Re w / |w|^2.
  const auto digits = static_cast<long double>(bits);
  const long double reach =
      std::min(std::max(size - v.real(), 0.0L), size * std::sqrt(digits / w.real()));
  const auto depth = static_cast<long>(reach + digits * (1 + std::cbrt(size) / 4));
  ball ratio;
  const ball step = 2 / w;
  for (long k = depth; k > 0; --k) {
    ratio = (1 / ((v + static_cast<double>(k)) * step + ratio)).midpoint();
  }
  const ball k = k_by_quadrature(v, w, bits);
  const ball i = 1 / (w * (k_by_quadrature(v + 1, w, bits) + ratio * k));
  ball result = ball::of(acb_exp_pi_i, v) * k + ball(0, 1) * ball::of(acb_const_pi) * i;
  acb_conj(result.get(), result.get());
  return result;
}

// Arb's series cancels by 2 |z| / ln 2 bits, and near an integer order by the bits that the order
// shares with it. At the integer itself Arb takes a slow limit, so there the order is moved by less
// than the precision wanted.
ball k_by_series(const ball& v, const ball& z, long bits) {
  const long double size = std::abs(z.rounded());
  const long double nu = v.real();
  const bool asymptotic = size > 0.4L * static_cast<long double>(bits) + nu * nu / 8;
  const long double gap = std::abs((v - static_cast<double>(std::round(nu))).real());
  const long shared = gap == 0 ? bits + 12 : std::min<long>(-std::ilogb(gap), bits + 12);
  const long outer = precision;
  ball k;
  if (asymptotic) acb_hypgeom_bessel_k_asymp(k.get(), v.get(), z.get(), 0, precision);
  if (!asymptotic || (!k.accurate_to(bits) && size < 1e4L)) {
    precision += shared + static_cast<long>(3 * size);
    const ball order = shared < bits + 12 ? v : v + ball(1).times_power_of_two(1 - shared);
    acb_hypgeom_bessel_k_0f1(k.get(), order.get(), z.get(), 0, precision);
  }
  precision = outer;
  return k;
}

// To about the given relative accuracy, for Im z >= 0.
ball k_ball(const ball& order, const ball& z, long bits, bool may_expand = true) {
  const ball v = order.real() < 0 ? -order : order;
  const long double size = std::abs(z.rounded());
  const long double nu = v.real();
  if (nu < 1000 || (size > nu * nu && nu < 1e9L)) return k_by_series(v, z, bits);
  if (may_expand && nu >= least_uniform_order && (acb_is_real(z.get()) == 0 || z.real() < 0))
    return uniform_k(v, z);
  return z.real() < 0 ? k_by_reflection(v, z, bits + 12) : k_by_quadrature(v, z, bits + 12);
}

// At -x + 0 i, by DLMF 10.34.2, which gives each part to its own accuracy.
ball k_on_cut(const ball& order, const ball& x, long bits) {
  const ball v = order.real() < 0 ? -order : order;
  const ball k = k_ball(v, x, bits);
  return ball::of(acb_cos_pi, v) * k -
         ball(0, 1) * (ball::of(acb_sin_pi, v) * k +
                       ball::of(acb_const_pi) * ball::of(acb_hypgeom_bessel_i, v, x));
}

bool each_part_is_accurate(const ball& k) {
  return arb_rel_accuracy_bits(acb_realref(k.get())) >= wanted_bits &&
         arb_rel_accuracy_bits(acb_imagref(k.get())) >= wanted_bits;
}

// The phase that is continuous in the right half-plane differs by under pi from that of the
// saddle's exponent.
ball continuous_log(double v, const ball& z, const ball& k) {
  ball principal = log(k);
  if (z.real() < 0) return principal;
  const ball turn = ball(0, 2) * ball::of(acb_const_pi);
  const ball turns =
      (saddle(std::abs(v), z + ball(1).times_power_of_two(-1200)).eta - principal) / turn;
  ball whole;
  arb_floor(acb_realref(whole.get()), acb_realref((turns + 0.5).midpoint().get()), precision);
  return principal + whole * turn;
}

ball with_matern_weight(const ball& k, const ball& v, const ball& x) {
  return exp(log(k * 2) + log(x * 0.5) * v - ball::of(acb_lgamma, v));
}

}  // namespace

ball accurate_k(double v, long n, std::complex<double> z, long bits) {
  ball k;
  at_sufficient_precision(starting_precision(v, z) + bits - wanted_bits, [&] {
    k = k_ball(ball(v) + static_cast<double>(n), upper(z), bits + precision / 16,
               bits <= uniform_bits);
    return k.accurate_to(bits);
  });
  return k.midpoint();
}

// For v > 0. The derivative in the order is a central difference, which errs by under 2^-75.
template <>
matern_truth truth_at(const point& p) {
  const ball v = p.v;
  const ball x = p.z.real();
  const ball step = v.times_power_of_two(-48);
  // The complement is at least x^2 / (8 (v + 1)), or else near 1.
  const long cancelled = std::max(0, std::ilogb(p.v + 1) + 4 - 2 * std::ilogb(p.z.real()));
  matern_truth result{};
  at_sufficient_precision(starting_precision(p.v, p.z) + cancelled + 64, [&] {
    const auto at = [&](const ball& order, const ball& weight_order) {
      return with_matern_weight(k_ball(order, x, wanted_bits + cancelled + 56), weight_order, x);
    };
    const ball value = at(v, v);
    const ball dv = (at(v + step, v + step) - at(v - step, v - step)) / (step * 2);
    const ball dx = -at(v - 1, v);
    const ball dxx = value + (v * 2 - 1) * dx / x;
    result = {value.real(), (1 - value).real(), dv.real(), dx.real(), dxx.real()};
    return (1 - value).accurate_to(wanted_bits - 10) && dv.accurate_to(wanted_bits - 10) &&
           dx.accurate_to(wanted_bits - 10);
  });
  return result;
}

// The derivatives in the order are central differences, which err by under 2^-60. That in x
// follows from Bessel's equation.
template <>
hessian_truth truth_at(const point& p) {
  const double order = p.v == 0 ? 0x1p-60 : std::abs(p.v);
  const ball v = order;
  const ball x = p.z.real();
  const ball step = v.times_power_of_two(-40);
  const long lost_bits =
      90 + 2 * std::abs(std::ilogb(order)) + 2 * std::abs(std::ilogb(p.z.real()));
  hessian_truth result{};
  at_sufficient_precision(starting_precision(p.v, p.z) + lost_bits, [&] {
    bool accurate = true;
    std::array<std::array<ball, 3>, 4> at;  // ln K, M and their slopes in x, at three orders
    for (std::size_t side = 0; side < 3; ++side) {
      const ball own = v + step * (static_cast<double>(side) - 1);
      const ball k = k_ball(own, x, wanted_bits + lost_bits);
      const ball lower = k_ball(own - 1, x, wanted_bits + lost_bits);
      accurate = accurate && k.accurate_to(lost_bits + 50) && lower.accurate_to(lost_bits + 50);
      at[0][side] = log(k);
      at[1][side] = -(lower / k + own / x);
      at[2][side] = with_matern_weight(k, own, x);
      at[3][side] = -with_matern_weight(lower, own, x);
    }
    const auto entries = [&](const auto& f, const auto& dx, const ball& dxx) {
      return std::array{f[1].real(),
                        ((f[2] - f[0]) / (step * 2)).real(),
                        dx[1].real(),
                        ((f[2] + f[0] - f[1] * 2) / (step * step)).real(),
                        ((dx[2] - dx[0]) / (step * 2)).real(),
                        dxx.real()};
    };
    const ball& rate = at[1][1];
    result.log_k = entries(at[0], at[1], (v * v / x - rate) / x + 1 - rate * rate);
    for (const std::size_t odd : {1U, 4U}) result.log_k[odd] *= p.v / order;
    if (p.v != 0) result.matern = entries(at[2], at[3], at[2][1] + (v * 2 - 1) * at[3][1] / x);
    return accurate;
  });
  return result;
}

template <>
real_truth truth_at(const point& p) {
  const double v = p.v;
  const double x = p.z.real();
  real_truth result{};
  // The derivative in the order is a central difference over 2^-40 of the scale on which ln K
  // bends, which errs by 2^-80. For tiny orders it is linear, so it is taken further out and
  // scaled.
  const double order = std::abs(v);
  const double centre = std::max(order, 0x1p-56);
  const int step_exponent = std::ilogb(std::max(order, 1.0)) - (order < 1000 ? 50 : 40);
  const long lost_bits =
      std::max(0, std::max(0, std::ilogb(std::max(x, 1.0)) - std::ilogb(centre)) - step_exponent);
  const long bits = wanted_bits + lost_bits;
  at_sufficient_precision(starting_precision(v, x) + lost_bits, [&] {
    const ball k = k_ball(order, x, wanted_bits);
    const ball lower = k_ball(ball(order) - 1, x, wanted_bits);
    const ball next = v < 0 ? lower : lower + k * order * 2 / x;
    const ball step = ball(1).times_power_of_two(step_exponent);
    const ball log_dv = log(k_ball(step + centre, x, bits) / k_ball(-step + centre, x, bits)) /
                        (step * 2) * (ball(v) / centre);
    const ball prime = -(lower + k * order / x);
    const ball matern = order == 0 ? 0 : with_matern_weight(k, order, x);
    result = {k.real(),      (k * exp(ball(x))).real(), prime.real(),
              log(k).real(), (next / k).real(),         (log_dv * k).real(),
              log_dv.real(), (prime / k).real(),        matern.real()};
    return k.accurate_to(wanted_bits) && next.accurate_to(wanted_bits) &&
           prime.accurate_to(wanted_bits) && log_dv.accurate_to(wanted_bits - 10) &&
           matern.accurate_to(wanted_bits - 10);
  });
  return result;
}

template <>
complex_truth truth_at(const point& p) {
  const double v = p.v;
  const std::complex<double> z = p.z;
  complex_truth result{};
  at_sufficient_precision(starting_precision(v, z), [&] {
    const ball w = upper(z);
    const bool on_cut = has_parts_on_cut(v, z);
    const auto at = [&](const ball& order) {
      const long bits = wanted_bits + precision / 16;
      return on_cut ? k_on_cut(order, -w, bits) : k_ball(order, w, bits);
    };
    const ball k = at(v);
    const ball prime = -(at(ball(std::abs(v)) - 1) + k * std::abs(v) / w);
    if (on_cut && !(each_part_is_accurate(k) && each_part_is_accurate(prime))) return false;
    if (!k.accurate_to(wanted_bits) || !prime.accurate_to(wanted_bits)) return false;
    result = {at_side_of(z, k), at_side_of(z, k * exp(w)), at_side_of(z, prime),
              at_side_of(z, continuous_log(v, w, k.midpoint()))};
    return true;
  });
  return result;
}

template <>
sequence_truth truth_at(const point& p) {
  sequence_truth result;
  for (std::size_t i = 0; i < result.terms.size(); ++i) {
    const auto offset = static_cast<long>(sequence_truth::offsets[i]);
    result.terms[i] = at_side_of(p.z, accurate_k(p.v, offset, p.z, wanted_bits));
  }
  return result;
}

std::complex<long double> true_log_k(double v, std::complex<double> z) {
  const ball k = accurate_k(v, 0, z, wanted_bits);
  return at_side_of(z, continuous_log(v, upper(z), k));
}

template <>
digits_truth truth_at(const point& p) {
  constexpr long digits = 60;
  ball k = accurate_k(p.v, 0, p.z, digits * 10 / 3 + 10);
  if (std::signbit(p.z.imag())) acb_conj(k.get(), k.get());
  const auto text = [&](arb_srcptr part) {
    char* characters = arb_get_str(part, digits, ARB_STR_NO_RADIUS);
    std::string result = characters;
    flint_free(characters);
    return result;
  };
  return {text(acb_realref(k.get())), text(acb_imagref(k.get()))};
}

}  // namespace reference
