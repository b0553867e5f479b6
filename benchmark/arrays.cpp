// Arrays and prepared orders.
#include <memory>
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>

#include "calls.hpp"

#ifndef SCE_HEADER_ONLY
#include <sce/sce.h>
#endif

namespace {

using bench::add_calls;
using bench::add_pass;
using bench::point_count;
using bench::quiet;
using reference::slice;

template <class T>
void add_fixed_order(const reference::region& fixed, const std::string& name) {
  const sce::fixed_order<T> k(static_cast<T>(1.3));
  bench::add<T>(fixed, name + " single", [k](T, T x) { return k(x); });
  add_pass<T>(fixed, name, point_count, [k](auto& p, auto& out) { k(p.z, out); });
  add_pass<T>(fixed, name + " scaled", point_count,
              [k](auto& p, auto& out) { k.scaled(p.z, out); });
  add_pass<T>(fixed, name + " log", point_count, [k](auto& p, auto& out) { k.log(p.z, out); });
  add_pass<T>(fixed, name + " matern", point_count,
              [k](auto& p, auto& out) { k.matern(p.z, out); });
}

const auto batch_k = [](auto&&... ranges) { sce::batch::cyl_bessel_k(ranges..., quiet()); };
const auto batch_scaled = [](auto&&... r) { sce::batch::cyl_bessel_k_scaled(r..., quiet()); };
const auto batch_prime = [](auto&&... r) { sce::batch::cyl_bessel_k_prime(r..., quiet()); };
const auto batch_log = [](auto&&... r) { sce::batch::log_cyl_bessel_k(r...); };
const auto batch_matern = [](auto&&... ranges) { sce::batch::matern(ranges...); };

void add_functions(const reference::region& from, bool one_order, std::size_t length) {
  add_calls(from, one_order, length, "", batch_k);
  add_calls<float>(from, one_order, length, " float", batch_k);
  add_calls(from, one_order, length, " scaled", batch_scaled);
  add_calls(from, one_order, length, " log", batch_log);
  add_calls(from, one_order, length, " prime", batch_prime);
  add_calls(bench::with_positive_orders(from), one_order, length, " matern", batch_matern);
}

void add_complex(const reference::region& from) {
  using Z = std::complex<double>;
  for (const auto& [one_order, length] : {std::pair(true, 256U), std::pair(false, 16384U)}) {
    add_calls<double, Z>(from, one_order, length, "", batch_k);
    add_calls<float, std::complex<float>>(from, one_order, length, " float", batch_k);
    add_calls<double, Z>(from, one_order, length, " scaled", batch_scaled);
    add_calls<double, Z>(from, one_order, length, " prime", batch_prime);
    add_calls<double, Z>(from, one_order, length, " log", batch_log);
  }
  for (const std::size_t length : {16U, 32U}) {
    for (const bool one_order : {true, false})
      add_calls<double, Z>(from, one_order, length, "", batch_k);
  }
}

// The other outputs go to scratch arrays.
template <std::size_t Outputs, class Call>
auto with_outputs(std::size_t length, Call call) {
  const auto scratch = std::make_shared<std::array<std::vector<double>, Outputs - 1>>();
  scratch->fill(std::vector<double>(length));
  return [=](const auto& v, const auto& x, const auto& out) {
    std::apply([&](auto&... others) { call(v, x, out, others...); }, *scratch);
  };
}

void add_derivatives(const reference::region& from) {
  const auto matern_gradient = [](auto&&... r) { sce::batch::matern_gradient(r...); };
  const auto log_gradient = [](auto&&... r) { sce::batch::log_cyl_bessel_k_gradient(r...); };
  for (const bool one_order : {true, false}) {
    add_calls(from, one_order, 4096, " ratio",
              [](auto&&... r) { sce::batch::cyl_bessel_k_ratio(r...); });
    add_calls(from, one_order, 4096, " dv", [](auto&&... r) { sce::batch::cyl_bessel_k_dv(r...); });
    add_calls(from, one_order, 4096, " matern_complement",
              [](auto&&... r) { sce::batch::matern_complement(r...); });
    add_calls(from, one_order, 4096, " gradient", with_outputs<3>(4096, log_gradient));
    add_calls(from, one_order, 4096, " matern_gradient", with_outputs<3>(4096, matern_gradient));
  }
  add_calls(from, true, 65536, "", batch_k);
  add_calls(from, true, 65536, " matern_gradient", with_outputs<3>(65536, matern_gradient));
  add_calls(from, true, 65536, " gradient", with_outputs<3>(65536, log_gradient));
  add_calls(from, true, 65536, " matern_hessian",
            with_outputs<6>(65536, [](auto&&... r) { sce::batch::matern_hessian(r...); }));
  add_calls(from, true, 65536, " hessian", with_outputs<6>(65536, [](auto&&... r) {
              sce::batch::log_cyl_bessel_k_hessian(r...);
            }));
}

#ifndef SCE_HEADER_ONLY
// A call for add_calls, from a function's _array and _pairs forms.
template <class T>
auto in_c(void (*array)(std::size_t, T, const T*, T*),
          void (*pairs)(std::size_t, const T*, const T*, T*)) {
  return [=](const auto& v, const auto& x, const auto& out) {
    if constexpr (std::is_arithmetic_v<std::decay_t<decltype(v)>>) {
      array(x.size(), v, x.data(), out.data());
    } else {
      pairs(x.size(), v.data(), x.data(), out.data());
    }
  };
}

// Each call is named, as a C program names it: through a pointer it would be an indirect one.
void add_c_interface() {
  const reference::region matern = bench::workload("matern");
  for (const reference::region& w : {matern, bench::workload("k01")}) {
    bench::add(w, "C", [](double v, double x) { return sce_kv(v, x); });
    bench::add<float>(w, "C float", [](float v, float x) { return sce_kvf(v, x); });
  }
  bench::add<double, std::complex<double>>(bench::workload("c-right"), "C",
                                           [](double v, std::complex<double> z) {
                                             const sce_complex k = sce_ckv(v, {z.real(), z.imag()});
                                             return std::complex(k.re, k.im);
                                           });
  for (const bool one_order : {true, false}) {
    add_calls(matern, one_order, 256, " C", in_c(sce_kv_array, sce_kv_pairs));
    add_calls<float>(matern, one_order, 256, " C float", in_c(sce_kvf_array, sce_kvf_pairs));
  }
}
#endif

void add_lengths() {
  const reference::region matern = {"lengths", bench::workload("matern").draw};
  const sce::fixed_order<double> k(1.3);
  for (const std::size_t length : {1U, 2U, 4U, 8U, 16U, 32U, 33U, 64U, 128U, 256U, 512U, 768U,
                                   1024U, 2048U, 4096U, 16384U, 65536U, 1000000U, 10000000U}) {
    add_calls(matern, true, length, "", batch_k);
    add_calls(matern, false, length, "", batch_k);
    add_calls(matern, true, length, " prepared",
              [k](const auto&, const auto& x, const auto& out) { k(x, out); });
  }
}

void add_arrays() {
  const reference::region matern = bench::workload("matern");
  add_fixed_order<double>(bench::workload("fixed"), "fixed_order");
  add_fixed_order<float>(bench::workload("fixed"), "fixed_order float");
  bench::add(
      matern, "preparation", [](double v, double x) { return sce::fixed_order<double>(v)(x); }, 32);
#ifndef SCE_HEADER_ONLY
  add_c_interface();
  bench::add_pass<double>(
      bench::workload("fixed"), "vector exp", point_count,
      [](auto& p, auto& out) { bench::vector_exp(p.z.data(), out.data(), out.size()); });
#endif

  for (const std::size_t length : {256U, 4096U, 16384U}) add_functions(matern, true, length);
  for (const std::size_t length : {256U, 16384U}) add_functions(matern, false, length);
  add_functions(bench::workload("k01"), true, 64);
  bench::add_calls(bench::at_order(matern, 2.5), true, 64, " matern", batch_matern);
  const auto spread = [](reference::sampler& s) {
    return reference::point{s.uniform(0.1, 3.5), s.log_uniform(1e-7, 1e5)};
  };
  bench::add_calls({"spread", spread}, true, 16384, " matern", batch_matern);
  bench::add_calls(bench::workload("wide"), false, 16384, "", batch_k);

  // The lengths that gain least.
  for (const reference::region& w : reference::real_workloads()) {
    for (const std::size_t length : {16U, 64U}) {
      for (const bool one_order : {true, false}) {
        bench::add_calls(w, one_order, length, " short", batch_k);
        bench::add_calls<float>(w, one_order, length, " short float", batch_k);
      }
    }
  }
  add_lengths();
  add_derivatives(matern);
  for (const reference::region& w : reference::complex_workloads()) add_complex(w);

  const reference::region long_matern = {"matern 2^20", matern.draw};
  bench::add_pass<double>(long_matern, "batch", 1U << 20U,
                          [](auto& p, auto& out) { batch_k(p.v, p.z, out); });
  bench::add_pass<double>(long_matern, "batch parallel", 1U << 20U,
                          [](auto& p, auto& out) { batch_k(sce::parallel, p.v, p.z, out); });
}

const bench::part arrays_part(add_arrays);

}  // namespace
