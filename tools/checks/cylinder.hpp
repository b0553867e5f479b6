// I, J, Y and the Hankel functions, real and complex: one call, arrays and sequences.
#pragma once

#include <iostream>
#include <sce/batch.hpp>

#include "checks/check.hpp"
#include "checks/functions.hpp"
#include "reference/cylinder_datasets.hpp"

namespace reference {

namespace functions = sce::detail::functions;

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
      scale = std::max(
          std::abs(value),
          std::abs(t.value * (1.0L - std::pow(static_cast<long double>(p.v), 2.0L) / (z * z)) * z) /
              (1 + p.v + std::abs(z)));
    }
    value = times(value, factor);
    scale *= std::abs(factor);
  }

  // Whether the function has a value there that the sample gives.
  template <class Z>
  static bool is_known(const point& p) {
    using T = typename sce::detail::components<Z>::real;
    const auto v = static_cast<T>(p.v - Function::order_shift);
    if (Function::order_shift != 0) {
      const bool cancels = std::abs(p.z) < (v == 0 && Function::is_prime ? 0.3 : 1e-30) ||
                           std::abs(p.z.imag()) > 600;
      if (cancels || static_cast<long double>(v) + 0.5L != p.v || std::abs(p.v) < 1e-3 ||
          !Function::has_order(v))
        return false;
    }
    if constexpr (sce::detail::is_complex<Z> || Function::is_complex_valued)
      return true;
    else
      return Function::accepts(v, static_cast<T>(p.z.real()));
  }
};

template <class Function, class Truth, class T>
double error_of(T computed, const sample<Truth>& s, orders which) {
  const expected<Function> t(s.truth.solutions[static_cast<std::size_t>(Function::solution)], s.at);
  if (which == orders::positive_i) return ulps(computed, t.value.real());
  if (std::isinf(computed) && (computed < 0) != (t.value.real() < 0)) return HUGE_VAL;
  return epsilons<T>(computed, t.value.real(), t.scale);
}

// On the positive axis each part of a Hankel function is measured as the real function that it is.
template <class Function, class Truth, class T>
double error_of(std::complex<T> computed, const sample<Truth>& s, orders which) {
  if constexpr (sce::detail::has_parts<Function>) {
    using parts = typename Function::parts;
    if (which != orders::all) {
      if (s.at.z.real() < 0 ||
          !std::tuple_element_t<0, parts>::has_order(s.at.v - Function::order_shift))
        return 0;
      return std::max(error_of<std::tuple_element_t<0, parts>>(computed.real(), s, which),
                      error_of<std::tuple_element_t<1, parts>>(
                          T(computed.imag() * Function::imaginary_sign), s, which));
    }
  }
  const expected<Function> t(s.truth.solutions[static_cast<std::size_t>(Function::solution)], s.at);
  return epsilons<T>(computed, t.value, t.scale);
}

// The ways to compute a function at many points. Each gives results(v, z, out).
template <class Caller = under_policy<quiet>>
struct by_calls {
  static constexpr const char* name = "";
  template <class Function, class T, class Z, class Out>
  static void results(const std::vector<T>& v, const std::vector<Z>& z, std::vector<Out>& out) {
    for (std::size_t i = 0; i < z.size(); ++i) out[i] = Caller::template call<Function>(v[i], z[i]);
  }
};

struct by_arrays {
  static constexpr const char* name = "batch ";
  template <class Function, class V, class Z, class Out>
  static void results(const V& v, const std::vector<Z>& z, std::vector<Out>& out) {
    if constexpr (Function::outputs == 1) {
      sce::detail::run_on_ranges<Function, false>(quiet(), nullptr, v, z, out);
    } else {
      std::array<std::vector<Z>, 3> parts = {z, z, z};
      sce::detail::run_on_ranges<Function, false>(quiet(), nullptr, v, z, parts[0], parts[1],
                                                  parts[2]);
      for (std::size_t i = 0; i < z.size(); ++i) out[i] = {parts[0][i], parts[1][i], parts[2][i]};
    }
  }
};

// Each run of an order is repeated to a length at which it is prepared.
struct by_one_order {
  static constexpr const char* name = "one order ";
  template <class Function, class T, class Out>
  static void results(const std::vector<T>& v, const std::vector<T>& x, std::vector<Out>& out) {
    for (std::size_t begin = 0, end = 0; begin < x.size(); begin = end) {
      while (end < x.size() && v[end] == v[begin]) ++end;
      std::vector<T> many(4099);
      for (std::size_t i = 0; i < many.size(); ++i) many[i] = x[begin + i % (end - begin)];
      std::vector<Out> all(many.size());
      by_arrays::results<Function>(v[begin], many, all);
      std::copy_n(all.begin(), end - begin, out.begin() + static_cast<std::ptrdiff_t>(begin));
    }
  }
};

// The point is in the middle of a sequence, whose other orders a double may not hold.
struct by_sequences {
  static constexpr const char* name = "sequence ";
  template <class Function, class T, class Z, class Out>
  static void results(const std::vector<T>& v, const std::vector<Z>& z, std::vector<Out>& out) {
    for (std::size_t i = 0; i < z.size(); ++i) {
      const T before = v[i] == std::floor(v[i]) ? 20 : std::floor(std::clamp<T>(v[i], 0, 150));
      std::vector<Out> terms(static_cast<std::size_t>(before) + (v[i] < 0 ? 3 : 40));
      sce::detail::fill_sequence<Function>(v[i] - before, z[i], terms, quiet());
      out[i] = terms[static_cast<std::size_t>(before)];
    }
  }
};

