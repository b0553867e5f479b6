// The zeros of Airy's functions are Arb's own. A zero of J or Y, or of a derivative, is where the
// phase of Arb's J + i Y, or of its derivative, has a known value (DLMF 10.18.3 and 10.21.2). The
// phase only rises, so that fixes the zero's index too.
#if __has_include(<flint/arb_hypgeom.h>)
#include <flint/arb_hypgeom.h>
#else
#include <arb_hypgeom.h>
#endif

#include "true_k.hpp"
#include "truth.hpp"

namespace reference {
namespace {

constexpr long double long_pi = 3.14159265358979323846264338327950288L;

// Within pi / 4 of the phase of J + i Y at the order |v|, plus pi / 4.
long double rough_phase(long double v, long double x) {
  if (x <= std::abs(v)) return 0;
  const long double r = std::sqrt((x - v) * (x + v));
  return r - std::abs(v) * std::atan2(r, std::abs(v));
}

// The value of that at the m-th zero. At a negative order the function's own phase is pi |v| ahead.
long double rough_target(bool of_y, bool of_derivative, double v, double m) {
  if (of_derivative) return long_pi * (m + (of_y ? -0.25L : v == 0 ? 0.25L : -0.75L));
  const long double lead = (v < 0 ? std::fmod(-v, 1.0) : 0) + (of_y ? 0.5L : 0);
  return long_pi * (m - (lead - std::floor(lead)) - 0.25L);
}

long double true_zero(bool of_y, bool of_derivative, double v, double m) {
  const long double target = rough_target(of_y, of_derivative, v, m);
  double low = of_derivative ? std::max(v, 1e-300) : 1e-300;
  double high = 2 * std::abs(v) + 4 * m + 8;
  double x = high;
  double below = std::abs(v);
  for (int n = 0; n < 64; ++n) {
    const double middle = below / 2 + x / 2;
    (rough_phase(v, middle) < std::max(target, 0.5L) ? below : x) = middle;
  }
  for (int steps = 0; steps < 500; ++steps) {
    const jy_truth t = truth_at<jy_truth>({v, x});
    const auto part = [&](std::size_t k) {
      return (of_derivative ? t.solutions[k].prime : t.solutions[k].value).real();
    };
    const long double j = part(0);
    const long double y = part(1);
    const long double nearest = of_y ? std::atan(y / j) : -std::atan(j / y);
    const long double excess =
        nearest + long_pi * std::round((rough_phase(v, x) - target - nearest) / long_pi);
    const long double at = x;
    const long double rate = 2 / (long_pi * at * (j * j + y * y)) *
                             (of_derivative ? (at - v) * (at + v) / (at * at) : 1);
    const long double next = at - excess / rate;
    if (std::abs(next - at) < at * 0x1p-51L) return next;
    (excess < 0 ? low : high) = x;
    x = next > low && next < high ? static_cast<double>(next) : std::sqrt(low) * std::sqrt(high);
  }
  throw std::runtime_error("no zero was found");
}

}  // namespace

template <>
zeros_truth truth_at(const point& p) {
  const double m = index_of(p);
  zeros_truth t{};
  for (std::size_t k = 0; k < (p.v < 0 ? 2U : 4U); ++k)
    t.cylinder[k] = true_zero(k % 2 == 1, k >= 2, p.v, m);

  std::array<ball, 4> zeros;
  const auto part = [&](std::size_t k) { return acb_realref(zeros[k].get()); };
  fmpz index = 0;
  fmpz_set_d(&index, m);
  arb_hypgeom_airy_zero(part(0), part(1), part(2), part(3), &index, wanted_bits);
  fmpz_clear(&index);
  for (std::size_t k = 0; k < 4; ++k) t.airy[k] = zeros[k].real();
  return t;
}

}  // namespace reference
