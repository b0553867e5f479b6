// The arrays of a call from JAX, PyTorch or CuPy, on the host or on a GPU.
#pragma once

#include <array>
#include <cstdint>
#include <sce/detail/front/descriptor.hpp>

namespace sce::python {

// Of floats or doubles, packed in C's order.
struct real_array {
  void* data;
  bool is_single;
  const std::int64_t* extents;
};

inline constexpr std::size_t most_operands = 2 + detail::most_outputs;

// The order, the argument and then the outputs, all of one rank.
struct real_operands {
  std::size_t rank;
  std::size_t count;
  std::array<real_array, most_operands> each;

  [[nodiscard]] std::size_t extent(std::size_t k, std::size_t axis) const {
    return static_cast<std::size_t>(each[k].extents[axis]);
  }
  [[nodiscard]] std::size_t size(std::size_t k, std::size_t first_axis = 0) const {
    std::size_t product = 1;
    for (std::size_t axis = first_axis; axis < rank; ++axis) product *= extent(k, axis);
    return product;
  }

  // Whether the outputs share a type and a shape, to which the inputs broadcast.
  [[nodiscard]] bool broadcast() const {
    bool valid = count > 2;
    for (std::size_t k = 0; valid && k < count; ++k) {
      valid = k < 2 || each[k].is_single == each[2].is_single;
      for (std::size_t axis = 0; axis < rank; ++axis)
        valid = valid && (extent(k, axis) == extent(2, axis) || (k < 2 && extent(k, axis) == 1));
    }
    return valid;
  }
};

}  // namespace sce::python
