// Asks which instruction sets the CPU has. This is all that the kernels need of Highway's compiled
// library, so a Python wheel can do without that and ask the compiler's runtime.
#include "targets.hpp"  // first: it limits Highway's targets

#include <hwy/targets.h>

#include <sce/detail/engine/entry_points.hpp>
#include <type_traits>

#include "dispatch.hpp"

namespace sce::detail {
namespace {

#if !defined(SCE_HIGHWAY_HEADERS_ALONE)
// hwy::SupportedTargets() obeys the host's hwy::DisableTargets(), but it also overwrites the target
// that the host's own code has chosen. Highway has no call that reads that choice, which is the one
// member of its struct, so it is put back through that member.
std::int64_t detected_targets() {
  using mask = std::atomic<std::int64_t>;
  static_assert(sizeof(hwy::ChosenTarget) == sizeof(mask) &&
                std::is_standard_layout_v<hwy::ChosenTarget>);
  auto& chosen = reinterpret_cast<mask&>(hwy::GetChosenTarget());  // NOLINT(*-reinterpret-cast)
  // Of threads that race here, only the first is sure to read what the host chose. No choice is 0.
  static mask hosts_choice = 0;
  std::int64_t none = 0;
  hosts_choice.compare_exchange_strong(none, chosen.load());
  const std::int64_t targets = hwy::SupportedTargets();
  chosen = hosts_choice.load();
  return targets;
}
#elif HWY_ARCH_X86
std::int64_t detected_targets() {
  __builtin_cpu_init();
  const bool avx2 = __builtin_cpu_supports("avx2") && __builtin_cpu_supports("fma") &&
                    __builtin_cpu_supports("bmi") && __builtin_cpu_supports("bmi2");
  const bool avx3 = __builtin_cpu_supports("avx512f") && __builtin_cpu_supports("avx512vl") &&
                    __builtin_cpu_supports("avx512dq") && __builtin_cpu_supports("avx512bw");
  return !avx2 ? 0 : avx3 ? HWY_AVX2 | HWY_AVX3 : HWY_AVX2;
}
#else
std::int64_t detected_targets() { return 0; }
#endif

}  // namespace

std::int64_t detect_targets() noexcept { return known_targets = detected_targets(); }

const char* kernels::instruction_set() noexcept {
  const auto name = [](std::int64_t target) {
    return (HWY_TARGETS & target) != 0 ? hwy::TargetName(target) : nullptr;
  };
  return best_of(name(HWY_AVX3), name(HWY_AVX2), hwy::TargetName(HWY_STATIC_TARGET));
}

}  // namespace sce::detail
