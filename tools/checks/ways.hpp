// The ways to compute a function at many points, each of which gives results(v, z, out), and the
// worst error by one of them.
#pragma once

#include <iostream>
#include <sce/batch.hpp>

#include "checks/check.hpp"
#include "checks/functions.hpp"

namespace reference {

namespace functions = sce::detail::functions;

template <class Function, class = void>
inline constexpr double order_shift = 0;
template <class Function>
inline constexpr double order_shift<Function, std::void_t<decltype(Function::order_shift)>> =
    Function::order_shift;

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
      std::array<std::vector<Z>, Function::outputs> parts;
      parts.fill(z);
      std::apply(
          [&](auto&... each) {
            sce::detail::run_on_ranges<Function, false>(quiet(), nullptr, v, z, each...);
          },
          parts);
      for (std::size_t i = 0; i < z.size(); ++i)
        out[i] = sce::detail::answer_of<Function, Z>([&](std::size_t k) { return parts[k][i]; });
    }
  }
};

// Each run of an order is repeated to a length at which it is prepared. One point needs only one
// octave of a table of logarithms, which far fewer elements repay.
struct by_one_order {
  static constexpr const char* name = "one order ";
  template <class Function, class T, class Out>
  static void results(const std::vector<T>& v, const std::vector<T>& x, std::vector<Out>& out) {
    for (std::size_t begin = 0, end = 0; begin < x.size(); begin = end) {
      while (end < x.size() && v[end] == v[begin]) ++end;
      const bool has_rows = Function::own_tables > 0 && std::abs(v[begin]) < 32 && x[begin] > 9e-4;
      std::vector<T> many(end - begin > 1 ? 4099
                          : has_rows      ? 1443
                                          : sce::detail::least_for_table + 3);
      for (std::size_t i = 0; i < many.size(); ++i) many[i] = x[begin + i % (end - begin)];
      std::vector<Out> all(many.size());
      by_arrays::results<Function>(v[begin], many, all);
      std::copy_n(all.begin(), end - begin, out.begin() + static_cast<std::ptrdiff_t>(begin));
    }
  }
};

// The terms before and after an order in a sequence of up to 1,000. They vary from point to point,
// so that it is the first, the last or one in between, and the other orders may be negative or ones
// that a double cannot hold.
template <class T, class Z>
std::array<std::size_t, 2> terms_around(T v, const Z& z, bool from_zero) {
  const auto choice = static_cast<std::size_t>(std::fmod(std::log(std::abs(z)) * 1e6 + 1e10, 24));
  // Far out each term takes a call.
  const bool is_slow = std::abs(v) > 1e6 || std::abs(z) < 1e-60;
  const std::size_t after = std::array{0U, 1U, 8U, 39U, 39U, 300U}[choice % (is_slow ? 3 : 6)];
  T before = std::array<T, 4>{0, 1, 20, 699}[choice / 6 % (is_slow ? 2 : 4)];
  const auto is_exact = [&] {
    const volatile T first = v - before;
    const volatile T back = first + before;
    return back == v && v - first == before;
  };
  if (from_zero || !is_exact()) before = std::floor(std::clamp<T>(v, 0, before));
  return {is_exact() ? static_cast<std::size_t>(before) : 0, after};
}

// The point is a term of a sequence. In a grid, its argument is the fourth of nine.
template <bool InGrid>
struct by_runs {
  static constexpr const char* name = InGrid ? "grid " : "sequence ";
  template <class Function, class T, class Z, class Out>
  static void results(const std::vector<T>& v, const std::vector<Z>& z, std::vector<Out>& out) {
    constexpr bool from_zero = order_shift<Function> != 0 && !Function::is_complex_valued;
    constexpr std::size_t n = InGrid ? 9 : 1;
    for (std::size_t i = 0; i < z.size(); ++i) {
      const auto [before, after] = terms_around(v[i], z[i], from_zero);
      const T first = v[i] - static_cast<T>(before);
      std::vector<Out> terms((before + 1 + after) * n);
      if constexpr (InGrid) {
        std::vector<Z> zs(n, z[i]);
        zs[1] = zs[5] = T(20) * z[i] / std::abs(z[i]);
        if (!std::isfinite(std::abs(zs[1]))) zs.assign(n, z[i]);
        sce::detail::fill_grid<Function, false>(first, zs, terms, quiet_terms());
      } else {
        sce::detail::fill_sequence<Function>(first, z[i], terms, quiet_terms());
      }
      out[i] = terms[before * n + n / 3];
    }
  }

 private:
  // Another term may be beyond the largest order.
  using quiet_terms =
      sce::policy<quiet,
                  boost::math::policies::evaluation_error<boost::math::policies::ignore_error>>;
};
using by_sequences = by_runs<false>;
using by_grids = by_runs<true>;

template <class Way>
inline constexpr bool is_by_runs =
    std::is_same_v<Way, by_sequences> || std::is_same_v<Way, by_grids>;

// The worst of error(result, sample), over the samples that are wanted.
template <class Function, class Z, class Way, class Truth, class Wanted, class Error>
worst_case worst_of(samples<Truth> given, const Wanted& wanted, const Error& error) {
  using T = typename sce::detail::components<Z>::real;
  given.erase(
      std::remove_if(given.begin(), given.end(), [&](const auto& s) { return !wanted(s.at); }),
      given.end());
  if (given.empty()) return {};
  columns_of<T, Z> points(given, std::is_same_v<Way, by_arrays> ? 16 : 0);
  for (T& v : points.v) v -= static_cast<T>(order_shift<Function>);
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

}  // namespace reference
