// The array kernels and the prepared tables, at the scalar functions' bounds.
#pragma once

#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>

#include "checks/scalar.hpp"

namespace reference {

// visit(name, bound, unit, batch call, error of one result, whether the order must be positive).
template <class T, class Visitor>
void for_each_batch_function(const Visitor& visit) {
  namespace batch = sce::batch;
  using truth = const real_truth&;
  visit(
      "K", 1, "ulp", [](auto&... ranges) { batch::cyl_bessel_k(ranges..., quiet()); },
      [](T k, truth t) { return ulps(k, t.value); }, false);
  visit(
      "scaled", 1, "ulp", [](auto&... ranges) { batch::cyl_bessel_k_scaled(ranges..., quiet()); },
      [](T k, truth t) { return ulps(k, t.scaled); }, false);
  visit(
      "prime", 1, "ulp", [](auto&... ranges) { batch::cyl_bessel_k_prime(ranges..., quiet()); },
      [](T k, truth t) { return ulps(k, t.prime); }, false);
  visit(
      "log", 2, "eps", [](auto&... ranges) { batch::log_cyl_bessel_k(ranges..., quiet()); },
      [](T k, truth t) { return log_epsilons<T>(k, t.log); }, false);
  visit(
      "ratio", 2, "ulp", [](auto&... ranges) { batch::cyl_bessel_k_ratio(ranges..., quiet()); },
      [](T k, truth t) { return ulps(k, t.ratio); }, false);
  visit(
      "dv", 8, "ulp", [](auto&... ranges) { batch::cyl_bessel_k_dv(ranges..., quiet()); },
      [](T k, truth t) { return ulps(k, t.dv); }, false);
  visit(
      "matern", 4, "ulp", [](auto&... ranges) { batch::matern(ranges..., quiet()); },
      [](T k, truth t) { return ulps(k, t.matern); }, true);
  if constexpr (std::is_same_v<T, double>) {
    visit(
        "K at 26 bits", 1, "bounds",
        [](auto&... ranges) { batch::cyl_bessel_k(ranges..., at_26_bits()); }, error_at_26_bits,
        false);
  }
}

// The samples are repeated to a length at which one order is prepared in full, in part or not at
// all.
template <class T, bool OneOrder>
checks<real_truth> batch_checks() {
  checks<real_truth> all;
  for_each_batch_function<T>([&](const std::string& name, double bound, const char* unit, auto call,
                                 auto error, bool positive) {
    const auto worst_of = [=](const samples<real_truth>& given) {
      constexpr std::array<std::size_t, 4> lengths = {65536, 2003, 61, 2003};
      columns_of<T> points(given,
                           lengths[OneOrder ? std::hash<double>()(given[0].at.z.real()) % 4 : 2]);
      for (T& v : points.v) v = !positive ? v : v == 0 ? 1 : std::abs(v);
      OneOrder ? call(points.v[0], points.z, points.z) : call(points.v, points.z, points.z);
      return worst_among(given, [&](std::size_t i) {
        return positive && given[i].at.v == 0 ? 0 : error(points.z[i], given[i].truth);
      });
    };
    if (OneOrder && name == "ratio") return;  // which takes no other path then
    all.push_back({"batch " + name, unit, bound_for<T>(bound), worst_of});
    if (OneOrder) all.back().worst = by_order(worst_of);
  });
  const auto worst_gradient = [](const samples<real_truth>& given) {
    columns_of<T> points(given, OneOrder ? 2003 : 61);
    std::vector<T> dx(points.z.size());
    const auto call = [&](const auto& v) {
      sce::batch::log_cyl_bessel_k_gradient(v, points.z, points.z, points.v, dx, quiet());
    };
    OneOrder ? call(T(points.v[0])) : call(points.v);
    return worst_among(given, [&](std::size_t i) {
      return log_gradient_error<T>({points.z[i], points.v[i], dx[i]}, given[i].truth);
    });
  };
  all.push_back({"batch gradient", "ulp", bound_for<T>(8), worst_gradient});
  if (OneOrder) all.back().worst = by_order(worst_gradient);
  return all;
}

// Each member, on an array and on one argument at a time.
template <class T>
checks<real_truth> fixed_order_checks() {
  using prepared = sce::fixed_order<T, quiet>;
  using truth = const real_truth&;
  checks<real_truth> all;
  const auto add = [&](const std::string& name, double bound, auto call, auto error) {
    const auto worst_of = [=](const samples<real_truth>& given) {
      worst_case worst;
      const auto v = static_cast<T>(given[0].at.v);
      if (name == "matern" && v == 0) return worst;
      const prepared k(name == "matern" ? std::abs(v) : v);
      std::vector<T> x;
      for (const auto& one : given) x.push_back(static_cast<T>(one.at.z.real()));
      std::vector<T> out(x.size());
      call(k, x, out);
      for (std::size_t i = 0; i < x.size(); ++i) {
        worst.record(error(out[i], given[i].truth), given[i].at);
        worst.record(error(call(k, x[i]), given[i].truth), given[i].at);
      }
      return worst;
    };
    all.push_back({"fixed_order " + name, name == "log" ? "eps" : "ulp", bound_for<T>(bound),
                   by_order(worst_of)});
  };
  add(
      "K", 1, [](const prepared& k, auto&... x) { return k(x...); },
      [](T k, truth t) { return ulps(k, t.value); });
  add(
      "scaled", 1, [](const prepared& k, auto&... x) { return k.scaled(x...); },
      [](T k, truth t) { return ulps(k, t.scaled); });
  add(
      "prime", 1, [](const prepared& k, auto&... x) { return k.prime(x...); },
      [](T k, truth t) { return ulps(k, t.prime); });
  add(
      "log", 2, [](const prepared& k, auto&... x) { return k.log(x...); },
      [](T k, truth t) { return log_epsilons<T>(k, t.log); });
  add(
      "matern", 4, [](const prepared& k, auto&... x) { return k.matern(x...); },
      [](T k, truth t) { return ulps(k, t.matern); });
  return all;
}

}  // namespace reference
