// Where the kernels put a run, which is a function at consecutive orders.
#pragma once

#include <complex>
#include <sce/detail/engine/entry_points.hpp>

namespace SCE_DETAIL::kernels {

// The terms go to [0], [stride], ... of whichever array is not null.
template <class Wide, class Narrow>
struct run {
  Wide* wide;
  Narrow* narrow;
  std::size_t count;
  std::ptrdiff_t stride;

  // The same from the element at this offset on.
  [[nodiscard]] run moved(std::ptrdiff_t offset) const {
    return wide != nullptr ? run{wide + offset, nullptr, count, stride}
                           : run{nullptr, narrow + offset, count, stride};
  }
  // The same places, from the last to the first.
  [[nodiscard]] run backwards() const {
    run other = moved(static_cast<std::ptrdiff_t>(count - 1) * stride);
    other.stride = -stride;
    return other;
  }
};
using real_terms = run<double, float>;
using complex_terms = run<std::complex<double>, std::complex<float>>;

// A grid is a run at each of many arguments. The kernels take this many of those at a time. Their
// starting values then fit on a small stack, beside what an array call needs.
inline constexpr std::size_t grid_chunk_length = 128;

}  // namespace SCE_DETAIL::kernels
