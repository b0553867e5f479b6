// Raw bit patterns through every public function. CI also runs this under the sanitizers.
#include <array>
#include <cerrno>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>
#include <sce/matched_series.hpp>

#include "reference/regions.hpp"
#include "support/any_number.hpp"
#include "support/every_function.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(bit_patterns)

using test::any_number;

// An evaluation error may not pass in_safe_state.
using lenient = sce::policy<test::ignoring, bmp::domain_error<bmp::errno_on_error>,
                            bmp::evaluation_error<bmp::throw_on_error>>;
using kernel_types = std::tuple<float, double>;

template <class T>
bool is_valid(T v, T x) {
  return std::isfinite(v) && std::isfinite(x) && x > 0;
}

template <class T>
bool real_functions_are_sane(T v, T x) {
  const lenient pol;
  const T k = sce_cyl_bessel_k(v, x, pol);
  const T correlation = sce::matern(std::abs(v), x, pol);
  const auto gradient = sce::log_cyl_bessel_k_gradient(v, x, pol);
  std::array<T, 3> terms{};
  sce::cyl_bessel_k_sequence(v, x, terms, pol);
  const bool signs =
      k >= 0 && sce::cyl_bessel_k_scaled(v, x, pol) >= std::nextafter(k, T(0)) &&
      sce::cyl_bessel_k_prime(v, x, pol) <= 0 && !std::isnan(sce::log_cyl_bessel_k(v, x, pol)) &&
      sce::cyl_bessel_k_ratio(v, x, pol) >= 0 &&
      sce::cyl_bessel_k_dv(v, x, pol) * std::copysign(T(1), v) >= 0 &&
      !std::isnan(gradient.value) && !std::isnan(gradient.dv) && gradient.dx < 0 && terms[0] >= 0 &&
      terms[2] >= 0 && (v == 0 || (correlation >= 0 && correlation <= 1));
  const T complement = sce::matern_complement(std::abs(v), x, pol);
  const auto slopes = sce::matern_gradient(std::abs(v), x, pol);
  constexpr T slack = std::numeric_limits<T>::epsilon() * T(test::without_guard_digits);
  const bool matern_is_sane = complement >= 0 &&
                              std::abs(complement + correlation - 1) <= 4 * slack &&
                              std::abs(slopes.value - correlation) <= 4 * slack && slopes.dx <= 0 &&
                              slopes.dv >= -32 * slack / std::abs(v) && std::isfinite(slopes.dv);
  if (!is_valid(v, x)) return !std::isnan(v + x) || std::isnan(k) || std::isinf(v);
  const T next = sce_cyl_bessel_k(v, std::nextafter(x, std::numeric_limits<T>::infinity()), pol);
  const T allowed = reference::long_double_is_wider ? k : k * (1 + slack);
  return signs && (v == 0 || matern_is_sane) && std::nextafter(next, T(0)) <= allowed;
}

BOOST_AUTO_TEST_CASE_TEMPLATE(real_functions, T, kernel_types) {
  reference::sampler s(11);
  for (int i = 0; i < 100000; ++i) {
    const T v = any_number<T>(s);
    const T x = any_number<T>(s);
    try {
      if (!real_functions_are_sane(v, x)) BOOST_FAIL(std::hexfloat << "v = " << v << ", x = " << x);
    } catch (const boost::math::evaluation_error& error) {
      if (std::abs(v) <= test::largest_sure_order) BOOST_FAIL(error.what());
    }
  }
  BOOST_TEST(real_functions_are_sane<T>(1, 1));
}

template <class T>
bool agree(T a, T b) {
  const T slack =
      8 * std::numeric_limits<T>::epsilon() * std::abs(b) + std::numeric_limits<T>::min();
  return test::identical(a, b) || std::abs(a - b) <= slack;
}

