// Lets the tests, the sweep and the benchmarks run on any instruction set that the CPU has.
#pragma once

#include <cstdlib>
#include <string>

#ifndef SCE_HEADER_ONLY
#include <hwy/targets.h>

#include <sce/bessel_k.hpp>
#endif

namespace reference {

// The exit status of a program whose instruction set the CPU lacks.
inline constexpr int skipped = 77;

inline std::string instruction_set() {
#ifdef SCE_HEADER_ONLY
  return "header-only";
#else
  return sce::detail::kernels::instruction_set();
#endif
}

// Obeys SCE_TARGET: AVX3, AVX2, NEON or portable. Returns false if the CPU lacks that one.
// It must run before the first call to a kernel.
inline bool select_instruction_set() {
#ifndef SCE_HEADER_ONLY
  const char* wanted = std::getenv("SCE_TARGET");  // NOLINT(concurrency-mt-unsafe)
  if (wanted == nullptr) return true;
  if (std::string(wanted) == "portable") {
    hwy::SetSupportedTargetsForTest(HWY_EMU128 | HWY_SCALAR);
    return true;
  }
  for (const std::int64_t target : {HWY_AVX3, HWY_AVX2}) {
    if ((hwy::SupportedTargets() & target) != 0 && std::string(wanted) == hwy::TargetName(target)) {
      hwy::SetSupportedTargetsForTest(target | HWY_AVX2);  // some kernels go no wider
    }
  }
  return instruction_set().rfind(wanted, 0) == 0;  // NEON has several names
#else
  return true;
#endif
}

}  // namespace reference
