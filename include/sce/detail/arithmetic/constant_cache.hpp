// Constants that are computed at the first call, at the precision of T.
#pragma once

#include <sce/detail/arithmetic/number.hpp>
#include <utility>

namespace SCE_DETAIL {

// The result of compute(), a lambda: each has a type, and so a cache, of its own.
template <class T, class Compute>
const auto& cached(Compute compute) {
  using Value = decltype(compute());
  if constexpr (std::is_floating_point_v<T>) {
    // Never destroyed, so that a call from another static destructor is safe.
    static const auto* const value = new Value(compute());
    return *value;
  } else {
    // The precision of some types can change at run time.
    thread_local std::pair<int, Value> value;
    if (value.first != binary_digits<T>()) value = {binary_digits<T>(), compute()};
    return value.second;
  }
}

}  // namespace SCE_DETAIL
