// I, J, Y and the Hankel functions, real and complex: one call, arrays, sequences and grids.
#pragma once

#include "checks/ways.hpp"
#include "reference/cylinder_datasets.hpp"

namespace reference {

// Where a bound is not the same at all the points, one check has each part.
enum class orders { all, small, large, positive_i, other_i };

inline bool is_among(orders which, double v) {
  const bool positive_i = v >= 0 || v == std::floor(v);
  return which == orders::all || which == (std::abs(v) < 32 ? orders::small : orders::large) ||
         which == (positive_i ? orders::positive_i : orders::other_i);
}

// A function's true value at a sample, and the size that its error is relative to. A spherical
// function is taken at the order v - 1/2.
template <class Function>
struct expected {
  std::complex<long double> value;
  long double scale;

  expected(const solution_truth& t, const point& p)
      : value(Function::is_prime    ? t.prime
              : Function::is_scaled ? t.scaled
                                    : t.value),
        scale(std::abs(value) * (Function::is_prime ? t.prime_envelope : t.envelope)) {
    if (Function::order_shift == 0) return;
    const std::complex<long double> z = p.z;
    const std::complex<long double> factor = std::sqrt(1.57079632679489661923L) / std::sqrt(z);
    const auto times = [](const auto& a, const auto& b) {  // which keeps an infinite part to itself
      return b.imag() == 0 ? a * b.real() : a * b;
    };
    if (Function::is_prime) {
      value -= times(t.value, 0.5L / z);
      const std::complex<long double> ratio = static_cast<long double>(p.v) / z;
      scale = std::max(std::abs(value),
                       std::abs(t.value * (1.0L - ratio * ratio)) * envelope_length(p.v, z, -1));
    }
    // Where long double is double, the product needs care at both ends of the range. Its terms may
    // overflow before their sum does, and a directed rounding mode hides an overflow. The stored
    // value may have underflowed, and is then known only to its last place.
    using limits = std::numeric_limits<long double>;
    const long double room = std::abs(value) > 1 ? 4 : 1;
    const auto restored = [room](long double part) {
      return std::abs(part) < limits::max() / room ? part * room
                                                   : std::copysign(limits::infinity(), part);
    };
    value = times(value, factor / room);
    value = {restored(value.real()), restored(value.imag())};
    scale = std::min(std::max(scale, limits::min()) * std::abs(factor), limits::max());
  }