BOOST_AUTO_TEST_CASE_TEMPLATE(arrays_agree_with_scalar_calls, T, kernel_types) {
  reference::sampler s(13);
  const lenient pol;
  std::vector<T> v(20000);
  std::vector<T> x(v.size());
  std::generate(v.begin(), v.end(), [&] { return any_number<T>(s); });
  std::generate(x.begin(), x.end(), [&] { return any_number<T>(s); });
  std::vector<T> out(v.size());
  const auto matches = [&](auto scalar) {
    for (std::size_t i = 0; i < x.size(); ++i) {
      if (!agree(out[i], scalar(i))) {
        BOOST_FAIL(std::hexfloat << "v = " << v[i] << ", x = " << x[i]);
      }
    }
    return true;
  };
  sce::batch::cyl_bessel_k(v, x, out, pol);
  BOOST_TEST(matches([&](std::size_t i) { return sce_cyl_bessel_k(v[i], x[i], pol); }));
  sce::batch::cyl_bessel_k_scaled(v, x, out, pol);
  BOOST_TEST(matches([&](std::size_t i) { return sce::cyl_bessel_k_scaled(v[i], x[i], pol); }));
  sce::batch::matern(v, x, out, pol);
  BOOST_TEST(matches([&](std::size_t i) { return sce::matern(v[i], x[i], pol); }));
  sce::batch::cyl_bessel_k_prime(v, x, out, pol);
  BOOST_TEST(matches([&](std::size_t i) { return sce::cyl_bessel_k_prime(v[i], x[i], pol); }));
  sce::batch::cyl_bessel_k_ratio(v, x, out, pol);
  BOOST_TEST(matches([&](std::size_t i) { return sce::cyl_bessel_k_ratio(v[i], x[i], pol); }));
  sce::batch::matern_complement(v, x, out, pol);
  BOOST_TEST(matches([&](std::size_t i) { return sce::matern_complement(v[i], x[i], pol); }));
  std::array<std::vector<T>, 2> others = {out, out};
  sce::batch::matern_gradient(v, x, others[0], others[1], out, pol);
  BOOST_TEST(matches([&](std::size_t i) { return sce::matern_gradient(v[i], x[i], pol).dx; }));
  for (const T order : {T(0), T(-1), T(2.5), T(-0.5), T(7), T(0.99), T(32)}) {
    sce::batch::cyl_bessel_k_prime(order, x, out, pol);
    BOOST_TEST(matches([&](std::size_t i) { return sce::cyl_bessel_k_prime(order, x[i], pol); }));
    sce::batch::matern(order, x, out, pol);
    BOOST_TEST(matches([&](std::size_t i) { return sce::matern(order, x[i], pol); }));
    sce::batch::matern_complement(order, x, out, pol);
    BOOST_TEST(matches([&](std::size_t i) { return sce::matern_complement(order, x[i], pol); }));
    sce::batch::matern_gradient(order, x, others[0], others[1], out, pol);
    BOOST_TEST(matches([&](std::size_t i) { return sce::matern_gradient(order, x[i], pol).dx; }));
  }
  for (int n = 0; n < 20; ++n) {
    const sce::fixed_order<T, lenient> k(any_number<T>(s));
    k(x, out);
    BOOST_TEST(matches([&](std::size_t i) { return sce_cyl_bessel_k(k.order(), x[i], pol); }));
    k.matern(x, out);
    BOOST_TEST(matches([&](std::size_t i) { return k.matern(x[i]); }));
  }
}

// Loosely, since the errors are relative to an envelope. The stored values hold the bounds.
template <class Z>
bool roughly_agree(const test::function<Z>& f, std::complex<double> a, std::complex<double> b) {
  using limits = std::numeric_limits<typename test::function<Z>::T>;
  const double tolerance = std::max<double>(256 * limits::epsilon(), f.is_of_k() ? 0 : 1e-9);
  const double floor = test::contains(f.name, "log") ? 1 : limits::min();
  const bool overflow = (std::isinf(b.real()) && a.real() == b.real()) ||
                        (std::isinf(b.imag()) && a.imag() == b.imag());
  return overflow || test::identical(a, b) ||
         std::abs(a - b) <= tolerance * std::max(std::abs(b), floor);
}

