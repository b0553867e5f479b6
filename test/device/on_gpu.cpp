// The device code on a GPU. This file is linked once with the kernels at -O3, and once under -G.
#include <sce/bessel.hpp>

#include "checks/gpu.hpp"
#include "support/data.hpp"

BOOST_AUTO_TEST_SUITE(on_gpu)

namespace functions = sce::detail::functions;

BOOST_AUTO_TEST_CASE(the_bounds_hold) {
  reference::for_each_gpu_dataset(
      [](const auto& set, const auto&... checks) { (test::hold_to_bounds(set, checks), ...); });
}

// The stored values bound the errors. This finds what they cannot: a special value, a sign, or a
// method that is lost at some corner of the range. Beside a zero only a few digits need agree.
template <class Function, class V, class T>
void expect_the_hosts_answers(const std::vector<V>& v, const std::vector<T>& x) {
  using limits = std::numeric_limits<T>;
  const auto alike = [](T found, T expected, T allowance) {
    if (!std::isfinite(expected)) return test::identical(found, expected);
    return std::abs(found - expected) <=
           std::sqrt(limits::epsilon()) * std::abs(expected) + allowance + 8 * limits::denorm_min();
  };
  const auto answers = gpu::values<Function>(v, x);
  int different = 0;
  for (std::size_t i = 0; i < x.size(); ++i) {
    const auto found = sce::detail::outputs_of(answers[i]);
    const auto expected =
        sce::detail::outputs_of(sce::detail::call<Function>(v[i], x[i], test::ignoring()));
    for (std::size_t k = 0; k < found.size(); ++k) {
      // The bounds of a logarithm, and of the Matern function's dv, are absolute where it is small.
      T allowance = 0;
      if (Function::is_logarithm && k == 0) allowance = 4 * limits::epsilon();
      if (std::is_same_v<Function, functions::matern_gradient> && k == 1 && v[i] > 0)
        allowance = 64 * limits::epsilon() * expected[0] / static_cast<T>(v[i]);
      const bool same = x[i] == 0 ? test::identical(found[k], expected[k])
                                  : alike(found[k], expected[k], allowance);
      if (same || ++different > 3) continue;
      BOOST_ERROR(std::setprecision(17) << Function::name << '(' << v[i] << ", " << x[i] << ")["
                                        << k << "] is " << found[k] << ", not " << expected[k]);
    }
  }
  BOOST_TEST(different == 0, Function::name << ": " << different << " results differ");
}

template <class T>
void expect_the_hosts_answers_of_all(const std::vector<T>& v, const std::vector<T>& x) {
#define SCE_DEVICE(Function) expect_the_hosts_answers<Function>(v, x);
#include "k/functions.inc"
#define SCE_DEVICE(Function) expect_the_hosts_answers<Function>(v, x);
#include "i/functions.inc"
#define SCE_DEVICE(Function) expect_the_hosts_answers<Function>(v, x);
#include "jy/functions.inc"
#define SCE_DEVICE(Function) expect_the_hosts_answers<Function>(std::vector<T>(x.size()), x);
#include "airy/functions.inc"
}

using real_types = std::tuple<float, double>;

BOOST_AUTO_TEST_CASE_TEMPLATE(special_values, T, real_types) {
  using limits = std::numeric_limits<T>;
  std::vector<T> edges;
  for (const T size : {T(0), limits::denorm_min(), limits::min(), T(0.25), T(0.5), T(1), T(2),
                       T(300), limits::max(), limits::infinity(), limits::quiet_NaN()})
    edges.insert(edges.end(), {size, -size});
  std::vector<T> v;
  std::vector<T> x;
  for (const T order : edges) {
    v.insert(v.end(), edges.size(), order);
    x.insert(x.end(), edges.begin(), edges.end());
  }
  expect_the_hosts_answers_of_all(v, x);
}

// Neighbouring threads take different methods here.
BOOST_AUTO_TEST_CASE_TEMPLATE(points_of_every_size, T, real_types) {
  reference::sampler random(1);
  const auto any_size = [&] {
    const double size =
        random.bits() % 4 == 0 ? random.log_uniform(1e-300, 1e300) : random.log_uniform(1e-3, 3e3);
    return static_cast<T>(random.bits() % 4 == 0 ? -size : size);
  };
  std::vector<T> v(20000);
  std::vector<T> x(v.size());
  for (std::size_t i = 0; i < v.size(); ++i) {
    v[i] = i % 3 == 0 ? std::floor(any_size()) : any_size();
    x[i] = i % 5 == 0 ? v[i] * static_cast<T>(random.uniform(0.9, 1.1)) : any_size();
  }
  expect_the_hosts_answers_of_all(v, x);
}

BOOST_AUTO_TEST_CASE(whole_orders_that_a_double_cannot_hold) {
  std::vector<long long> v;
  std::vector<double> x;
  for (const long long order : {0LL, 3LL, (1LL << 53) + 1, (1LL << 62) + 3}) {
    // K and I are in range at the third argument, where an order's last bit shows.
    for (const double argument : {-2.5, 0.7, 0.6627434193491816 * static_cast<double>(order)}) {
      v.insert(v.end(), {order, -order});
      x.insert(x.end(), 2, argument);
    }
  }
  expect_the_hosts_answers<functions::cyl_bessel_k>(v, x);
  expect_the_hosts_answers<functions::cyl_bessel_i>(v, x);
  expect_the_hosts_answers<functions::cyl_bessel_j>(v, x);
  expect_the_hosts_answers<functions::cyl_neumann>(v, x);
}

BOOST_AUTO_TEST_SUITE_END()
