// One array call: check the ranges, then choose among the array kernels and a loop of scalar calls.
#pragma once

#include <cerrno>
#include <sce/detail/front/call.hpp>
#include <sce/detail/front/chunks.hpp>
#include <sce/detail/front/ranges.hpp>

namespace sce::detail {

// For a worker thread: every error that the policy does not ignore sets errno, and so does any need
// for a fallback that could throw or has not promised to be thread-safe.
template <class Action>
inline constexpr bmp::error_policy_type flagging =
    is_ignored<Action> ? bmp::ignore_error : bmp::errno_on_error;

template <class Policy>
using flagging_policy =
    policy<Policy, bmp::domain_error<bmp::errno_on_error>, bmp::overflow_error<bmp::errno_on_error>,
           bmp::evaluation_error<bmp::errno_on_error>,
           bmp::underflow_error<flagging<typename Policy::underflow_error_type>>,
           bmp::denorm_error<flagging<typename Policy::denorm_error_type>>,
           fallback<std::conditional_t<std::is_same_v<fallback_of<Policy>, automatic> ||
                                           std::is_same_v<fallback_of<Policy>, none>,
                                       fallback_of<Policy>, raise_error>>>;

template <class T>
inline constexpr bool has_array_kernels = has_kernels<T>;
template <class T>
inline constexpr bool has_array_kernels<std::complex<T>> = has_kernels<T>;

// Orders is one order or a pointer to many.
template <quantity Q, class Orders, class X, class T, class Policy>
class array_call {
  using real = typename components<T>::real;
  static_assert(std::is_same_v<result_t<int, X>, T> || std::is_same_v<result_t<real, X>, T>,
                "sce: the output's elements must be of the input's kind, and no narrower");

  static constexpr bool one_order = !std::is_pointer_v<Orders>;
  static constexpr bool fits_kernels =
      has_array_kernels<T> && std::is_same_v<X, T> && !is_series<method_of<Policy>> &&
      (one_order ? std::is_arithmetic_v<Orders> && !std::is_same_v<Orders, long double>
                 : std::is_same_v<Orders, const real*>);
  static constexpr accuracy level = accuracy_for<real, Policy>;
  static constexpr std::size_t outputs = outputs_of(Q);

 public:
  array_call(const Orders& v, const X* x, const std::array<T*, 3>& out, std::size_t length,
             const Policy& pol)
      : v_(v), x_(x), out_(out), length_(length), pol_(pol) {}

  static constexpr bool can_have_tables =
      fits_kernels && one_order && !is_complex<T> && kernels::can_prepare(Q, 1);

  [[nodiscard]] bool worth_preparing(kernels::table_span& span) const {
    constexpr std::size_t least_for_table = 128;  // or for a look at the array
    return length_ >= least_for_table && kernels::worth_preparing(job_with(nullptr), span);
  }

  // With the tables of a prepared order, or null.
  template <bool Parallel>
  SCE_DETAIL_INLINE void run([[maybe_unused]] const kernels::order_table* table = nullptr) const {
    if constexpr (fits_kernels) {
      // Shorter arrays do not repay the kernels' set-up.
      constexpr std::size_t least_for_kernels = 8;
      if (table != nullptr) return run_kernel<Parallel>(table);
      if (length_ >= least_for_kernels && exact_order()) {
        if constexpr (can_have_tables) {
          kernels::table_span span;
          if (worth_preparing(span)) return run_prepared<Parallel>(span);
        }
        return run_kernel<Parallel>(nullptr);
      }
    } else if constexpr (Parallel && has_threads) {
      return in_chunks([this](auto... chunk) { return this->attempt_scalars(chunk...); })
          .template run<true>(1);
    }
    for (std::size_t i = 0; i < length_; ++i) settle(i);
  }

 private:
  [[nodiscard]] const auto& order(std::size_t i) const {
    if constexpr (one_order) {
      return v_;
    } else {
      return v_[i];
    }
  }

  [[nodiscard]] bool exact_order() const { return !one_order || order_excess(order(0)) == 0; }

  SCE_DETAIL_INLINE void write(std::size_t i, const answer_t<Q, T>& result) const {
    if constexpr (outputs == 1) {
      out_[0][i] = result;
    } else {
      out_[0][i] = result.value;
      out_[1][i] = result.dv;
      out_[2][i] = result.dx;
    }
  }

