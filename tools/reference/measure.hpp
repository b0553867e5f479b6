// The records that hold true values, and the units in which errors are measured.
#pragma once

#include <algorithm>
#include <array>
#include <cmath>
#include <complex>
#include <limits>
#include <string>

namespace reference {

// Where it is not, a stored true value is itself up to half an ulp off, and header-only doubles
// have no wider type to be computed in.
inline constexpr bool long_double_is_wider = std::numeric_limits<long double>::digits > 53;

struct real_truth {
  long double value, scaled, prime, log, ratio, dv, log_dv, log_dx;
  long double matern;  // for the order |v|, and 0 at order 0
};

struct matern_truth {
  long double value, complement, dv, dx, dxx;
};

// The value, dv, dx, dvv, dvx and dxx. The Matern function's are at the order |v|, and 0 at order
// 0.
struct hessian_truth {
  std::array<long double, 6> log_k, matern;
};

struct complex_truth {
  std::complex<long double> value, scaled, prime, log;
};

// Where each part of a complex_truth is accurate by itself.
inline bool has_parts_on_cut(double v, std::complex<double> z) {
  return z.imag() == 0 && z.real() < 0 && z.real() > -1e4 && std::abs(v) < 1000;
}

// K at the orders v + offset.
struct sequence_truth {
  static constexpr std::array<std::size_t, 8> offsets = {0, 1, 2, 7, 31, 100, 333, 999};
  std::array<std::complex<long double>, offsets.size()> terms;
};

// Beside a zero, an error is relative to the derivative times this length. Near the turning point
// of an order above 2^20 that would be a tiny share of the wave's height, and so it is at least
// 1/64 of that height. The sign is 1 for I and K, and -1 for the others.
inline long double envelope_length(double v, std::complex<long double> z, int sign) {
  const long double order = std::abs(v);
  const long double length = std::abs(z) / (1 + order + std::abs(z));
  if (order <= 0x1p20) return length;
  const long double wavenumber =
      std::sqrt(std::abs(order / z * (order / z) + static_cast<long double>(sign)));
  return std::max(length, 1 / (64 * std::max(wavenumber, 1 / std::cbrt(order))));
}

// At some negative orders f' has a double zero at the turning point, where its envelope vanishes
// too. So at those orders the envelope is at least |f| times this.
inline long double double_zero_floor(double v, std::complex<long double> z) {
  if (v >= 0 || v == std::floor(v)) return 0;
  const long double size = 1 + std::abs(v) + std::abs(z);
  return std::abs(z) / size * std::max(1 / size, 1 / (16 * std::cbrt(size)));
}

// I, J, Y or a Hankel function. Those have zeros, so an error is relative to the larger of |f| and
// |z f'| / (1 + |v| + |z|). The envelopes are that over |f|, for f and for f'.
struct solution_truth {
  std::complex<long double> value, scaled, prime;
  long double envelope, prime_envelope;

  // From z f' / f. The sign is 1 for I, and -1 for the others.
  void set_envelopes(double v, std::complex<long double> z, std::complex<long double> rate,
                     int sign) {
    const long double order = v;
    const long double bend =
        std::abs((order * order + z * z * static_cast<long double>(sign)) / rate - 1.0L);
    const long double share = envelope_length(v, z, sign) / std::abs(z);
    envelope = std::isfinite(std::abs(rate)) ? std::max(1.0L, std::abs(rate) * share) : 1;
    prime_envelope = std::isfinite(bend) ? std::max(1.0L, bend * share) : 1;
    const long double least = double_zero_floor(v, z) * std::abs(z / rate);
    if (std::isfinite(least)) prime_envelope = std::max(prime_envelope, least);
  }
};

struct i_truth {
  std::array<solution_truth, 1> solutions;
  long double log, ratio, log_dv, log_dx;  // 0 outside their domain
};

struct jy_truth {
  std::array<solution_truth, 4> solutions;  // J, Y, H1 and H2
};

// Ai, Ai', Bi and Bi'. The envelopes are what an error is relative to, over |f|. At a real x < 0
// that is the wave's height, sqrt(Ai^2 + Bi^2) or the same of the derivatives. Elsewhere it is the
// larger of |f| and |f'| / max(1, sqrt|z|).
struct airy_truth {
  std::array<std::complex<long double>, 4> values, scaled;
  std::array<long double, 4> envelopes;
};

// The zeros of J, Y, J' and Y', of which the last two are 0 at a negative order; and those of Ai,
// Ai', Bi and Bi'.
struct zeros_truth {
  std::array<long double, 4> cylinder, airy;
};

inline bool has_log_i(double v, std::complex<double> z) {
  return z.imag() == 0 && z.real() > 0 && (v > -1 || v == std::floor(v));
}

// K to 60 decimal digits.
struct digits_truth {
  std::string re, im;
};

// In units of the last place of T at the true value. An overflow counts as the next power of two.
template <class T>
double ulps(T computed, long double truth) {
  using limits = std::numeric_limits<T>;
  if (std::isnan(computed)) return HUGE_VAL;
  if (std::isinf(computed) && computed == truth) return 0;
  const long double top = 2 * std::ldexp(1.0L, limits::max_exponent - 1);
  const long double clamped = std::clamp(truth, -top, top);
  const int exponent = std::clamp(truth == 0 ? limits::min_exponent - 1 : std::ilogb(clamped),
                                  limits::min_exponent - 1, limits::max_exponent - 1);
  const long double difference = std::clamp<long double>(computed, -top, top) - clamped;
  const double unknown = long_double_is_wider || std::is_same_v<T, float> ? 0 : 0.5;
  return static_cast<double>(std::ldexp(std::abs(difference), limits::digits - 1 - exponent)) -
         unknown;
}

// In epsilons of T relative to a scale. Beyond the range of T, infinity is the right answer.
template <class T>
double epsilons(std::complex<T> computed, std::complex<long double> truth, long double scale) {
  using limits = std::numeric_limits<T>;
  const auto larger = [](auto z) { return std::max(std::abs(z.real()), std::abs(z.imag())); };
  if (std::isnan(computed.real()) || std::isnan(computed.imag())) return HUGE_VAL;
  if (larger(truth) > limits::max()) return std::isinf(larger(computed)) ? 0 : HUGE_VAL;
  return static_cast<double>(std::abs(std::complex<long double>(computed) - truth) /
                             std::max<long double>(scale, limits::min()) / limits::epsilon());
}

// A logarithm's error is absolute near 0.
template <class T>
double log_epsilons(std::complex<T> computed, std::complex<long double> truth) {
  return epsilons(computed, truth, std::max(1.0L, std::abs(truth)));
}

// K has zeros for Re z < 0, so there an error is relative to its envelope. This is the ratio of the
// envelope to |K|.
inline long double envelope(double v, std::complex<double> z, const complex_truth& k) {
  const long double slope = std::abs(k.prime / k.value) * envelope_length(v, z, 1);
  return z.real() < 0 && std::isfinite(slope) ? std::max(1.0L, slope) : 1;
}

// The same for K', whose envelope is |K| sqrt|1 + v^2 / z^2| by Bessel's equation.
inline long double prime_envelope(double v, std::complex<double> z, const complex_truth& k) {
  const std::complex<long double> ratio =
      static_cast<long double>(v) / std::complex<long double>(z);
  const long double size = std::abs(k.value / k.prime) * std::sqrt(std::abs(1.0L + ratio * ratio));
  return z.real() < 0 && std::isfinite(size) ? std::max(1.0L, size) : 1;
}

}  // namespace reference
