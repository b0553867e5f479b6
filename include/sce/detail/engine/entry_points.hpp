// The compiled kernels. Each chooses its instruction set at the first call, allocates nothing and
// takes no lock. A single call answers NaN outside its domain, and for a complex z on the positive
// real axis. A result is rounded once, to infinity or zero if it must be.
#pragma once

#include <array>
#include <cstddef>
#include <sce/detail/arithmetic/cartesian.hpp>
#include <sce/detail/engine/descriptor.hpp>

#if defined(SCE_HEADER_ONLY)
#define SCE_EXPORT
#elif defined(_WIN32) && defined(sce_EXPORTS)
#define SCE_EXPORT __declspec(dllexport)
#elif defined(__GNUC__)
#define SCE_EXPORT __attribute__((visibility("default")))
#else
#define SCE_EXPORT
#endif

namespace SCE_DETAIL {

// Under 1 ulp of a double, or a relative error under 2^-single_precision_bits.
enum class precision { full, single };
inline constexpr int single_precision_bits = 26;

namespace kernels {

// "AVX3", "AVX2", "NEON" and so on, as Highway names them.
SCE_EXPORT const char* instruction_set() noexcept;

template <std::size_t Outputs>
using result = std::conditional_t<Outputs == 1, double, std::array<double, Outputs>>;
template <std::size_t Outputs, class N = double>
using complex_result =
    std::conditional_t<Outputs == 1, cartesian<N>, std::array<cartesian<N>, Outputs>>;

#ifdef SCE_HEADER_ONLY  // see targets/in_header.hpp
template <class Function>
struct real_entry;
#else
// The library has these for each descriptor in functions.toml.
template <class Function>
struct real_entry {
  SCE_EXPORT static result<Function::outputs> call(precision level, double v, double x) noexcept;
  template <precision Level>
  static SCE_DETAIL_INLINE result<Function::outputs> call_at(double v, double x) {
    return call(Level, v, x);
  }
  // For an order v + tail >= 2^53 that is not a double.
  SCE_EXPORT static result<Function::outputs> at_long_order(double v, double tail,
                                                            double x) noexcept;
};
#endif

template <class Function, class = void>
struct complex_entry {
  // The parts come apart, since a compiler may pass a pair through memory.
  SCE_EXPORT static complex_result<Function::outputs> call(double v, double re, double im) noexcept;
  // For the points that the map leaves. It is compiled for fewer instruction sets.
  static cartesian<double> at_extreme_point(double v, double re, double im) noexcept;
};

}  // namespace kernels
}  // namespace SCE_DETAIL