  // Whether the function has a value there that the sample gives.
  template <class Z>
  static bool is_known(const point& p) {
    using T = typename sce::detail::components<Z>::real;
    const volatile auto rounded = static_cast<T>(p.v - Function::order_shift);  // also on x87
    const T v = rounded;
    if (Function::order_shift != 0) {
      const bool cancels =
          (v == 0 && Function::is_prime && std::abs(p.z) < 0.3) || std::abs(p.z.imag()) > 600;
      if (cancels || static_cast<long double>(v) + 0.5L != p.v || std::abs(p.v) < 1e-3 ||
          !Function::whole_form.has_order(v))
        return false;
    }
    if constexpr (sce::detail::is_complex<Z> || Function::is_complex_valued)
      return true;
    else
      return Function::accepts(v, static_cast<T>(p.z.real()));
  }
};

// The generic methods have no double-doubles for a double zero, and so a higher floor there.
template <class Function, class T>
long double least_scale(const solution_truth& t, const point& p) {
  const long double least = 8 * double_zero_floor(p.v, p.z) * std::abs(t.value);
  return rounds_in<T> && Function::is_prime && Function::order_shift == 0 && std::isfinite(least)
             ? least
             : 0;
}

template <class Function, class Truth, class T>
double error_of(T computed, const sample<Truth>& s, orders which) {
  const solution_truth& truth = s.truth.solutions[static_cast<std::size_t>(Function::solution)];
  const expected<Function> t(truth, s.at);
  if (which == orders::positive_i) return ulps(computed, t.value.real());
  if (std::isinf(computed) && (computed < 0) != (t.value.real() < 0)) return HUGE_VAL;
  return epsilons<T>(computed, t.value.real(),
                     std::max(t.scale, least_scale<Function, T>(truth, s.at)));
}

// On the positive axis each part of a Hankel function is measured as the real function that it is.
template <class Function, class Truth, class T>
double error_of(std::complex<T> computed, const sample<Truth>& s, orders which) {
  if constexpr (sce::detail::has_parts<Function> && !Function::is_scaled) {
    using parts = typename Function::parts;
    if (which != orders::all) {
      if (s.at.z.real() < 0) return 0;
      return std::max(error_of<std::tuple_element_t<0, parts>>(computed.real(), s, which),
                      error_of<std::tuple_element_t<1, parts>>(
                          T(computed.imag() * Function::imaginary_sign), s, which));
    }
  }
  const solution_truth& truth = s.truth.solutions[static_cast<std::size_t>(Function::solution)];
  // A truth beyond long double has lost its phase, so its spherical factor cannot turn it.
  if (Function::order_shift != 0 && s.at.z.imag() != 0 && std::isinf(std::abs(truth.value)))
    return std::isinf(std::abs(computed)) ? 0 : HUGE_VAL;
  const expected<Function> t(truth, s.at);
  return epsilons<T>(computed, t.value, std::max(t.scale, least_scale<Function, T>(truth, s.at)));
}

// The generic methods cancel beside a zero, where the kernels have double-doubles.
template <class T>
constexpr double cylinder_bound(double in_kernels) {
  return rounds_in<T> ? 1024 : in_kernels;
}

template <class Z, class Way, class Truth, class... Functions>
checks<Truth> checks_of_each() {
  using T = typename sce::detail::components<Z>::real;
  constexpr bool is_sequence = is_by_runs<Way>;
  checks<Truth> all;
  const auto add = [&](auto function) {
    using Function = decltype(function);
    const auto among = [&](orders which, const char* suffix, const char* unit, double bound) {
      const auto wanted = [which](const point& p) {
        return is_among(which, p.v) && expected<Function>::template is_known<Z>(p);
      };
      const auto error = [which](auto f, const sample<Truth>& s) {
        return error_of<Function>(f, s, which);
      };
      all.push_back({name_of<Function, Way>(suffix), unit, cylinder_bound<T>(bound),
                     [=](const samples<Truth>& given) {
                       return worst_of<Function, Z, Way>(given, wanted, error);
                     }});
    };
    if (sce::detail::is_complex<Z> || Function::is_complex_valued)
      among(orders::all, "", "eps", is_sequence ? 128 : 12);
    if (sce::detail::is_complex<Z> || (Function::is_complex_valued && Function::is_scaled)) return;
    const double share = is_sequence ? 2 : 1;
    if (Function::is_modified) {
      among(orders::positive_i, "", "ulp", share);
      among(orders::other_i, ", v < 0", "eps", 2 * share);
    } else {
      among(orders::small, ", |v| < 32", "eps", 2 * share);
      among(orders::large, ", |v| >= 32", "eps", 4 * share);
    }
  };
  (add(Functions()), ...);
  return all;
}

template <class T, class Way>
checks<i_truth> log_i_checks() {
  checks<i_truth> all;
  const auto add = [&](auto function, const char* suffix, const char* unit, double bound,
                       auto error) {
    using Function = decltype(function);
    all.push_back({name_of<Function, Way>(suffix), unit, cylinder_bound<T>(bound),
                   [=](const samples<i_truth>& given) {
                     return worst_of<Function, T, Way>(
                         given, [](const point& p) { return has_log_i(p.v, p.z); }, error);
                   }});
  };
  using at = const sample<i_truth>&;
  add(functions::log_cyl_bessel_i(), "", "eps", 2,
      [](T f, at s) { return log_epsilons<T>(f, s.truth.log); });
  add(functions::cyl_bessel_i_ratio(), "", "ulp", 2,
      [](T f, at s) { return ulps(f, s.truth.ratio); });
  // At a negative order both slopes have zeros.
  add(functions::log_cyl_bessel_i_gradient(), "", "ulp", 8, [](const sce::gradient<T>& g, at s) {
    const i_truth& t = s.truth;
    const bool relative = s.at.v >= 0 && sce::detail::has_kernels<T>;
    return std::max(
        {log_epsilons<T>(g.value, t.log),
         relative ? ulps(g.dv, t.log_dv) : log_epsilons<T>(g.dv, t.log_dv),
         s.at.v >= 0
             ? ulps(g.dx, t.log_dx)
             : epsilons<T>(g.dx, t.log_dx, std::max(std::abs(t.log_dx), std::min(t.ratio, 1.0L)))});
  });
  return all;
}

template <class Z, class Way>
checks<i_truth> i_checks() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  if constexpr (is_by_runs<Way>) {
    return checks_of_each<Z, Way, i_truth, cyl_bessel_i, cyl_bessel_i_scaled>();
  } else {
    auto all =
        checks_of_each<Z, Way, i_truth, cyl_bessel_i, cyl_bessel_i_scaled, cyl_bessel_i_prime>();
    if constexpr (!sce::detail::is_complex<Z>) {
      for (const check<i_truth>& each : log_i_checks<Z, Way>()) all.push_back(each);
    }
    return all;
  }
}

