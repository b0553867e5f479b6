// Where a result under the patch must be SciPy's, or SciPy must have the chance to report an error.
#pragma once

#include <cmath>
#include <complex>

namespace sce::python {

// SciPy has the whole negative axis above the cut.
template <class T>
T above_the_cut(const T& x) {
  return x;
}
template <class T>
std::complex<T> above_the_cut(const std::complex<T>& z) {
  return {z.real(), z.imag() == 0 ? T(0) : z.imag()};
}

// 0, infinite or NaN. Any other result of ours stands, and is no error.
template <class T>
bool is_exceptional(const T& f) {
  return f == T(0) || !std::isfinite(std::real(f)) || !std::isfinite(std::imag(f));
}

// What becomes of an exceptional result.
enum class verdict {
  ours,     // a NaN went in
  scipys,   // at 0 or an infinity, the value is a convention
  reported  // an overflow, an underflow or a domain error, which the program may want to hear of
};

template <class T>
verdict verdict_at(double v, const T& z) {
  if (std::isnan(v) || std::isnan(std::real(z)) || std::isnan(std::imag(z))) return verdict::ours;
  return std::isinf(v) || is_exceptional(z) ? verdict::scipys : verdict::reported;
}

// Of two real infinities, ours has the true sign.
template <class T>
T by_convention(const T& ours, const T& scipys) {
  if constexpr (std::is_floating_point_v<T>) {
    if (std::isinf(ours) && std::isinf(scipys)) return ours;
  }
  return scipys;
}

}  // namespace sce::python
