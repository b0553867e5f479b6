// A function with its documented error bound, and how its errors are measured. The tests and the
// accuracy sweep read the same lists of these.
#pragma once

#include <boost/math/policies/policy.hpp>
#include <functional>
#include <sce/detail/compiler.hpp>
#include <string>
#include <vector>

#include "reference/measure.hpp"
#include "reference/workloads.hpp"

namespace reference {

using quiet = boost::math::policies::policy<
    boost::math::policies::overflow_error<boost::math::policies::ignore_error>>;

// Whether the generic methods run in T itself, and so round at every step.
template <class T>
inline constexpr bool rounds_in =
#if defined(SCE_HEADER_ONLY) && !defined(SCE_DETAIL_HEADER_KERNELS)
    (std::is_same_v<T, double> && !long_double_is_wider) ||
#endif
    std::is_same_v<T, long double>;

// The bound for T, from that for the kernels. Derivatives in the order cancel more.
template <class T>
constexpr double bound_for(double in_kernels) {
  return rounds_in<T> ? (in_kernels < 8 ? 35 : 256) : in_kernels;
}

template <class Truth>
struct sample {
  point at;
  Truth truth;
};

template <class Truth>
using samples = std::vector<sample<Truth>>;

struct worst_case {
  double error = 0;
  point at{};

  // A NaN is the worst error of all.
  void record(double other, const point& p) {
    if (!(other <= error)) *this = {std::isnan(other) ? HUGE_VAL : other, p};
  }
};

template <class Truth>
struct check {
  std::string name;
  std::string unit;
  double bound;
  std::function<worst_case(const samples<Truth>&)> worst;
};

template <class Truth>
using checks = std::vector<check<Truth>>;

// From error(point, truth). An exception counts as an infinite error.
template <class Error>
auto pointwise(Error error) {
  return [error](const auto& all) {
    worst_case worst;
    for (const auto& one : all) {
      try {
        worst.record(error(one.at, one.truth), one.at);
      } catch (const std::exception&) {
        worst.record(HUGE_VAL, one.at);
      }
    }
    return worst;
  };
}

// Of error(i), over the indices of the samples.
template <class Truth, class Error>
worst_case worst_among(const samples<Truth>& given, const Error& error) {
  worst_case worst;
  for (std::size_t i = 0; i < given.size(); ++i) worst.record(error(i), given[i].at);
  return worst;
}

// The samples' points as ranges, repeated up to a least length.
template <class T, class Z = T>
struct columns_of {
  std::vector<T> v;
  std::vector<Z> z;

  template <class Truth>
  columns_of(const samples<Truth>& given, std::size_t least) {
    for (std::size_t i = 0; i < std::max(least, given.size()); ++i) {
      const point& p = given[i % given.size()].at;
      v.push_back(static_cast<T>(p.v));
      if constexpr (std::is_same_v<T, Z>) {
        z.push_back(static_cast<T>(p.z.real()));
      } else {
        z.push_back(Z(p.z));
      }
    }
  }
};

// The worst of worst_of_run(run) over the runs of samples that share an order.
template <class Worst>
auto by_order(Worst worst_of_run) {
  return [worst_of_run](const auto& all) {
    worst_case worst;
    for (auto begin = all.begin(); begin != all.end();) {
      const auto end =
          std::find_if(begin, all.end(), [&](const auto& s) { return s.at.v != begin->at.v; });
      const worst_case found = worst_of_run(std::decay_t<decltype(all)>(begin, end));
      worst.record(found.error, found.at);
      begin = end;
    }
    return worst;
  };
}

}  // namespace reference
