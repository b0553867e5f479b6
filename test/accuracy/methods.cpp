// Each method alone over its whole region, at the error that its file states.
#include "checks/methods.hpp"

#include "support/data.hpp"

BOOST_AUTO_TEST_SUITE(methods)

template <class Truth>
void each_is_reached_and_holds(const reference::dataset<Truth>& set,
                               const reference::checks<Truth>& checks) {
  test::hold_to_bounds(set, checks);
  const auto samples = test::stored(set);
  for (const auto& check : checks) {
    const bool needs_lanes = check.name == "method base_orders";
    BOOST_TEST((check.worst(samples).error > 0 || needs_lanes || !reference::long_double_is_wider),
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

BOOST_AUTO_TEST_SUITE_END()
