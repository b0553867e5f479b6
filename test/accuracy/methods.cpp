// Each method of every family alone, at the error that its file states.
#include "checks/methods.hpp"

#include "reference/instruction_set.hpp"
#include "support/data.hpp"

BOOST_AUTO_TEST_SUITE(methods)

BOOST_AUTO_TEST_CASE(each_is_reached_and_holds) {
  const std::string target = reference::instruction_set();
  const bool has_lanes = target != "EMU128" && target != "SCALAR";
  reference::for_each_map(
      [](const auto& set, const auto& checks) {
        test::hold_to_bounds(set, checks);
        const auto samples = test::stored(set);
        for (const auto& check : checks) {
          // Where a true value is itself half an ulp off, no error may show.
          BOOST_TEST((check.worst(samples).error > 0 || !reference::long_double_is_wider),
                     check.name << " has no points");
        }
      },
      has_lanes);
}

template <class Truth>
void holds_where_worst_seen(const reference::dataset<Truth>& set,
                            const reference::checks<Truth>& checks) {
  const auto samples = test::stored(set);
  BOOST_TEST_REQUIRE(samples.size() == set.regions.size());
  for (std::size_t i = 0; i < samples.size(); ++i) {
    const reference::point stated = set.regions[i].points(1, 0)[0];
    BOOST_TEST((samples[i].at.v == stated.v && samples[i].at.z == stated.z),
               set.regions[i].name << " states another point; run ./dev tables");
  }
  test::hold_to_bounds(set, checks);
}

BOOST_AUTO_TEST_CASE(at_the_worst_inputs_that_their_files_name) {
  holds_where_worst_seen(reference::datasets::real_worst_seen(),
                         reference::real_method_checks<reference::real_truth>());
  holds_where_worst_seen(reference::datasets::complex_worst_seen(),
                         reference::complex_method_checks<reference::complex_truth>());
}

BOOST_AUTO_TEST_SUITE_END()
