// Each method alone over its whole region, at the error that its file states.
#include "checks/methods.hpp"

#include <iostream>

#include "reference/instruction_set.hpp"
#include "support/data.hpp"

BOOST_AUTO_TEST_SUITE(methods)

template <class Truth>
void each_is_reached_and_holds(const reference::dataset<Truth>& set,
                               const reference::checks<Truth>& checks) {
  test::hold_to_bounds(set, checks);
  const auto samples = test::stored(set);
  const std::string target = reference::instruction_set();
  const bool has_lanes = target != "EMU128" && target != "SCALAR";
  for (const auto& check : checks) {
    if (check.name == "method real/integer" && !has_lanes) {
      std::cout << "skipped: " << check.name << ", which at full precision needs lanes\n";
      continue;
    }
    // Where a true value is itself half an ulp off, no error may show.
    BOOST_TEST((check.worst(samples).error > 0 || !reference::long_double_is_wider),
               check.name << " has no points");
  }
}

BOOST_AUTO_TEST_CASE(real_methods) {
  each_is_reached_and_holds(reference::datasets::real_double(), reference::real_method_checks());
}

BOOST_AUTO_TEST_CASE(complex_methods) {
  each_is_reached_and_holds(reference::datasets::complex_double(),
                            reference::complex_method_checks());
}

template <class Truth>
void holds_where_worst_seen(const reference::dataset<Truth>& set,
                            const reference::checks<Truth>& checks) {
  const auto samples = test::stored(set);
  BOOST_TEST_REQUIRE(samples.size() == checks.size());
  for (std::size_t i = 0; i < checks.size(); ++i) {
    const reference::point stated = set.regions[i].points(1, 0)[0];
    BOOST_TEST((samples[i].at.v == stated.v && samples[i].at.z == stated.z),
               checks[i].name << " states another point; run ./dev tables");
  }
  test::hold_to_bounds(set, checks);
}

BOOST_AUTO_TEST_CASE(at_the_worst_inputs_that_their_files_name) {
  holds_where_worst_seen(reference::datasets::real_worst_seen(), reference::real_method_checks());
  holds_where_worst_seen(reference::datasets::complex_worst_seen(),
                         reference::complex_method_checks());
}

BOOST_AUTO_TEST_SUITE_END()
