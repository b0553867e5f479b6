// Each case must fail to compile, with the message in its comment. CMakeLists.txt reads them.
#include <sce/batch.hpp>
#include <sce/matched_series.hpp>

using second = sce::method<sce::series<2>>;

void misuse() {
#if CASE == 1  // M must be even: for odd M the matching has no real solution
  sce::matched_series<double, 3> k(1.0);
#elif CASE == 2   // M must be 2, 4, 6 or 8
  sce_cyl_bessel_k(1.0, 1.0, sce::policy<sce::method<sce::series<10>>>());
#elif CASE == 3   // unknown option
  sce::policy<int>();
#elif CASE == 4   // an option is given twice
  sce::policy<second, sce::method<sce::automatic>>();
#elif CASE == 5   // boost_math takes a real argument only
  sce_cyl_bessel_k(1.0, std::complex(1.0, 1.0),
                   sce::policy<second, sce::fallback<sce::boost_math>>());
#elif CASE == 6   // the series offers only K, scaled K and log K
  sce::matern(1.0, 1.0, sce::policy<second>());
#elif CASE == 7   // this function takes a real argument only
  sce::cyl_bessel_k_ratio(1.0, std::complex(1.0, 1.0));
#elif CASE == 8   // the order must be real
  sce_cyl_bessel_k(std::complex(1.0, 1.0), std::complex(1.0, 1.0));
#elif CASE == 9   // the order must be real
  std::vector<std::complex<double>> z(1);
  sce::batch::cyl_bessel_k(z, z, z);
#elif CASE == 10  // a range must have data
  std::vector<double> out(1);
  sce::batch::matern(1.0, std::vector<bool>(1), out);
#elif CASE == 11  // the series offers only K, scaled K and log K
  sce_cyl_bessel_i(1.0, 1.0, sce::policy<second>());
#endif
}
