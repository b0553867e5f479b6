// The peers on every real workload.
#include "reference/peers.hpp"

#include "harness.hpp"

void bench::add_peers() {
  for (const reference::region& w : reference::real_workloads()) {
    reference::for_each_peer<'K'>([&](const char* name, auto function) { add(w, name, function); });
  }
}
