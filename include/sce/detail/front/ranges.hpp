// Contiguous ranges: anything with data() and size(), and C arrays.
#pragma once

#include <cstdint>
#include <iterator>
#include <sce/detail/compiler.hpp>
#include <stdexcept>
#include <string>
#include <type_traits>

#ifndef SCE_DETAIL_EXCEPTIONS
namespace boost {
[[noreturn]] void throw_exception(const std::exception& error);  // the program defines it
}
#endif

namespace sce::detail {

template <class Range, class = void>
inline constexpr bool is_range = false;
template <class Range>
inline constexpr bool is_range<Range, std::void_t<decltype(std::data(std::declval<Range&>())),
                                                  decltype(std::size(std::declval<Range&>()))>> =
    true;

template <class Range>
using element_t =
    std::remove_const_t<std::remove_pointer_t<decltype(std::data(std::declval<Range&>()))>>;

// An Eigen view can have data() and size() without being contiguous.
template <class Range, class = void>
inline constexpr bool has_strides = false;
template <class Range>
inline constexpr bool
    has_strides<Range, std::void_t<decltype(std::declval<Range&>().innerStride())>> = true;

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

template <class Range>
std::size_t length_of([[maybe_unused]] const char* function, const Range& range) {
  if constexpr (has_strides<Range>) {
    const bool packed = (range.innerStride() == 1 || range.innerSize() == 1) &&
                        (range.outerSize() == 1 || range.outerStride() == range.innerSize());
    if (!packed && range.size() > 1) refuse_ranges(function, "a range is not contiguous");
  }
  return static_cast<std::size_t>(std::size(range));
}

// Whether two arrays of one length share memory, other than element for element.
template <class A, class B>
bool partly_overlap(const A* first, const B* second, std::size_t length) {
  // NOLINTBEGIN(*-reinterpret-cast): unrelated pointers have no order
  const auto from = reinterpret_cast<std::uintptr_t>(first);
  const auto to = reinterpret_cast<std::uintptr_t>(second);
  // NOLINTEND(*-reinterpret-cast)
  return from < to + length * sizeof(B) && to < from + length * sizeof(A) &&
         (from != to || sizeof(A) != sizeof(B));
}

// The output may be the input, but must not otherwise overlap it.
template <class Input, class Output>
void check_ranges(const char* function, const Input& input, Output& output) {
  const std::size_t length = length_of(function, output);
  if (length_of(function, input) != length) {
    refuse_ranges(function, "an input has " + std::to_string(std::size(input)) +
                                " elements and the output has " + std::to_string(length));
  }
  if (partly_overlap(std::data(input), std::data(output), length)) {
    refuse_ranges(function, "the output partly overlaps an input");
  }
}

// Two outputs must not overlap at all.
template <class First, class Second>
void check_outputs(const char* function, First& first, Second& second) {
  static_assert(std::is_same_v<element_t<First>, element_t<Second>>,
                "sce: the outputs must hold the same type");
  const std::size_t length = length_of(function, first);
  if (length > 0 && std::data(first) == std::data(second)) {
    refuse_ranges(function, "two outputs are the same range");
  }
  check_ranges(function, first, second);
}

}  // namespace sce::detail
