// Every public function as pointers, so that one test runs over them all.
#pragma once

#include <sce/batch.hpp>

#include "support/values.hpp"

namespace test {

template <class Z>
struct function {
  using T = typename sce::detail::components<Z>::real;
  using answer = std::array<Z, sce::detail::most_outputs>;  // 0 after the last output
  using columns = std::array<std::vector<Z>, sce::detail::most_outputs>;

  std::string name;
  answer (*one)(T v, Z z);
  columns (*array)(const T& v, const std::vector<Z>& z);  // these two for float and double
  columns (*pairs)(const std::vector<T>& v, const std::vector<Z>& z);
  void (*sequence)(T v, Z z, std::vector<Z>& out);       // or null
  std::vector<Z> (*grid)(T v, const std::vector<Z>& z);  // of five orders in double, or null

  // An order near v that the function takes.
  [[nodiscard]] T order(T v) const {
    if (contains(name, "sph_bessel") || contains(name, "sph_neumann"))
      return std::floor(std::abs(v));
    return contains(name, "matern") ? std::abs(v) : v;
  }
  [[nodiscard]] bool is_of_k() const { return contains(name, "_k") || contains(name, "matern"); }
};

template <class Function, class = void>
inline constexpr bool has_sequence = false;
template <class Function>
inline constexpr bool has_sequence<Function, std::void_t<decltype(Function::sequence_name)>> = true;

template <class Function, class Policy, class V, class Z>
typename function<Z>::columns columns_from(const V& v, const std::vector<Z>& z) {
  std::array<std::vector<Z>, Function::outputs> own;
  own.fill(z);
  std::apply(
      [&](auto&... out) {
        sce::detail::run_on_ranges<Function, false>(Policy(), nullptr, v, z, out...);
      },
      own);
  typename function<Z>::columns all;
  std::move(own.begin(), own.end(), all.begin());
  return all;
}

template <class Function, class Z, class Policy>
function<Z> pointers_to(const char* name) {
  using T = typename function<Z>::T;
  function<Z> f{name, nullptr, nullptr, nullptr, nullptr, nullptr};
  f.one = [](T v, Z z) {
    const auto own = sce::detail::outputs_of(sce::detail::call<Function>(v, z, Policy()));
    typename function<Z>::answer all{};
    std::copy(own.begin(), own.end(), all.begin());
    return all;
  };
  if constexpr (!std::is_same_v<T, long double>) {
    f.array = columns_from<Function, Policy, T, Z>;
    f.pairs = columns_from<Function, Policy, std::vector<T>, Z>;
  }
  if constexpr (has_sequence<Function>) {
    f.sequence = [](T v, Z z, std::vector<Z>& out) {
      sce::detail::fill_sequence<Function>(v, z, out, Policy());
    };
  }
  if constexpr (has_sequence<Function> && std::is_same_v<T, double>) {
    f.grid = [](T v, const std::vector<Z>& z) {
      std::vector<Z> out(5 * z.size());
      sce::detail::fill_grid<Function, false>(v, z, out, Policy());
      return out;
    };
  }
  return f;
}

// Those that take an argument of type Z.
template <class Z, class Policy = bmp::policy<>>
std::vector<function<Z>> every_function() {
  using listed = std::conditional_t<sce::detail::is_complex<Z>, complex, double>;
  std::vector<function<Z>> all;
#define SCE_EACH(name, c_name, Argument)          \
  if constexpr (std::is_same_v<Argument, listed>) \
    all.push_back(pointers_to<sce::detail::functions::name, Z, Policy>(#name));
#include "support/functions.inc"
#undef SCE_EACH
  return all;
}

}  // namespace test
