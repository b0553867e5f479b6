// Registers a benchmark of array calls.
#pragma once

#include "harness.hpp"

namespace bench {

using reference::slice;

// call(v, xs, out) in calls of one length, as "one order 256" or "orders 256" and then the suffix.
// One order is that of each call's first point, so it changes from call to call.
template <class T = double, class Z = T, class Call>
void add_calls(const reference::region& from, bool one_order, std::size_t length,
               const std::string& suffix, Call call) {
  const std::size_t calls =
      std::max<std::size_t>(point_count / length, one_order && length < 100000 ? 8 : 1);
  add_pass<T, Z>(
      from, (one_order ? "one order " : "orders ") + std::to_string(length) + suffix,
      calls * length, [=](auto& p, auto& out) {
        for (std::size_t i = 0; i < out.size(); i += length) {
          const slice<const Z> z = {&p.z[i], length};
          const slice<Z> results = {&out[i], length};
          one_order ? call(p.v[i], z, results) : call(slice<const T>{&p.v[i], length}, z, results);
        }
      });
}

}  // namespace bench
