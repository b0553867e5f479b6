// A real function over two arrays that broadcast, for JAX and PyTorch. Unlike a ufunc, it does not
// round one order to the type of the arguments.
#pragma once

#include <cstdint>
#include <vector>

#include "definition.hpp"
#include "operands.hpp"

namespace sce::python {

class broadcast_call {
 public:
  broadcast_call(const definition& function, const real_operands& operands)
      : function_(function), operands_(operands) {}

  [[nodiscard]] bool is_valid() const {
    return function_.inputs == 2 && function_.types.substr(0, 3) == "fff" &&
           operands_.count == function_.operands() && operands_.broadcast();
  }

  // It may throw std::bad_alloc.
  void run() {
    if (operands_.size(2) == 0) return;
    if (operands_.each[2].is_single && operands_.each[1].is_single &&
        (operands_.each[0].is_single || operands_.size(0) == 1)) {
      if (operands_.each[0].is_single) return in_rows<float>(std::nullopt);
      const double order = *static_cast<const double*>(operands_.each[0].data);
      auto rounded = static_cast<float>(order);
      operands_.each[0].data = &rounded;
      return in_rows<float>(order);
    }
    const auto given = operands_.each;
    std::array<std::vector<double>, most_operands> widened;
    const auto floats = [&](std::size_t k) { return static_cast<float*>(given[k].data); };
    for (std::size_t k = 0; k < function_.operands(); ++k) {
      if (!given[k].is_single) continue;
      k < 2 ? widened[k].assign(floats(k), floats(k) + operands_.size(k))
            : widened[k].resize(operands_.size(k));
      operands_.each[k].data = widened[k].data();
    }
    in_rows<double>(std::nullopt);
    for (std::size_t k = 2; k < function_.operands(); ++k)
      std::transform(widened[k].begin(), widened[k].end(), floats(k),
                     [](double f) { return static_cast<float>(f); });
  }

 private:
  // A row is made of the last axes, along which each input is one element or all of them.
  template <class T>
  void in_rows(std::optional<double> exact_order) const {
    const auto is_even = [&](std::size_t k, std::size_t axis) {
      return operands_.size(k, axis) == 1 || operands_.size(k, axis) == operands_.size(2, axis);
    };
    std::size_t outer = 0;
    while (!is_even(0, outer) || !is_even(1, outer)) ++outer;
    const auto length = static_cast<std::ptrdiff_t>(operands_.size(2, outer));
    std::array<std::ptrdiff_t, most_operands> steps{};
    for (std::size_t k = 0; k < function_.operands(); ++k)
      steps[k] = k < 2 && operands_.size(k, outer) == 1 ? 0 : sizeof(T);

    route way(steps[0] == 0, exact_order);
    for (std::size_t row = 0, rows = operands_.size(2) / operands_.size(2, outer); row < rows;
         ++row) {
      std::array<char*, most_operands> starts{};
      for (std::size_t k = 0; k < function_.operands(); ++k)
        starts[k] =
            static_cast<char*>(operands_.each[k].data) + sizeof(T) * start_of(row, k, outer);
      function_.loops[std::is_same_v<T, float> ? 0 : 1](starts.data(), &length, steps.data(), &way);
    }
  }

  [[nodiscard]] std::size_t start_of(std::size_t row, std::size_t k, std::size_t outer) const {
    std::size_t start = 0;
    for (std::size_t axis = outer; axis-- > 0; row /= operands_.extent(2, axis))
      start +=
          row % operands_.extent(2, axis) % operands_.extent(k, axis) * operands_.size(k, axis + 1);
    return start;
  }

  const definition& function_;
  real_operands operands_;
};

}  // namespace sce::python
