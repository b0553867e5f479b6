// The processor time that a Linux control group allows, as a container sets it.
#pragma once

#include <algorithm>
#include <cstddef>
#include <fstream>
#include <sce/detail/compiler.hpp>
#include <string>

namespace SCE_DETAIL {

inline constexpr std::size_t no_quota = static_cast<std::size_t>(-1);

// In cores, rounded up. Version 2 has both numbers in one file, and version 1 a file for each. No
// limit is written as "max" or -1.
inline std::size_t quota_of_group(const std::string& folder) {
  long long quota = 0;
  long long period = 0;
  if (!(std::ifstream(folder + "/cpu.max") >> quota >> period)) {
    std::ifstream(folder + "/cpu.cfs_quota_us") >> quota;
    std::ifstream(folder + "/cpu.cfs_period_us") >> period;
  }
  return quota > 0 && period > 0 ? static_cast<std::size_t>((quota - 1) / period + 1) : no_quota;
}

// The least quota of a process's groups and their parents. Each line of `groups` reads
// "number:controllers:path", where version 2 names no controllers.
inline std::size_t cpu_quota(const std::string& groups = "/proc/self/cgroup",
                             const std::string& mount = "/sys/fs/cgroup") {
  std::size_t least = no_quota;
  std::ifstream lines(groups);
  for (std::string number, controllers, path; std::getline(lines, number, ':') &&
                                              std::getline(lines, controllers, ':') &&
                                              std::getline(lines, path);) {
    if (!controllers.empty() && ("," + controllers + ",").find(",cpu,") == std::string::npos)
      continue;
    const std::string root = controllers.empty() ? mount : mount + "/cpu";
    for (std::size_t end = path.size(); end != std::string::npos; end = path.rfind('/')) {
      path.resize(end);
      least = std::min(least, quota_of_group(root + path));
    }
  }
  return least;
}

}  // namespace SCE_DETAIL
