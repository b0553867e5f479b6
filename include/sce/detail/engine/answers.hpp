// What a call returns: one number, a struct with a member for each output, or an array of them.
#pragma once

#include <array>
#include <cstddef>
#include <sce/detail/compiler.hpp>
#include <type_traits>
#include <utility>

namespace sce {

// A function of v and x, and its partial derivatives.
template <class T>
struct log_gradient {
  T value;
  T dv;
  T dx;
};

template <class T>
using gradient = log_gradient<T>;

// The same with its second derivatives.
template <class T>
struct hessian {
  T value;
  T dv;
  T dx;
  T dvv;
  T dvx;
  T dxx;
};

}  // namespace sce

namespace SCE_DETAIL {

// An array call has room for this many columns of results.
inline constexpr std::size_t most_outputs = 6;

template <class Function, class T>
using answer_t = std::conditional_t<
    Function::outputs == 1, T,
    std::conditional_t<std::is_void_v<typename Function::template answer<T>>,
                       std::array<T, Function::outputs>, typename Function::template answer<T>>>;

template <class Answer, class Output, std::size_t... K>
SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE Answer aggregate_of(const Output& output,
                                                           std::index_sequence<K...> /*unused*/) {
  return {output(K)...};
}

// The answer whose output k is output(k).
template <class Function, class T, class Output>
SCE_DETAIL_ON_DEVICE SCE_DETAIL_INLINE answer_t<Function, T> answer_of(const Output& output) {
  if constexpr (Function::outputs == 1) {
    return output(0U);
  } else {
    return aggregate_of<answer_t<Function, T>>(output,
                                               std::make_index_sequence<Function::outputs>());
  }
}

// An answer's outputs, as an array.
template <class T, std::size_t Count>
SCE_DETAIL_INLINE std::array<T, Count> outputs_of(const std::array<T, Count>& outputs) {
  return outputs;
}
template <class T>
SCE_DETAIL_INLINE std::array<T, 1> outputs_of(const T& f) {
  return {f};
}
template <class T>
SCE_DETAIL_INLINE std::array<T, 3> outputs_of(const gradient<T>& g) {
  return {g.value, g.dv, g.dx};
}
template <class T>
SCE_DETAIL_INLINE std::array<T, 6> outputs_of(const hessian<T>& h) {
  return {h.value, h.dv, h.dx, h.dvv, h.dvx, h.dxx};
}

}  // namespace SCE_DETAIL
