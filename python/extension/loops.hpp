// NumPy's inner loops, over the C++ calls. They hold no Python object, so NumPy releases the GIL.
#pragma once

#include <cfenv>
#include <cstddef>
#include <cstring>
#include <sce/detail/front/array_call.hpp>

namespace sce::python {

using detail::quantity;
namespace bmp = boost::math::policies;

// SciPy's special values, and no other trace of an error.
using silent =
    bmp::policy<bmp::domain_error<bmp::ignore_error>, bmp::overflow_error<bmp::ignore_error>,
                bmp::evaluation_error<bmp::ignore_error>>;
struct scipy_policy : silent, detail::with_poles {};

// With Py_ssize_t, and so npy_intp, as std::ptrdiff_t.
using loop_function = void (*)(char**, const std::ptrdiff_t*, const std::ptrdiff_t*, void*);

// NumPy would turn these into warnings.
inline void drop_flags() {
  constexpr int heeded = FE_INVALID | FE_DIVBYZERO | FE_OVERFLOW | FE_UNDERFLOW;
  if (std::fetestexcept(heeded) != 0) std::feclearexcept(heeded);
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

// f(v, x), as a ufunc's loop.
template <quantity Q, class T>
class loop {
  using V = typename detail::components<T>::real;
  static constexpr std::size_t outputs = detail::outputs_of(Q);

 public:
  static void run(char** args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps,
                  void* /*data*/) {
    loop(args, static_cast<std::size_t>(*length), steps).compute();
    drop_flags();
  }

 private:
  loop(char** args, std::size_t length, const std::ptrdiff_t* steps)
      : v_{args[0], steps[0]}, x_{args[1], steps[1]}, length_(length) {
    for (std::size_t k = 0; k < outputs; ++k) out_[k] = {args[2 + k], steps[2 + k]};
  }

  void compute() const {
    if (length_ == 1 || feeds_itself()) return one_by_one();
    v_.step == 0 ? in_arrays(*v_.at(0)) : in_arrays(static_cast<const V*>(v_.at(0)));
  }

  // Only reduce() and accumulate() let an output be the order of a later element.
  [[nodiscard]] bool feeds_itself() const {
    return out_[0].step == 0 || (v_.step != 0 && out_[0].first == v_.first + v_.step);
  }

  void one_by_one() const {
    for (std::size_t i = 0; i < length_; ++i) {
      const auto result = detail::call_as<Q, T>(*v_.at(i), *x_.at(i), scipy_policy());
      if constexpr (outputs == 1) {
        *out_[0].at(i) = result;
      } else {
        std::tie(*out_[0].at(i), *out_[1].at(i), *out_[2].at(i)) =
            std::tie(result.value, result.dv, result.dx);
      }
    }
  }

  // NumPy makes no copy for an output that trails an input, which suits a forward loop only.
  template <class Input>
  [[nodiscard]] bool can_share_a_call(const strided<Input>& input, const strided<T>& out) const {
    return input.is_packed() && out.is_packed() &&
           !detail::partly_overlap(input.at(0), out.at(0), length_);
  }

  template <class Orders>
  void in_arrays(Orders v) const {
    using call = detail::array_call<Q, Orders, T, T, scipy_policy>;
    const scipy_policy pol;
    if (!std::all_of(out_.begin(), out_.begin() + outputs, [this](const strided<T>& out) {
          return can_share_a_call(x_, out) && (v_.step == 0 || can_share_a_call(v_, out));
        })) {
      return in_buffers<call>(v, pol);
    }
    call(v, x_.at(0), {out_[0].at(0), out_[1].at(0), out_[2].at(0)}, length_, pol)
        .template run<false>();
  }

  // The first buffer decides whether one order is prepared, once and in full.
  template <class Call, class Orders>
  void in_buffers(Orders v, const scipy_policy& pol) const {
    const std::size_t size = std::min(length_, detail::kernels::chunk_length);
    const auto values = detail::allocated_or_null<T>(outputs * size);
    const auto orders = detail::allocated_or_null<V>(size);
    if (!values || !orders) return one_by_one();
    const std::array<T*, 3> results = {&values[0], &values[outputs / 2 * size],
                                       &values[(outputs - 1) * size]};
    std::unique_ptr<detail::kernels::order_table[]> tables;
    for (std::size_t begin = 0; begin < length_; begin += size) {
      const std::size_t count = std::min(size, length_ - begin);
      if constexpr (std::is_pointer_v<Orders>) v = v_.gathered(begin, count, orders.get());
      const Call call(v, x_.gathered(begin, count, results[0]), results, count, pol);
      if constexpr (Call::can_have_tables) {
        detail::kernels::table_span span;
        if (begin == 0 && length_ > size && call.worth_preparing(span)) {
          tables = detail::allocated_or_null<detail::kernels::order_table>(outputs);
          if (tables)
            detail::kernels::prepare(Q, detail::accuracy_for<V, scipy_policy>, v, {}, tables.get());
        }
      }
      call.template run<false>(tables.get());
      for (std::size_t k = 0; k < outputs; ++k) {
        const strided<T> out = out_[k];
        for (std::size_t i = 0; i < count; ++i) *out.at(begin + i) = results[k][i];
      }
    }
  }

  strided<V> v_;
  strided<T> x_;
  std::array<strided<T>, 3> out_{};
  std::size_t length_;
};

// f(x) at a fixed order.
template <quantity Q, int Order, class T>
void at_order(char** args, const std::ptrdiff_t* length, const std::ptrdiff_t* steps, void* data) {
  T v = Order;
  std::array<char*, 3> all = {static_cast<char*>(static_cast<void*>(&v)), args[0], args[1]};
  const std::array<std::ptrdiff_t, 3> all_steps = {0, steps[0], steps[1]};
  loop<Q, T>::run(all.data(), length, all_steps.data(), data);
}

// The paper's series with no fallback, in the four types of K's loops. M is 2, 4, 6 or 8.
std::array<loop_function, 4> series_loops(int m);

}  // namespace sce::python
