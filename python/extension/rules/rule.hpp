// A rule gives the derivatives of one kind of function, for JAX and PyTorch. functions.toml names
// each function's. Up to the third in z they are within 1e-9, away from their zeros. A scaled Airy
// function, or a scaled one of a complex z, may instead have the error of the plain one's
// derivative, times the factor.
//
// at(a, b, v, z, seeds) is the function differentiated a times in v and b times in z. The seeds are
// the values at (v, z) of the descriptors `value<T>` and `slope<T>`, which the caller computes for
// a whole array at once. It leaves out one that is void, and the slope where b is 0. For a complex
// z, a is 0.
//
// A scaled function whose factor is not holomorphic is e^(-Re p) f, for a holomorphic p. Its rule
// gives P_b = e^(-Re p) e^p (e^-p f)^(b), whose change is P_(b+1) dz + i Im(p' dz) P_b. Its rate(b,
// z) is the b-th derivative of p'.
#pragma once

#include <sce/detail/partials/in_argument.hpp>

#include "../loops.hpp"

namespace sce::python::rules {

using detail::cancelling_sum;
using detail::cylinder_form;
using detail::kind;

template <class T>
inline constexpr bool is_real = std::is_floating_point_v<T>;

template <class T>
struct seeds {
  T value;
  T slope;
};

template <class Function, class Slope = void>
struct seeded_by {
  template <class T>
  using value = Function;
  template <class T>
  using slope = Slope;
  static constexpr bool takes_complex = Function::takes_complex;
  static constexpr bool takes_real = !Function::is_complex_valued;

  template <class T>
  static T rate(std::size_t /*b*/, T /*z*/) {
    return 0;
  }
};

// For a row that names no rule. The frameworks refuse its derivatives.
template <class Function>
struct value_only : seeded_by<Function> {
  template <class T>
  static T at(std::size_t /*a*/, std::size_t /*b*/, double /*v*/, T /*z*/, const seeds<T>& f) {
    return f.value;
  }
};

// With a call for each seed.
template <class Rule, class T>
T at_one_point(std::size_t a, std::size_t b, double v, T z) {
  using value = typename Rule::template value<T>;
  using slope = typename Rule::template slope<T>;
  seeds<T> f = {};
  if constexpr (!std::is_void_v<value>) f.value = one_call<value>(v, z);
  if constexpr (!std::is_void_v<slope>) f.slope = one_call<slope>(v, z);
  return Rule::at(a, b, v, z, f);
}

}  // namespace sce::python::rules
