// The bounds of results that are far smaller than the function around them: J and Y beside a zero,
// an imaginary part just off the real axis, and ln I_0 near 0. All are measured at real samples.
#pragma once

#include "checks/cylinder.hpp"

namespace reference {

// The unit of the first two, which a sample's error is divided by.
inline constexpr double twelve_digits = 1e-12;

// Relative to the value, or to 1e-16 of the wave's height if that is more.
template <class Way, class... Functions>
checks<jy_truth> beside_zero_checks_of() {
  const auto check_of = [](auto function) -> check<jy_truth> {
    using Function = decltype(function);
    const auto wanted = [](const point& p) {
      return std::abs(p.v) < 32 && expected<Function>::template is_known<double>(p);
    };
    const auto error = [](double f, const sample<jy_truth>& s) {
      const expected<Function> t(s.truth.solutions[static_cast<std::size_t>(Function::solution)],
                                 s.at);
      return epsilons<double>(f, t.value, std::max(std::abs(t.value), 1e-16L * t.scale)) *
             (std::numeric_limits<double>::epsilon() / twelve_digits);
    };
    return {name_of<Function, Way>(", of its value"), "e-12", 1,
            [=](const samples<jy_truth>& given) {
              return worst_of<Function, double, Way>(given, wanted, error);
            }};
  };
  return {check_of(Functions())...};
}

template <class Way>
checks<jy_truth> beside_zero_checks() {
  return beside_zero_checks_of<Way, functions::cyl_bessel_j, functions::cyl_neumann,
                               functions::sph_bessel, functions::sph_neumann>();
}

// Some y from 1e-8 down to 1e-40 of the length along which the function changes. It follows from
// the point's bits, so that a check can be repeated.
inline double step_off_axis(const point& p) {
  const double x = p.z.real();
  const std::size_t bits = std::hash<double>()(x);
  return (bits % 2 == 0 ? 0.999e-8 : -0.999e-8) * std::min(1.0, x / (1 + std::abs(p.v))) *
         std::pow(10.0, -static_cast<double>(bits / 2 % 9 * 4));
}

// A function and its derivative at x, and the size that an error of the derivative is relative to.
struct real_taylor {
  long double value;
  long double slope;
  long double slope_scale;
};

template <class Function>
real_taylor taylor_of(const sample<real_truth>& s) {
  return {s.truth.value, s.truth.prime, std::abs(s.truth.prime)};
}

template <class Function, class Truth>
real_taylor taylor_of(const sample<Truth>& s) {
  const solution_truth& t = s.truth.solutions[static_cast<std::size_t>(Function::solution)];
  if constexpr (Function::is_prime) {  // by Bessel's equation, whose terms may cancel
    const long double x = s.at.z.real();
    const long double square = s.at.v / x * (s.at.v / x);
    const long double f = t.value.real();
    const long double bend = (square + Function::sign) * f - t.prime.real() / x;
    const long double terms = (square + 1) * std::abs(f) * t.envelope + std::abs(t.prime) / x;
    return {t.prime.real(), bend, std::max(std::abs(bend), terms / 256)};
  } else {
    const expected<typename Function::prime_form> slope(t, s.at);
    const long double factor = !Function::is_scaled ? 1
                               : Function::is_modified
                                   ? std::exp(-static_cast<long double>(s.at.z.real()))
                                   : std::exp(-std::abs(step_off_axis(s.at)));
    return {expected<Function>(t, s.at).value.real(), slope.value.real() * factor,
            slope.scale * factor};
  }
}

// Im f(x + i y) is y f'(x) to 16 digits there. The real part has the normwise bound.
template <class Way, class Truth, class... Functions>
checks<Truth> beside_axis_checks_of() {
  const auto check_of = [](auto function) -> check<Truth> {
    using Function = decltype(function);
    const auto worst = [](samples<Truth> given) {
      samples<Truth> moved;
      for (const sample<Truth>& s : given) {
        const double y = step_off_axis(s.at);
        if (s.at.z.real() <= 0 || !std::isnormal(y) || std::abs(s.at.v) > 0x1p50) continue;
        if constexpr (order_shift<Function> != 0) {
          if (!expected<typename Function::prime_form>::template is_known<double>(s.at)) continue;
        }
        const real_taylor t = taylor_of<Function>(s);
        // A scaled truth that is made of factors beyond a long double is not known.
        if (std::is_same_v<Function, sce::detail::functions::cyl_bessel_i_scaled> &&
            s.at.z.real() > 11300)
          continue;
        if (std::abs(t.value) < 1e308L && std::isfinite(t.slope) && t.slope != 0)
          moved.push_back({{s.at.v, {s.at.z.real(), y}}, s.truth});
      }
      const auto error = [](std::complex<double> f, const sample<Truth>& s) {
        const real_taylor t = taylor_of<Function>(sample<Truth>{{s.at.v, s.at.z.real()}, s.truth});
        const long double y = s.at.z.imag();
        return epsilons<double>(f.imag(), y * t.slope, std::abs(y) * t.slope_scale) *
               (std::numeric_limits<double>::epsilon() / twelve_digits);
      };
      worst_case found = worst_of<Function, std::complex<double>, Way>(
          moved, [](const point& /*p*/) { return true; }, error);
      found.at.z = found.at.z.real();
      return found;
    };
    return {name_of<Function, Way>(", beside the axis"), "e-12", 1, worst};
  };
  return {check_of(Functions())...};
}

template <class Way>
checks<i_truth> log_i0_checks() {
  const auto check_of = [](auto function) -> check<i_truth> {
    using Function = decltype(function);
    const auto wanted = [](const point& p) { return p.v == 0 && p.z.real() > 0 && p.z.real() < 1; };
    const auto error = [](const auto& f, const sample<i_truth>& s) {
      return epsilons<double>(sce::detail::outputs_of(f)[0], s.truth.log, s.truth.log);
    };
    return {name_of<Function, Way>(", of ln I_0"), "eps", bound_for<double>(4),
            [=](const samples<i_truth>& given) {
              return worst_of<Function, double, Way>(given, wanted, error);
            }};
  };
  return {check_of(functions::log_cyl_bessel_i()),
          check_of(functions::log_cyl_bessel_i_gradient())};
}

// visit(dataset, checks...) for the real points of each family.
template <class Visit>
void for_small_values_of_k(const Visit& visit) {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  using calls = by_calls<>;
  visit(datasets::real_double(), beside_axis_checks_of<calls, real_truth, cyl_bessel_k>(),
        beside_axis_checks_of<by_arrays, real_truth, cyl_bessel_k>(),
        beside_axis_checks_of<by_sequences, real_truth, cyl_bessel_k>());
}

template <class Visit>
void for_small_values_of_i(const Visit& visit) {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  using calls = by_calls<>;
  visit(datasets::real_i(), log_i0_checks<calls>(), log_i0_checks<by_arrays>(),
        beside_axis_checks_of<calls, i_truth, cyl_bessel_i, cyl_bessel_i_scaled,
                              cyl_bessel_i_prime>(),
        beside_axis_checks_of<by_arrays, i_truth, cyl_bessel_i>(),
        beside_axis_checks_of<by_sequences, i_truth, cyl_bessel_i>());
}

template <class Visit>
void for_small_values_of_jy(const Visit& visit) {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  using calls = by_calls<>;
  visit(
      datasets::real_jy(), beside_zero_checks<calls>(), beside_zero_checks<by_arrays>(),
      beside_axis_checks_of<calls, jy_truth, cyl_bessel_j, cyl_bessel_j_scaled, cyl_bessel_j_prime,
                            cyl_neumann, cyl_neumann_prime, sph_bessel, sph_neumann>(),
      beside_axis_checks_of<by_arrays, jy_truth, cyl_bessel_j, cyl_neumann>(),
      beside_axis_checks_of<by_sequences, jy_truth, cyl_bessel_j, cyl_neumann>());
}

}  // namespace reference
