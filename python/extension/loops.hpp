// NumPy's inner loops, over the C++ calls. They hold no Python object, so NumPy releases the GIL.
#pragma once

#include <cfenv>
#include <cstddef>
#include <cstring>
#include <sce/bessel.hpp>

#include "definition.hpp"

namespace sce::python {

namespace functions = detail::functions;
namespace bmp = boost::math::policies;

// SciPy's special values, and no other trace of an error.
using silent =
    bmp::policy<bmp::domain_error<bmp::ignore_error>, bmp::overflow_error<bmp::ignore_error>,
                bmp::evaluation_error<bmp::ignore_error>>;
struct scipy_policy : silent, detail::with_poles {};

// The order is not rounded to T.
template <class Function, class T>
SCE_DETAIL_NOINLINE detail::answer_t<Function, T> one_call(double v, T z) {
  return detail::call_as<Function, T>(v, z, scipy_policy());
}

// The values that the formulas of partials/ and their like are made from.
struct scipy_values {
  template <class Function, class T>
  static detail::answer_t<Function, T> at(double v, T z) {
    return one_call<Function>(v, z);
  }
};

// NumPy would turn these into warnings.
inline void drop_flags() {
  constexpr int heeded = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
  if (std::fetestexcept(heeded) != 0) std::feclearexcept(heeded);
}

// An array as a loop takes it.
template <class T>
char* address(const T* first) {
  return static_cast<char*>(
      const_cast<void*>(static_cast<const void*>(first)));  // NOLINT(*-const-cast)
}

// One operand of a loop. NumPy has seen to its alignment and its byte order.
template <class T>
struct strided {
  char* first;
  std::ptrdiff_t step;

  [[nodiscard]] T* at(std::size_t i) const {
    return static_cast<T*>(static_cast<void*>(first + static_cast<std::ptrdiff_t>(i) * step));
  }
  [[nodiscard]] bool is_packed() const { return step == std::ptrdiff_t{sizeof(T)}; }

  // The elements from `begin` on, side by side: where they are, or in the buffer.
  const T* gathered(std::size_t begin, std::size_t count, T* buffer) const {
    if (is_packed()) return at(begin);
    for (std::size_t i = 0; i < count; ++i) buffer[i] = *at(begin + i);
    return buffer;
  }
};

// Whether an output is the order of a later element, as in reduce() and accumulate().
inline bool feeds_itself(char* const* args, const std::ptrdiff_t* steps) {
  return steps[2] == 0 || (steps[0] != 0 && args[2] == args[0] + steps[0]);
}

// f(v, x), as a ufunc's loop.
template <class Function, class T>
class loop {
  using V = typename detail::components<T>::real;
  using columns = detail::kernels::output_columns<T>;
  static constexpr std::size_t outputs = Function::outputs;

 public:
  static bool run(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                  call_state* state) {
    const loop self(args, static_cast<std::size_t>(*length), steps, state);
    if (state == nullptr || state->parts.is_scalar(self.length_) ||
        (*length > 1 && feeds_itself(args, steps))) {
      self.one_by_one();
    } else if (state->one_order && (steps[0] == 0 || *length == 1)) {
      self.in_arrays(self.order(0), *state);
    } else {
      self.in_arrays(static_cast<const V*>(self.v_.at(0)), *state);
    }
    drop_flags();
    return false;
  }

 private:
  loop(char* const* args, std::size_t length, const std::ptrdiff_t* steps, const call_state* state)
      : v_{args[0], steps[0]}, x_{args[1], steps[1]}, length_(length), state_(state) {
    for (std::size_t k = 0; k < outputs; ++k) out_[k] = {args[2 + k], steps[2 + k]};
  }

  [[nodiscard]] double order(std::size_t i) const {
    return state_ != nullptr ? state_->exact_order.value_or(*v_.at(i)) : *v_.at(i);
  }

  void one_by_one() const {
    for (std::size_t i = 0; i < length_; ++i) {
      const auto results = detail::outputs_of(one_call<Function>(order(i), *x_.at(i)));
      for (std::size_t k = 0; k < outputs; ++k) *out_[k].at(i) = results[k];
    }
  }

  // NumPy makes no copy for an output that trails an input, which suits a forward loop only.
  template <class Input>
  [[nodiscard]] bool can_share_a_call(const strided<Input>& input, const strided<T>& out) const {
    return input.is_packed() && out.is_packed() &&
           !detail::partly_overlap(input.at(0), out.at(0), length_);
  }

