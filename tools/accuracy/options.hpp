// The sweep's command line.
#pragma once

#include <cstdint>
#include <iostream>
#include <optional>
#include <random>
#include <stdexcept>
#include <string>
#include <vector>

namespace accuracy {

struct options {
  double seconds = 1;  // for each region
  std::uint64_t seed = std::random_device()();
  std::string only;
  std::string csv;
};

// It prints the usage, and gives nothing, if a word is not understood.
inline std::optional<options> options_from(const std::vector<std::string>& words) try {
  options chosen;
  for (std::size_t i = 0; i < words.size(); i += 2) {
    const std::string& value = words.at(i + 1);
    if (words[i] == "--seconds") {
      chosen.seconds = std::stod(value);
    } else if (words[i] == "--seed") {
      chosen.seed = std::stoull(value);
    } else if (words[i] == "--only") {
      chosen.only = value;
    } else if (words[i] == "--csv") {
      chosen.csv = value;
    } else {
      throw std::invalid_argument(words[i]);
    }
  }
  return chosen;
} catch (const std::logic_error&) {
  std::cerr << "usage: accuracy [--seconds PER_REGION] [--seed N] [--only TEXT] [--csv FILE]\n";
  return std::nullopt;
}

}  // namespace accuracy
