// One array call: check the ranges, then choose among the array kernels and a loop of scalar calls.
#pragma once

#include <cerrno>
#include <sce/detail/front/call.hpp>
#include <sce/detail/front/kernel_call.hpp>
#include <sce/detail/front/matrices.hpp>

namespace SCE_DETAIL {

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

// Whether work() ends with no error, under that policy. It changes errno.
template <class Work>
bool passes_quietly(const Work& work) {
#ifdef SCE_DETAIL_EXCEPTIONS
  try
#endif
  {
    errno = 0;
    work();
    return errno == 0;
  }
#ifdef SCE_DETAIL_EXCEPTIONS
  catch (...) {
    return false;  // it is thrown again when the calling thread repeats the work
  }
#endif
}

template <class T>
inline constexpr bool has_array_kernels = is_linked&& has_kernels<T>;
template <class T>
inline constexpr bool has_array_kernels<std::complex<T>> = has_array_kernels<T>;

// Orders is one order or a pointer to many.
template <class Function, class Orders, class X, class T, class Policy>
class array_call {
  using real = typename components<T>::real;
  static_assert(std::is_same_v<value_t<Function, int, X>, T> ||
                    std::is_same_v<value_t<Function, real, X>, T>,
                "sce: the output's elements must be of the input's kind, and no narrower");

  static_assert(Function::outputs <= most_outputs, "raise most_outputs, in engine/answers.hpp");

  static constexpr bool one_order = !std::is_pointer_v<Orders>;
  static constexpr bool fits_kernels =
      has_array_kernels<T> && std::is_same_v<X, T> && !chooses_method<Policy> &&
      (one_order ? std::is_integral_v<Orders> || is_binary32_or_64<classic_t<Orders>>
                 : std::is_same_v<Orders, const real*>);
  static constexpr precision level = precision_for<real, Policy>;

 public:
  array_call(const Orders& v, const X* x, const kernels::output_columns<T>& out, std::size_t length,
             const Policy& pol)
      : v_(v), x_(x), out_(out), length_(length), pol_(pol) {}

  static constexpr bool can_have_tables = fits_kernels && one_order &&
                                          is_complex<T> == Function::is_complex_valued &&
                                          table_count<Function> > 0;

  static const kernels::array_kernels& compiled() {
    return kernels::array_entry<Function, is_complex<T>>::chosen();
  }

  // As one part of a call, so that an element's bits do not depend on the part's length.
  void run_as_part(const kernels::order_table* table) const {
    run_kernels<false>(job_with(table, kernels::unknown_length), length_, *this);
  }

  // With the tables of a prepared order, or null.
  template <bool Parallel>
  SCE_DETAIL_INLINE void run([[maybe_unused]] const kernels::order_table* table = nullptr) const {
    if constexpr (fits_kernels) {
      if (table != nullptr || (length_ >= least_for_kernels && exact_order())) {
        const kernels::array_job<T> job = job_with(table, length_);
        if constexpr (can_have_tables) {
          if (table == nullptr && length_ >= least_for_table)
            return run_perhaps_prepared<Parallel>(job, table_rules_of<Function>, *this);
        }
        return run_kernels<Parallel>(job, length_, *this);
      }
    } else if constexpr (Parallel && is_linked) {
      const auto attempt = [this](auto... chunk) { return this->attempt_scalars(chunk...); };
      return chunked_call(length_, attempt, *this).template run<true>(1);
    }
    (*this)(0, length_);
  }

  // Gives these elements scalar calls.
  SCE_DETAIL_NOINLINE void operator()(std::size_t begin, std::size_t end) const {
    for (std::size_t i = begin; i < end; ++i)
      write(i, call_as<Function, T>(order(i), x_[i], pol_, i));
  }

 private:
  [[nodiscard]] const auto& order(std::size_t i) const {
    if constexpr (one_order) {
      return v_;
    } else {
      return v_[i];
    }
  }

  [[nodiscard]] bool exact_order() const { return !one_order || order_tail(order(0)) == 0; }

  SCE_DETAIL_INLINE void write(std::size_t i, const answer_t<Function, T>& result) const {
    const auto each = outputs_of(result);
    for (std::size_t k = 0; k < each.size(); ++k) out_[k][i] = each[k];
  }

