// The loops of the partial derivatives that JAX and PyTorch ask for, by the name of their function.
#include "partials.hpp"

#include "grids.hpp"
#include "rules/airy.hpp"
#include "rules/logarithms.hpp"

namespace sce::python {
namespace {

// The values of one descriptor along a row, unless it is void.
template <class Function, class T>
void fill(const partial_row<T>& row, T* out, call_state& state) {
  if constexpr (!std::is_void_v<Function>) {
    const double no_order = 0;
    constexpr bool has_order = detail::takes_order(Function::takes);
    state.one_order = row.v_step == 0 || !has_order;
    const std::array args = {address(has_order ? row.v : &no_order), address(row.z), address(out)};
    const std::array<std::ptrdiff_t, 3> steps = {
        state.one_order ? 0 : std::ptrdiff_t{sizeof(double)},
        static_cast<std::ptrdiff_t>(row.z_step * sizeof(T)), sizeof(T)};
    const auto length = static_cast<std::ptrdiff_t>(row.length);
    loop<Function, T>::run(args.data(), &length, steps.data(), &state);
  }
}

template <class Rule, class T>
void by_rule(const partial_row<T>& row, partial_request& wanted) {
  partial_row<T> seeded = row;
  if constexpr (std::is_same_v<Rule, rules::matern_of_square>) {
    for (std::size_t i = 0; i < row.length; ++i) row.out[i] = std::sqrt(row.argument(i));
    seeded.z = row.out;
    seeded.z_step = 1;
  }
  using slope = typename Rule::template slope<T>;
  std::vector<T> slopes(wanted.b > 0 && !std::is_void_v<slope> ? row.length : 0);
  fill<typename Rule::template value<T>>(seeded, row.out, wanted.states[0]);
  if (!slopes.empty()) fill<slope>(seeded, slopes.data(), wanted.states[1]);
  const detail::private_state state;
  for (std::size_t i = 0; i < row.length; ++i) {
    row.out[i] = Rule::at(wanted.a, wanted.b, row.order(i), row.argument(i),
                          rules::seeds<T>{row.out[i], slopes.empty() ? T(0) : slopes[i]});
  }
}

template <class Rule>
void of_rate(const partial_row<std::complex<double>>& row, partial_request& wanted) {
  for (std::size_t i = 0; i < row.length; ++i) row.out[i] = Rule::rate(wanted.b, row.argument(i));
}

// A sequence, whose terms lie side by side. Its derivatives in z come from a slightly longer one. A
// term for which that cancels or fails gets the function's own rule.
template <class Rule, class T>
void by_sequence(const partial_row<T>& row, partial_request& wanted) {
  constexpr std::size_t at_once = 64;  // arguments, whose grid then stays in the cache
  const std::size_t width = row.v_step == 0 && row.z_step == 1 ? at_once : 1;
  const grid_definition& grid = *grid_of(wanted.name);
  std::vector<T> terms;
  std::vector<detail::cancelling_sum<T>> run;
  for (std::size_t first = 0; first < row.length; first += width) {
    const std::size_t n = std::min(width, row.length - first);
    const double v = row.order(first);
    const std::size_t below = detail::orders_below(Rule::form, v, wanted.b);
    const double least = v - static_cast<double>(below);
    run.resize(below + wanted.count + wanted.b);
    terms.resize(run.size() * n);
    grid.fill(run.size(), least, n, &row.argument(first), terms.data());
    // Beside a pole of Gamma, a rounded order would cost digits.
    const bool is_usable =
        wanted.a == 0 && std::abs(least + static_cast<double>(below) - v) <= 0x1p-45 * std::abs(v);

    const detail::private_state state;
    for (std::size_t i = 0; i < n; ++i) {
      const T z = row.argument(first + i);
      for (std::size_t k = 0; k < run.size(); ++k)
        run[k] = detail::cancelling_sum<T>::of(terms[k * n + i]);
      detail::differentiate_run(Rule::form, least, detail::scaling_rate(Rule::form, z), wanted.b,
                                run);
      T* const out = row.out + (first + i) * wanted.count;
      for (std::size_t k = 0; k < wanted.count; ++k) {
        const detail::cancelling_sum<T>& sum = run[below + k];
        out[k] = is_usable && (sum.size == 0 || sum.is_sound())
                     ? sum.value
                     : rules::at_one_point<Rule>(wanted.a, wanted.b, v + static_cast<double>(k), z);
      }
    }
  }
}

using complex = std::complex<double>;

template <class Rule>
constexpr partial_definition of_rule(std::string_view name) {
  partial_definition own = {name};
  if constexpr (Rule::takes_real) own.real = by_rule<Rule, double>;
  if constexpr (Rule::takes_complex) own.complex = by_rule<Rule, complex>;
  return own;
}

template <class Rule>
constexpr partial_definition sequence(std::string_view name) {
  partial_definition own = {name, nullptr, by_sequence<Rule, complex>, true};
  if constexpr (Rule::takes_real) own.real = by_sequence<Rule, double>;
  return own;
}

template <class Rule>
constexpr partial_definition rate(std::string_view name) {
  return {name, nullptr, of_rate<Rule>};
}

constexpr partial_definition partials[] = {
#include "partials.inc"
};

}  // namespace

const partial_definition* partial_of(std::string_view name, bool is_sequence) {
  for (const partial_definition& each : partials) {
    if (each.name == name && each.is_sequence == is_sequence) return &each;
  }
  return nullptr;
}

}  // namespace sce::python
