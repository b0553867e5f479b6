// One call in the header-only form. Its policy is its own, so that it shares no code with the other
// files of this program.
#ifndef SCE_HEADER_ONLY
#define SCE_HEADER_ONLY
#endif
#include <sce/bessel_k.hpp>

#include "harness.hpp"

namespace {
struct own_policy : boost::math::policies::policy<> {};
void add_header_only() {
  const auto k = [](double v, auto z) { return sce_cyl_bessel_k(v, z, own_policy()); };
  for (const reference::region& w : reference::real_workloads()) bench::add(w, "header-only", k);
  for (const reference::region& w : reference::complex_workloads()) {
    bench::add<double, std::complex<double>>(w, "header-only", k);
  }
}

const bench::part header_only_part(add_header_only);

}  // namespace
