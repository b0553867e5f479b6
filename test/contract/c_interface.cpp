// Each C function gives the bits of the C++ call. test/consumers/c has the errors, from C itself.
#include <sce/sce.h>

#include <sce/batch.hpp>

#include "reference/columns.hpp"
#include "support/values.hpp"

BOOST_AUTO_TEST_SUITE(c_interface)

// The three forms in C, then the C++ calls. Z is C's T.
template <class V, class T, class Z, class Scalar, class Batch>
bool same_bits(Z (*one)(V, Z), void (*array)(std::size_t, V, const Z*, Z*),
               void (*pairs)(std::size_t, const V*, const Z*, Z*), Scalar scalar, Batch batch,
               T /*type*/) {
  const reference::columns<V, T> p(reference::workload(std::is_same_v<V, T> ? "matern" : "c-plane"),
                                   1500);
  std::vector<Z> in(p.z.size());
  std::vector<Z> out(p.z.size());
  std::vector<T> expected(p.z.size());
  const std::size_t bytes = in.size() * sizeof(Z);
  std::memcpy(in.data(), p.z.data(), bytes);
  const auto agree = [&] { return std::memcmp(out.data(), expected.data(), bytes) == 0; };
  std::transform(p.v.begin(), p.v.end(), in.begin(), out.begin(), one);
  std::transform(p.v.begin(), p.v.end(), p.z.begin(), expected.begin(), scalar);
  if (!agree()) return false;
  array(in.size(), p.v[0], in.data(), out.data());
  batch(p.v[0], p.z, expected);
  if (!agree()) return false;
  pairs(in.size(), p.v.data(), in.data(), out.data());
  batch(p.v, p.z, expected);
  return agree();
}

// NOLINTBEGIN(bugprone-macro-parentheses)
#define SAME_BITS(c_name, name, T)                                                             \
  BOOST_TEST(                                                                                  \
      same_bits(                                                                               \
          c_name, c_name##_array, c_name##_pairs, [](auto v, T x) { return sce::name(v, x); }, \
          [](auto&... ranges) { sce::batch::name(ranges...); }, T()),                          \
      #c_name)
#define SAME_REAL_BITS(c_name, name) \
  SAME_BITS(c_name, name, double);   \
  SAME_BITS(c_name##f, name, float)
// NOLINTEND(bugprone-macro-parentheses)

BOOST_AUTO_TEST_CASE(functions) {
  SAME_REAL_BITS(sce_kv, cyl_bessel_k);
  SAME_REAL_BITS(sce_kve, cyl_bessel_k_scaled);
  SAME_REAL_BITS(sce_kvp, cyl_bessel_k_prime);
  SAME_REAL_BITS(sce_log_kv, log_cyl_bessel_k);
  SAME_REAL_BITS(sce_kv_ratio, cyl_bessel_k_ratio);
  SAME_REAL_BITS(sce_kv_dv, cyl_bessel_k_dv);
  SAME_REAL_BITS(sce_matern, matern);
  SAME_REAL_BITS(sce_matern_complement, matern_complement);
  SAME_BITS(sce_ckv, cyl_bessel_k, test::complex);
  SAME_BITS(sce_ckve, cyl_bessel_k_scaled, test::complex);
  SAME_BITS(sce_ckvp, cyl_bessel_k_prime, test::complex);
  SAME_BITS(sce_clog_kv, log_cyl_bessel_k, test::complex);
}

#undef SAME_REAL_BITS
#undef SAME_BITS

BOOST_AUTO_TEST_CASE(gradients) {
  const reference::columns<double, double> p(reference::workload("matern"), 1500);
  std::array<std::vector<double>, 3> c = {p.z, p.z, p.z};
  std::array<std::vector<double>, 3> cpp = c;
  const auto agree = [&](auto c_call, auto c_order, const auto& order, auto batch) {
    c_call(p.z.size(), c_order, p.z.data(), c[0].data(), c[1].data(), c[2].data());
    batch(order, p.z, cpp[0], cpp[1], cpp[2]);
    return c == cpp;
  };
  const auto matern = [](auto&... r) { sce::batch::matern_gradient(r...); };
  const auto log = [](auto&... r) { sce::batch::log_cyl_bessel_k_gradient(r...); };
  BOOST_TEST(agree(sce_matern_gradient_array, 1.3, 1.3, matern));
  BOOST_TEST(agree(sce_matern_gradient_pairs, p.v.data(), p.v, matern));
  BOOST_TEST(agree(sce_log_kv_gradient_array, 1.3, 1.3, log));
  BOOST_TEST(agree(sce_log_kv_gradient_pairs, p.v.data(), p.v, log));
  const auto same = [](sce_gradient a, sce::gradient<double> b) {
    return a.value == b.value && a.dv == b.dv && a.dx == b.dx;
  };
  BOOST_TEST(same(sce_matern_gradient(1.3, 0.7), sce::matern_gradient(1.3, 0.7)));
  BOOST_TEST(same(sce_log_kv_gradient(1.3, 0.7), sce::log_cyl_bessel_k_gradient(1.3, 0.7)));
}

BOOST_AUTO_TEST_SUITE_END()
