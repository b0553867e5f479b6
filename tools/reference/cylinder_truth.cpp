// I and J are Arb's own or from uniform_expansion.cpp, at the size of the order and in the upper
// half-plane. H1 is K turned by a quarter (DLMF 10.27.8), and the rest follow from those.
#include <tuple>

#include "true_k.hpp"
#include "truth.hpp"

namespace reference {
namespace {

// Enough to leave wanted_bits beside a zero.
constexpr long cylinder_bits = wanted_bits + 40;

// A solution and z times its derivative.
struct sloped_ball {
  ball value;
  ball slope;

  sloped_ball operator*(const ball& c) const { return {value * c, slope * c}; }
  sloped_ball operator+(const sloped_ball& b) const { return {value + b.value, slope + b.slope}; }
};

// These take Im z >= 0.
ball bessel_j(const ball& v, const ball& z) {
  return v.real() < least_uniform_order ? ball::of(acb_hypgeom_bessel_j, v, z) : uniform_j(v, z);
}
ball bessel_i(const ball& v, const ball& z) {
  return v.real() < least_uniform_order ? ball::of(acb_hypgeom_bessel_i, v, z) : uniform_i(v, z);
}

template <class Function>
ball accurately(Function function, const ball& v, std::complex<double> z, long bits) {
  ball f;
  at_sufficient_precision(starting_precision(static_cast<double>(v.real()), z) + bits, [&] {
    f = function(v, upper(z));
    return f.accurate_to(bits);
  });
  return f.midpoint();
}

// v + 1 exactly, however small v is.
ball one_above(double v) {
  precision = 2200;
  return ball(v) + 1;
}

template <class Function>
sloped_ball first_kind(Function function, double v, std::complex<double> z, int sign) {
  const ball value = accurately(function, v, z, cylinder_bits + (v == 0 ? 100 : 0));  // for ln I_0
  const ball next = accurately(function, one_above(v), z, cylinder_bits);
  return {value, value * v + next * upper(z) * sign};
}

// For any z.
sloped_ball sloped_k(double v, std::complex<double> z) {
  const ball value = accurate_k(v, 0, z, cylinder_bits);
  sloped_ball k = {value, value * v - accurate_k(v, 1, z, cylinder_bits) * upper(z)};
  for (ball* each : {&k.value, &k.slope}) {
    if (std::signbit(z.imag())) acb_conj(each->get(), each->get());
  }
  return k;
}

solution_truth rounded(const sloped_ball& f, const ball& scale, const point& p, int sign) {
  solution_truth t = {at_side_of(p.z, f.value), at_side_of(p.z, f.value * exp(scale)),
                      at_side_of(p.z, f.slope / upper(p.z)), 1, 1};
  t.set_envelopes(p.v, p.z, at_side_of(p.z, f.slope / f.value), sign);
  return t;
}

// At the order 0 by DLMF 10.38.4, and otherwise by a central difference that errs by under 2^-90.
ball log_i_order_slope(double v, double x, const ball& i) {
  if (v == 0) return -accurate_k(0, 0, x, wanted_bits) / i;
  const ball step =
      ball(std::min(1 + v, 1.0)).times_power_of_two(std::ilogb(std::max(v, 1.0)) - 56);
  const long bits = cylinder_bits + 110 + std::max(0, std::ilogb(x) - std::ilogb(v));
  const auto at = [&](int side) {
    precision = 2200;
    return accurately(bessel_i, step * side + v, x, bits);
  };
  const ball above = at(1);
  return log(above / at(-1)) / (step * 2);
}

void set_logarithms(i_truth& t, double v, double x, const sloped_ball& i) {
  // ln I_0 vanishes like x^2 / 4.
  t.log = v == 0 && x < 0x1p-50 ? (ball(x) * x / 4).real() : log(i.value).real();
  t.log_dx = (i.slope / i.value / x).real();
  const bool mirrored = v <= -1;
  const ball next = accurately(bessel_i, mirrored ? -one_above(v) : one_above(v), x, cylinder_bits);
  t.ratio = (next / i.value).real();
  ball slope = log_i_order_slope(mirrored ? -v : v, x, i.value);
  if (mirrored)
    slope =
        -slope - ball::of(acb_cos_pi, ball(v)) * 2 * accurate_k(-v, 0, x, wanted_bits) / i.value;
  t.log_dv = slope.real();
}

}  // namespace

template <>
i_truth truth_at(const point& p) {
  const double v = std::abs(p.v);
  sloped_ball i = first_kind(bessel_i, v, p.z, 1);
  if (p.v < 0 && v != std::floor(v)) {  // DLMF 10.27.2
    const sloped_ball k = sloped_k(v, {p.z.real(), std::abs(p.z.imag())});
    i = i + k * (ball::of(acb_sin_pi, ball(v)) * 2 / ball::of(acb_const_pi));
  }
  i_truth t = {{rounded(i, -std::abs(p.z.real()), p, 1)}, 0, 0, 0, 0};
  if (has_log_i(p.v, p.z)) set_logarithms(t, p.v, p.z.real(), i);
  return t;
}

template <>
jy_truth truth_at(const point& p) {
  const double v = std::abs(p.v);
  const ball i(0, 1);
  sloped_ball j = first_kind(bessel_j, v, p.z, -1);
  sloped_ball h = sloped_k(v, {std::abs(p.z.imag()), -p.z.real()});
  h = h * (ball::of(acb_exp_pi_i, ball(-v) / 2) * 2 / (ball::of(acb_const_pi) * i));
  sloped_ball y = (j + h * -1) * i;
  const bool positive_axis = p.z.imag() == 0 && p.z.real() > 0;
  if (positive_axis) {  // where each part is to be right by itself
    for (ball* each : {&y.value, &y.slope}) arb_zero(acb_imagref(each->get()));
  }
  if (p.v < 0) {  // DLMF 10.4.6 to 10.4.8
    const ball cos = ball::of(acb_cos_pi, ball(v));
    const ball sin = ball::of(acb_sin_pi, ball(v));
    std::tie(j, y) = std::pair(j * cos + y * -sin, j * sin + y * cos);
    h = h * (cos + sin * i);
  }
  if (positive_axis) h = j + y * i;
  const ball decay = -std::abs(p.z.imag());
  const ball wave = upper(p.z) * i;
  jy_truth t = {{rounded(j, decay, p, -1), rounded(y, decay, p, -1), rounded(h, -wave, p, -1),
                 rounded(j + y * -i, wave, p, -1)}};
  if (std::signbit(p.z.imag())) std::swap(t.solutions[2], t.solutions[3]);
  return t;
}

}  // namespace reference