// The functions that are real at a real argument.
template <class Z, class Way>
checks<jy_truth> jy_checks() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  if constexpr (is_by_runs<Way>) {
    return checks_of_each<Z, Way, jy_truth, cyl_bessel_j, cyl_bessel_j_scaled, cyl_neumann,
                          cyl_neumann_scaled, sph_bessel, sph_neumann>();
  } else {
    return checks_of_each<Z, Way, jy_truth, cyl_bessel_j, cyl_bessel_j_scaled, cyl_bessel_j_prime,
                          cyl_neumann, cyl_neumann_scaled, cyl_neumann_prime, sph_bessel,
                          sph_bessel_prime, sph_neumann, sph_neumann_prime>();
  }
}

template <class Z, class Way>
checks<jy_truth> hankel_checks() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  if constexpr (is_by_runs<Way>) {
    return checks_of_each<Z, Way, jy_truth, cyl_hankel_1, cyl_hankel_1_scaled, cyl_hankel_2,
                          cyl_hankel_2_scaled, sph_hankel_1, sph_hankel_2>();
  } else {
    return checks_of_each<Z, Way, jy_truth, cyl_hankel_1, cyl_hankel_1_scaled, cyl_hankel_1_prime,
                          cyl_hankel_2, cyl_hankel_2_scaled, cyl_hankel_2_prime, sph_hankel_1,
                          sph_hankel_2>();
  }
}

// visit(dataset, checks...) for every set of points in float and double.
template <class Visit>
void for_each_i_dataset(const Visit& visit) {
  using Z = std::complex<double>;
  using calls = by_calls<>;
  visit(datasets::real_i(), i_checks<double, calls>(), i_checks<double, by_arrays>(),
        i_checks<double, by_sequences>(), i_checks<double, by_grids>());
  visit(datasets::real_i_float(), i_checks<float, calls>(), i_checks<float, by_arrays>(),
        i_checks<float, by_sequences>(), i_checks<float, by_grids>());
  visit(datasets::complex_i(), i_checks<Z, calls>(), i_checks<Z, by_arrays>(),
        i_checks<Z, by_sequences>(), i_checks<Z, by_grids>());
  if constexpr (sce::detail::is_linked) {
    visit(datasets::one_order_i(), i_checks<double, by_one_order>());
    visit(datasets::one_order_i_float(), i_checks<float, by_one_order>());
  }
}

template <class Visit>
void for_each_jy_dataset(const Visit& visit) {
  using Z = std::complex<double>;
  using calls = by_calls<>;
  visit(datasets::real_jy(), jy_checks<double, calls>(), jy_checks<double, by_arrays>(),
        jy_checks<double, by_sequences>(), jy_checks<double, by_grids>(),
        hankel_checks<double, calls>(), hankel_checks<double, by_arrays>(),
        hankel_checks<double, by_sequences>(), hankel_checks<double, by_grids>());
  visit(datasets::real_jy_float(), jy_checks<float, calls>(), jy_checks<float, by_arrays>(),
        checks_of_each<float, by_arrays, jy_truth, functions::cyl_hankel_2>(),
        checks_of_each<float, by_grids, jy_truth, functions::cyl_bessel_j,
                       functions::sph_hankel_2>());
  if constexpr (sce::detail::is_linked) {
    visit(datasets::one_order_jy(), jy_checks<double, by_one_order>(),
          hankel_checks<double, by_one_order>());
    visit(datasets::one_order_jy_float(), jy_checks<float, by_one_order>(),
          checks_of_each<float, by_one_order, jy_truth, functions::cyl_hankel_2>());
  }
  visit(datasets::complex_jy(), jy_checks<Z, calls>(), jy_checks<Z, by_arrays>(),
        jy_checks<Z, by_sequences>(), jy_checks<Z, by_grids>(), hankel_checks<Z, calls>(),
        hankel_checks<Z, by_arrays>(), hankel_checks<Z, by_sequences>(),
        hankel_checks<Z, by_grids>());
  visit(datasets::complex_jy_float(),
        checks_of_each<std::complex<float>, by_arrays, jy_truth, functions::cyl_bessel_j,
                       functions::cyl_hankel_2>(),
        checks_of_each<std::complex<float>, by_grids, jy_truth, functions::cyl_neumann_scaled>());
}

}  // namespace reference