  SCE_DETAIL_INLINE void settle(std::size_t i) const {
    write(i, call_as<Q, T>(order(i), x_[i], pol_, i));
  }

  template <class Attempt>
  [[nodiscard]] auto in_chunks(const Attempt& attempt) const {
    return chunked_call(length_, attempt, [this](std::size_t i) { settle(i); });
  }

  [[nodiscard]] kernels::array_job<T> job_with(const kernels::order_table* table) const {
    constexpr bool report_tiny = !is_ignored<typename Policy::underflow_error_type> ||
                                 !is_ignored<typename Policy::denorm_error_type>;
    constexpr bool report_huge = !is_ignored<typename Policy::overflow_error_type>;
    kernels::array_job<T> job = {Q, level, report_tiny, report_huge, nullptr,
                                 0, table, x_,          out_,        length_};
    if constexpr (one_order) {
      job.order = static_cast<double>(v_);
    } else {
      job.orders = v_;
    }
    return job;
  }

  template <bool Parallel>
  void run_kernel(const kernels::order_table* table) const {
    using entry = kernels::array_entry<T>;
    const kernels::array_job<T> job = job_with(table);
    in_chunks([&job](auto... chunk) {
      return entry::run_chunk(job, chunk...);
    }).template run<Parallel>(Parallel ? entry::chunks_per_thread(job) : 1);
  }

  // A small stack has room for one table, beside a product's kernels. The other functions
  // borrow memory, or do without.
  template <bool Parallel>
  SCE_DETAIL_NOINLINE void run_prepared(kernels::table_span span) const {
    const auto run_with = [&](kernels::order_table* tables) {
      if (tables != nullptr) kernels::prepare(Q, level, static_cast<double>(v_), span, tables);
      run_kernel<Parallel>(tables);
    };
    if constexpr (is_product(Q)) {
      kernels::order_table table;
      run_with(&table);
    } else {
      run_with(allocated_or_null<kernels::order_table>(outputs).get());
    }
  }

  // Returns whether the element is done.
  [[nodiscard]] bool attempt_scalar(std::size_t i) const {
#ifdef SCE_DETAIL_EXCEPTIONS
    try
#endif
    {
      errno = 0;
      const auto result = call_as<Q, T>(order(i), x_[i], flagging_policy<Policy>());
      if (errno != 0) return false;
      write(i, result);
      return true;
    }
#ifdef SCE_DETAIL_EXCEPTIONS
    catch (...) {
      return false;  // it is thrown again when the element is settled
    }
#endif
  }

  bool attempt_scalars(std::size_t begin, std::size_t count, std::uint64_t* pending) const {
    const kept_errno callers;
    std::fill_n(pending, (count + 63) / 64, 0);
    for (std::size_t k = 0; k < count; ++k) {
      if (!attempt_scalar(begin + k)) pending[k / 64] |= std::uint64_t{1} << (k % 64);
    }
    return true;
  }

  Orders v_;
  const X* x_;
  std::array<T*, 3> out_;
  std::size_t length_;
  const Policy& pol_;
};

// The call, once the ranges have been checked. v is an order or a range of them.
template <quantity Q, class Policy, class V, class Xs, class Out, class... More>
auto checked_array_call(const Policy& pol, const V& v, const Xs& xs, Out& out, More&... more) {
  constexpr const char* name = function_name(Q);
  const auto check_input = [&](const auto& input) {
    check_ranges(name, input, out);
    (check_ranges(name, input, more), ...);
  };
  check_input(xs);
  if constexpr (sizeof...(More) > 0) {
    (check_outputs(name, out, more), ...);
    check_outputs(name, more...);
  }
  const auto with = [&](const auto& orders) {
    return array_call<Q, std::decay_t<decltype(orders)>, element_t<const Xs>, element_t<Out>,
                      Policy>(orders, std::data(xs), {std::data(out), std::data(more)...},
                              length_of(name, out), pol);
  };
  if constexpr (is_range<const V>) {
    check_input(v);
    return with(static_cast<const element_t<const V>*>(std::data(v)));
  } else if constexpr (std::is_arithmetic_v<V>) {
    return with(v);
  } else {
    return with(promoted_t<V>(v));
  }
}

}  // namespace sce::detail
