// Arrays and prepared orders.
#include <sce/batch.hpp>
#include <sce/fixed_order.hpp>

#include "harness.hpp"

namespace {

using bench::add_pass;
using bench::point_count;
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
  bench::add<T>(
      fixed, name + " preparation", [](T v, T x) { return sce::fixed_order<T>(v)(x); }, 1);
}

// One order, in calls of a given length.
void add_short_batches(const reference::region& fixed) {
  for (const std::size_t length : {1U, 16U, 1024U, 16384U}) {
    add_pass<double>(fixed, "batch of " + std::to_string(length), point_count,
                     [length](auto& p, auto& out) {
                       for (std::size_t i = 0; i < out.size(); i += length) {
                         sce::batch::cyl_bessel_k(p.v[i], slice<const double>{&p.z[i], length},
                                                  slice<double>{&out[i], length});
                       }
                     });
  }
}

void add_lengths(const reference::region& fixed) {
  const sce::fixed_order<double> k(1.3);
  for (std::size_t length = 10000; length <= 100000000; length *= 100) {
    const reference::region at = {"length " + std::to_string(length), fixed.draw};
    add_pass<double>(at, "fixed_order", length, [k](auto& p, auto& out) { k(p.z, out); });
    add_pass<double>(at, "fixed_order parallel", length,
                     [k](auto& p, auto& out) { k(sce::parallel, p.z, out); });
    add_pass<double>(at, "batch", length,
                     [](auto& p, auto& out) { sce::batch::cyl_bessel_k(1.3, p.z, out); });
    add_pass<double>(at, "batch with orders", length,
                     [](auto& p, auto& out) { sce::batch::cyl_bessel_k(p.v, p.z, out); });
#ifndef SCE_HEADER_ONLY
    add_pass<double>(at, "vector exp", length, [](auto& p, auto& out) {
      bench::vector_exp(p.z.data(), out.data(), out.size());
    });
#endif
  }
}

}  // namespace

void bench::add_arrays() {
  const reference::region fixed = workload("fixed");
  add_fixed_order<double>(fixed, "fixed_order");
  add_fixed_order<float>(fixed, "fixed_order float");
  add_short_batches(fixed);
  add_lengths(fixed);

  const auto serial = [](auto& p, auto& out) { sce::batch::cyl_bessel_k(p.v, p.z, out); };
  for (const char* name : {"matern", "wide"}) {
    add_pass<double>(workload(name), "batch", point_count, serial);
  }
  const reference::region long_matern = {"matern 2^20", workload("matern").draw};
  add_pass<double>(long_matern, "batch", 1U << 20U, serial);
  add_pass<double>(long_matern, "batch parallel", 1U << 20U, [](auto& p, auto& out) {
    sce::batch::cyl_bessel_k(sce::parallel, p.v, p.z, out);
  });
}
