// Airy's functions for any floating type. For |z| <= 1 they come from their Maclaurin series (DLMF
// 9.4.1 to 9.4.4). Elsewhere, for Im z >= 0, they are sums of a decaying and a growing term,
//   D = e^-zeta B(zeta) / (2 sqrt(pi) z^(1/4)),   G = e^zeta B(-zeta) / (2 sqrt(pi) z^(1/4)),
// where B(rho) = sqrt(2 rho / pi) e^rho K_{1/3}(rho) on its principal branch (DLMF 9.6.2, 9.2.11):
//   for arg z <= 2 pi / 3,   Ai = D         and   Bi = 2 G + i D;
//   beyond that line,        Ai = D + i G   and   Bi = G + i D.
// The derivatives have K_{2/3} in B, and the factors -sqrt z in D and sqrt z in G. B changes
// slowly, so only the exponentials need zeta in double-double.
// Region: any finite z with Im z >= 0, but see largest_airy_wave.
// Error:  under 1,024 eps in long double, by the measure in docs/accuracy.md.
#pragma once

#include <boost/math/special_functions/gamma.hpp>
#include <sce/detail/airy/form.hpp>
#include <sce/detail/methods/any_type/solutions.hpp>

namespace SCE_DETAIL {

// Ai(0) and -Ai'(0) (DLMF 9.2.3 and 9.2.4).
template <class R>
const std::array<R, 2>& airy_at_zero() {
  return cached<R>([] {
    const R third = R(1) / 3;
    const R value = R(pow(R(3), R(-2 * third))) / boost::math::tgamma(R(2 * third));
    const R wronskian = 2 * boost::math::constants::root_three<R>() * portable_math<R>::pi();
    return std::array<R, 2>{value, 1 / (wronskian * value)};  // DLMF 9.2.7
  });
}

// Ai is c1 f - c2 g and Bi is sqrt 3 (c1 f + c2 g), where f starts with 1 and g with z. Each
// coefficient follows from the one three places before it, by Airy's equation.
template <class T>
cartesian<T> airy_by_maclaurin(const airy_form& form, const cartesian<T>& z,
                               const root_t<T>& tolerance) {
  using R = root_t<T>;
  using Z = cartesian<T>;
  const auto& [value, slope] = airy_at_zero<R>();
  const R weight = form.is_bi ? boost::math::constants::root_three<R>() : R(1);
  std::array<R, 2> c = {weight * value, form.is_bi ? R(weight * slope) : R(-slope)};
  Z sum = form.is_prime ? Z(T(c[1])) : z * T(c[1]) + T(c[0]);
  Z power = form.is_prime ? z * z : z * z * z;
  for (int k = 3; c[0] > tolerance / k; k += 3) {
    c = {c[0] / (k * (k - 1)), c[1] / (k * (k + 1))};
    const auto term = [&](std::size_t n) {
      return T(R(form.is_prime ? c[n] * (k + int(n)) : c[n]));
    };
    sum = sum + power * (z * term(1) + term(0));
    power = power * (z * z * z);
  }
  return sum;
}

// sqrt z and zeta, for Im z >= 0 and z != 0.
template <class T>
struct airy_variables {
  using dd = double_double<T>;

  cartesian<T> root_of_z;
  cartesian<dd> zeta;

