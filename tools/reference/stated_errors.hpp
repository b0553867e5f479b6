// What the opening comment of each method's file says of its error. The input is optional:
//   // Error:  at most 5 eps; worst seen at v = 1.5, z = -2 + 3 i.
#pragma once

#include <filesystem>
#include <fstream>
#include <regex>
#include <set>

#include "reference/datasets.hpp"

namespace reference {

inline constexpr const char* detail_folder = SCE_SOURCE_DIR "/include/sce/detail/";

struct stated_error {
  double bound;
  std::string unit;
  std::optional<point> worst;
};

inline std::optional<stated_error> error_stated_in(const std::string& file) {
  std::ifstream source(detail_folder + file);
  std::string comment;
  for (std::string line; std::getline(source, line) && line.rfind("//", 0) == 0;)
    comment += line.substr(2);
  static const std::regex form(R"(Error: +at most (\S+) (ulp|eps))"
                               R"((; worst seen at v = (\S+), +[xz] = (\S+)( \+ (\S+) i)?)?)");
  std::smatch found;
  if (!std::regex_search(comment, found, form)) return std::nullopt;
  stated_error stated = {std::stod(found[1]), found[2], std::nullopt};
  if (found[3].matched) {
    stated.worst = {std::stod(found[4]),
                    {std::stod(found[5]), found[7].matched ? std::stod(found[7]) : 0}};
  }
  return stated;
}

// The inputs that the files of a folder name.
template <class Truth>
dataset<Truth> worst_seen(const std::string& name, const std::string& folder) {
  std::set<std::string> files;
  for (const auto& entry : std::filesystem::directory_iterator(detail_folder + folder))
    files.insert(folder + entry.path().filename().string());
  dataset<Truth> set = {name, {}, 1};
  for (const std::string& file : files) {
    const std::optional<stated_error> stated = error_stated_in(file);
    if (stated && stated->worst)
      set.regions.push_back({file, [p = *stated->worst](sampler& /*s*/) { return p; }});
  }
  return set;
}

namespace datasets {

inline dataset<real_truth> real_worst_seen() {
  return worst_seen<real_truth>("real-worst-seen", "k/real/");
}
inline dataset<complex_truth> complex_worst_seen() {
  return worst_seen<complex_truth>("complex-worst-seen", "methods/pair/");
}

}  // namespace datasets
}  // namespace reference