// A NaN comes only from a NaN or a domain error, only a huge order may be refused, and arrays give
// what single calls give.
using all_arguments = std::tuple<float, double, std::complex<float>, test::complex>;
BOOST_AUTO_TEST_CASE_TEMPLATE(every_function, Z, all_arguments) {
  using T = typename test::function<Z>::T;
  const auto has_nan = [](std::complex<T> z) {
    return std::isnan(z.real()) || std::isnan(z.imag());
  };
  reference::sampler s(15);
  for (const test::function<Z>& f : test::every_function<Z, lenient>()) {
    std::vector<T> v;
    std::vector<Z> z;
    std::vector<Z> values;
    std::vector<Z> terms(7);
    for (int i = 0; i < 10000; ++i) {
      const T order = i % 2 == 0 ? any_number<T>(s) : f.order(any_number<T>(s));
      Z at = i % 16 == 1 ? order : any_number<T>(s);
      if constexpr (sce::detail::is_complex<Z>) at.imag(i % 8 == 0 ? order : any_number<T>(s));
      try {
        errno = 0;
        const Z value = f.one(order, at)[0];
        if (f.sequence) f.sequence(order, at, terms);
        if ((has_nan(value) || std::any_of(terms.begin(), terms.end(), has_nan)) &&
            !(errno == EDOM || std::isnan(order) || has_nan(at)))
          BOOST_FAIL(f.name << std::hexfloat << " is NaN at " << order << ", " << at);
        v.push_back(order);
        z.push_back(at);
        values.push_back(value);
      } catch (const boost::math::evaluation_error& error) {
        if (std::abs(order) < 1e8) BOOST_FAIL(error.what());
      }
    }
    BOOST_TEST(v.size() > 8000U, f.name);
    const std::vector<Z> out = f.pairs(v, z)[0];
    for (std::size_t i = 0; i < out.size(); ++i) {
      // Some closed forms have exact zeros here.
      const T size = std::abs(z[i]);
      if (std::abs(v[i]) == size && (size == T(0.5) || size == 1)) continue;
      if (!roughly_agree(f, out[i], values[i]))
        BOOST_FAIL(f.name << std::hexfloat << " at " << v[i] << ", " << z[i] << ": " << out[i]
                          << ' ' << values[i]);
    }
    const T order = f.order(T(2.75));
    const std::vector<Z> shared = f.array(order, z)[0];
    for (std::size_t i = 0; i < shared.size(); ++i) {
      if (!roughly_agree(f, shared[i], f.one(order, z[i])[0]))
        BOOST_FAIL(f.name << std::hexfloat << " of one order at " << z[i] << ": " << shared[i]);
    }
    const std::vector<Z> grid = f.grid ? f.grid(order, z) : std::vector<Z>();
    for (std::size_t i = 0; f.grid && i < z.size(); ++i) {
      const Z last = grid[4 * z.size() + i];
      if (!roughly_agree(f, last, f.one(order + 4, z[i])[0]))
        BOOST_FAIL(f.name << std::hexfloat << " in a grid at " << z[i] << ": " << last);
    }
  }
}

template <int M, class Z>
bool series_is_within_tolerance(double v, Z z) {
  using guarded = sce::policy<test::ignoring, sce::method<sce::series<M>>>;
  using bare = sce::policy<guarded, sce::fallback<sce::none>>;
  static_cast<void>(sce_cyl_bessel_k(v, z, bare()));  // it must at least return
  const Z k = sce_cyl_bessel_k(v, z, guarded());
  const Z expected = sce_cyl_bessel_k(v, z, test::ignoring());
  return test::identical(k, expected) || !(std::abs(expected) < 1e308) ||
         std::abs(k - expected) <= 0.05 * std::abs(expected) + 1e-322;
}

BOOST_AUTO_TEST_CASE(the_guarded_series) {
  reference::sampler s(14);
  for (int i = 0; i < 10000; ++i) {
    const auto v = any_number<double>(s);
    const test::complex z = {any_number<double>(s), any_number<double>(s)};
    if (!series_is_within_tolerance<2>(v, z.real()) ||
        !series_is_within_tolerance<8>(v, z.real()) || !series_is_within_tolerance<4>(v, z)) {
      BOOST_FAIL(std::hexfloat << v << ", " << z);
    }
  }
  BOOST_TEST(series_is_within_tolerance<2>(1.0, 1.0));
}

BOOST_AUTO_TEST_SUITE_END()