// The worst of error(result, sample), over the samples that are wanted.
template <class Function, class Z, class Way, class Truth, class Wanted, class Error>
worst_case worst_of(samples<Truth> given, const Wanted& wanted, const Error& error) {
  using T = typename sce::detail::components<Z>::real;
  given.erase(
      std::remove_if(given.begin(), given.end(), [&](const auto& s) { return !wanted(s.at); }),
      given.end());
  if (given.empty()) return {};
  columns_of<T, Z> points(given, std::is_same_v<Way, by_arrays> ? 16 : 0);
  for (T& v : points.v) v -= static_cast<T>(Function::order_shift);
  std::vector<sce::detail::answer_t<Function, sce::detail::value_t<Function, T, Z>>> out(
      points.z.size());
  try {
    Way::template results<Function>(points.v, points.z, out);
  } catch (const std::exception& failure) {
    std::cerr << failure.what() << '\n';
    return {HUGE_VAL, given[0].at};
  }
  return worst_among(given, [&](std::size_t i) { return error(out[i], given[i]); });
}

template <class Function, class Way>
std::string name_of(const char* suffix = "") {
  const std::string name = Function::name;
  return Way::name + name.substr(5, name.find('<') - 5) + suffix;
}

// The generic methods cancel beside a zero, where the kernels have double-doubles.
template <class T>
constexpr double cylinder_bound(double in_kernels) {
  return rounds_in<T> ? 1024 : in_kernels;
}

template <class Z, class Way, class Truth, class... Functions>
checks<Truth> checks_of_each() {
  using T = typename sce::detail::components<Z>::real;
  constexpr bool is_sequence = std::is_same_v<Way, by_sequences>;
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
    if (Function::sign > 0) {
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
  if constexpr (std::is_same_v<Way, by_sequences>) {
    return checks_of_each<Z, Way, i_truth, cyl_bessel_i>();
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
  if constexpr (std::is_same_v<Way, by_sequences>) {
    return checks_of_each<Z, Way, jy_truth, cyl_bessel_j, cyl_neumann>();
  } else {
    return checks_of_each<Z, Way, jy_truth, cyl_bessel_j, cyl_bessel_j_scaled, cyl_bessel_j_prime,
                          cyl_neumann, cyl_neumann_scaled, cyl_neumann_prime, sph_bessel,
                          sph_bessel_prime, sph_neumann, sph_neumann_prime>();
  }
}

template <class Z, class Way>
checks<jy_truth> hankel_checks() {
  using namespace functions;  // NOLINT(google-build-using-namespace)
  if constexpr (std::is_same_v<Way, by_sequences>) {
    return checks_of_each<Z, Way, jy_truth, cyl_hankel_1, cyl_hankel_2>();
  } else {
    return checks_of_each<Z, Way, jy_truth, cyl_hankel_1, cyl_hankel_1_scaled, cyl_hankel_1_prime,
                          cyl_hankel_2, cyl_hankel_2_scaled, cyl_hankel_2_prime, sph_hankel_1,
                          sph_hankel_2>();
  }
}

// visit(dataset, checks...) for every set of points in float and double.
template <class Visit>
void for_each_cylinder_dataset(const Visit& visit) {
  using Z = std::complex<double>;
  using calls = by_calls<>;
  visit(datasets::real_i(), i_checks<double, calls>(), i_checks<double, by_arrays>(),
        i_checks<double, by_sequences>());
  visit(datasets::real_i_float(), i_checks<float, calls>(), i_checks<float, by_arrays>(),
        i_checks<float, by_sequences>());
  visit(datasets::complex_i(), i_checks<Z, calls>(), i_checks<Z, by_arrays>(),
        i_checks<Z, by_sequences>());
  visit(datasets::real_jy(), jy_checks<double, calls>(), jy_checks<double, by_arrays>(),
        jy_checks<double, by_sequences>(), hankel_checks<double, calls>(),
        hankel_checks<double, by_arrays>(), hankel_checks<double, by_sequences>());
  visit(datasets::real_jy_float(), jy_checks<float, calls>(), jy_checks<float, by_arrays>(),
        checks_of_each<float, by_arrays, jy_truth, functions::cyl_hankel_2>());
  visit(datasets::complex_jy(), jy_checks<Z, calls>(), jy_checks<Z, by_arrays>(),
        jy_checks<Z, by_sequences>(), hankel_checks<Z, calls>(), hankel_checks<Z, by_arrays>(),
        hankel_checks<Z, by_sequences>());
  visit(datasets::complex_jy_float(),
        checks_of_each<std::complex<float>, by_arrays, jy_truth, functions::cyl_bessel_j,
                       functions::cyl_hankel_2>());
  if constexpr (sce::detail::is_linked) {
    visit(datasets::one_order_i(), i_checks<double, by_one_order>());
    visit(datasets::one_order_i_float(), i_checks<float, by_one_order>());
  }
}

}  // namespace reference
