// Reads test/data, and holds checks to their bounds on it.
#pragma once

#include <boost/test/unit_test.hpp>
#include <fstream>
#include <sstream>

#include "checks/check.hpp"
#include "reference/datasets.hpp"
#include "reference/records.hpp"
#include "support/values.hpp"

namespace test {

inline std::vector<std::string> lines_of(const std::string& name) {
  std::ifstream in(SCE_TEST_DATA "/" + name);
  std::vector<std::string> lines;
  for (std::string line; std::getline(in, line);) {
    if (line[0] != '#') lines.push_back(line);
  }
  BOOST_TEST_REQUIRE(lines.size() > 1U, name << " is missing or empty");
  return lines;
}

struct csv_row {
  std::vector<std::string> fields;

  [[nodiscard]] double input(std::size_t i) const {
    return std::strtod(fields.at(i).c_str(), nullptr);
  }
  [[nodiscard]] long double value(std::size_t i) const {
    return std::strtold(fields.at(i).c_str(), nullptr);
  }
};

// Without the heading.
inline std::vector<csv_row> rows_of(const std::string& name) {
  std::vector<csv_row> rows;
  for (const std::string& line : lines_of(name)) {
    std::istringstream in(line);
    rows.emplace_back();
    for (std::string field; std::getline(in, field, ',');) rows.back().fields.push_back(field);
  }
  rows.erase(rows.begin());
  return rows;
}

// By mpmath, and so a check on the other true values too.
inline reference::samples<reference::matern_truth> matern_cases() {
  reference::samples<reference::matern_truth> samples;
  for (const csv_row& row : rows_of("matern.csv")) {
    samples.push_back({{row.input(0), row.input(1)},
                       {row.value(2), row.value(3), row.value(4), row.value(5), row.value(6)}});
  }
  return samples;
}

template <class Truth>
reference::samples<Truth> stored(const reference::dataset<Truth>& set) {
  reference::samples<Truth> samples;
  for (const std::string& line : lines_of(set.name + ".txt")) {
    std::istringstream in(line);
    const auto number = [&] { return std::strtod(reference::read_word(in).c_str(), nullptr); };
    samples.push_back({{number(), {number(), number()}}, {}});
    reference::read_truth(in, samples.back().truth);
    BOOST_TEST_REQUIRE(!in.fail(), "a short line in " << set.name);
    if (std::abs(samples.back().at.v) > largest_sure_order) samples.pop_back();
  }
  return samples;
}

template <class Truth>
void hold_to_bounds(const reference::dataset<Truth>& set, const reference::checks<Truth>& checks) {
  const reference::samples<Truth> samples = stored(set);
  for (const auto& check : checks) {
    const reference::worst_case worst = check.worst(samples);
    std::ostringstream where;
    where << std::setprecision(17) << worst.at.v << ", z = " << worst.at.z;
    BOOST_TEST(worst.error < check.bound, set.name << ", " << check.name << ": " << worst.error
                                                   << ' ' << check.unit
                                                   << " at v = " << where.str());
  }
}

}  // namespace test
