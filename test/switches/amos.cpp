// libsce_amos gives our values, with AMOS's arguments and codes.
#include "reference/amos.hpp"

#include <sce/bessel.hpp>
#include <thread>

#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(amos)

using test::complex;

template <class T>
struct answer {
  std::vector<std::complex<T>> cy;
  int nz = -1;
  int ierr = -1;
};

// The routine is a letter of IJKY; 1, 2 or 3 for H with that M; or A or B, for which n is ID.
answer<double> in_double(char routine, complex z, double v, int kode, int n) {
  const std::size_t count =
      routine == 'A' || routine == 'B' ? 1 : static_cast<std::size_t>(std::max(n, 1));
  std::vector<double> re(count, 7);
  std::vector<double> im(count, 7);
  std::vector<double> work(2 * count);
  const double x = z.real();
  const double y = z.imag();
  const int m = routine - '0';
  answer<double> a;
  if (routine == 'I') zbesi_(&x, &y, &v, &kode, &n, re.data(), im.data(), &a.nz, &a.ierr);
  if (routine == 'J') zbesj_(&x, &y, &v, &kode, &n, re.data(), im.data(), &a.nz, &a.ierr);
  if (routine == 'K') zbesk_(&x, &y, &v, &kode, &n, re.data(), im.data(), &a.nz, &a.ierr);
  if (routine == 'Y')
    zbesy_(&x, &y, &v, &kode, &n, re.data(), im.data(), &a.nz, work.data(), &work[count], &a.ierr);
  if (m <= 3) zbesh_(&x, &y, &v, &kode, &m, &n, re.data(), im.data(), &a.nz, &a.ierr);
  if (routine == 'A') zairy_(&x, &y, &n, &kode, re.data(), im.data(), &a.nz, &a.ierr);
  if (routine == 'B') zbiry_(&x, &y, &n, &kode, re.data(), im.data(), &a.ierr);
  for (std::size_t k = 0; k < count; ++k) a.cy.emplace_back(re[k], im[k]);
  return a;
}

answer<float> in_float(char routine, std::complex<float> z, float v, int kode, int n) {
  const std::size_t count = routine == 'A' || routine == 'B' ? 1 : static_cast<std::size_t>(n);
  std::vector<float> cy(2 * count);
  std::vector<float> work(2 * count);
  const std::array at = {z.real(), z.imag()};
  const int m = routine - '0';
  answer<float> a;
  if (routine == 'I') cbesi_(at.data(), &v, &kode, &n, cy.data(), &a.nz, &a.ierr);
  if (routine == 'J') cbesj_(at.data(), &v, &kode, &n, cy.data(), &a.nz, &a.ierr);
  if (routine == 'K') cbesk_(at.data(), &v, &kode, &n, cy.data(), &a.nz, &a.ierr);
  if (routine == 'Y') cbesy_(at.data(), &v, &kode, &n, cy.data(), &a.nz, work.data(), &a.ierr);
  if (m <= 3) cbesh_(at.data(), &v, &kode, &m, &n, cy.data(), &a.nz, &a.ierr);
  if (routine == 'A') cairy_(at.data(), &n, &kode, cy.data(), &a.nz, &a.ierr);
  if (routine == 'B') cbiry_(at.data(), &n, &kode, cy.data(), &a.ierr);
  for (std::size_t k = 0; k < count; ++k) a.cy.emplace_back(cy[2 * k], cy[2 * k + 1]);
  return a;
}

// With the factors that AMOS documents for KODE = 2.
complex expected(char routine, complex z, double v, int kode, int id) {
  const complex zeta = z * std::sqrt(z) / 1.5;
  const complex i(0, 1);
  const auto scaled = [&](complex f, complex exponent) {
    return kode == 1 ? f : f * std::exp(exponent);
  };
  switch (routine) {
    case 'I':
      return scaled(sce::cyl_bessel_i(v, z), -std::abs(z.real()));
    case 'J':
      return scaled(sce::cyl_bessel_j(v, z), -std::abs(z.imag()));
    case 'K':
      return scaled(sce::cyl_bessel_k(v, z), z);
    case 'Y':
      return scaled(sce::cyl_neumann(v, z), -std::abs(z.imag()));
    case '1':
      return scaled(sce::cyl_hankel_1(v, z), -i * z);
    case '2':
      return scaled(sce::cyl_hankel_2(v, z), i * z);
    case 'A':
      return scaled(id == 0 ? sce::airy_ai(z) : sce::airy_ai_prime(z), zeta);
    default:
      return scaled(id == 0 ? sce::airy_bi(z) : sce::airy_bi_prime(z), -std::abs(zeta.real()));
  }
}

