// A sum, and the sum of its terms' sizes, to which its error is proportional.
#pragma once

#include <cmath>
#include <complex>
#include <sce/detail/compiler.hpp>

namespace SCE_DETAIL {

// Within sqrt(2) of |z|, at a tenth of its cost.
template <class T>
double rough_size(const T& z) {
  return std::abs(std::real(z)) + std::abs(std::imag(z));
}

template <class T>
struct cancelling_sum {
  T value;
  double size;

  static cancelling_sum of(const T& term) { return {term, rough_size(term)}; }

  template <class Weight>
  void add(const Weight& weight, const cancelling_sum& term) {
    value += weight * term.value;
    size += rough_size(weight) * term.size;
  }

  // Whether it has lost under 14 bits. That is false for a NaN or an infinity.
  [[nodiscard]] bool is_sound() const { return size < 0x1p14 * rough_size(value); }
};

}  // namespace SCE_DETAIL
