// A user's program. It throws nothing, and must be right under -ffast-math too.
#include <cerrno>
#include <cstdio>
#include <cstring>
#include <vector>

#ifdef _OPENMP
#include <omp.h>
#endif

#ifdef WINDOWS_MACROS  // as the Windows SDK defines them
#define small char
#define near
#define far
#define min(a, b) (((a) < (b)) ? (a) : (b))
#define max(a, b) (((a) > (b)) ? (a) : (b))
#endif

#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <sce/matched_series.hpp>

#ifdef WINDOWS_MACROS
static_assert(sizeof(small near far) == max(min(1, 2), 0), "the caller's macros are back");
#endif

#ifndef __cpp_exceptions
[[noreturn]] void boost::throw_exception(const std::exception& /*error*/) { std::abort(); }
#endif

namespace {

namespace errors = boost::math::policies;
using no_throw = errors::policy<errors::domain_error<errors::errno_on_error>,
                                errors::overflow_error<errors::errno_on_error>,
                                errors::evaluation_error<errors::errno_on_error>>;

bool within(double epsilons, std::complex<double> k, std::complex<double> truth) {
  return std::abs(k - truth) <= epsilons * 0x1p-52 * std::abs(truth);
}

// Under -ffast-math only the bits can tell.
bool prints_as(double x, const char* text) {
  std::array<char, 32> printed{};
  return std::snprintf(printed.data(), printed.size(), "%g", x) > 0 &&
         std::strstr(printed.data(), text) != nullptr;
}

// Two OpenMP runtimes in one program give every thread the number 0.
bool own_threads_work() {
#ifdef _OPENMP
  int numbers = 0;
#pragma omp parallel num_threads(2) reduction(+ : numbers)
  numbers += 1 << omp_get_thread_num();
  return numbers == 3;
#else
  return true;
#endif
}

}  // namespace

int main() {
  const no_throw pol;
  std::vector<double> x(100000, 2.0);
  std::vector<double> out(x.size());
  sce::batch::cyl_bessel_k(sce::parallel, 1, x, out, pol);
  const double k1 = 1.398658818165224272846e-1;
  const bool values = own_threads_work() && within(1, out.back(), k1) &&
                      within(1, sce_cyl_bessel_k(1.3, 0.7, pol), 1.4232613423144328745) &&
                      within(1, sce::fixed_order<double, no_throw>(1)(2.0), k1) &&
                      within(1, sce_cyl_bessel_k(1000.25, 747, pol), 1.250081162164035722965e-65) &&
                      within(1, sce_cyl_bessel_k(1e9, 662743419, pol), 6.808251034062908e-5) &&
                      within(8, sce_cyl_bessel_k(200, std::complex(-3.0, 150.0), pol),
                             {-3.853805769048730247669e10, -2.151768876842299081701e10});
  std::array<double, 3> terms;
  sce::cyl_bessel_i_sequence(0.5, 2.0, terms, pol);
  const bool family = within(2, terms[2], 0.39702708013939052333) &&
                      within(4, sce_cyl_hankel_1(1.25, 3.0, pol),
                             {0.42660129669571847753, 0.21218484074628355561}) &&
                      within(12, sce_cyl_bessel_j(1.25, std::complex(2.0, -3.0), pol),
                             {3.578671977104964246, -0.44550424294931600256});
  errno = 0;
  const bool reports = prints_as(sce_cyl_bessel_k(200, 1, pol), "inf") && errno == ERANGE &&
                       prints_as(sce_cyl_bessel_k(1, -1, pol), "nan") && errno == EDOM &&
                       prints_as(sce_cyl_bessel_k(std::strtod("nan", nullptr), 1, pol), "nan");
  std::printf("sce %d.%d: values %s, errors %s\n", SCE_VERSION_MAJOR, SCE_VERSION_MINOR,
              values && family ? "right" : "WRONG", reports ? "right" : "WRONG");
  return values && family && reports ? 0 : 1;
}
