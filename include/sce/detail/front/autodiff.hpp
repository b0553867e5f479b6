// Eigen's AutoDiffScalar and Boost's rvar never enter a method. The function's partial derivatives
// are found on our own dual numbers, and the result is its Taylor polynomial in the caller's type:
//   f(v, x) = sum of (d^(a+b) f / dv^a dx^b) (v - v0)^a (x - x0)^b / (a! b!),
// up to the highest derivative that the type carries. That needs only its sums and products.
#pragma once

#include <sce/detail/arithmetic/dual.hpp>
#include <sce/detail/front/evaluate.hpp>

namespace SCE_DETAIL {

// A number with one first derivative in each of its layers. Bit n of `layers` stands for layer n.
template <class Real, std::size_t Layers>
struct layered_dual {
  using inner = layered_dual<Real, Layers - 1>;
  using type = dual<typename inner::type>;

  static type variable(const Real& x, unsigned layers) {
    return {inner::variable(x, layers / 2), typename inner::type(Real(layers % 2))};
  }
  static Real derivative(const type& f, unsigned layers) {
    return inner::derivative(layers % 2 == 0 ? f.value : f.slope, layers / 2);
  }
};
template <class Real>
struct layered_dual<Real, 0> {
  using type = Real;
  static Real variable(const Real& x, unsigned /*layers*/) { return x; }
  static Real derivative(const Real& f, unsigned /*layers*/) { return f; }
};

// The Taylor polynomials of a function's outputs about one point.
template <class Number>
class taylor_expansion {
  using traits = foreign_autodiff<Number>;
  using R = typename traits::root;
  using layers = layered_dual<working_t<R>, traits::orders>;

 public:
  using dual_type = typename layers::type;

  R order;
  R argument;

  template <class V, class X>
  taylor_expansion(const V& v, const X& x)
      : order(value_of(v)),
        argument(value_of(x)),
        v_(number_of(v)),
        x_(number_of(x)),
        v_degree_(is_foreign_autodiff<V> ? traits::orders : 0),
        x_degree_(is_foreign_autodiff<X> ? traits::orders : 0) {}

  // From the outputs' values, and outputs(v, x), which gives all of them on duals.
  template <std::size_t Count, class Outputs>
  [[nodiscard]] std::array<Number, Count> of(const std::array<R, Count>& values,
                                             const Outputs& outputs) const {
    std::array<Number, Count> sums;
    for (std::size_t k = 0; k < Count; ++k) sums[k] = Number(values[k]);
    for (unsigned a = 0; a <= v_degree_; ++a) {
      if (a + x_degree_ == 0) continue;
      const unsigned in_v = (1U << a) - 1;
      const auto f = outputs(layers::variable(order, in_v), layers::variable(argument, ~in_v));
      for (unsigned b = a == 0 ? 1 : 0; b <= x_degree_ && a + b <= traits::orders; ++b) {
        for (std::size_t k = 0; k < Count; ++k) {
          const auto derivative = narrowed<R>(layers::derivative(f[k], (1U << (a + b)) - 1));
          sums[k] = Number(sums[k] + term(a, b, derivative));
        }
      }
    }
    return sums;
  }

 private:
  template <class T>
  static R value_of(const T& x) {
    return static_cast<R>(foreign_autodiff<T>::value(x));
  }

  template <class T>
  static Number number_of(const T& x) {
    if constexpr (is_foreign_autodiff<T>) {
      return x;
    } else {
      return Number(value_of(x));
    }
  }

  // derivative (v - v0)^a (x - x0)^b / (a! b!). An infinite derivative is applied as two finite
  // factors, or it would make the lower ones 0 times infinity. The first two offsets are in one
  // expression, since rvar drops what would pass through a number whose adjoint is near 0.
  [[nodiscard]] Number term(unsigned a, unsigned b, const R& derivative) const {
    const bool infinite = !is_finite(derivative) && !is_nan(derivative);
    const R largest = boost::math::tools::max_value<R>();
    R factor = infinite ? with_sign_of(largest, derivative) : derivative;
    for (unsigned n = 0; n < a + b; ++n) factor /= R(n < a ? n + 1 : n - a + 1);
    const auto variable = [&](unsigned n) -> const Number& { return n < a ? v_ : x_; };
    const auto shift = [&](unsigned n) { return R(n < a ? -order : -argument); };
    Number product = a + b == 1
                         ? Number((variable(0) + shift(0)) * factor)
                         : Number((variable(0) + shift(0)) * (variable(1) + shift(1)) * factor);
    for (unsigned n = 2; n < a + b; ++n) product = Number(product * (variable(n) + shift(n)));
    return infinite ? Number(product * largest) : product;
  }

  Number v_;
  Number x_;
  std::size_t v_degree_;
  std::size_t x_degree_;
};

// on_values(v, x) is the call on the values alone, which reports every error.
template <class Function, class Number, class Policy, class V, class X, class Call>
auto call_by_taylor_expansion(const V& v, const X& x, const Call& on_values) {
  const taylor_expansion<Number> at(v, x);
  using D = typename taylor_expansion<Number>::dual_type;
  using R = decltype(at.order);
  const auto expanded = [&](const auto& values, const auto& outputs) {
    if (Function::accepts(D(at.order), D(at.argument))) {
      return in_safe_state_with_libm(is_moderate(at.order, at.argument),
                                     [&] { return at.of(values, outputs); });
    }
    std::array<Number, Function::outputs> constants;
    for (std::size_t k = 0; k < constants.size(); ++k) constants[k] = Number(values[k]);
    return constants;
  };
  const auto sums =
      expanded(outputs_of(on_values(at.order, at.argument)), [](const D& order, const D& argument) {
        return outputs_of(Function::generic(order, argument, effort_for<R, Policy>()).value);
      });
  return answer_of<Function, Number>([&](std::size_t k) { return sums[k]; });
}

}  // namespace SCE_DETAIL
