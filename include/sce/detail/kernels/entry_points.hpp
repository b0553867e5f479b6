// The compiled kernels. Each chooses its instruction set at the first call, allocates nothing and
// takes no lock. Arguments are finite, with x > 0 and Im z >= 0; the real scalar functions take any
// others too, and answer NaN. A result is rounded once, to infinity or zero if it must be.
#pragma once

#include <complex>
#include <cstddef>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/generic/quantity.hpp>

#if defined(_WIN32) && defined(sce_EXPORTS)
#define SCE_EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define SCE_EXPORT __attribute__((visibility("default")))
#else
#define SCE_EXPORT
#endif

namespace sce::detail {

// Under 1 ulp of a double, or a relative error under 2^-coarse_bits.
enum class accuracy { fine, coarse };
inline constexpr int coarse_bits = 26;

namespace kernels {

// "AVX3", "AVX2", "NEON" and so on, as Highway names them.
SCE_EXPORT const char* instruction_set() noexcept;

SCE_EXPORT double real(quantity q, accuracy a, double v, double x) noexcept;

// For an order v + excess >= 2^53 that is not a double.
SCE_EXPORT double real_at_long_order(quantity q, double v, double excess, double x) noexcept;

SCE_EXPORT gradient<double> real_gradient(quantity q, double v, double x) noexcept;

// For the quantities up to log.
SCE_EXPORT cartesian<double> complex(quantity q, double v, cartesian<double> z) noexcept;

// A run of orders from v + excess >= -1/2, written to out[0], out[stride], ...
template <class T>
struct run {
  T* out;
  std::size_t count;
  std::ptrdiff_t stride;
  std::size_t skipped = 0;  // the terms before those that are written
};
SCE_EXPORT void real_run(double v, double excess, double x, run<double> terms) noexcept;
SCE_EXPORT void real_run(double v, double excess, double x, run<float> terms) noexcept;

// For v >= 0 and Re z >= 0.
SCE_EXPORT void complex_run(double v, cartesian<double> z,
                            run<std::complex<double>> terms) noexcept;
SCE_EXPORT void complex_run(double v, cartesian<double> z, run<std::complex<float>> terms) noexcept;

}  // namespace kernels
}  // namespace sce::detail
