// Functions that stand in the capsules of scipy.special.cython_special. Each has the signature that
// Cython gives SciPy's, and calls that one where its own result is exceptional: see
// conventions.hpp.
#pragma once

#include <algorithm>
#include <tuple>

#include "../definition.hpp"
#include "conventions.hpp"

namespace sce::python {

template <class Signature>
struct replacement {
  using signature = Signature;

  const definition* function;
  const definition* prime;  // of a spherical function
  double order;             // of a function such as j1
  Signature* scipys;

  template <class T, class Scipys>
  static T value(const definition& own, double v, T z, const Scipys& ask_scipy) {
    T f = above_the_cut(z);
    if constexpr (std::is_same_v<T, double>) {
      f = own.real(v, z);
    } else {
      own.complex(v, reinterpret_cast<double*>(&f));  // NOLINT(*-reinterpret-cast): its two parts
    }
    if (!is_exceptional(f) || verdict_at(v, z) == verdict::ours) return f;
    const T theirs = ask_scipy();
    return verdict_at(v, z) == verdict::scipys ? by_convention(f, theirs) : f;
  }
};

// The int is a flag of Cython's own.
struct of_fixed_order : replacement<double(double, int)> {
  double operator()(double x, int flag) const {
    return value(*function, order, x, [&] { return scipys(x, flag); });
  }
};

template <class V, class T>
struct of_any_order : replacement<T(V, T, int)> {
  T operator()(V v, T z, int flag) const {
    return this->value(*this->function, static_cast<double>(v), z,
                       [&] { return this->scipys(v, z, flag); });
  }
};

// SciPy truncates any other order, and warns of that.
struct of_rounded_order : of_any_order<double, double> {
  double operator()(double v, double x, int flag) const {
    return std::trunc(v) == v ? of_any_order::operator()(v, x, flag) : scipys(v, x, flag);
  }
};

// How Cython passes an optional argument, if any is given.
struct optional_flag {
  int given;
  int derivative;
};

template <class T>
struct of_spherical_order : replacement<T(std::ptrdiff_t, T, int, optional_flag*)> {
  T operator()(std::ptrdiff_t n, T z, int flag, optional_flag* options) const {
    const bool is_prime = options != nullptr && options->given > 0 && options->derivative != 0;
    return this->value(is_prime ? *this->prime : *this->function, static_cast<double>(n), z,
                       [&] { return this->scipys(n, z, flag, options); });
  }
};

template <class T>
struct of_four_outputs : replacement<void(T, T*, T*, T*, T*)> {
  void operator()(T z, T* ai, T* ai_prime, T* bi, T* bi_prime) const {
    std::array<T, 4> f = {above_the_cut(z)};
    const auto ours =
        std::is_same_v<T, double> ? this->function->real_bundle : this->function->complex;
    ours(0, reinterpret_cast<double*>(f.data()));  // NOLINT(*-reinterpret-cast): their parts
    if (std::any_of(f.begin(), f.end(), is_exceptional<T>)) {
      this->scipys(z, ai, ai_prime, bi, bi_prime);
      if (verdict_at(0, z) == verdict::scipys) return;
    }
    std::tie(*ai, *ai_prime, *bi, *bi_prime) = std::tuple_cat(f);
  }
};

}  // namespace sce::python
