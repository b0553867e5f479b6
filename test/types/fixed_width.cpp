// C++23's floating types: the bits of float and double, and std::float128_t's own precision.
#include <cstdio>
#include <sce/batch.hpp>
#include <vector>

#if __has_include(<stdfloat>) && defined(__STDCPP_FLOAT128_T__) && BOOST_VERSION >= 108300
#include <stdfloat>

template <class Fixed, class Classic, class Real>
bool has_the_bits() {
  std::vector<Classic> x(2000);
  for (std::size_t i = 0; i < x.size(); ++i) x[i] = Real(0.01) * Real(i + 1);
  std::vector<Fixed> fixed(x.begin(), x.end());
  const Real v = Real(1.3);
  static_assert(std::is_same_v<decltype(sce::cyl_bessel_k(1, fixed[0])), Fixed>);
  bool same = true;
  const auto compare = [&] {
    same = same && std::equal(x.begin(), x.end(), fixed.begin(),
                              [](Classic a, Fixed b) { return a == Classic(b); });
  };
  for (std::size_t i = 0; i < x.size(); ++i) {
    same = same && Classic(sce::cyl_bessel_k(decltype(std::abs(fixed[i]))(v), fixed[i])) ==
                       sce::cyl_bessel_k(v, x[i]);
  }
  sce::batch::cyl_bessel_k_scaled(v, x, x);
  sce::batch::cyl_bessel_k_scaled(decltype(std::abs(fixed[0]))(v), fixed, fixed);
  compare();
  x = std::vector<Classic>(9, x[0]);
  fixed = std::vector<Fixed>(9, fixed[0]);
  sce::cyl_bessel_k_sequence(v, x[0], x);
  sce::cyl_bessel_k_sequence(v, fixed[0], fixed);
  compare();
  return same;
}

// By mpmath.
bool has_its_own_precision() {
  using T = std::float128_t;
  const auto within = [](auto k, auto truth) {
    return std::abs(k - truth) < 0x1p-104f128 * std::abs(truth);
  };
  return within(sce::cyl_bessel_k(T(1.25), T(0.5)), 2.2520661411497986988295204686854717954f128) &&
         within(sce::cyl_bessel_k(1, T(7)), 0.00045418248688489697123995940271024363127f128) &&
         within(sce::matern(T(100.5), T(9)), 0.81602693172714439282966989374445850685f128) &&
         within(sce::cyl_bessel_k(T(1.25), std::complex<T>(-3, 2)),
                std::complex(-10.921777525251546162750410502977696239f128,
                             2.9715052893803117256487106463112557579f128));
}

int main() {
  const bool right = has_the_bits<std::float32_t, float, float>() &&
                     has_the_bits<std::float64_t, double, double>() &&
                     has_the_bits<std::complex<std::float64_t>, std::complex<double>, double>() &&
                     has_its_own_precision();
  std::puts(right ? "right" : "WRONG");
  return right ? 0 : 1;
}
#else
int main() { return std::puts("skipped: it needs <stdfloat> and Boost 1.83") < 0 ? 1 : 77; }
#endif
