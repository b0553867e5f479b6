// The gradient and the complement of the Matern function, in each form of call.
#pragma once

#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>

#include "checks/check.hpp"
#include "checks/functions.hpp"

namespace reference {

// The columns of the value, dv, dx and the complement.
template <class T>
using matern_results = std::array<std::vector<T>, 4>;

// form(points, results, whether the complement is wanted and not the gradient).
template <class T, class Form>
void add_matern_checks(checks<matern_truth>& all, const std::string& prefix, std::size_t length,
                       bool one_order, Form form) {
  const auto add = [&](const char* name, const char* unit, double bound, std::size_t column,
                       auto error) {
    const auto worst_of = [=](const samples<matern_truth>& given) {
      // An order with one point is seldom worth its tables.
      if (one_order && given.size() == 1 && std::hash<double>()(given[0].at.v) % 32 != 0)
        return worst_case();
      const columns_of<T> points(given, length);
      matern_results<T> results;
      results.fill(points.z);
      form(points, results, column == 3);
      return worst_among(given, [&](std::size_t i) {
        return error(results[column][i], given[i].at.v, given[i].truth);
      });
    };
    // With no guard digits, dv keeps the rounding errors of terms that are 60 times its scale.
    all.push_back({prefix + name, unit, bound_for<T>(bound) * (rounds_in<T> && column == 1 ? 8 : 1),
                   worst_of});
    if (one_order) all.back().worst = by_order(worst_of);
  };
  using truth = const matern_truth&;
  add("value", "ulp", 4, 0, [](T m, double /*v*/, truth t) { return ulps(m, t.value); });
  add("dv", "eps", 32, 1, [](T dv, double v, truth t) {
    return epsilons<T>(dv, t.dv, std::max(std::abs(t.dv), t.value / v));
  });
  add("dx", "ulp", 8, 2, [](T dx, double /*v*/, truth t) { return ulps(dx, t.dx); });
  add("complement", "ulp", 8, 3, [](T c, double /*v*/, truth t) { return ulps(c, t.complement); });
}

// The form that is a loop of gradient(v, x) or of complement(v, x).
template <class T, class Gradient, class Complement>
void each_in_turn(const columns_of<T>& p, matern_results<T>& out, bool complements,
                  const Gradient& gradient, const Complement& complement) {
  for (std::size_t i = 0; i < p.z.size(); ++i) {
    if (complements) {
      out[3][i] = complement(p.v[i], p.z[i]);
    } else {
      const sce::gradient<T> g = gradient(p.v[i], p.z[i]);
      std::tie(out[0][i], out[1][i], out[2][i]) = std::tie(g.value, g.dv, g.dx);
    }
  }
}

template <class T>
checks<matern_truth> matern_checks_of(const real_functions<T>& f) {
  checks<matern_truth> all;
  add_matern_checks<T>(all, "", 1, false, [f](const auto& p, auto& out, bool complements) {
    each_in_turn<T>(p, out, complements, f.matern_gradient, f.complement);
  });
  return all;
}

template <class T>
checks<matern_truth> matern_checks() {
  return matern_checks_of(real_functions_of<T, under_policy<quiet>>());
}

template <class T>
checks<matern_truth> matern_array_checks() {
  const auto batch = [](const auto& v, const auto& x, auto& out, bool complements) {
    complements ? sce::batch::matern_complement(v, x, out[3], quiet())
                : sce::batch::matern_gradient(v, x, out[0], out[1], out[2], quiet());
  };
  checks<matern_truth> all;
  add_matern_checks<T>(all, "batch ", 61, false, [=](const auto& p, auto& out, bool complements) {
    batch(p.v, p.z, out, complements);
  });
  if (!sce::detail::has_array_kernels<T>)
    return all;  // the rest would be the scalar call many times over
  add_matern_checks<T>(
      all, "one order ", 1603, true,
      [=](const auto& p, auto& out, bool complements) { batch(p.v[0], p.z, out, complements); });
  add_matern_checks<T>(
      all, "fixed_order ", 1, true, [](const auto& p, auto& out, bool complements) {
        const sce::fixed_order<T, quiet> k(p.v[0]);
        each_in_turn<T>(
            p, out, complements, [&](T /*v*/, T x) { return k.matern_gradient(x); },
            [&](T /*v*/, T x) { return k.matern_complement(x); });
      });
  return all;
}

}  // namespace reference
