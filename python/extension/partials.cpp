// The partial derivatives that JAX and PyTorch ask for, by the name of their function.
#include <sce/detail/partials/matern.hpp>

#include "loops.hpp"

namespace sce::python {
namespace {

using of_k = detail::modified_partials<true, scipy_values>;
using of_i = detail::modified_partials<false, scipy_values>;

// For a function that has no derivative in the order.
template <class Function>
double in_argument(std::size_t /*a*/, std::size_t b, double v, double x) {
  return detail::nth_derivative<Function, typename Function::prime_form, scipy_values>::at(
      v, x, static_cast<std::int64_t>(b));
}

double of_complement(std::size_t a, std::size_t b, double v, double x) {
  return -detail::matern_partial<scipy_values>(a, b, v, x);
}

constexpr std::pair<std::string_view, partial_function> partials[] = {
    {"kv", of_k::of_plain},
    {"kve", of_k::of_scaled},
    {"log_kv", of_k::of_log},
    {"iv", of_i::of_plain},
    {"ive", of_i::of_scaled},
    {"log_iv", of_i::of_log},
    {"jv", in_argument<functions::cyl_bessel_j>},
    {"yv", in_argument<functions::cyl_neumann>},
    {"matern", detail::matern_partial<scipy_values>},
    {"matern_complement", of_complement}};

}  // namespace

partial_function partial_of(std::string_view name) {
  for (const auto& [own, function] : partials) {
    if (own == name) return function;
  }
  return nullptr;
}

}  // namespace sce::python
