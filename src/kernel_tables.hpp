// One function's kernels on one instruction set, as a family's source files hand them over.
#pragma once

#include <sce/detail/arithmetic/host_state.hpp>
#include <sce/detail/arithmetic/tables/chebyshev.hpp>
#include <sce/detail/engine/arrays.hpp>
#include <tuple>

#include "arrays/array_state.hpp"
#include "dispatch.hpp"

namespace sce::detail {

template <std::size_t Outputs>
struct real_kernels {
  using result = kernels::result<Outputs>;
  std::array<result (*)(double v, double x) noexcept, 2> calls;  // by precision
  result (*at_long_order)(double v, double tail, double x) noexcept;
  std::array<double, 2> (*logarithm)(double v, double x) noexcept;  // for a table, without lanes
};

template <class Function>
const real_kernels<Function::outputs>* best_real_kernels();
template <class Function>
using real_dispatcher = dispatcher<real_kernels<Function::outputs>, best_real_kernels<Function>>;

template <class T>
using chunk_kernel = bool (*)(const kernels::array_job<T>&, std::size_t, std::size_t,
                              std::uint64_t*);
template <class T>
using span_kernel = bool (*)(const T*, std::size_t, kernels::table_span&);

// What a function has no use for is null.
struct kernels::array_kernels {
  std::tuple<chunk_kernel<double>, chunk_kernel<float>, chunk_kernel<std::complex<double>>,
             chunk_kernel<std::complex<float>>>
      run;
  bool (*streams)(double v) = nullptr;
  std::tuple<span_kernel<double>, span_kernel<float>, span_kernel<std::complex<double>>,
             span_kernel<std::complex<float>>>
      repays_table{};
  void (*prepare)(precision, double v, table_span, order_table*) = nullptr;
  void (*derive)(const order_table& from, order_table& to) = nullptr;
  std::array<table_reader<1>, 2> readers{};  // by precision
  table_reader<3> gradient_reader = nullptr;
};

// Whether a descriptor says what its row in functions.toml does.
template <class Function, class Family, signature Signature>
inline constexpr bool is_listed_as =
    std::is_same_v<typename Function::family, Family>&& Function::takes == Signature;

}  // namespace sce::detail

// NOLINTBEGIN(bugprone-macro-parentheses): the argument is a type
// A family's source file defines a function's entry point with one of these.
#define SCE_REAL_ARRAYS(Function)                                                          \
  template <>                                                                              \
  const kernels::array_kernels& kernels::array_entry<Function, false>::chosen() noexcept { \
    return *SCE_BEST(array_kernels_of<real_kernel_owner<Function>>);                       \
  }
#define SCE_COMPLEX_ARRAYS(Function)                                                      \
  template <>                                                                             \
  const kernels::array_kernels& kernels::array_entry<Function, true>::chosen() noexcept { \
    return *SCE_BEST(complex_array_kernels_of<Function>);                                 \
  }
#define SCE_PAIR_ROWS(Function)                                                               \
  template <>                                                                                 \
  void kernels::pair_rows_entry<Function>::call(double v, const double* x, std::size_t count, \
                                                pair_rows& out) noexcept {                    \
    SCE_BEST(fill_pair_rows<Function>)(v, x, count, out);                                     \
  }
// NOLINTEND(bugprone-macro-parentheses)
