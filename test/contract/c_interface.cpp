// Each C function gives the bits of the C++ call. test/consumers/c has the errors, from C itself.
#include <sce/sce.h>

#include "reference/columns.hpp"
#include "support/every_function.hpp"

BOOST_AUTO_TEST_SUITE(c_interface)

// The three forms in C. CZ is C's name for Z.
template <class Z, class T, class CZ, class Result, class... Out>
bool same_bits(const test::function<Z>& f, Result (*one)(T, CZ),
               void (*array)(std::size_t, T, const CZ*, Out...),
               void (*pairs)(std::size_t, const T*, const CZ*, Out...)) {
  reference::columns<T, Z> p(reference::workload(std::is_same_v<T, Z> ? "matern" : "c-plane"),
                             1500);
  for (T& v : p.v) v = f.order(v);
  const std::size_t n = p.z.size();
  std::vector<CZ> in(n);
  std::memcpy(in.data(), p.z.data(), n * sizeof(CZ));
  bool same = true;
  for (std::size_t i = 0; i < n; ++i) {
    const Result c = one(p.v[i], in[i]);
    // NOLINTNEXTLINE(*-suspicious-memory-comparison,cert-exp42-c,cert-flp37-c)
    same = same && std::memcmp(&c, f.one(p.v[i], p.z[i]).data(), sizeof c) == 0;
  }
  const auto agree = [&](auto call, auto v, const auto& expected) {
    std::array<std::vector<CZ>, sizeof...(Out)> out;
    out.fill(in);
    std::apply([&](auto&... each) { call(n, v, in.data(), each.data()...); }, out);
    return std::equal(out.begin(), out.end(), expected.begin(), [&](const auto& a, const auto& b) {
      return std::memcmp(a.data(), b.data(), n * sizeof(CZ)) == 0;
    });
  };
  return same && agree(array, p.v[0], f.array(p.v[0], p.z)) &&
         agree(pairs, p.v.data(), f.pairs(p.v, p.z));
}

BOOST_AUTO_TEST_CASE(functions) {
#define SCE_EACH(name, c_name, Z)                                                                \
  BOOST_TEST(same_bits(test::pointers_to<sce::detail::functions::name, Z, bmp::policy<>>(#name), \
                       c_name, c_name##_array, c_name##_pairs),                                  \
             #c_name);
#include "support/functions.inc"
#undef SCE_EACH
}

BOOST_AUTO_TEST_SUITE_END()
