// What the opening comment of each method says of its error:
//   // Error:  at most 5 eps; worst seen at v = 1.5, z = -2 + 3 i.
#pragma once

#include <fstream>
#include <regex>

#include "reference/datasets.hpp"

namespace reference {

inline constexpr std::array real_method_files = {
    "real/k01",           "real/half_integer", "real/integer",        "real/patches",
    "real/leading_terms", "real/hankel",       "real/small_argument", "real/trapezoid",
    "real/temme",         "real/debye",        "real/extreme_debye"};
inline constexpr std::array complex_method_files = {
    "complex/temme", "complex/pole_sum", "complex/reflection", "complex/debye", "complex/olver"};

struct stated_error {
  double bound;
  point worst;

  explicit stated_error(const std::string& method) {
    std::ifstream source(SCE_SOURCE_DIR "/include/sce/detail/k/" + method + ".ipp");
    std::string comment;
    for (std::string line; std::getline(source, line) && line.rfind("//", 0) == 0;)
      comment += line.substr(2);
    static const std::regex form(
        R"(Error: +at most (\S+) \w+; worst seen at v = (\S+), +[xz] = (\S+)( \+ (\S+) i)?)");
    std::smatch found;
    if (!std::regex_search(comment, found, form))
      throw std::runtime_error(method + " states no error");
    bound = std::stod(found[1]);
    worst = {std::stod(found[2]),
             {std::stod(found[3]), found[5].matched ? std::stod(found[5]) : 0}};
  }
};

template <class Truth, class Methods>
dataset<Truth> worst_seen(const std::string& name, const Methods& methods) {
  dataset<Truth> set = {name, {}, 1};
  for (const char* method : methods) {
    set.regions.push_back({method, [p = stated_error(method).worst](sampler& /*s*/) { return p; }});
  }
  return set;
}

namespace datasets {

inline dataset<real_truth> real_worst_seen() {
  return worst_seen<real_truth>("real-worst-seen", real_method_files);
}
inline dataset<complex_truth> complex_worst_seen() {
  return worst_seen<complex_truth>("complex-worst-seen", complex_method_files);
}

}  // namespace datasets
}  // namespace reference