  template <class Orders>
  void in_arrays(Orders v, call_state& state) const {
    if (!std::all_of(out_.begin(), out_.end(), [this](const strided<T>& out) {
          return can_share_a_call(x_, out) &&
                 (!std::is_pointer_v<Orders> || can_share_a_call(v_, out));
        })) {
      return in_buffers(v, state);
    }
    columns results{};
    for (std::size_t k = 0; k < outputs; ++k) results[k] = out_[k].at(0);
    state.parts.run<Function>(v, x_.at(0), results, length_, scipy_policy());
  }

  template <class Orders>
  void in_buffers(Orders v, call_state& state) const {
    const std::size_t size = std::min(length_, detail::kernels::chunk_length);
    const auto values = detail::allocated_or_null<T>(outputs * size);
    const auto orders = detail::allocated_or_null<V>(size);
    if (!values || !orders) return one_by_one();
    columns results{};
    for (std::size_t k = 0; k < outputs; ++k) results[k] = &values[k * size];
    for (std::size_t begin = 0; begin < length_; begin += size) {
      const std::size_t count = std::min(size, length_ - begin);
      if constexpr (std::is_pointer_v<Orders>) v = v_.gathered(begin, count, orders.get());
      state.parts.run<Function>(v, x_.gathered(begin, count, results[0]), results, count,
                                scipy_policy());
      for (std::size_t k = 0; k < outputs; ++k) {
        const strided<T> out = out_[k];
        for (std::size_t i = 0; i < count; ++i) *out.at(begin + i) = results[k][i];
      }
    }
  }

  strided<V> v_;
  strided<T> x_;
  std::array<strided<T>, outputs> out_{};
  std::size_t length_;
  const call_state* state_;
};

// f(x) at a fixed order. A function of the argument alone has the order 0.
template <class Function, int Order, class T>
bool at_order(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
              call_state* state) {
  typename detail::components<T>::real v = Order;
  std::array<char*, 2 + Function::outputs> all = {address(&v)};
  std::array<std::ptrdiff_t, 2 + Function::outputs> all_steps = {0};
  std::copy_n(args, 1 + Function::outputs, &all[1]);
  std::copy_n(steps, 1 + Function::outputs, &all_steps[1]);
  return loop<Function, T>::run(all.data(), length, all_steps.data(), state);
}

// f(n, x), which truncates an order that is not whole, as SciPy's kn does.
template <class Function, class N, class T>
bool at_whole_order(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                    call_state* state) {
  const strided<N> n = {args[0], steps[0]};
  using V = typename detail::components<T>::real;
  std::array<V, 512> orders;
  const bool fed = *length > 1 && feeds_itself(args, steps);
  const std::ptrdiff_t size = fed ? 1 : n.step == 0 ? *length : std::ptrdiff_t{orders.size()};
  bool truncated = false;
  for (std::ptrdiff_t begin = 0; begin < *length; begin += size) {
    const std::ptrdiff_t count = std::min(size, *length - begin);
    for (std::size_t i = 0; i < static_cast<std::size_t>(n.step == 0 ? 1 : count); ++i) {
      const auto given = static_cast<V>(*n.at(static_cast<std::size_t>(begin) + i));
      orders[i] = std::trunc(given);
      truncated = truncated || std::islessgreater(orders[i], given);
    }
    std::array<char*, 3> all = {address(orders.data()), args[1] + begin * steps[1],
                                args[2] + begin * steps[2]};
    const std::array<std::ptrdiff_t, 3> all_steps = {n.step == 0 ? 0 : std::ptrdiff_t{sizeof(V)},
                                                     steps[1], steps[2]};
    loop<Function, T>::run(all.data(), &count, all_steps.data(), fed ? nullptr : state);
  }
  return truncated;
}

// f(v, m) or f(m), by a call each.
template <class Function>
bool index_loop(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                call_state* /*state*/) {
  constexpr std::size_t index = detail::takes_order(Function::takes) ? 1 : 0;
  const auto operand = [&](std::size_t k) { return strided<double>{args[k], steps[k]}; };
  for (std::size_t i = 0; i < static_cast<std::size_t>(*length); ++i) {
    const double v = index == 1 ? *operand(0).at(i) : 0;
    *operand(index + 1).at(i) = one_call<Function>(v, *operand(index).at(i));
  }
  drop_flags();
  return false;
}

// The paper's series with no fallback, in the types of K's loops. M is 2, 4, 6 or 8.
template <int M, class T>
bool series_loop(char* const* args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                 call_state* state);

}  // namespace sce::python
