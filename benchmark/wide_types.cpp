// The generic methods beside Boost, in the same type.
#include <boost/math/concepts/real_concept.hpp>
#include <boost/multiprecision/cpp_bin_float.hpp>
#include <sce/bessel_k.hpp>

#ifdef SCE_HAVE_QUADMATH
#include <boost/multiprecision/float128.hpp>
#endif

#include "harness.hpp"

namespace {

template <class T>
void add_type(const std::string& type, std::size_t count) {
  for (const reference::region& w : reference::real_workloads()) {
    bench::add<T>(
        w, "sce " + type, [](const T& v, const T& x) { return sce_cyl_bessel_k(v, x); }, count);
    bench::add<T>(
        w, "Boost " + type, [](const T& v, const T& x) { return boost::math::cyl_bessel_k(v, x); },
        count);
  }
}

void add_wide_types() {
  add_type<long double>("long double", 2048);
  add_type<boost::math::concepts::real_concept>("real_concept", 1024);
#ifdef SCE_HAVE_QUADMATH
  add_type<boost::multiprecision::float128>("float128", 256);
#endif
  add_type<boost::multiprecision::cpp_bin_float_50>("cpp_bin_float_50", 48);
}

const bench::part wide_types_part(add_wide_types);

}  // namespace
