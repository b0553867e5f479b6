// Ways to hold a family's functions to their bounds on the stored true values.
#pragma once

#include <cfenv>

#include "support/data.hpp"
#include "support/modes.hpp"

#ifndef SCE_HEADER_ONLY
#include "checks/methods.hpp"
#include "reference/instruction_set.hpp"
#endif

namespace test {

// In each directed rounding mode, where no bound is tighter than this one.
template <class Truth>
void hold_in_every_mode(const reference::dataset<Truth>& set, reference::checks<Truth> checks,
                        double bound) {
  for (const int mode : directed_modes) {
    reference::checks<Truth> directed = checks;
    for (auto& check : directed) {
      check.bound = check.unit == "bounds" || check.unit == "e-12" ? check.bound
                                                                   : std::max(check.bound, bound);
      check.worst = [mode, worst = check.worst](const auto& samples) {
        const rounding_mode set_mode(mode);
        const reference::worst_case found = worst(samples);
        BOOST_TEST(std::fegetround() == mode);
        return found;
      };
    }
    BOOST_TEST_CONTEXT("mode " << mode) { hold_to_bounds(set, directed); }
  }
}

// For a dataset and any number of its lists of checks.
inline const auto hold_each = [](const auto& set, const auto&... checks) {
  (hold_to_bounds(set, checks), ...);
};
inline const auto hold_each_in_every_mode = [](const auto& set, const auto&... checks) {
  (hold_in_every_mode(set, checks, contains(set.name, "complex") ? 64 : 16), ...);
};

#ifndef SCE_HEADER_ONLY
// Each method of the family's maps alone, at the error that its file states. Each must have points.
template <class RealTruth, class ComplexTruth>
void hold_methods_alone(const reference::dataset<RealTruth>& real,
                        const reference::dataset<ComplexTruth>& off_axis) {
  const auto hold = [](const auto& set, const auto& checks) {
    hold_to_bounds(set, checks);
    const auto samples = stored(set);
    for (const auto& check : checks) {
      // Where a true value is itself half an ulp off, no error may show.
      BOOST_TEST((check.worst(samples).error > 0 || !reference::long_double_is_wider),
                 check.name << " has no points");
    }
  };
  const std::string target = reference::instruction_set();
  hold(real, reference::real_method_checks<RealTruth>(target != "EMU128" && target != "SCALAR"));
  hold(off_axis, reference::complex_method_checks<ComplexTruth>());
}
#endif

}  // namespace test