BOOST_AUTO_TEST_CASE(values) {
  for (const char routine : std::string("IJKY12AB")) {
    const bool is_airy = routine == 'A' || routine == 'B';
    for (const complex z : {complex(2, -3), complex(-1.5, 0.5), complex(4, 0), complex(-2, -0.0)}) {
      for (const auto& [kode, n] :
           {std::pair(1, 1), {2, 1}, {1, is_airy ? 0 : 6}, {2, is_airy ? 0 : 6}}) {
        const answer<double> wide = in_double(routine, z, 0.25, kode, n);
        const answer<float> narrow = in_float(routine, std::complex<float>(z), 0.25F, kode, n);
        const complex above(z.real(), z.imag() == 0 ? 0 : z.imag());
        const complex last = expected(routine, above, 0.25 + n - 1, kode, n);
        BOOST_TEST_CONTEXT(routine << " at " << z << ", KODE " << kode << ", " << n) {
          BOOST_TEST(test::relative_error(wide.cy.back(), last) < 1e-14);
          BOOST_TEST(test::relative_error(complex(narrow.cy.back()), last) < 1e-6);
          BOOST_TEST((wide.ierr == 0 && narrow.ierr == 0));
          BOOST_TEST((routine == 'B' || (wide.nz == 0 && narrow.nz == 0)));
        }
      }
    }
  }
}

BOOST_AUTO_TEST_CASE(rejected_input_writes_nothing) {
  const auto is_rejected = [](const answer<double>& a) {
    return a.ierr == 1 && a.nz <= 0 && a.cy[0] == complex(7, 7);
  };
  for (const char routine : std::string("IJKY12")) {
    BOOST_TEST(is_rejected(in_double(routine, 1, -0.5, 1, 1)));
    BOOST_TEST(is_rejected(in_double(routine, 1, 0, 3, 1)));
    BOOST_TEST(is_rejected(in_double(routine, 1, 0, 1, 0)));
    BOOST_TEST(is_rejected(in_double(routine, 0, 1, 1, 2)) == (routine != 'I' && routine != 'J'));
  }
  BOOST_TEST(is_rejected(in_double('3', 1, 0, 1, 1)));
  BOOST_TEST((is_rejected(in_double('A', 1, 0, 1, 2)) && is_rejected(in_double('B', 1, 0, 0, 0))));
}

BOOST_AUTO_TEST_CASE(the_ends_of_the_range) {
  const auto codes = [](const auto& a) {
    return std::to_string(a.ierr) + ' ' + std::to_string(a.nz);
  };
  const answer<double> falling = in_double('J', {1, 1}, 0, 1, 400);
  const auto first_zero = std::find(falling.cy.begin(), falling.cy.end(), complex());
  BOOST_TEST(
      (falling.ierr == 0 && falling.nz > 200 && falling.nz == falling.cy.end() - first_zero));
  BOOST_TEST(codes(in_double('I', 0, 0, 1, 3)) == "0 0");
  BOOST_TEST(codes(in_double('K', 900, 0, 1, 3)) == "0 3");
  BOOST_TEST(codes(in_double('A', 200, 0, 1, 0)) == "0 1");
  BOOST_TEST(codes(in_float('1', {1, 200}, 0, 1, 2)) == "0 2");
  BOOST_TEST(codes(in_double('I', 900, 0, 1, 1)) == "2 0");
  BOOST_TEST(codes(in_double('Y', {1, 1}, 0, 2, 400)) == "2 0");
  BOOST_TEST(codes(in_float('K', 1, 0, 1, 40)) == "2 0");
  BOOST_TEST(in_double('B', 200, 0, 1, 0).ierr == 2);
  // AMOS has 3 for the first, and 4 for the others.
  BOOST_TEST(codes(in_double('J', 1e6, 0, 1, 2)) == "0 0");
  BOOST_TEST(codes(in_double('K', {1e12, 1}, 0, 2, 2)) == "0 0");
  BOOST_TEST(codes(in_double('J', test::inf, 0, 1, 2)) == "4 0");
  BOOST_TEST(codes(in_double('A', -1e12, 0, 1, 0)) == "4 0");
  const answer<double> unknown = in_double('K', 1, test::nan, 1, 2);
  BOOST_TEST((codes(unknown) == "0 0" && std::isnan(unknown.cy[1].real())));
}

BOOST_AUTO_TEST_CASE(threads_share_nothing) {
  const auto work = [](int seed, std::vector<complex>* sums) {
    for (int i = 0; i < 2000; ++i)
      sums->push_back(in_double(
                          "IJKY12" [i % 6], { 1.0 + seed, i / 500.0 }, 0.5, 1, 1 + i % 9)
                          .cy.back());
  };
  std::array<std::vector<complex>, 4> found;
  std::thread other(work, 0, found.data());
  work(1, &found[1]);
  other.join();
  work(0, &found[2]);
  work(1, &found[3]);
  BOOST_TEST((found[0] == found[2] && found[1] == found[3]));
}

BOOST_AUTO_TEST_SUITE_END()
