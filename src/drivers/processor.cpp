// Asks which instruction sets the CPU has. This is all that the kernels need of Highway's compiled
// library, so a Python wheel can do without that and ask the compiler's runtime.
#include <hwy/targets.h>

#include "drivers/dispatch.hpp"

std::int64_t sce::detail::supported_targets() noexcept {
#if !defined(SCE_HIGHWAY_HEADERS_ALONE)
  return hwy::SupportedTargets();
#elif HWY_ARCH_X86
  __builtin_cpu_init();
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  const bool avx3 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                    __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  return !avx2 ? 0 : avx3 ? HWY_AVX2 | HWY_AVX3 : HWY_AVX2;
#else
  return 0;
#endif
}
