// A function over two arrays that broadcast, for JAX and PyTorch. Unlike a ufunc, it does not round
// one order to the type of the arguments.
#pragma once

#include <charconv>
#include <cstdint>
#include <vector>

#include "partials.hpp"

namespace sce::python {

// Packed in C's order.
struct packed_array {
  void* data;
  bool is_single;
  bool is_complex;
  const std::int64_t* extents;
};

class broadcast_call {
 public:
  // The two inputs and then the outputs, which share a type and the whole shape.
  using operand_list = std::array<packed_array, 2 + detail::most_outputs>;

  // `job` is the name of a real ufunc, or "name a b count" for a partial derivative.
  explicit broadcast_call(std::string_view job) {
    wanted_.name = job.substr(0, job.find(' '));
    if (wanted_.name == job) ufunc_ = definition_of(job);
    const char* next = job.data() + wanted_.name.size();
    const char* const end = job.data() + job.size();
    for (std::size_t* number : {&wanted_.a, &wanted_.b, &wanted_.count}) {
      if (next == end) return;
      next = std::from_chars(next + 1, end, *number).ptr;
    }
    partial_ = partial_of(wanted_.name, wanted_.count > 0);
  }

  // 0 for an unknown job.
  [[nodiscard]] std::size_t operands() const {
    return ufunc_ != nullptr ? ufunc_->operands() : partial_ != nullptr ? 3 : 0;
  }

  // Whether the job can run on these. A sequence's terms lie along the last axis, where each input
  // is one element.
  [[nodiscard]] bool take(std::size_t rank, const operand_list& operands) {
    operands_ = operands;
    rank_ = rank;
    const bool is_complex = operands[1].is_complex;
    bool valid =
        !operands[0].is_complex &&
        (ufunc_ != nullptr
             ? ufunc_->inputs == 2 && ufunc_->types.substr(0, 3) == "fff" && !is_complex
             : wanted_.a <= (is_complex ? 0 : 2) &&
                   (is_complex ? partial_->complex != nullptr : partial_->real != nullptr));
    if (wanted_.count > 0) {
      if (rank_-- == 0) return false;
      valid = valid && extent(0, rank_) == 1 && extent(1, rank_) == 1 &&
              extent(2, rank_) == wanted_.count;
    }
    for (std::size_t k = 0; k < this->operands(); ++k) {
      valid = valid && (k < 2 || (operands[k].is_single == operands[2].is_single &&
                                  operands[k].is_complex == is_complex));
      for (std::size_t axis = 0; axis < rank_; ++axis)
        valid = valid && (extent(k, axis) == extent(2, axis) || (k < 2 && extent(k, axis) == 1));
    }
    return valid;
  }

  // It may throw std::bad_alloc.
  void run() {
    if (size(2) == 0) return;
    if (ufunc_ != nullptr && operands_[2].is_single && operands_[1].is_single &&
        (operands_[0].is_single || size(0) == 1)) {
      if (operands_[0].is_single) return by_ufunc<float>(std::nullopt);
      const double order = *static_cast<const double*>(operands_[0].data);
      auto rounded = static_cast<float>(order);
      operands_[0].data = &rounded;
      return by_ufunc<float>(order);
    }
    const operand_list given = operands_;
    std::array<std::vector<double>, std::tuple_size_v<operand_list>> widened;
    const auto floats = [&](std::size_t k) { return static_cast<float*>(given[k].data); };
    for (std::size_t k = 0; k < operands(); ++k) {
      if (!given[k].is_single) continue;
      const std::size_t parts = size(k) * terms(k) * (given[k].is_complex ? 2 : 1);
      k < 2 ? widened[k].assign(floats(k), floats(k) + parts) : widened[k].resize(parts);
      operands_[k].data = widened[k].data();
    }
    ufunc_ != nullptr     ? by_ufunc<double>(std::nullopt)
    : given[1].is_complex ? by_partial(partial_->complex)
                          : by_partial(partial_->real);
    for (std::size_t k = 2; k < operands(); ++k)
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
  // For each element.
  [[nodiscard]] std::size_t terms(std::size_t k) const {
    return k < 2 ? 1 : std::max<std::size_t>(wanted_.count, 1);
  }

  // A row is made of the last axes, along which each input is one element or all of them. This is
  // the number of the others.
  [[nodiscard]] std::size_t outer_axes() const {
    const auto is_even = [&](std::size_t k, std::size_t axis) {
      return size(k, axis) == 1 || size(k, axis) == size(2, axis);
    };
    std::size_t outer = 0;
    while (!is_even(0, outer) || !is_even(1, outer)) ++outer;
    return outer;
  }

  template <class T>
  [[nodiscard]] T* start_of(std::size_t row, std::size_t k, std::size_t outer) const {
    std::size_t start = 0;
    for (std::size_t axis = outer; axis-- > 0; row /= extent(2, axis))
      start += row % extent(2, axis) % extent(k, axis) * size(k, axis + 1);
    return static_cast<T*>(operands_[k].data) + start * terms(k);
  }

  template <class T>
  void by_ufunc(std::optional<double> exact_order) const {
    const std::size_t outer = outer_axes();
    const auto length = static_cast<std::ptrdiff_t>(size(2, outer));
    std::array<std::ptrdiff_t, std::tuple_size_v<operand_list>> steps{};
    for (std::size_t k = 0; k < operands(); ++k)
      steps[k] = k < 2 && size(k, outer) == 1 ? 0 : sizeof(T);

    call_state state = {steps[0] == 0, exact_order};
    for (std::size_t row = 0, rows = size(2) / size(2, outer); row < rows; ++row) {
      std::array<char*, std::tuple_size_v<operand_list>> starts{};
      for (std::size_t k = 0; k < operands(); ++k)
        starts[k] = static_cast<char*>(static_cast<void*>(start_of<T>(row, k, outer)));
      ufunc_->loops[std::is_same_v<T, float> ? 0 : 1](starts.data(), &length, steps.data(), &state);
    }
  }

  template <class T>
  void by_partial(void (*loop)(const partial_row<T>&, partial_request&)) {
    const std::size_t outer = outer_axes();
    const auto step = [&](std::size_t k) { return std::size_t{size(k, outer) > 1}; };
    for (std::size_t row = 0, rows = size(2) / size(2, outer); row < rows; ++row) {
      loop({start_of<double>(row, 0, outer), step(0), start_of<T>(row, 1, outer), step(1),
            start_of<T>(row, 2, outer), size(2, outer)},
           wanted_);
    }
  }

  const definition* ufunc_ = nullptr;
  const partial_definition* partial_ = nullptr;
  partial_request wanted_;
  std::size_t rank_ = 0;
  operand_list operands_{};
};

}  // namespace sce::python
