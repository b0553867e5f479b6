// Inputs of the kinds that users have reported against other libraries.
#include <sce/bessel.hpp>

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

template <class Z>
test::complex of_family(const std::string& name, double v, Z z) {
  const reference::quiet pol;
  if (name == "i") return sce_cyl_bessel_i(v, z, pol);
  if (name == "i_scaled") return sce::cyl_bessel_i_scaled(v, z, pol);
  if (name == "log_i") return sce::log_cyl_bessel_i(v, std::real(z), pol);
  if (name == "i_ratio") return sce::cyl_bessel_i_ratio(v, std::real(z), pol);
  if (name == "j") return sce_cyl_bessel_j(v, z, pol);
  if (name == "y") return sce_cyl_neumann(v, z, pol);
  if (name == "h1") return sce_cyl_hankel_1(v, z, pol);
  if (name == "h2") return sce_cyl_hankel_2(v, z, pol);
  if (name == "h1_scaled") return sce::cyl_hankel_1_scaled(v, z, pol);
  if (name == "h2_scaled") return sce::cyl_hankel_2_scaled(v, z, pol);
  if (name == "sph_j") return sce_sph_bessel(static_cast<unsigned>(v), z, pol);
  BOOST_TEST(name == "sph_y");
  return sce_sph_neumann(static_cast<unsigned>(v), z, pol);
}

// At a real argument each part is right by itself. Beside a zero the error is the envelope's.
BOOST_AUTO_TEST_CASE(every_row_of_the_family) {
  for (const test::csv_row& row : test::rows_of("family.csv")) {
    const std::string& name = row.fields[0];
    const double v = row.input(1);
    const double x = row.input(2);
    const std::complex<long double> truth(row.value(4), row.value(5));
    BOOST_TEST_CONTEXT(name << '(' << v << ", " << x << "): " << row.fields[6]) {
      if (!row.fields[3].empty()) {
        const test::complex f = of_family(name, v, test::complex(x, row.input(3)));
        BOOST_TEST(reference::epsilons(f, truth, std::abs(truth)) < 12);
        continue;
      }
      const test::complex f = of_family(name, v, x);
      const long double envelope = row.fields[6] == "beside a zero" ? 0.75 / std::sqrt(x) : 0;
      const auto error = [&](double part, long double own) {
        return reference::epsilons<double>(part, own, std::max(std::abs(own), envelope));
      };
      BOOST_TEST(error(f.real(), truth.real()) < reference::bound_for<double>(2));
      BOOST_TEST(error(f.imag(), truth.imag()) < reference::bound_for<double>(2));
    }
  }
}

BOOST_AUTO_TEST_SUITE_END()
