// Contiguous ranges: anything with data() and size(), and C arrays.
#pragma once

#include <atomic>
#include <cstdint>
#include <iterator>
#include <sce/detail/front/types.hpp>
#include <stdexcept>
#include <string>
#include <type_traits>

#ifndef SCE_DETAIL_EXCEPTIONS
namespace boost {
[[noreturn]] void throw_exception(const std::exception& error);  // the program defines it
}
#endif

namespace SCE_DETAIL {

template <class Range, class = void>
inline constexpr bool is_range = false;
template <class Range>
inline constexpr bool is_range<Range, std::void_t<decltype(std::data(std::declval<Range&>())),
                                                  decltype(std::size(std::declval<Range&>()))>> =
    true;

[[noreturn]] inline void refuse_ranges(const char* function, const std::string& problem) {
  const std::string name = function;
  const std::invalid_argument error("Error in function " + name.substr(0, name.find('<')) + ": " +
                                    problem);
#ifdef SCE_DETAIL_EXCEPTIONS
  throw std::invalid_argument(error);
#else
  boost::throw_exception(error);
#endif
}

// Whether two arrays share any memory.
template <class A, class B>
bool overlap(const A* first, std::size_t first_length, const B* second, std::size_t second_length) {
  // NOLINTBEGIN(*-reinterpret-cast): unrelated pointers have no order
  const auto from = reinterpret_cast<std::uintptr_t>(first);
  const auto to = reinterpret_cast<std::uintptr_t>(second);
  // NOLINTEND(*-reinterpret-cast)
  return from < to + second_length * sizeof(B) && to < from + first_length * sizeof(A);
}

// Whether two arrays of one length do so, other than element for element.
template <class A, class B>
bool partly_overlap(const A* first, const B* second, std::size_t length) {
  return overlap(first, length, second, length) &&
         (static_cast<const void*>(first) != second || sizeof(A) != sizeof(B));
}

// A range as the array calls use it, with std::float64_t and its kin as float and double.
template <class T>
struct flat_range {
  T* first;
  std::size_t length;
};

template <class T>
inline constexpr bool is_flat_range = false;
template <class T>
inline constexpr bool is_flat_range<flat_range<T>> = true;

// The compiler takes such types to be distinct in memory, so it must not move the caller's loads
// and stores across the life of this.
template <class T>
struct aliasing_fence {
  aliasing_fence() { fence(); }
  aliasing_fence(const aliasing_fence&) = delete;
  aliasing_fence& operator=(const aliasing_fence&) = delete;
  ~aliasing_fence() { fence(); }

  static void fence() {
    if (!std::is_same_v<classic_t<T>, T>) std::atomic_signal_fence(std::memory_order_seq_cst);
  }
  static flat_range<classic_t<T>> flat(T* first, std::size_t length) {
    return {reinterpret_cast<classic_t<T>*>(first), length};  // NOLINT(*-reinterpret-cast)
  }
};

// The output may be the input, but must not otherwise overlap it.
template <class Input, class Output>
void check_ranges(const char* function, flat_range<Input> input, flat_range<Output> output) {
  if (input.length != output.length) {
    refuse_ranges(function, "an input has " + std::to_string(input.length) +
                                " elements and the output has " + std::to_string(output.length));
  }
  if (partly_overlap(input.first, output.first, output.length)) {
    refuse_ranges(function, "the output partly overlaps an input");
  }
}

}  // namespace SCE_DETAIL
