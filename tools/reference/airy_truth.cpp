// Airy's functions are Arb's own.
#include "true_k.hpp"
#include "truth.hpp"

namespace reference {

template <>
airy_truth truth_at(const point& p) {
  const ball z = upper(p.z);
  std::array<ball, 4> f;
  // zeta needs 3/2 of the bits of z, and a value beside a zero some more.
  const long extra = 2L * std::max(0, std::ilogb(std::abs(p.z / 2.0) + 1));
  at_sufficient_precision(2 * wanted_bits + extra, [&] {
    acb_hypgeom_airy(f[0].get(), f[1].get(), f[2].get(), f[3].get(), z.get(), precision);
    return std::all_of(f.begin(), f.end(),
                       [](const ball& b) { return b.accurate_to(wanted_bits); });
  });
  const ball zeta = z * sqrt(z) * 2 / 3;
  ball height;
  arb_abs(acb_realref(height.get()), acb_realref(zeta.get()));
  const long double size = std::abs(std::complex<long double>(p.z));
  const long double length = 1 / std::max(1.0L, std::sqrt(size));

  airy_truth t{};
  for (std::size_t k = 0; k < 4; ++k) {
    t.values[k] = at_side_of(p.z, f[k]);
    t.scaled[k] = at_side_of(p.z, f[k] * exp(k < 2 ? zeta : -height));
    const long double rate = std::abs((f[k ^ 1U] / f[k]).rounded()) * (k % 2 == 1 ? size : 1);
    const bool is_real_wave = p.z.imag() == 0 && p.z.real() < 0;
    t.envelopes[k] =
        is_real_wave ? std::hypot(1.0L, (f[k ^ 2U] / f[k]).real()) : std::max(1.0L, rate * length);
  }
  return t;
}

}  // namespace reference
