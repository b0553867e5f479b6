// A region's points as the ranges that the array calls take.
#pragma once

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
    sampler random(column_seed);
    v.reserve(count);
    z.reserve(count);
    while (v.size() < count) {
      const point p = from.draw(random);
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
