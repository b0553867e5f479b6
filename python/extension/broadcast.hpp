// A real function over two arrays that broadcast, for JAX and PyTorch. Unlike a ufunc, it does not
// round one order to the type of the arguments.
#pragma once

#include <cstdint>
#include <vector>

#include "definition.hpp"

namespace sce::python {

// Packed in C's order.
struct real_array {
  void* data;
  bool is_single;
  const std::int64_t* extents;
};

class broadcast_call {
 public:
  // The two inputs and then the outputs, which share a type and the whole shape.
  using operand_list = std::array<real_array, 2 + detail::most_outputs>;

  broadcast_call(const definition& function, std::size_t rank, const operand_list& operands)
      : function_(function), rank_(rank), operands_(operands) {}

  [[nodiscard]] bool is_valid() const {
    bool valid = function_.inputs == 2 && function_.types.substr(0, 3) == "fff";
    for (std::size_t k = 0; k < function_.operands(); ++k) {
      valid = valid && (k < 2 || operands_[k].is_single == operands_[2].is_single);
      for (std::size_t axis = 0; axis < rank_; ++axis)
        valid = valid && (extent(k, axis) == extent(2, axis) || (k < 2 && extent(k, axis) == 1));
    }
    return valid;
  }

  // It may throw std::bad_alloc.
  void run() {
    if (size(2) == 0) return;
    if (operands_[2].is_single && operands_[1].is_single &&
        (operands_[0].is_single || size(0) == 1)) {
      if (operands_[0].is_single) return in_rows<float>(std::nullopt);
      const double order = *static_cast<const double*>(operands_[0].data);
      auto rounded = static_cast<float>(order);
      operands_[0].data = &rounded;
      return in_rows<float>(order);
    }
    const operand_list given = operands_;
    std::array<std::vector<double>, std::tuple_size_v<operand_list>> widened;
    const auto floats = [&](std::size_t k) { return static_cast<float*>(given[k].data); };
    for (std::size_t k = 0; k < function_.operands(); ++k) {
      if (!given[k].is_single) continue;
      k < 2 ? widened[k].assign(floats(k), floats(k) + size(k)) : widened[k].resize(size(k));
      operands_[k].data = widened[k].data();
    }
    in_rows<double>(std::nullopt);
    for (std::size_t k = 2; k < function_.operands(); ++k)
      std::transform(widened[k].begin(), widened[k].end(), floats(k),
                     [](double f) { return static_cast<float>(f); });
  }

 private:
  [[nodiscard]] std::size_t extent(std::size_t k, std::size_t axis) const {
    return static_cast<std::size_t>(operands_[k].extents[axis]);
  }
  [[nodiscard]] std::size_t size(std::size_t k, std::size_t first_axis = 0) const {
    std::size_t product = 1;
    for (std::size_t axis = first_axis; axis < rank_; ++axis) product *= extent(k, axis);
    return product;
  }

  // A row is made of the last axes, along which each input is one element or all of them.
  template <class T>
  void in_rows(std::optional<double> exact_order) const {
    const auto is_even = [&](std::size_t k, std::size_t axis) {
      return size(k, axis) == 1 || size(k, axis) == size(2, axis);
    };
    std::size_t outer = 0;
    while (!is_even(0, outer) || !is_even(1, outer)) ++outer;
    const auto length = static_cast<std::ptrdiff_t>(size(2, outer));
    std::array<std::ptrdiff_t, std::tuple_size_v<operand_list>> steps{};
    for (std::size_t k = 0; k < function_.operands(); ++k)
      steps[k] = k < 2 && size(k, outer) == 1 ? 0 : sizeof(T);

    call_state state = {steps[0] == 0, exact_order};
    for (std::size_t row = 0, rows = size(2) / size(2, outer); row < rows; ++row) {
      std::array<char*, std::tuple_size_v<operand_list>> starts{};
      for (std::size_t k = 0; k < function_.operands(); ++k)
        starts[k] = static_cast<char*>(operands_[k].data) + sizeof(T) * start_of(row, k, outer);
      function_.loops[std::is_same_v<T, float> ? 0 : 1](starts.data(), &length, steps.data(),
                                                        &state);
    }
  }

  [[nodiscard]] std::size_t start_of(std::size_t row, std::size_t k, std::size_t outer) const {
    std::size_t start = 0;
    for (std::size_t axis = outer; axis-- > 0; row /= extent(2, axis))
      start += row % extent(2, axis) % extent(k, axis) * size(k, axis + 1);
    return start;
  }

  const definition& function_;
  std::size_t rank_;
  operand_list operands_;
};

}  // namespace sce::python
