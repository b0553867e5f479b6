// The peers on every real workload.
#include "reference/peers.hpp"

#include "harness.hpp"

namespace {

void add_peers() {
  for (const reference::region& w : reference::real_workloads()) {
    reference::for_each_peer<'K'>(
        [&](const char* name, auto function) { bench::add(w, name, function); });
  }
}

const bench::part peers_part(add_peers);

}  // namespace
