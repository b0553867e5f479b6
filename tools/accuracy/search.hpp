// Where the sweep looks after its random points: beside the worst ones, and on the maps' borders.
#pragma once

#include <optional>

#include "reference/workloads.hpp"

namespace accuracy {

// A neighbour at any scale from a sixteenth of each coordinate down to its last bits. One that is
// held keeps the point on an axis, on an integer order or along a border.
inline reference::point nudged(reference::sampler& s, const reference::point& p) {
  const double reach = s.log_uniform(s.bits() % 2 == 0 ? 0x1p-48 : 0x1p-12, 0x1p-4);
  const auto moved = [&](double x) {
    const double y = s.bits() % 4 == 0 ? x : x * (1 + s.uniform(-reach, reach));
    return std::isfinite(y) ? y : x;
  };
  return {moved(p.v), {moved(p.z.real()), moved(p.z.imag())}};
}

// Bisects between two points to the last on either side of a border, where place(point) changes.
template <class Place>
std::optional<std::array<reference::point, 2>> across_border(std::array<reference::point, 2> ends,
                                                             const Place& place) {
  const auto start = place(ends[0]);
  if (start == place(ends[1])) return std::nullopt;
  for (int i = 0; i < 64; ++i) {
    const reference::point middle = {ends[0].v / 2 + ends[1].v / 2,
                                     ends[0].z / 2.0 + ends[1].z / 2.0};
    ends[place(middle) == start ? 0 : 1] = middle;
  }
  return ends;
}

}  // namespace accuracy
