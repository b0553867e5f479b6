// K in the types that go through the generic methods, against true values of 60 digits.
#pragma once

#include <boost/math/concepts/real_concept.hpp>
#include <boost/multiprecision/cpp_bin_float.hpp>
#include <boost/multiprecision/cpp_complex.hpp>
#include <sce/bessel_k.hpp>

#ifdef SCE_HAVE_QUADMATH
#include <boost/multiprecision/float128.hpp>
#endif

#include "checks/check.hpp"

namespace reference {

using exact = boost::multiprecision::cpp_bin_float_100;

template <class T>
exact exactly(const T& x) {
  if constexpr (std::is_same_v<T, boost::math::concepts::real_concept>) {
    return x.value();
  } else {
    return exact(x);
  }
}

template <class T>
double wide_epsilons(const T& re, const T& im, const digits_truth& truth, double envelope = 1) {
  const exact true_re(truth.re);
  const exact true_im(truth.im);
  const exact error = hypot(exactly(re) - true_re, exactly(im) - true_im) / hypot(true_re, true_im);
  return static_cast<double>(error / exactly(boost::math::tools::epsilon<T>())) / envelope;
}

// The bound is the lowest that Boost's own test allows any of these types.
template <class T>
check<digits_truth> wide_real_check(const char* type) {
  return {type, "eps", 35, pointwise([](const point& p, const digits_truth& truth) {
            return wide_epsilons(sce_cyl_bessel_k(T(p.v), T(p.z.real())), T(0), truth);
          })};
}

inline checks<digits_truth> wide_real_checks() {
  return {
      wide_real_check<long double>("long double"),
      wide_real_check<boost::math::concepts::real_concept>("real_concept"),
#ifdef SCE_HAVE_QUADMATH
      wide_real_check<boost::multiprecision::float128>("float128"),
#endif
      wide_real_check<boost::multiprecision::cpp_bin_float_50>("cpp_bin_float_50"),
  };
}

template <class Z>
check<digits_truth> wide_complex_check(const char* type) {
  return {type, "eps", 256, pointwise([](const point& p, const digits_truth& truth) {
            using T = typename Z::value_type;
            const Z k = sce_cyl_bessel_k(T(p.v), Z(p.z.real(), p.z.imag()));
            complex_truth rough{};
            rough.value = sce_cyl_bessel_k(p.v, p.z, quiet());
            rough.prime = sce::cyl_bessel_k_prime(p.v, p.z, quiet());
            return wide_epsilons<T>(k.real(), k.imag(), truth,
                                    static_cast<double>(envelope(p.v, p.z, rough)));
          })};
}

inline checks<digits_truth> wide_complex_checks() {
  return {wide_complex_check<std::complex<long double>>("long double"),
          wide_complex_check<boost::multiprecision::cpp_complex_50>("cpp_complex_50")};
}

}  // namespace reference
