// J and H2 at a large order, by Olver's uniform expansions (DLMF 10.20.4 and 10.20.6) on Arb's Airy
// functions. Arb's own Bessel functions need bits and terms in proportion to the order. The
// coefficients come from their explicit formulas (DLMF 10.20.10 and 10.20.11), whose cancellation
// at the turning point the balls account for.
#include <array>
#include <vector>

#include "true_k.hpp"

namespace reference {
namespace {

// Of A_k and of B_k. The first that is dropped is of the size v^-10, which is under 2^-132.
constexpr std::size_t terms = 5;

// Debye's polynomials U_0 to U_{2 terms - 1} at p (DLMF 10.41.9).
std::array<ball, 2 * terms> debye_polynomials_at(const ball& p) {
  std::array<ball, 2 * terms> values;
  std::vector<ball> coefficients = {1};
  for (ball& value : values) {
    std::vector<ball> next(coefficients.size() + 3);
    for (std::size_t n = coefficients.size(); n-- > 0;) {
      value = value * p + coefficients[n];
      const double half = static_cast<double>(n) / 2;
      next[n + 1] = next[n + 1] + coefficients[n] * (ball(1) / (16 * half + 8) + half);
      next[n + 3] = next[n + 3] - coefficients[n] * (ball(5) / (16 * half + 24) + half);
    }
    coefficients = next;
  }
  return values;
}

// The expansion with Ai(turn t), which for turn = 1 is J. For Re z >= 0.
ball with_airy(const ball& v, const ball& z, const ball& turn) {
  ball ratio = z / v;
  // The formulas are 0 / 0 at the turning point itself.
  if (acb_equal(z.get(), v.get()) != 0) ratio = ball(1) - ball(1).times_power_of_two(-200);
  // With s^2 = 1 - (z / v)^2, zeta is (s h)^2, and h has no branch point.
  const ball s = sqrt(1 - ratio * ratio);
  const ball h = exp(log((log((1 + s) / ratio) - s) * 1.5 / (s * s * s)) / 3);
  const ball root_of_zeta = s * h;
  const std::array<ball, 2 * terms> debye = debye_polynomials_at(1 / s);

  // Airy's u_j and v_j (DLMF 9.7.2), times (3 / 2)^j zeta^(-3 j / 2).
  std::array<ball, 2 * terms> of_value = {1};
  std::array<ball, 2 * terms> of_slope = {1};
  const ball step = 1.5 / (root_of_zeta * root_of_zeta * root_of_zeta);
  for (std::size_t j = 1; j < 2 * terms; ++j) {
    const auto k = static_cast<double>(j);
    of_value[j] = of_value[j - 1] * step * ((6 * k - 5) * (6 * k - 1)) / (72 * k);
    of_slope[j] = of_value[j] * (6 * k + 1) / (1 - 6 * k);
  }
  ball a;
  ball b;
  for (std::size_t k = terms; k-- > 0;) {
    a = a / (v * v);
    b = b / (v * v);
    for (std::size_t j = 0; j <= 2 * k; ++j) a = a + of_slope[j] * debye[2 * k - j];
    for (std::size_t j = 0; j <= 2 * k + 1; ++j)
      b = b - of_value[j] * debye[2 * k + 1 - j] / root_of_zeta;
  }

  const ball cube_root = exp(log(v) / 3);
  const ball t = root_of_zeta * cube_root * root_of_zeta * cube_root * turn;
  ball ai;
  ball ai_prime;
  acb_hypgeom_airy(ai.get(), ai_prime.get(), nullptr, nullptr, t.get(), precision);
  return sqrt(h * 2) * (ai * a + turn * ai_prime * b / (v * cube_root)) / cube_root;
}

}  // namespace

ball uniform_j(const ball& v, const ball& z) {
  if (z.real() < 0) return ball::of(acb_exp_pi_i, v) * uniform_j(v, -z);  // DLMF 10.11.1
  ball j = with_airy(v, z, 1);
  if (acb_is_real(z.get()) != 0) arb_zero(acb_imagref(j.get()));
  return j;
}

ball uniform_i(const ball& v, const ball& z) {  // DLMF 10.27.6
  ball i = ball::of(acb_exp_pi_i, v * 0.5) * uniform_j(v, z * ball(0, -1));
  if (acb_is_real(z.get()) != 0 && z.real() > 0) arb_zero(acb_imagref(i.get()));
  return i;
}

ball uniform_k(const ball& v, const ball& z) {  // DLMF 10.27.8
  const ball sixth_turn = ball::of(acb_exp_pi_i, ball(1) / 3);
  const ball h2 = with_airy(v, z * ball(0, -1), -sixth_turn) * sixth_turn * 2;
  return h2 * ball::of(acb_exp_pi_i, v * -0.5) * ball::of(acb_const_pi) * ball(0, -0.5);
}

}  // namespace reference
