// The toy family from C++, linked or header-only, and from C.
#include <iostream>
#include <sce/batch.hpp>
#include <vector>

#ifndef SCE_HEADER_ONLY
#include <sce/sce.h>
#endif

namespace bound {
SCE_DECLARE_SPECIAL_FUNCTIONS(boost::math::policies::policy<>)
}

namespace {

int faults = 0;

void expect(const char* what, long double found, long double truth, double tolerance = 2e-15) {
  if (std::abs(found / truth - 1) < tolerance) return;
  std::cerr << what << ": " << found << ", and not " << truth << '\n';
  ++faults;
}

template <class Call>
void expect_error(const std::string& words, const Call& call) {
  try {
    call();
  } catch (const std::exception& error) {
    if (std::string(error.what()).find(words) != std::string::npos) return;
    std::cerr << error.what() << '\n';
  }
  std::cerr << "no error said: " << words << '\n';
  ++faults;
}

}  // namespace

int main() {
  constexpr long double pi = 3.14159265358979323846L;
  const auto sinc = [](long double x) { return std::sin(x) / x; };
  static_assert(std::is_same_v<decltype(sce::sinc(1.F)), float>);
  static_assert(std::is_same_v<decltype(sce::sinc_zero(1.F, 1)), float>);
  expect("one call", bound::sinc(2.0), sinc(2));
  expect("float", sce::sinc(2.F), sinc(2), 1e-7);
  expect("long double", sce::sinc(2.L), sinc(2));
  expect("four outputs", sce::sinc_powers(2.0)[3], std::pow(sinc(2), 4));
  expect("an index", bound::sinc_zero(0.5, 3), 3 * pi - 0.5);
  expect_error("sce::sinc<double>: x must be positive and finite, for x = -1", [] { sce::sinc(-1.0); });
  expect_error("for v = 0.5 and m = 0", [] { sce::sinc_zero(0.5, 0); });

  std::vector<double> x(1000);
  for (std::size_t i = 0; i < x.size(); ++i) x[i] = i % 7 == 0 ? 0x1p40 : 0.002 * double(i);
  std::vector<double> f = x;
  std::array<std::vector<double>, 4> powers = {x, x, x, x};
  sce::batch::sinc(x, f);
  sce::batch::sinc_powers(sce::parallel, x, powers[0], powers[1], powers[2], powers[3]);
  for (std::size_t i = 0; i < x.size(); ++i) {
    expect("an array", f[i], sinc(x[i]));
    expect("an array's last output", powers[3][i], std::pow(sinc(x[i]), 4));
  }

#ifndef SCE_HEADER_ONLY
  expect("C", sce_sinc(2), sinc(2));
  expect("C's struct", sce_sinc_powers(2).fourth, std::pow(sinc(2), 4));
  sce_sinc_zeros(2, 0.5, 3, f.data());
  expect("C's indices", f[1], 4 * pi - 0.5);
#endif
  return faults;
}