  [[nodiscard]] kernels::array_job<T> job_with(const kernels::order_table* table,
                                               std::size_t whole_length) const {
    constexpr bool report_tiny = !Function::is_logarithm && heeds_tiny_results<Policy>;
    constexpr bool report_huge = !is_ignored<typename Policy::overflow_error_type>;
    kernels::array_job<T> job = {&compiled(), level, report_tiny, report_huge, nullptr,
                                 0,           table, x_,          out_,        whole_length};
    if constexpr (one_order) {
      job.order = static_cast<double>(v_);
    } else {
      job.orders = v_;
    }
    return job;
  }

  // Returns whether the element is done.
  [[nodiscard]] bool attempt_scalar(std::size_t i) const {
    return passes_quietly([&] {
      const auto result = call_as<Function, T>(order(i), x_[i], flagging_policy<Policy>());
      if (errno == 0) write(i, result);
    });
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
  kernels::output_columns<T> out_;
  std::size_t length_;
  const Policy& pol_;
};

// On flat ranges, once they have been checked. v is an order or a flat range of them.
template <class Function, bool Parallel, class Policy, class V, class X, class T, class... More>
void run_flat(const Policy& pol, const kernels::order_table* table, const V& v, flat_range<X> xs,
              flat_range<T> out, flat_range<More>... more) {
  static_assert((std::is_same_v<T, More> && ...), "sce: the outputs must hold the same type");
  constexpr const char* name = Function::name;
  const auto check_input = [&](const auto& input) {
    check_ranges(name, input, out);
    (check_ranges(name, input, more), ...);
  };
  const auto run_with = [&](const auto& orders) {
    using Orders = std::decay_t<decltype(orders)>;
    if constexpr (Function::is_complex_valued &&
                  std::is_same_v<std::complex<std::remove_const_t<X>>, T>) {
      std::copy_n(xs.first, out.length, out.first);  // and then in place
      array_call<Function, Orders, T, T, Policy>(orders, out.first, {out.first}, out.length, pol)
          .template run<Parallel>();
    } else {
      array_call<Function, Orders, std::remove_const_t<X>, T, Policy>(
          orders, xs.first, {out.first, more.first...}, out.length, pol)
          .template run<Parallel>(table);
    }
  };
  check_input(xs);
  if constexpr (sizeof...(More) > 0) {
    const std::array outputs = {out, more...};
    for (std::size_t k = 1; k < outputs.size(); ++k) {
      for (std::size_t j = 0; j < k; ++j) check_ranges(name, outputs[j], outputs[k]);
    }
  }
  if constexpr (is_flat_range<V>) {
    check_input(v);
    run_with(static_cast<const std::remove_pointer_t<decltype(v.first)>*>(v.first));
  } else if constexpr (std::is_arithmetic_v<V>) {
    run_with(v);
  } else {
    run_with(promoted_t<V>(v));
  }
}

// On the caller's ranges, with the tables of a prepared order or null. v is an order or a range.
template <class Function, bool Parallel, class Policy, class V, class Xs, class... Out>
void run_on_ranges(const Policy& pol, const kernels::order_table* table, const V& v, const Xs& xs,
                   Out&... out) {
  constexpr const char* name = Function::name;
  if constexpr (sizeof...(Out) > 1) {
    const std::array<const void*, sizeof...(Out)> starts = {address_of(out)...};
    for (const void* start : starts) {
      if (start != nullptr && std::count(starts.begin(), starts.end(), start) > 1) {
        refuse_ranges(name, "two outputs are the same range");
      }
    }
  }
  const matrix_layout layout(name, xs, out..., v);
  if constexpr (is_range<const V> || is_matrix<V>) {
    run_flat<Function, Parallel>(pol, table, elements_of<const V>(v, layout).flat(),
                                 elements_of<const Xs>(xs, layout).flat(),
                                 elements_of<Out>(out, layout).flat()...);
  } else {
    run_flat<Function, Parallel>(pol, table, v, elements_of<const Xs>(xs, layout).flat(),
                                 elements_of<Out>(out, layout).flat()...);
  }
}

}  // namespace SCE_DETAIL
