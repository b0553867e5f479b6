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
// octave of the table, which far fewer elements repay.
struct by_one_order {
  static constexpr const char* name = "one order ";
  template <class Function, class T, class Out>
  static void results(const std::vector<T>& v, const std::vector<T>& x, std::vector<Out>& out) {
    for (std::size_t begin = 0, end = 0; begin < x.size(); begin = end) {
      while (end < x.size() && v[end] == v[begin]) ++end;
      std::vector<T> many(end - begin == 1 ? sce::detail::least_for_table + 3 : 4099);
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
      T before = v[i] == std::floor(v[i]) ? 20 : std::floor(std::clamp<T>(v[i], 0, 150));
      if (std::abs(v[i]) * std::numeric_limits<T>::epsilon() > 0.5)
        before = 0;  // or it would round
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