  explicit airy_variables(const cartesian<T>& z) {
    const int half_shift = binary_exponent(magnitude(z)) / 2;
    const cartesian<dd> m = widened<dd>(times_power_of_two(z, -2 * half_shift));
    const cartesian<dd> own = sqrt(m);
    root_of_z = times_power_of_two(rounded(own), half_shift);
    // A zeta that could overflow is cut down to one that gives the same results.
    const int shift = std::min(3 * half_shift, std::max(400, 2 * binary_digits<T>()));
    zeta = times_power_of_two(m * own / dd(T(1.5)), shift);
  }
};

// B by its asymptotic series (DLMF 9.7.5 and 9.7.6), for |rho| above the type's binary digits.
template <class T>
struct airy_bracket_by_series {
  outcome<cartesian<T>> operator()(bool is_prime, const cartesian<T>& rho,
                                   const effort<root_t<T>>& limits) const {
    using Z = cartesian<T>;
    using R = root_t<T>;
    const Z ratio = Z(T(-1)) / rho;
    Z term(T(1));
    Z sum = term;
    for (int k = 1; magnitude(term) > limits.tolerance; ++k) {
      term = term * ratio * T(R(R(6 * k - 5) * (6 * k - 1) / (72 * k)));
      sum = sum + (is_prime ? term * T(R(R(6 * k + 1) / (1 - 6 * k))) : term);
    }
    return {sum, true};
  }
};

// B for Im rho <= 0, from the scaled Hankel function at i rho (DLMF 10.27.8).
template <class T>
struct airy_bracket {
  outcome<cartesian<T>> operator()(bool is_prime, const cartesian<T>& rho,
                                   const effort<root_t<T>>& limits) const {
    using R = root_t<T>;
    if (magnitude(rho) > binary_digits<T>())
      return airy_bracket_by_series<T>()(is_prime, rho, limits);
    const R v = R(is_prime ? 2 : 1) / 3;
    const cylinder_form scaled_hankel = {equation::ordinary, kind::hankel_1, true, false, 0};
    const auto h = generic_cylinder(scaled_hankel, T(v), true, times_i(rho), limits);
    const cartesian<T> turn = portable_math<T>::cis_pi(T(R(v / 2 + R(0.25))));
    return {h.value * turn * sqrt(times_i(rho) * T(boost::math::constants::half_pi<R>())),
            h.converged};
  }
};

// For |z| > 1.
template <class Bracket, class T>
outcome<cartesian<T>> airy_by_brackets(const airy_form& form, const cartesian<T>& z,
                                       const effort<root_t<T>>& limits) {
  using Math = portable_math<T>;
  using Z = cartesian<T>;
  using R = root_t<T>;
  using W = cartesian<double_double<T>>;
  const airy_variables<T> at(z);
  const W& zeta = at.zeta;
  const bool is_past_line = root(zeta.im) < 0;
  const Z quarter = sqrt(at.root_of_z);
  const Z common = (form.is_prime ? quarter : Z(T(1)) / quarter) /
                   T(R(2 * boost::math::constants::root_pi<R>()));
  const W scaling = !form.is_scaled ? W()
                    : !form.is_bi   ? zeta
                                    : W(root(zeta.re) < 0 ? zeta.re : -zeta.re);

  outcome<Z> f = {Z(), true};
  // D for a sign of -1, and G for 1.
  const auto add = [&](int sign, const Z& weight) {
    const Z rho = rounded(sign < 0 ? zeta : -zeta);
    const bool is_upper = (sign < 0) != is_past_line;
    const outcome<Z> b = Bracket()(form.is_prime, is_upper ? conj(rho) : rho, limits);
    const W exponent = (sign < 0 ? -zeta : zeta) + scaling;
    const extended<T> size = Math::exp(exponent.re);
    const Z term = (is_upper ? conj(b.value) : b.value) * weight * common * Math::cis(exponent.im);
    f.value = f.value + Math::scale(Z(term * size.mantissa), size.exponent);
    const bool is_out_of_range =
        magnitude(exponent.re) / 2 >
        boost::math::tools::log_max_value<R>() + magnitude(zeta) * epsilon<T>() * epsilon<T>() * 8;
    const bool has_phase = root(exponent.im) != 0 && !is_out_of_range;
    f.converged = f.converged && b.converged && !(has_phase && modulus(z) > largest_airy_wave);
  };
  // Where both terms count in a function, one may be negligible beside the other.
  const bool has_both = form.is_bi || is_past_line;
  const R lead = has_both ? R(root(zeta.re) / binary_digits<T>()) : R(0);
  const Z one(T(1));
  if (lead < 1) add(-1, (form.is_bi ? times_i(one) : one) * T(form.is_prime ? -1 : 1));
  if (has_both && lead > -1) add(1, !form.is_bi ? times_i(one) : is_past_line ? one : one + one);
  return f;
}

template <class T>
outcome<cartesian<T>> generic_airy(const airy_form& form, const cartesian<T>& z,
                                   const effort<root_t<T>>& limits) {
  if (modulus(z) > 1) return airy_by_brackets<airy_bracket<T>>(form, z, limits);
  const cartesian<T> f = airy_by_maclaurin(form, z, limits.tolerance);
  if (!form.is_scaled || magnitude(z) == 0) return {f, true};
  const cartesian<T> zeta = rounded(airy_variables<T>(z).zeta);
  return {f * exp(form.is_bi ? cartesian<T>(T(-without_sign(zeta.re))) : zeta), true};
}

}  // namespace SCE_DETAIL
