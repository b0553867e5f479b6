// A region's points as the ranges that the array calls take.
#pragma once

#include <algorithm>
#include <type_traits>
#include <vector>

#include "reference/workloads.hpp"

namespace reference {

inline constexpr std::uint64_t column_seed = 1;

template <class V, class Z>
struct columns {
  std::vector<V> v;
  std::vector<Z> z;

  columns(const region& from, std::size_t count) {
    v.reserve(count);
    z.reserve(count);
    // Past this many the points repeat, which saves drawing a hundred million.
    const std::vector<point> points =
        from.points(std::min<std::size_t>(count, 1U << 20U), column_seed);
    while (v.size() < count) {
      const point& p = points[v.size() % points.size()];
      v.push_back(static_cast<V>(p.v));
      if constexpr (std::is_same_v<V, Z>) {
        z.push_back(static_cast<Z>(p.z.real()));
      } else {
        z.push_back(static_cast<Z>(p.z));
      }
    }
  }
};

template <class T>
struct slice {
  T* first;
  std::size_t length;
  [[nodiscard]] T* data() const { return first; }
  [[nodiscard]] std::size_t size() const { return length; }
};

}  // namespace reference
