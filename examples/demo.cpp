// K at one point by each method and by Boost, with the time per call.
#include <boost/math/special_functions/bessel.hpp>
#include <chrono>
#include <cstdio>
#include <cstdlib>
#include <optional>
#include <sce/bessel_k.hpp>
#include <string>

namespace {

using complex = std::complex<double>;

std::optional<double> parse_real(const std::string& text) {
  char* end = nullptr;
  const double x = std::strtod(text.c_str(), &end);
  return !text.empty() && *end == '\0' ? std::optional(x) : std::nullopt;
}

// a+bi, a-bi or bi; b may be left out.
std::optional<complex> parse_complex(std::string text) {
  if (text.empty() || (text.back() != 'i' && text.back() != 'j')) return std::nullopt;
  text.pop_back();
  if (text.empty() || text.back() == '+' || text.back() == '-') text += '1';
  if (const auto im = parse_real(text)) return complex(0, *im);
  char* end = nullptr;
  const double re = std::strtod(text.c_str(), &end);
  const auto im = parse_real(end);
  return im && (*end == '+' || *end == '-') ? std::optional(complex(re, *im)) : std::nullopt;
}

// The best of a few short runs.
template <class Z, class Function>
double nanoseconds_per_call(const Function& function, double v, Z z) {
  using clock = std::chrono::steady_clock;
  const volatile double order = v;  // so that the call stays in the loop
  [[maybe_unused]] volatile double sink = 0;
  double best = HUGE_VAL;
  for (int run = 0; run < 20; ++run) {
    const auto start = clock::now();
    constexpr int calls = 500;
    for (int call = 0; call < calls; ++call) sink = std::real(function(order, z));
    best = std::min(best,
                    std::chrono::duration<double, std::nano>(clock::now() - start).count() / calls);
  }
  return best;
}

template <class Z, class Function>
void print_row(const char* name, const Function& function, double v, Z z) {
  std::printf("%-12s", name);
  try {
    const complex k = function(v, z);
    int width = std::printf("%.17g", k.real());
    if (std::is_same_v<Z, complex>) width += std::printf("%+.17gi", k.imag());
    std::printf("%*.0f ns\n", (std::is_same_v<Z, complex> ? 56 : 32) - width,
                nanoseconds_per_call(function, v, z));
  } catch (const std::exception& error) {
    std::puts(error.what());
  }
}

// With no fallback, so that the row shows the series itself.
template <int M, class Z>
void print_series_row(const char* name, double v, Z z) {
  using paper = sce::policy<sce::method<sce::series<M>>, sce::fallback<sce::none>>;
  print_row(
      name, [](double a, Z b) { return sce_cyl_bessel_k(a, b, paper()); }, v, z);
}

template <class Z>
void print_rows(double v, Z z) {
  print_row(
      "automatic", [](double a, Z b) { return sce_cyl_bessel_k(a, b); }, v, z);
  if constexpr (std::is_same_v<Z, complex>) {
    std::puts("Boost       has no complex argument");
  } else if (std::abs(v) < 1e4 && std::isfinite(z)) {
    print_row(
        "Boost", [](double a, Z b) { return boost::math::cyl_bessel_k(a, b); }, v, z);
  } else {
    std::puts("Boost       not run: here it can abort, or take a time that grows with the order");
  }
  print_series_row<2>("series<2>", v, z);
  print_series_row<4>("series<4>", v, z);
  print_series_row<6>("series<6>", v, z);
  print_series_row<8>("series<8>", v, z);
}

}  // namespace

int main(int argc, char** argv) {
  const std::string order = argc == 3 ? argv[1] : "1.3";
  const std::string argument = argc == 3 ? argv[2] : "0.7";
  const auto v = parse_real(order);
  const auto x = parse_real(argument);
  const auto z = parse_complex(argument);
  if ((argc != 1 && argc != 3) || !v || !(x || z)) {
    static_cast<void>(
        std::fputs("usage: demo [NU X]    NU is real; X is real, or complex as in 2-3i\n", stderr));
    return 2;
  }
#ifdef SCE_HEADER_ONLY
  const char* form = "the header-only form";
#else
  const char* form = "the linked library";
#endif
  std::printf("K at order %s and argument %s, by %s\n", order.c_str(), argument.c_str(), form);
  try {
    static_cast<void>(x ? complex(sce_cyl_bessel_k(*v, *x)) : sce_cyl_bessel_k(*v, *z));
  } catch (const std::exception& error) {
    static_cast<void>(std::fprintf(stderr, "%s\n", error.what()));
    return 1;
  }
  x ? print_rows(*v, *x) : print_rows(*v, *z);
}
