// Inputs of the kinds that users have reported against other libraries.
#include <sce/bessel_k.hpp>

#include "support/data.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(reported)

template <class Z>
Z named_function(const std::string& name, double v, Z z) {
  const test::ignoring pol;
  if (name == "k_scaled") return sce::cyl_bessel_k_scaled(v, z, pol);
  if (name == "k_prime") return sce::cyl_bessel_k_prime(v, z, pol);
  if (name == "log_k") return sce::log_cyl_bessel_k(v, z, pol);
  BOOST_TEST(name == "k");
  return sce_cyl_bessel_k(v, z, pol);
}

BOOST_AUTO_TEST_CASE(every_row) {
  for (const test::csv_row& row : test::rows_of("reported.csv")) {
    const std::string& name = row.fields[0];
    BOOST_TEST_INFO(name << '(' << row.fields[1] << ", " << row.fields[2]
                         << "): " << row.fields[6]);
    if (!row.fields[3].empty()) {
      const std::complex<long double> truth(row.value(4), row.value(5));
      const auto k = named_function(name, row.input(1), test::complex(row.input(2), row.input(3)));
      BOOST_TEST(reference::epsilons(k, truth, std::abs(truth)) < 8);
    } else if (const double k = named_function(name, row.input(1), row.input(2));
               std::isnan(row.value(4))) {
      BOOST_TEST(std::isnan(k));
    } else {
      BOOST_TEST(reference::ulps(k, row.value(4)) < (name == "log_k" ? 2 : 1));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
