// The compiled kernels. Each chooses its instruction set at the first call, allocates nothing and
// takes no lock. Arguments are finite, with x > 0 and Im z >= 0; the real scalar functions take any
// others too, and answer NaN. A result is rounded once, to infinity or zero if it must be.
#pragma once

#include <array>
#include <cstddef>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/front/descriptor.hpp>

#if defined(_WIN32) && defined(sce_EXPORTS)
#define SCE_EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define SCE_EXPORT __attribute__((visibility("default")))
#else
#define SCE_EXPORT
#endif

namespace sce::detail {

// Under 1 ulp of a double, or a relative error under 2^-single_precision_bits.
enum class precision { full, single };
inline constexpr int single_precision_bits = 26;

namespace kernels {

// "AVX3", "AVX2", "NEON" and so on, as Highway names them.
SCE_EXPORT const char* instruction_set() noexcept;

template <std::size_t Outputs>
using result = std::conditional_t<Outputs == 1, double, std::array<double, Outputs>>;

// The library has these for each descriptor in functions.toml.
template <class Function>
struct real_entry {
  SCE_EXPORT static result<Function::outputs> call(precision level, double v, double x) noexcept;
  // For an order v + tail >= 2^53 that is not a double.
  SCE_EXPORT static result<Function::outputs> at_long_order(double v, double tail,
                                                            double x) noexcept;
};

template <class Function>
struct complex_entry {
  SCE_EXPORT static cartesian<double> call(double v, cartesian<double> z) noexcept;
};

}  // namespace kernels
}  // namespace sce::detail
